import { lazy } from "react";
import { PAPERS } from "../controls/papers";
import type { ViewEntry } from "../controls/view-entry";

export const HARDWARE_VIEWS: readonly ViewEntry[] = [
  {
    name: "match",
    countsSteps: true,
    title: "Choose and retime",
    component: lazy(() => import("./MatchView")),
    question: "Which implementations, and which places for the delays, give the fastest clock for the money?",
    example: "priced-lms",
    how: "The graph is read as a clocked circuit, in which tokens are registers. The slowest chain of actors without a register sets the clock. The search picks hardware for each actor, and moves the registers (retiming). The dotted line is the cost without retiming. Hollow steps are not proved.",
    manual: "reference/match",
    sources: [PAPERS.deCastelo, PAPERS.leiserson],
  },
  {
    name: "pipeline",
    countsSteps: true,
    title: "Pipelined units",
    component: lazy(() => import("./PipelineView")),
    question: "How often can an iteration start on a few pipelined units?",
    example: "power-iteration",
    how: "Actors share a few units. A bar shows how long an actor holds its unit, and the thin line after it how long its result takes. Iterations overlap, so the wheel folds them all into one period, with a ring for each unit. No two bars on a ring may meet.",
    manual: "reference/pipeline",
    sources: [PAPERS.sucha],
  },
  {
    name: "synthesize",
    countsSteps: true,
    title: "What to buy",
    component: lazy(() => import("./SynthesisView")),
    question: "What is the cheapest hardware that meets a deadline?",
    example: "radar",
    how: "An input arrives every period, and must be done by the deadline. The search picks cheap hardware for each task, and then lets tasks share it. Hatching is the time in which a unit is reconfigured. One pass is the paper's method, and Shared is the best of many reruns.",
    manual: "reference/synthesize",
    sources: [PAPERS.shenoy],
  },
  {
    name: "platform",
    title: "Platform",
    component: lazy(() => import("./PlatformView")),
    question: "What hardware is there, and what does each actor take on it?",
    example: "radar",
    how: "These tables describe the hardware for the other views of this tab. An actor can use the implementations that name it. If none does, it uses those of its type, or else keeps its own time. You can paste rows from a spreadsheet.",
    manual: "reference/platform",
  },
];
