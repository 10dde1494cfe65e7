import { lazy } from "react";
import type { ViewEntry } from "../controls/view-entry";

export const COMPARE_VIEWS: readonly ViewEntry[] = [
  {
    name: "sweep",
    title: "Sweep",
    component: lazy(() => import("./SweepView")),
    question: "What happens over a range of a parameter, a time or a capacity?",
    example: "resampler",
    how: "Each value gives another graph, which is analysed exactly. A hollow dot is reached, but a smaller one may exist. A cross marks a value that does not work: point at it for the reason. Click a value to choose it.",
    manual: "guides/compare#sweep",
  },
  {
    name: "variants",
    title: "Variants",
    component: lazy(() => import("./VariantsView")),
    question: "How does this design compare with another?",
    example: "chain",
    how: "A variant is a copy of the whole graph, kept inside this document. The table compares the designs' key figures, and the chart what their speed costs in storage. Tick a variant to see what changed.",
    manual: "guides/compare#variants",
  },
];
