import { lazy } from "react";
import type { ViewEntry } from "../controls/view-entry";

export const SCHEDULING_VIEWS: readonly ViewEntry[] = [
  {
    name: "schedule",
    countsSteps: true,
    title: "Schedule",
    component: lazy(() => import("./ScheduleView")),
    question: "How few processors sustain a period, and how short a period can some processors reach?",
    example: "elliptic",
    how: "The chart repeats for ever. A slot marked n−1 works on the iteration before those marked n, and may wrap round the edge. Circuit contraction makes the tightest cycle critical and fixes it, again and again. The cutoff method places the most critical actor where it takes least from the others. The exact search starts from both, and ends when it has proved that nothing better exists. Drag a slot, or select it and use the arrow keys, to make the schedule your own.",
    sources: [
      "Shatnawi: Compile-time scheduling of digital signal processing data flow graphs onto homogeneous multiprocessor systems",
      "Wang and Hu: Multiprocessor implementation of real-time DSP algorithms",
    ],
  },
  {
    name: "verify",
    countsSteps: true,
    title: "Verify",
    component: lazy(() => import("./VerifyView")),
    question: "Is this schedule, or this retimed or unfolded graph, correct?",
    example: "folded-chart",
    how: "A schedule is correct if every actor has a slot, none starts before its inputs are ready, and no two share a processor at once. The direct method checks that by arithmetic. The Petri methods search the markings that retiming can reach, and model-check each candidate. A transformed graph is correct if each copy of an actor can be given its own iterations so that every channel keeps its delay.",
    sources: ["Chiang and Dung: Verification of dataflow scheduling"],
  },
];
