import { lazy } from "react";
import { STUIJK, type ViewEntry } from "../controls/view-entry";

export const STORAGE_VIEWS: readonly ViewEntry[] = [
  {
    name: "pareto",
    title: "Trade-off",
    component: lazy(() => import("./ParetoView")),
    question: "What does throughput cost in storage?",
    example: "h263",
    how: "Each point is the least total capacity that reaches its period. A cycle that is too slow shows that one of its channels must grow to a known size. The search collects these conditions, called cuts, and always tries the cheapest capacities that meet them all. Hollow points come from a quick heuristic: their periods are exact, but less storage may do.",
    sources: [STUIJK],
  },
  {
    name: "min-buffers",
    title: "Least storage",
    component: lazy(() => import("./MinBuffersView")),
    question: "How small can the channels be before the graph deadlocks?",
    example: "fork-join",
    how: "Time plays no part here. A bridge, drawn dashed, is a channel whose removal splits the graph. It needs only its own minimum, so each block between bridges is solved alone. The exact method searches capacities, cheapest first. The GRAPE rule tests each cycle, ignoring directions, and grows the cheapest channel of one that may deadlock. It is quick, but may use more storage than needed.",
    sources: [
      "Improving scalability of model-checking for minimizing buffer requirements of synchronous dataflow graphs",
      "Adé, Lauwereins and Peperstraete: Data memory minimisation for synchronous data flow graphs emulated on DSP-FPGA targets",
    ],
  },
  {
    name: "fpga-buffers",
    title: "FIFO formulas",
    component: lazy(() => import("./FpgaView")),
    question: "With hardware for every actor, which FIFO sizes keep the busiest one working?",
    example: "fpga-chain",
    how: "The two-actor formulas size each channel of a tree alone, with or without knowing the times. Channels do interact, so the period is always measured, also under the paper's extra rule that a producer waits while an output holds as many tokens as the larger of its two rates. The periodic formula assumes evenly spaced firings and always reaches the target. The exact method searches for the least sizes that reach it, on any graph. A subperiod is one firing of the end with the larger rate; in type α the producer has the larger share of the work, in β the smaller.",
    sources: [
      "Kee, Bhattacharyya and Kornerup: Efficient static buffering to guarantee throughput-optimal FPGA implementation of synchronous dataflow graphs",
    ],
  },
];
