// Results in plain words, for the page and the command line alike.
import { type Provenance, whatProduced } from "../../../search/provenance";
import { counted } from "../../../text/counts";
import type { Resynchronized } from "./resync";
import type { ResyncProducer } from "./trade-off";

const RESYNC_PRODUCERS: Readonly<Record<ResyncProducer, string>> = {
  exact: "the exact search",
  greedy: "the greedy heuristic",
  chain: "chaining",
  interval: "interval covering",
  reduction: "only removing what is redundant",
};

export const whatProducedSyncs = (origin: Provenance<ResyncProducer>): string => whatProduced(origin, RESYNC_PRODUCERS);

export function whatResyncShows(result: Resynchronized, syncCount = result.syncCount): string {
  const { initialCount, reducedCount } = result;
  if (initialCount === 0) return "No channel runs between processors, so no synchronization is needed.";
  const redundant = reducedCount < initialCount ? ` (${initialCount - reducedCount} redundant)` : "";
  return `${counted(syncCount, "synchronization")} ${syncCount < initialCount ? `in place of ${initialCount}${redundant}` : "as before"}.`;
}
