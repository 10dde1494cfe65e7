import { type Example, graph, inLine } from "./example";

const OH = "Oh, Dutt and Ha, Single appearance schedule with dynamic loop count for minimum data buffer";

export const LOOPING_EXAMPLES: readonly Example[] = [
  {
    id: "rate-changes",
    summary: "Loops with fixed counts need buffers of 75 at best. With counters, 15 will do.",
    source: `${OH}, Fig. 6`,
    view: "looped-schedule",
    model: graph("Chain of rate changes", inLine(190, { A: 1, B: 1, C: 1, D: 1 }), [
      ["A", "B", 3, 4],
      ["B", "C", 3, 2],
      ["C", "D", 1, 5],
    ]),
  },
  {
    id: "tight-loop",
    summary: "No loops with fixed counts can run this cycle with each actor written once. Loops with counters can.",
    source: `${OH}, Fig. 12`,
    view: "looped-schedule",
    model: graph(
      "Feedback that needs counters",
      [
        ["A", 1, 0, 90],
        ["B", 1, 220, 0],
        ["C", 1, 220, 180],
        ["D", 1, 440, 90],
      ],
      [
        ["A", "B", 3, 2],
        ["A", "C", 2, 1],
        ["B", "D", 2, 1],
        ["C", "D", 3, 2],
        ["D", "A", 1, 3, 4],
      ],
    ),
  },
];
