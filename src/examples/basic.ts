import { type Example, graph, inLine } from "./example";
import { FIRST_EXAMPLE } from "./first";

export const BASIC_EXAMPLES: readonly Example[] = [
  FIRST_EXAMPLE,
  {
    id: "two-cycles",
    summary: "Iterations overlap, and so do firings of one actor. The critical cycle runs through all three.",
    source: "de Groote, Kuper, Broersma and Smit, Max-plus algebraic throughput analysis",
    view: "gantt",
    model: graph(
      "Two feedback cycles",
      inLine(240, { a: 2, b: 2, c: 3 }),
      [
        ["a", "b", 1, 2],
        ["b", "a", 2, 1, 2],
        ["b", "b", 1, 1, 1],
        ["b", "c", 3, 2],
        ["c", "b", 2, 3, 6],
      ],
      true,
    ),
  },
  {
    id: "cd-to-dat",
    summary: "Four filter stages turn 147 samples at 44.1 kHz into 160 at 48 kHz.",
    source: "Bhattacharyya, Murthy and Lee, Synthesis of embedded software from synchronous dataflow specifications",
    view: "pareto",
    model: graph("CD-to-DAT converter", inLine(160, { cd: 5, fir1: 2, fir2: 3, fir3: 1, fir4: 4, dat: 6 }), [
      ["cd", "fir1"],
      ["fir1", "fir2", 2, 3],
      ["fir2", "fir3", 2, 7],
      ["fir3", "fir4", 8, 7],
      ["fir4", "dat", 5, 1],
    ]),
  },
  {
    id: "h263",
    summary: "A QCIF frame is 594 blocks. One extra slot in the right place nearly doubles the frame rate.",
    source: "After the H.263 benchmark of Stuijk, Geilen and Basten",
    view: "pareto",
    model: graph("H.263 decoder", inLine(220, { vld: 26018, iq: 559, idct: 486, mc: 10958 }), [
      ["vld", "iq", 594, 1],
      ["iq", "idct"],
      ["idct", "mc", 1, 594],
    ]),
  },
  {
    id: "iir",
    summary: "Direct form II, with adders of time 1 and multipliers of time 2. The inner loop sets the sample period.",
    view: "gantt",
    model: graph(
      "Second-order IIR filter",
      [
        ["x+", 1, 0, 0],
        ["w", 1, 250, 0],
        ["a1", 2, 125, 115],
        ["a2", 2, 125, 230],
        ["b1", 2, 400, 115],
        ["b2", 2, 400, 230],
        ["sum", 1, 560, 172],
        ["y", 1, 560, 0],
      ],
      [
        ["x+", "w"],
        ["w", "a1", 1, 1, 1],
        ["a1", "w"],
        ["w", "a2", 1, 1, 2],
        ["a2", "x+"],
        ["w", "b1", 1, 1, 1],
        ["w", "b2", 1, 1, 2],
        ["b1", "sum"],
        ["b2", "sum"],
        ["sum", "y"],
        ["w", "y"],
      ],
    ),
  },
  {
    id: "cyclo-static",
    summary: "A switch sends samples to two filters in turn. Its rates change from one phase to the next.",
    view: "gantt",
    model: graph(
      "Cyclo-static split and merge",
      [
        ["source", 1, 0, 70],
        ["split", [1, 1], 180, 70],
        ["even", 5, 380, 0],
        ["odd", 3, 380, 140],
        ["merge", [1, 2], 580, 70],
      ],
      [
        ["source", "split", 1, 1, 0, 2],
        ["split", "even", [1, 0], 1, 0, 1],
        ["split", "odd", [0, 1], 1, 0, 1],
        ["even", "merge", 1, [1, 0], 0, 1],
        ["odd", "merge", 1, [0, 1], 0, 1],
      ],
    ),
  },
  {
    id: "deadlock",
    summary: "There are tokens on the cycle, but one too few.",
    view: "gantt",
    model: graph("Deadlock", inLine(280, { a: 1, b: 1 }), [
      ["a", "b", 2, 3],
      ["b", "a", 3, 2, 3],
    ]),
  },
  {
    id: "inconsistent",
    summary: "Two paths disagree on how often the sink must fire.",
    view: "gantt",
    model: graph(
      "Inconsistent rates",
      [
        ["source", 1, 0, 120],
        ["upsample", 2, 200, 0],
        ["sink", 1, 400, 120],
      ],
      [
        ["source", "upsample"],
        ["upsample", "sink", 2, 1],
        ["source", "sink"],
      ],
    ),
  },
];
