// Results in plain words, for the page and the command line alike.
import { type Provenance, type StopReason, whatProduced } from "../../search/provenance";
import { counted, listed } from "../../text/counts";
import type { Curve } from "./explore/explore";
import type { Statistics } from "./map/cuts";
import type { BadMapping, Mapped } from "./map/map";
import type { MappingProducer } from "./map/search";
import type { Resynchronized } from "./resync/resync";
import type { ResyncProducer } from "./resync/trade-off";

const MAPPING_PRODUCERS: Readonly<Record<MappingProducer, string>> = {
  integrated: "the integrated solver",
  lbbd: "the two-stage solver (LBBD)",
  "list-scheduling": "list scheduling",
  annealing: "simulated annealing",
  "one-processor": "putting every actor on one processor",
  model: "reading the model's own mapping",
};

const RESYNC_PRODUCERS: Readonly<Record<ResyncProducer, string>> = {
  exact: "the exact search",
  greedy: "the greedy heuristic",
  chain: "chaining",
  interval: "interval covering",
  reduction: "only removing what is redundant",
};

export const whatProducedMapping = (result: Mapped): string => whatProduced(result, MAPPING_PRODUCERS);
export const whatProducedSyncs = (origin: Provenance<ResyncProducer>): string => whatProduced(origin, RESYNC_PRODUCERS);

export function ratingsIn({ theoryCalls, completeMappings }: Statistics): string {
  return `${counted(theoryCalls, "rating")}${theoryCalls > 0 ? ` (${completeMappings} complete)` : ""}`;
}

export function whatMappingShows({ period, mapping, optimal, lowerBound }: Mapped): string {
  const proof = optimal ? "proved shortest" : `none is below ${lowerBound}`;
  return `Period ${period} on ${counted(mapping.filter((order) => order.length > 0).length, "processor")}; ${proof}.`;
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

export function whatCurvesShow(curves: readonly Curve[], stoppedBy?: StopReason): string {
  const designs = curves.flatMap((curve) => curve.designs).length;
  const producedBy = designs > 0 ? "local-search" : "none";
  const origin = whatProduced({ producedBy, stoppedBy }, { "local-search": "a heuristic search" });
  if (designs === 0) return stoppedBy ? `No design was found. ${origin}` : "No design that small was found.";
  return `${counted(designs, "design")}. ${origin} Each period is exact, but better designs may exist.`;
}
