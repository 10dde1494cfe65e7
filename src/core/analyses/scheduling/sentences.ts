// Schedules in plain words, for the page and the command line alike.
import { approximate, fraction, type Ratio, toRatio } from "../../model/ratio";
import { type Provenance, whatProduced } from "../../search/provenance";
import { counted } from "../../text/counts";
import type { Infeasible, Scheduled, Undecided } from "./schedule/schedule";
import type { Producer } from "./tasks";

export const percent = (ratio: Ratio): string => `${Math.floor(1000 * approximate(ratio) + 1e-9) / 10}%`;

export function whatIsProved({ optimal, minimised, lowerBound, schedule }: Scheduled): string {
  if (optimal)
    return minimised === "period" ? "Proved: no shorter period fits." : "Proved: no fewer processors will do.";
  return minimised === "period"
    ? `Not proved: the period is at least ${toRatio(fraction(lowerBound, schedule.unfolding))}.`
    : `Not proved: it takes at least ${counted(lowerBound, "processor")}.`;
}

const PRODUCER_NAMES: Readonly<Record<Producer, string>> = {
  exact: "the exact search",
  contraction: "circuit contraction",
  cutoff: "the cutoff method",
  list: "list scheduling",
  sequence: "running all actors in sequence",
};

export const whatScheduled = (result: Provenance<Producer>): string => whatProduced(result, PRODUCER_NAMES);

/** Whether a simpler schedule stands in for the heuristic that was asked for. */
export const isFallBack = ({ method, producedBy }: Scheduled): boolean => method !== "exact" && producedBy !== method;

export function whyNoSchedule(result: Infeasible | Undecided): string {
  if (result.status === "unknown")
    return `No schedule was found, and none was ruled out. The best one found takes ${counted(result.processors, "processor")}. ${whatScheduled(result)}`;
  if (result.reason === "iteration-bound") return `The cycles allow no period below ${result.iterationBound}.`;
  if (result.reason === "actor-time")
    return "An actor takes longer than the period of the chart. Unfold further, or allow a longer period.";
  return `This period takes at least ${counted(result.lowerBound ?? 0, "processor")}.`;
}
