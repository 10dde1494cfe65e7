import { PLATFORM } from "../../core/model/sections/hardware";
import { withSection } from "../../core/model/section";
import { graph } from "../../examples/example";
import type { Lesson } from "./lesson";
import { square } from "./processors";

type Way = [actor: string, way: string, time: number, cost: number];

const WAYS: readonly Way[] = [
  ["mul", "serial", 8, 3],
  ["mul", "array", 5, 6],
  ["mul", "tree", 3, 12],
  ["add", "ripple", 4, 1],
  ["add", "lookahead", 2, 5],
  ["scale", "serial", 8, 3],
  ["scale", "array", 5, 6],
  ["clip", "small", 3, 1],
  ["clip", "fast", 1, 2],
];

const CHOICES = withSection(
  graph("Lesson: choosing hardware", square({ mul: 8, add: 4, scale: 8, clip: 3 }), [
    ["mul", "add"],
    ["add", "scale", 1, 1, 1],
    ["scale", "clip"],
    ["clip", "mul", 1, 1, 1],
  ]),
  PLATFORM,
  { implementations: WAYS.map(([actor, way, time, cost]) => ({ id: `${way} ${actor}`, actor, time, cost })) },
);

const SHARED = withSection(
  graph(
    "Lesson: one multiplier",
    [
      ["m1", 5, 0, -85],
      ["m2", 5, 0, 0],
      ["m3", 5, 0, 85],
      ["sum", 1, 190, 0],
      ["keep", 3, 380, 0],
    ],
    [
      ["m1", "sum"],
      ["m2", "sum"],
      ["m3", "sum"],
      ["sum", "keep"],
      ["keep", "sum", 1, 1, 1],
    ],
    true,
  ),
  PLATFORM,
  {
    resources: [{ id: "multiplier", count: 1 }],
    implementations: ["m1", "m2", "m3"].map((actor) => ({ id: actor, actor, resource: "multiplier", interval: 2 })),
  },
);

export const HARDWARE_LESSONS: readonly Lesson[] = [
  {
    id: "retiming",
    title: "Retiming",
    paragraphs: [
      "Built as a circuit, every actor is a block of logic and every token a register. All registers load on one clock, so the *clock period* is the time of the longest chain of actors with no token between them.",
      "*Retiming* moves registers without changing what the circuit computes: take one token from every input of an actor, and put one on every output, or the other way round. It is a firing of the token game, made permanent.",
      "No cycle gains or loses a token that way, so the largest cycle ratio stays as it is. The clock can never beat it, nor be shorter than the longest actor.",
    ],
    steps: [
      {
        id: "ring",
        goal: "retiming",
        limits: { period: "5" },
        start: graph("Lesson: retiming a ring", square({ a: 3, b: 2, c: 4, d: 1 }), [
          ["a", "b"],
          ["b", "c"],
          ["c", "d"],
          ["d", "a", 1, 1, 2],
        ]),
      },
      {
        id: "filter",
        goal: "retiming",
        limits: { period: "4" },
        text: "Here b has two outputs, and a token that passes it must go to both.",
        start: graph("Lesson: retiming two cycles", square({ a: 2, b: 2, c: 4, d: 3 }), [
          ["a", "b"],
          ["b", "c"],
          ["c", "d"],
          ["b", "d", 1, 1, 1],
          ["d", "a", 1, 1, 3],
        ]),
      },
    ],
  },
  {
    id: "hardware",
    title: "Mapping to hardware",
    paragraphs: [
      "A block can be built in several ways, fast and large or slow and small. Speed is worth paying for only on a chain that would miss the clock, and there it should be bought where it is cheapest.",
      "To save more, several actors can share one *unit*. A *pipelined* unit is busy with an operation for only a short while, and can take the next long before the first result is ready.",
      "Two bounds then limit how often an iteration can start: the largest cycle ratio, and the *load*, which is the time that the busiest kind of unit is busy in an iteration.",
    ],
    steps: [
      {
        id: "choose",
        goal: "implementations",
        limits: { period: "9" },
        hidden: ["period", "cause"],
        text: "The times in the graph are those of the cheapest blocks.",
        start: CHOICES,
      },
      { id: "share", goal: "shared-units", text: "The other actors have hardware of their own.", start: SHARED },
    ],
  },
];
