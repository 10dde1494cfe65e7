import { type ActorRow, graph, inLine } from "../../examples/example";
import type { Lesson } from "./lesson";

/** Two cycles through a and b: one by way of c, and one by way of d. */
function twoCycles(name: string, [a, b, c, d]: readonly number[], tokens: readonly [number, number]) {
  const actors: ActorRow[] = [
    ["a", a, 0, 0],
    ["b", b, 340, 0],
    ["c", c, 170, -95],
    ["d", d, 170, 95],
  ];
  return graph(name, actors, [
    ["a", "b"],
    ["b", "c"],
    ["c", "a", 1, 1, tokens[0]],
    ["b", "d"],
    ["d", "a", 1, 1, tokens[1]],
  ]);
}

export const SPEED_LESSONS: readonly Lesson[] = [
  {
    id: "period",
    title: "Time and the period",
    paragraphs: [
      "The number under an actor's name is the time that one firing takes. It takes its tokens when it starts, and delivers when it ends. Different actors work at the same time, but none overlaps its own firings unless the task says so.",
      "In *self-timed* execution every firing starts as early as it can, and no schedule is faster. After a while the pattern repeats. The long-run time for one iteration is the *period*, and its inverse is the *throughput*.",
      "Without feedback the graph is a pipeline, and the actor with the most work in an iteration sets the pace. Once you have answered, open the Gantt chart to see it.",
    ],
    steps: [
      {
        id: "pipeline",
        goal: "period",
        text: "The badges show how often each actor fires in an iteration.",
        start: graph("Lesson: a pipeline", inLine(190, { read: 2, filter: 5, write: 3 }), [
          ["read", "filter", 1, 2],
          ["filter", "write", 3, 1],
        ]),
      },
      {
        id: "feedback",
        goal: "period",
        text: "Here one token goes round, and every actor waits for it.",
        start: graph(
          "Lesson: one token on a ring",
          [
            ["a", 2, 0, 0],
            ["b", 5, 260, 0],
            ["c", 3, 130, 130],
          ],
          [
            ["a", "b"],
            ["b", "c"],
            ["c", "a", 1, 1, 1],
          ],
        ),
      },
    ],
  },
  {
    id: "cycle-ratio",
    title: "The cycle ratio",
    paragraphs: [
      "Let all rates be 1. A cycle then keeps its number of tokens for ever, and each token needs the sum of the actors' times to go round. So an iteration takes at least that time divided by the tokens: the cycle's *ratio*.",
      "The period is the largest ratio of any cycle, and a cycle that has it is *critical*. An actor that may not overlap itself counts as a cycle of its own, with one token.",
      "Speeding up anything else gains nothing. A graph with other rates obeys the same law once it is expanded, with one actor for each firing of an iteration.",
    ],
    steps: [
      {
        id: "critical",
        goal: "critical-actors",
        text: "The longest cycle need not be the slowest.",
        start: twoCycles("Lesson: the critical cycle", [1, 2, 6, 4], [2, 1]),
      },
      { id: "fraction", goal: "period", start: twoCycles("Lesson: a period that is a fraction", [3, 4, 4, 5], [2, 3]) },
      {
        id: "tokens",
        goal: "reach-period",
        limits: { period: "5", tokens: 5 },
        editable: ["tokens"],
        text: "More tokens on a cycle lower its ratio.",
        start: twoCycles("Lesson: tokens buy speed", [4, 4, 2, 5], [1, 1]),
      },
    ],
  },
];
