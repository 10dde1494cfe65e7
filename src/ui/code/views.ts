import { lazy } from "react";
import { PAPERS } from "../controls/papers";
import type { ViewEntry } from "../controls/view-entry";

export const CODE_VIEWS: readonly ViewEntry[] = [
  {
    name: "program",
    title: "Program",
    component: lazy(() => import("./ProgramView")),
    question: "What is the C program that runs this graph, on one core or several?",
    example: "resampler",
    how: "This is a whole C program for the design that you applied, or else for a new one. Each core is a thread. You write one function for each actor, in actors.c. Download the zip and run “make”. Then “make profile” measures your actors: open its profile.csv here to use those times.",
    manual: "reference/program",
  },
  {
    name: "looped-schedule",
    title: "Single appearance",
    component: lazy(() => import("./CodeView")),
    question: "On one processor, which loops keep the buffers small, and what is the C?",
    example: "rate-changes",
    how: "Each actor's code is written once, inside loops. Flat runs each actor for a whole iteration. Nested lets neighbours share a loop, which needs smaller buffers. A dashed loop changes its count as it runs: {2,1} means twice, then once, and so on. Times and capacities play no part.",
    manual: "reference/looped-schedule",
    sources: [PAPERS.oh, PAPERS.apgan],
  },
];
