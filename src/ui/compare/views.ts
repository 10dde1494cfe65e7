import { lazy } from "react";
import type { ViewEntry } from "../controls/view-entry";

export const COMPARE_VIEWS: readonly ViewEntry[] = [
  {
    name: "sweep",
    title: "Sweep",
    component: lazy(() => import("./SweepView")),
    question: "What happens over a range of a parameter, a time or a capacity?",
    example: "resampler",
    how: "Each value gives another graph, which is analysed exactly. The storage and cores needed are for the paces, or without paces for full speed. A hollow dot is reached but not proved least. A cross marks a value at which the graph is invalid, deadlocks, misses its paces or lacks the figure: point at it for the reason.",
  },
  {
    name: "variants",
    title: "Variants",
    component: lazy(() => import("./VariantsView")),
    question: "How does this design compare with another?",
    example: "chain",
    how: "A variant is a snapshot of the whole graph, saved in this document and shared with its link. The table gives each design's key figures, with the differences from one of them. The chart has each design's trade-off between storage and speed. Changes are matched by name, so a renamed actor counts as one gone and one new.",
  },
];
