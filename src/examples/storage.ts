import { type Example, graph, inLine } from "./example";

export const STORAGE_EXAMPLES: readonly Example[] = [
  {
    id: "ring",
    summary: "Each channel's own minimum adds up to 42, yet nothing below 49 runs.",
    source: "Improving scalability of model-checking for minimizing buffer requirements, Fig. 4",
    view: "min-buffers",
    model: graph(
      "Ring with tight buffers",
      [
        ["A", 1, 0, 150],
        ["B", 1, 190, 0],
        ["C", 1, 380, 150],
      ],
      [
        ["A", "B", 11, 4, 18],
        ["B", "C", 5, 11, 16],
        ["C", "A", 4, 5, 6],
      ],
    ),
  },
  {
    id: "fork-join",
    summary: "The two branches must hold tokens for each other. The GRAPE rule finds by how many.",
    source: "After Adé, Lauwereins and Peperstraete, Data memory minimisation, Fig. 4, with a sink added",
    view: "min-buffers",
    model: graph(
      "Fork and join",
      [
        ["n1", 1, 0, 80],
        ["n4", 1, 200, 0],
        ["n2", 1, 200, 160],
        ["n3", 1, 400, 80],
        ["out", 1, 590, 80],
      ],
      [
        ["n1", "n4", 2, 2],
        ["n4", "n3", 4, 3],
        ["n1", "n2", 1, 3],
        ["n2", "n3", 4, 1],
        ["n3", "out", 1, 2],
      ],
    ),
  },
  {
    id: "two-blocks",
    summary: "Two blocks and a bridge. Three of the shortcuts under Options each save the search a vector here.",
    view: "min-buffers",
    model: graph(
      "Two blocks",
      [
        ["a", 1, 0, 100],
        ["b", 1, 170, 0],
        ["c", 1, 170, 200],
        ["d", 1, 340, 100],
        ["e", 1, 520, 100],
        ["f", 1, 690, 0],
        ["g", 1, 690, 200],
        ["h", 1, 900, 100],
      ],
      [
        ["a", "b", 7, 9],
        ["a", "c", 1, 9],
        ["a", "d", 1, 3],
        ["c", "d", 6, 2],
        ["b", "d", 6, 14],
        ["d", "e", 4, 3],
        ["e", "f", 3, 3],
        ["e", "g", 2, 8],
        ["g", "h", 8, 1],
        ["g", "h", 8, 1],
        ["f", "h", 2, 1],
      ],
    ),
  },
  {
    id: "fpga-chain",
    summary: "Each channel is large enough alone, but together they idle the bottleneck. The periodic method does not.",
    view: "fpga-buffers",
    model: graph("FPGA pipeline", inLine(220, { adc: 2, filter: 2, dac: 1 }), [
      ["adc", "filter", 2, 3],
      ["filter", "dac", 3, 1],
    ]),
  },
];
