import { lazy } from "react";
import { PAPERS } from "../controls/papers";
import type { ViewEntry } from "../controls/view-entry";

export const STORAGE_VIEWS: readonly ViewEntry[] = [
  {
    name: "pareto",
    title: "Trade-off",
    component: lazy(() => import("./ParetoView")),
    question: "What does throughput cost in storage?",
    example: "h263",
    how: "Each point is the least storage that reaches its period. Choose a point to see its capacities on the graph, and Apply to keep them. A hollow point is not proved yet: its period is exact, but less storage may do.",
    manual: "reference/storage",
    sources: [PAPERS.stuijk],
  },
  {
    name: "min-buffers",
    title: "Least storage",
    component: lazy(() => import("./MinBuffersView")),
    question: "How small can the channels be before the graph deadlocks?",
    example: "fork-join",
    how: "These are the smallest capacities with which the graph keeps running, however slowly. A dashed channel is the only link between two parts of the graph, so it is sized alone. The exact method proves its answer. The GRAPE rule is quicker, but may use more storage.",
    manual: "reference/least-storage",
    sources: [PAPERS.modelChecking, PAPERS.ade],
  },
  {
    name: "fpga-buffers",
    title: "FIFO formulas",
    component: lazy(() => import("./FpgaView")),
    question: "With hardware for every actor, which FIFO sizes keep the busiest one working?",
    example: "fpga-chain",
    how: "The formulas size each channel from its two actors alone. Channels do affect each other, so the period that the sizes reach is measured too. A subperiod is one firing of the end with the larger rate. In type α the writer has the larger share of the work, and in type β the reader.",
    manual: "reference/fifo-formulas",
    sources: [PAPERS.kee],
  },
];
