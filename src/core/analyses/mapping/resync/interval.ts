// Resynchronization of two processors, from Bhattacharyya, Sriram and Lee, "Resynchronization for multiprocessor DSP
// systems" (§VII). In the order of their sources, the syncs that one new sync makes redundant form an interval. Always
// taking the longest interval from the first sync not yet covered is optimal.
import type { PrecedenceEdge } from "../../../graph/edge-list";
import type { Latency } from "./latency";
import type { SyncGraph } from "./sync-graph";

/** What the method needs and the graph lacks, if anything. */
export function intervalObstacle({ orders, feedback, forward }: SyncGraph, latency?: Latency): string | undefined {
  if (orders.length !== 2) return `two processors, and the mapping uses ${orders.length}`;
  if (feedback.length > 0) return "syncs that all go one way";
  if (forward.some(({ tokens }) => tokens > 0)) return "syncs without tokens";
  const { from = -1, to = -1, lag = 0 } = latency?.output ?? {};
  const [sender, receiver] = orders[0][0] === from ? orders : orders.toReversed();
  if (sender[0] !== from || receiver.at(-1) !== to || lag > 0)
    return "a latency from the sender's first actor to the receiver's last, over channels without tokens";
  return undefined;
}

/** `most` must be at least the present latency. */
export function coverIntervals({ forward, distances }: SyncGraph, latency: Latency, most: number): PrecedenceEdge[] {
  const cover: PrecedenceEdge[] = [];
  for (const sync of forward.toSorted((one, other) => (distances.rows[one.from][other.from] === 0 ? -1 : 1))) {
    const open = cover.at(-1);
    // The path through a sync is all the sender's work up to it, and all the receiver's from there (Theorem 4).
    if (open && latency.through(sync.from, open.to, 0) <= most) cover[cover.length - 1] = { ...open, from: sync.from };
    else cover.push(sync);
  }
  return cover;
}
