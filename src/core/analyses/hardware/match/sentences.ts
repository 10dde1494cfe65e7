import { type Provenance, whatProduced } from "../../../search/provenance";
import { counted } from "../../../text/counts";
import { gap, UNKNOWN } from "../sentences";
import type { Match, NoMatch } from "./match";
import type { FrontProducer, MatchFront } from "../match-front/match-front";

const PRODUCERS: Readonly<Record<FrontProducer, string>> = {
  "fastest-rows": "retiming the fastest implementations",
  "cheapest-rows": "retiming the cheapest implementations",
  greedy: "taking cheaper implementations one by one",
  arrival: "the integer program over arrival times",
  paths: "the integer program over paths",
  "exact-search": "an exact search of the choices",
  several: "several methods",
};

export const whatProducedMatch = (result: Provenance<FrontProducer>): string => whatProduced(result, PRODUCERS);

/** The sentence, and then why the search stopped, if it did. */
const withStop = (sentence: string, { stoppedBy }: Provenance): string =>
  `${sentence} ${whatProducedMatch({ producedBy: "none", stoppedBy })}`.trim();

export function whatMatchShows(result: Match | NoMatch): string {
  if (result.status !== "ok")
    return result.status === "unknown" ? withStop(UNKNOWN, result) : "No choice and no retiming meet these limits.";
  const { period, cost, bounds, optimal, question } = result;
  const isPeriodOpen = bounds.period < Number(period) && (question.period === undefined || bounds.cost === cost);
  const open = isPeriodOpen ? gap("the period", Number(period), bounds.period) : gap("the cost", cost, bounds.cost);
  return `Period ${period} at cost ${cost}${optimal ? ", proved best" : `, not proved: ${open}`}.`;
}

export function whatMatchFrontShows(front: MatchFront): string {
  const { status, points } = front;
  if (status === "infeasible") return "No retiming meets these limits.";
  if (status === "unknown") return withStop(UNKNOWN, front);
  const proved = points.filter((point) => point.proved).length;
  return withStop(`${counted(points.length, "step")}, ${proved === points.length ? "all" : proved} proved.`, front);
}
