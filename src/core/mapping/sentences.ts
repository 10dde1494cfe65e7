// Results in plain words, for the page and the command line alike.
import { counted, listed } from "../throughput/sentences";
import type { Curve } from "./explore/explore";
import type { BadMapping, Mapped } from "./map/map";
import type { Resynchronized } from "./resync/resync";

export const processorName = (processor: number): string => `P${processor}`;

export function whatMappingShows({ period, mapping, optimal, lowerBound }: Mapped): string {
  const standing = optimal ? "proved shortest" : `none is below ${lowerBound}`;
  return `Period ${period} on ${counted(mapping.filter((order) => order.length > 0).length, "processor")}; ${standing}.`;
}

export function whatBreaksMapping({ status, cycle }: BadMapping): string {
  return status === "deadlock"
    ? `These orders deadlock: ${listed(cycle.actors, 6)} wait for each other.`
    : `A capacity of 1 cannot be split over the network, so ${listed(cycle.channels)} cannot cross it.`;
}

export function whatResyncShows(result: Resynchronized, syncCount = result.syncCount): string {
  const { initialCount, reducedCount } = result;
  if (initialCount === 0) return "No channel runs between processors, so no synchronization is needed.";
  const redundant = reducedCount < initialCount ? ` (${initialCount - reducedCount} redundant)` : "";
  return `${counted(syncCount, "synchronization")} ${syncCount < initialCount ? `in place of ${initialCount}${redundant}` : "as before"}.`;
}

export function whatCurvesShow(curves: readonly Curve[]): string {
  const designs = curves.flatMap((curve) => curve.designs).length;
  if (designs === 0) return "No design that small was found.";
  return `${counted(designs, "design")} from a heuristic search. Each period is exact, but better designs may exist.`;
}
