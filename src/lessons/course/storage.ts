import { graph, inLine } from "../../examples/example";
import type { Lesson } from "./lesson";

export const STORAGE_LESSONS: readonly Lesson[] = [
  {
    id: "capacities",
    title: "Capacities as reverse channels",
    paragraphs: [
      "A real channel has a *capacity*, shown in brackets. A firing claims room for its output when it starts, and the reader gives that room back when its own firing ends.",
      "Free room therefore behaves like tokens on a *reverse channel*, from the reader to the writer. It has the rates swapped, and starts with the capacity less the initial tokens.",
      "So a capacity closes a cycle, and all that holds for cycles holds for it. Too little room is a deadlock, and a little more may still be the critical cycle.",
    ],
    steps: [
      {
        id: "ratio",
        goal: "period",
        text: "Imagine the reverse channels, and find the largest cycle ratio.",
        start: graph("Lesson: room closes a cycle", inLine(190, { a: 3, b: 4, c: 5 }), [
          ["a", "b", 1, 1, 0, 1],
          ["b", "c", 1, 1, 0, 2],
        ]),
      },
      {
        id: "live",
        goal: "least-storage",
        text: "Room for the larger rate is not always enough.",
        start: graph("Lesson: the least room", inLine(190, { a: 1, b: 1, c: 1 }), [
          ["a", "b", 3, 5, 0, 5],
          ["b", "c", 4, 6, 0, 6],
        ]),
      },
    ],
  },
  {
    id: "pareto",
    title: "The Pareto front",
    paragraphs: [
      "The least storage that avoids deadlock is usually slow, since actors must take turns. More room lets them work at the same time, up to the period of the graph with unbounded channels.",
      "The *storage* of a design is the sum of its capacities. A design is on the *Pareto front* if no other is as fast with less storage, or faster with the same. The front is a staircase: room for one more token often buys nothing.",
      "Only room on a critical cycle can help, so grow a channel that is lit, and look again. Once you have answered, the Storage tab draws the whole front.",
    ],
    steps: [
      {
        id: "budget",
        goal: "reach-period",
        limits: { period: "5", storage: 9 },
        start: graph("Lesson: a storage budget", inLine(190, { a: 1, b: 2, c: 2 }), [
          ["a", "b", 2, 3, 0, 4],
          ["b", "c", 1, 2, 0, 2],
        ]),
      },
      {
        id: "point",
        goal: "least-storage",
        limits: { period: "4" },
        text: "The short way must hold its tokens while the long way works.",
        start: graph(
          "Lesson: a point of the front",
          [
            ["fork", 1, 0, 0],
            ["slow", 4, 110, -120],
            ["slower", 4, 290, -120],
            ["join", 1, 400, 0],
          ],
          [
            ["fork", "slow", 1, 1, 0, 1],
            ["slow", "slower", 1, 1, 0, 1],
            ["slower", "join", 1, 1, 0, 1],
            ["fork", "join", 1, 1, 0, 1],
          ],
        ),
      },
    ],
  },
  {
    id: "order",
    title: "Firing order and memory",
    paragraphs: [
      "On one processor the firings of an iteration run one after another, in an order fixed when the program is compiled: a *static schedule*. Every order takes the same time, but not the same memory.",
      "Each channel needs a buffer for the most tokens that it ever holds. Running a source to the end first fills its buffer with a whole iteration's data.",
      "A good rule is to fire an actor only when nothing downstream can fire. On a chain that gives every channel its least size. Without initial tokens, that is the two rates added, less their greatest common divisor. Initial tokens can make it larger.",
    ],
    steps: [
      {
        id: "frugal",
        goal: "play-iteration",
        limits: { storage: 8 },
        start: graph("Lesson: a frugal order", inLine(190, { a: 1, b: 1, c: 1 }), [
          ["a", "b", 2, 3],
          ["b", "c", 3, 2],
        ]),
      },
    ],
  },
  {
    id: "loops",
    title: "Looped schedules",
    paragraphs: [
      "Written out in full, a schedule can run to thousands of firings. A *looped schedule* uses counts instead: 2a 3(b 2c) fires a twice, and then three times over fires b once and c twice. Textbooks put each count inside its bracket, and write the same as (2a)(3b(2c)).",
      "If each actor is written once, its code can be placed inline without a copy. That is a *single-appearance* schedule. The simplest is *flat*: every actor in turn, with its whole count.",
      "On a chain, a flat schedule stores a whole iteration on every channel. Neighbours whose counts share a factor can share a loop, which divides the buffer between them by that factor. The art is in choosing which neighbours.",
    ],
    steps: [
      {
        id: "flat",
        goal: "looped-schedule",
        start: graph("Lesson: a flat schedule", inLine(190, { a: 1, b: 1, c: 1 }), [
          ["a", "b", 2, 3],
          ["b", "c", 5, 2],
        ]),
      },
      {
        id: "nested",
        goal: "looped-schedule",
        limits: { storage: 12 },
        text: "The flat schedule needs 30.",
        start: graph("Lesson: nesting loops", inLine(150, { a: 1, b: 1, c: 1, d: 1 }), [
          ["a", "b", 3, 1],
          ["b", "c", 2, 1],
          ["c", "d", 1, 4],
        ]),
      },
    ],
  },
];
