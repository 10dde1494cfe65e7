import type { Units } from "../../../model/units";
import { type Provenance, whatProduced } from "../../../search/provenance";
import { timeText } from "../../../text/quantities";
import { gap, UNKNOWN } from "../sentences";
import type { Match, MatchDesign, NoMatch } from "./match";
import type { MatchProducer } from "./matcher";

const PRODUCERS: Readonly<Record<MatchProducer, string>> = {
  "fastest-rows": "retiming the fastest implementations",
  "cheapest-rows": "retiming the cheapest implementations",
  greedy: "taking cheaper implementations one by one",
  arrival: "the integer program over arrival times",
  paths: "the integer program over paths",
  "exact-search": "an exact search of the choices",
};

export const whatProducedMatch = (result: Provenance<MatchProducer>): string => whatProduced(result, PRODUCERS);

/** The sentence, and then why the search stopped, if it did. */
export const withStop = (sentence: string, { stoppedBy }: Provenance): string =>
  `${sentence} ${whatProducedMatch({ producedBy: "none", stoppedBy })}`.trim();

export const designText = ({ period, cost }: MatchDesign, units: Units): string =>
  `Clock period ${timeText(period, units)} at cost ${cost}`;

export function whatMatchShows(result: Match | NoMatch, units: Units = {}): string {
  if (result.status !== "ok")
    return result.status === "unknown" ? withStop(UNKNOWN, result) : "No choice and no retiming meet these limits.";
  const { period, cost, bounds, optimal, question } = result;
  const isPeriodOpen = bounds.period < Number(period) && (question.period === undefined || bounds.cost === cost);
  const open = isPeriodOpen
    ? gap("the clock period", Number(period), bounds.period)
    : gap("the cost", cost, bounds.cost);
  return `${designText(result, units)}${optimal ? ", proved best" : `, not proved: ${open}`}.`;
}
