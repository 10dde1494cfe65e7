import { provenance, whatProduced } from "../../../search/provenance";
import { counted } from "../../../text/counts";
import type { Front } from "./pareto";

const FRONT_PRODUCERS = {
  "cut-search": "the search by cuts",
  heuristic: "a heuristic",
  "cut-search-and-heuristic": "the search by cuts, and beyond its points by a heuristic",
};

export function whatProducedFront({ producedBy, stoppedBy }: Front): string {
  return whatProduced(provenance(producedBy, stoppedBy === "time-limit" && stoppedBy), FRONT_PRODUCERS);
}

export function whatWasChecked({ points, unchecked }: Front): string {
  if (points.length === 0) return "";
  if (unchecked === 0) return `${points.length === 1 ? "The" : "Every"} point was checked by simulation.`;
  if (points.length === 1) return "The point was not checked by simulation.";
  return `${unchecked} of ${points.length} points ${unchecked === 1 ? "was" : "were"} not checked by simulation.`;
}

export function whatFrontShows({
  status,
  points,
  optimal,
  stoppedBy,
  lowerBound,
  maxSize,
  unboundedPeriod,
}: Front): string {
  if (status === "unknown") return `No capacities were found in time. They need a size of at least ${lowerBound}.`;
  if (status === "infeasible") {
    if (stoppedBy === "max-size") return `No capacities up to size ${maxSize} are enough.`;
    if (unboundedPeriod === "0") return "No storage reaches period 0, though enough comes as near as you like.";
    return `No storage reaches that period. The shortest is ${unboundedPeriod}.`;
  }
  const proved = points.filter((point) => point.proved).length;
  if (!optimal)
    return `${proved} of ${counted(points.length, "point")} proved. The next needs a size of at least ${lowerBound}.`;
  const all = points.length === 1 ? "1 point, proved least." : `${counted(points.length, "point")}, all proved least.`;
  if (stoppedBy === "endless")
    return `${all} More storage always helps this graph, so the curve stops at size ${maxSize}.`;
  return stoppedBy === "max-size" ? `${all} The curve goes on past size ${maxSize}.` : all;
}
