// The tabs of the dock and their views. Tabs are named after the user's question, never after a paper.
import { type ComponentType, lazy } from "react";
import type { ViewName } from "../../store/workspace";
import { FillView, GanttView } from "../execution/ExecutionViews";
import { TableView } from "../table/TableView";

export interface ViewEntry {
  readonly name: ViewName;
  readonly title: string;
  readonly component: ComponentType;
  /** Shown while the graph is empty, with the example. A view without one works on an empty graph. */
  readonly question?: string;
  readonly example?: string;
  readonly how?: string;
  readonly sources?: readonly string[];
}

const STUIJK =
  "Stuijk, Geilen and Basten: Exploring trade-offs in buffer requirements and throughput constraints for synchronous dataflow graphs";

export const TABS: readonly { readonly title: string; readonly views: readonly ViewEntry[] }[] = [
  {
    title: "Execution",
    views: [
      {
        name: "gantt",
        title: "Gantt chart",
        component: GanttView,
        question: "When does each actor fire, if everything starts as early as it can?",
        example: "chain",
        how: "A firing takes its tokens and claims room for its output when it starts; it delivers and frees room when it ends. After a transient the pattern repeats for ever. The period in the summary does not come from this run: it is the exact ratio of time to tokens on the slowest cycle of firings.",
        sources: [
          STUIJK,
          "de Groote, Kuper, Broersma and Smit: Max-plus algebraic throughput analysis of synchronous dataflow graphs",
        ],
      },
      {
        name: "fill",
        title: "Fill levels",
        component: FillView,
        question: "How full does each channel get?",
        example: "chain",
        how: "The solid area is the tokens waiting to be read. The pale one is the space in use, which also counts room that a running producer has claimed and tokens that a running consumer still holds. A capacity bounds the space in use.",
        sources: [STUIJK],
      },
    ],
  },
  {
    title: "Storage",
    views: [
      {
        name: "pareto",
        title: "Trade-off",
        component: lazy(() => import("../storage/ParetoView")),
        question: "What does throughput cost in storage?",
        example: "h263",
        how: "Each point is the least total capacity that reaches its period. A cycle that is too slow proves that one of its channels must grow; the search keeps these proofs and always tries the cheapest capacities that escape them all. Hollow points come from a quick heuristic: their periods are exact, but less storage may do.",
        sources: [STUIJK],
      },
      {
        name: "min-buffers",
        title: "Least storage",
        component: lazy(() => import("../storage/MinBuffersView")),
        question: "How small can the channels be before the graph deadlocks?",
        example: "fork-join",
        how: "Time plays no part here. A bridge, drawn dashed, needs only its own minimum, so each block between bridges is solved alone. The exact method searches capacities, cheapest first. GRAPE tests each cycle, directions aside, and grows the cheapest channel of one that may deadlock; it can overshoot.",
        sources: [
          "Improving scalability of model-checking for minimizing buffer requirements of synchronous dataflow graphs",
          "Adé, Lauwereins and Peperstraete: Data memory minimisation for synchronous data flow graphs emulated on DSP-FPGA targets",
        ],
      },
      {
        name: "fpga-buffers",
        title: "FIFO formulas",
        component: lazy(() => import("../storage/FpgaView")),
        question: "With hardware for every actor, which FIFO sizes keep the busiest one working?",
        example: "fpga-chain",
        how: "The two-actor formulas size each channel of a tree alone, with or without knowing the times. Channels do interact, so the period is always measured, also under the paper's extra rule that a producer waits while its output is well stocked. The periodic formula assumes evenly spaced firings and always reaches the target. A subperiod is one firing of the end with the larger rate; in type α the producer has the larger share of the work, in β the smaller.",
        sources: [
          "Kee, Bhattacharyya and others: Efficient static buffering to guarantee throughput-optimal FPGA implementation of synchronous dataflow graphs",
        ],
      },
    ],
  },
  { title: "Table", views: [{ name: "table", title: "Table", component: TableView }] },
];
