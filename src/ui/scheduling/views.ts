import { lazy } from "react";
import { PAPERS } from "../controls/papers";
import type { ViewEntry } from "../controls/view-entry";

export const SCHEDULING_VIEWS: readonly ViewEntry[] = [
  {
    name: "schedule",
    countsSteps: true,
    title: "Schedule",
    component: lazy(() => import("./ScheduleView")),
    question: "How few processors sustain a period, and how short a period can some processors reach?",
    example: "elliptic",
    how: "The chart has a row for each processor, and repeats for ever. A slot marked n−1 works on the iteration before those marked n, and may wrap round the edge. Drag a slot, or select it and use the arrow keys, to make the schedule your own.",
    manual: "reference/schedule",
    sources: [PAPERS.shatnawi, PAPERS.wang],
  },
  {
    name: "verify",
    countsSteps: true,
    title: "Verify",
    component: lazy(() => import("./VerifyView")),
    question: "Is this schedule, or this retimed or unfolded graph, correct?",
    example: "folded-chart",
    how: "A schedule is correct if every actor has a slot, none starts before its inputs are ready, and no two use a processor at once. A retimed or unfolded graph is correct if it computes the same values as its original.",
    manual: "reference/verify",
    sources: [PAPERS.chiang],
  },
];
