import { lazy } from "react";
import type { ViewEntry } from "../controls/view-entry";

export const CODE_VIEWS: readonly ViewEntry[] = [
  {
    name: "program",
    title: "Program",
    component: lazy(() => import("./ProgramView")),
    question: "What is the C program that runs this graph, on one core or several?",
    example: "resampler",
    how: "The program follows the design that you applied: a deployment of whole actors, or the mapping of a single-rate graph. Without one, it binds the actors to the cores itself. Each core is a thread that runs its warm-up once and then its order for ever, and waits for tokens and room through counters in shared memory. One core needs no threads. You write each actor as a function in actors.c, and it gets a pointer to each channel's tokens. Unpack the zip and run “make”. Then “make profile” measures your actors, and opening its profile.csv here sets their times.",
  },
  {
    name: "looped-schedule",
    title: "Single appearance",
    component: lazy(() => import("./CodeView")),
    question: "On one processor, which loops keep the buffers small, and what is the C?",
    example: "rate-changes",
    how: "Each actor's code is written once. Flat runs each actor for a whole iteration; nested shares loops between neighbours: it orders the actors by grouping those with similar firing counts (APGAN), and finds the best nesting of that order by dynamic programming (DPPO). A dynamic loop, drawn dashed, keeps a counter r that decides its count on each entry: the source form runs the producers just often enough for the next actor, and the sink form runs the consumers as often as they can. {2,1} means twice, then once, and so on. Times and capacities play no part.",
    sources: [
      "Oh, Dutt and Ha: Single appearance schedule with dynamic loop count for minimum data buffer from synchronous dataflow graphs",
      "Bhattacharyya, Murthy and Lee: APGAN and RPMC: complementary heuristics for translating DSP block diagrams into efficient software implementations",
    ],
  },
];
