import { lazy } from "react";
import type { ViewEntry } from "../controls/view-entry";

export const HARDWARE_VIEWS: readonly ViewEntry[] = [
  {
    name: "match",
    countsSteps: true,
    title: "Choose and retime",
    component: lazy(() => import("./MatchView")),
    question: "Which implementations, and which places for the delays, give the fastest clock for the money?",
    example: "priced-lms",
    how: "The graph is read as a clocked circuit: every actor has its own hardware, tokens are registers, and a chain without a token must settle within one period. Retiming moves tokens across actors without changing what is computed. An integer program chooses an implementation for each actor and the retiming together. The dotted staircase shows the cost without retiming; hollow steps are not proved.",
    sources: [
      "DeCastelo-Vide-e-Souza, Potkonjak and Parker: Optimal ILP-based approach for throughput optimization using simultaneous algorithm/architecture matching and retiming",
      "Leiserson and Saxe: Retiming synchronous circuitry",
    ],
  },
  {
    name: "pipeline",
    countsSteps: true,
    title: "Pipelined units",
    component: lazy(() => import("./PipelineView")),
    question: "How often can an iteration start on a few pipelined units?",
    example: "power-iteration",
    how: "Each actor takes its first implementation and stays on one unit. A bar shows how long an actor holds its unit, and the thin line after it how long the result takes. Iterations overlap, so no unit may be held twice modulo the period: the wheel shows one period, with a ring for each unit. The critical cycle and the load on the units give a lower bound on the period, and a quick schedule gives an upper bound. An exact search decides the periods between; under Options you can use the paper's integer program instead.",
    sources: [
      "Šůcha, Hanzálek, Heřmánek and Schier: Scheduling of iterative algorithms with matrix operations for efficient FPGA design",
    ],
  },
  {
    name: "synthesize",
    countsSteps: true,
    title: "What to buy",
    component: lazy(() => import("./SynthesisView")),
    question: "What is the cheapest hardware that meets a deadline?",
    example: "radar",
    how: "An input arrives every period and must be done by the deadline, so the work is cut into stages that run at once. An integer program first selects the cheapest implementations as if nothing were shared. A list scheduler then lets tasks share units. It reconfigures a unit while it is idle (hatched), and lets tasks on exclusive branches use a unit at the same time. The paper runs that scheduler once, which is shown as One pass. Shared is the best of many reruns with small changes. Under Options you can ask for the one pass alone, or for a search of all designs, which suits about ten tasks.",
    sources: [
      "Shenoy, Choudhary and Banerjee: An algorithm for synthesis of large time-constrained heterogeneous adaptive systems",
    ],
  },
  {
    name: "platform",
    title: "Platform",
    component: lazy(() => import("./PlatformView")),
    question: "What hardware is there, and what does each actor take on it?",
    example: "radar",
    how: "These tables describe the hardware for the other three views of this tab. An actor's candidates are the implementations that name it, or else those of its type, or else just its own time. Rows can be pasted from a spreadsheet. The input and the output, which retiming keeps in place, are set in the inspector.",
  },
];
