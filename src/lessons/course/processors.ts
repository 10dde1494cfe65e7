import { type ActorRow, graph } from "../../examples/example";
import type { Lesson } from "./lesson";

/** Four actors on the corners of a rectangle, clockwise from the top left. */
export function square(times: Record<string, number>): ActorRow[] {
  return Object.entries(times).map(([id, time], corner) => [
    id,
    time,
    corner === 1 || corner === 2 ? 260 : 0,
    corner < 2 ? 0 : 140,
  ]);
}

export const PROCESSOR_LESSONS: readonly Lesson[] = [
  {
    id: "schedules",
    title: "Processor-time schedules",
    paragraphs: [
      "A *P×T schedule* is a chart of P processors by T time steps that repeats for ever. Each actor has a *slot* in it, which is a processor and a start, and fires again every T steps. A start may be later than T, and a firing may wrap round the chart's edge.",
      "An actor may start only when its input is ready. Over a channel with d tokens it reads what was written d iterations earlier, and so gains d·T steps.",
      "T is at least the largest cycle ratio, and P at least the total time divided by T. An actor's *slack* is how much later it may start without harm. Place the critical cycle first, since it has the least, and fit the rest in the gaps.",
    ],
    steps: [
      {
        id: "two",
        goal: "schedule",
        limits: { processors: 2, period: "4" },
        start: graph("Lesson: a first chart", square({ a: 1, b: 3, c: 2, d: 2 }), [
          ["a", "b"],
          ["b", "c"],
          ["c", "d"],
          ["d", "a", 1, 1, 2],
        ]),
      },
      {
        id: "three",
        goal: "schedule",
        limits: { processors: 3, period: "4" },
        text: "The work fills the chart, so not a step may be idle.",
        start: graph(
          "Lesson: three processors",
          [
            ["a", 1, 0, 0],
            ["b", 3, 190, 0],
            ["c", 2, 380, 0],
            ["d", 2, 380, 140],
            ["e", 3, 190, 140],
            ["f", 1, 0, 140],
          ],
          [
            ["a", "b"],
            ["b", "a", 1, 1, 1],
            ["b", "c"],
            ["c", "d"],
            ["b", "e"],
            ["e", "f"],
            ["d", "e", 1, 1, 1],
            ["f", "a", 1, 1, 3],
          ],
        ),
      },
    ],
  },
  {
    id: "unfolding",
    title: "Unfolding",
    paragraphs: [
      "The largest cycle ratio is also called the *iteration bound*, and a schedule that reaches it is *rate-optimal*. A chart has a whole number of steps, so with one iteration in it a bound of 7/2 is out of reach.",
      "*Unfolding* by a factor f makes f copies of every actor, one for each of f iterations in a row. The chart then holds f iterations, and at the bound is f times the bound long: 7 steps for two iterations.",
      "That length must be whole. It must also be no shorter than the longest actor, since a copy keeps to one processor and must end before its next turn. In this lesson actors may overlap their own firings.",
    ],
    steps: [
      {
        id: "whole",
        goal: "unfolding",
        start: graph(
          "Lesson: a bound that is a fraction",
          square({ a: 2, b: 3, c: 1, d: 2 }),
          [
            ["a", "b", 1, 1, 2],
            ["b", "c"],
            ["c", "d", 1, 1, 1],
            ["d", "a", 1, 1, 3],
          ],
          true,
        ),
      },
      {
        id: "long",
        goal: "unfolding",
        text: "One actor here is long, though it is on no cycle.",
        start: graph(
          "Lesson: a long actor",
          square({ a: 2, b: 3, log: 12, c: 1 }),
          [
            ["a", "b"],
            ["b", "a", 1, 1, 2],
            ["b", "log"],
            ["c", "a"],
          ],
          true,
        ),
      },
    ],
  },
  {
    id: "mapping",
    title: "Mapping to processors",
    paragraphs: [
      "Without a common clock, each processor simply runs its actors in a fixed order, over and over, and waits when an input is missing. A *mapping* says which actors each processor has, and in what order.",
      "An order acts like more channels: one from each actor to the next, and one with a token from the last back to the first. The period is the largest cycle ratio of the graph with these added.",
      "So equal loads are not enough. If one processor has both ends of a chain without initial tokens, it waits for the whole middle in every iteration. And an order against such a chain is a deadlock. An initial token lifts both rules, since the reader then works on an earlier iteration.",
    ],
    steps: [
      {
        id: "chain",
        goal: "mapping",
        limits: { processors: 2 },
        start: graph("Lesson: mapping a chain", square({ a: 2, b: 4, c: 3, d: 5 }), [
          ["a", "b"],
          ["b", "c"],
          ["c", "d"],
        ]),
      },
      {
        id: "fork",
        goal: "mapping",
        limits: { processors: 3 },
        start: graph(
          "Lesson: mapping a fork",
          [
            ["a", 2, 0, 0],
            ["b", 5, 140, -80],
            ["c", 3, 140, 80],
            ["d", 4, 290, 80],
            ["e", 2, 290, -80],
            ["f", 5, 430, 0],
          ],
          [
            ["a", "b"],
            ["a", "c"],
            ["c", "d"],
            ["b", "e"],
            ["d", "f"],
            ["e", "f"],
          ],
        ),
      },
    ],
  },
];
