import type { Ratio } from "../../../model/ratio";
import type { Units } from "../../../model/units";
import { provenance, whatProduced } from "../../../search/provenance";
import { counted } from "../../../text/counts";
import { timeText } from "../../../text/quantities";
import { exactSizeText, whatGapIsLeft } from "../counting";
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

export function whyPeriodIsOutOfReach({ unboundedPeriod, stoppedBy }: Front, units: Units, wanted?: Ratio): string {
  const period = wanted === undefined ? "that period" : `a period of ${timeText(wanted, units)}`;
  if (stoppedBy === "depths") return `The allowed depths do not reach ${period}.`;
  if (unboundedPeriod === "0") return "No storage reaches period 0, though enough comes as near as you like.";
  return `No storage reaches ${period}. The shortest is ${timeText(unboundedPeriod, units)}.`;
}

/** Says so where an unproved point is at least trimmed. */
function whatWasTrimmed({ points }: Front): string {
  const open = points.filter(({ proved }) => !proved);
  const trimmed = open.filter((point) => point.trimmed).length;
  if (trimmed === 0) return "";
  const which =
    points.length === 1 ? "it" : trimmed === open.length ? "any unproved point" : `${trimmed} of the unproved points`;
  return `No single channel of ${which} can be smaller.`;
}

/** Where the points come from, and what was shown of them. */
export const whatStandsBehind = (front: Front): string =>
  [whatProducedFront(front), whatWasTrimmed(front), whatWasChecked(front)].filter((text) => text !== "").join(" ");

export function whatFrontShows(front: Front, units: Units = {}): string {
  const { status, points, optimal, stoppedBy, sizeUnit, lowerBound = 0, maxSize = 0 } = front;
  const [bound, most] = [lowerBound, maxSize].map((size) => exactSizeText(size, sizeUnit));
  if (status === "unknown") return `No capacities were found in time. They need at least ${bound}.`;
  if (status === "infeasible") {
    if (stoppedBy === "depths") return "The allowed depths are too small.";
    return stoppedBy === "max-size"
      ? `No capacities of up to ${most} are enough.`
      : whyPeriodIsOutOfReach(front, units);
  }
  if (!optimal) {
    const proved = points.filter((point) => point.proved).length;
    const next = points.at(proved);
    const counts = `${proved} of ${counted(points.length, "point")} proved.`;
    if (!next || next.gap === 0) return `${counts} The next needs at least ${bound}.`;
    const gap = whatGapIsLeft(next.size, next.size - (next.gap ?? 0), sizeUnit);
    return points.length === 1 ? `1 point, not proved: ${gap}.` : `${counts} For the next, ${gap}.`;
  }
  const all = points.length === 1 ? "1 point, proved least." : `${counted(points.length, "point")}, all proved least.`;
  if (stoppedBy === "endless") return `${all} More storage always helps this graph, so the curve stops at ${most}.`;
  if (stoppedBy === "depths") return `${all} Deeper FIFOs than those allowed would be faster.`;
  return stoppedBy === "max-size" ? `${all} The curve goes on past ${most}.` : all;
}
