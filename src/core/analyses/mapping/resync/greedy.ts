// The heuristic of Bhattacharyya, Sriram and Lee, "Resynchronization for multiprocessor DSP systems" (§VIII, Fig. 6). A
// new sync subsumes an old one if it makes it redundant. The heuristic adds the sync without tokens that subsumes most,
// until none subsumes any.
//
// An earlier target on a processor subsumes all that a later one does, and costs more latency. So for each source and
// processor only the earliest target within the limit needs counting.
import { firstIndex } from "../../../graph/integers";
import { checkTime, isLate } from "../../../search/budget";
import type { PrecedenceEdge } from "../../../graph/edge-list";
import type { Latency } from "./latency";
import type { SyncGraph, TokenDistances } from "./sync-graph";

interface GreedyState {
  readonly syncs: readonly PrecedenceEdge[];
  readonly distances: TokenDistances;
  readonly latency?: Latency;
}

/** Of the syncs that subsume most, the one with the shortest path through it. */
function bestAddition(
  { orders }: SyncGraph,
  { syncs, distances, latency }: GreedyState,
  most: number,
): PrecedenceEdge | undefined {
  const { rows } = distances;
  let best: PrecedenceEdge | undefined;
  let [bestCount, bestPath] = [1, Infinity];
  for (let from = 0; from < rows.length; from++) {
    checkTime(syncs.length + orders.length);
    const reached = syncs.filter((sync) => rows[sync.from][from] <= sync.tokens);
    if (reached.length < bestCount) continue;
    const countAt = (to: number): number => {
      let count = 0;
      checkTime(reached.length);
      for (const sync of reached) if (rows[sync.from][from] + rows[to][sync.to] <= sync.tokens) count++;
      return count;
    };
    const pathTo = (to: number): number => latency?.through(from, to, 0) ?? 0;
    for (const order of orders) {
      if (rows[order[0]][from] < Infinity) continue;
      let place = most === Infinity ? 0 : firstIndex(0, order.length, (at) => pathTo(order[at]) <= most);
      if (place === order.length || rows[from][order[place]] === 0) continue;
      const count = countAt(order[place]);
      if (count < bestCount) continue;
      if (count > 1) place = firstIndex(place, order.length, (at) => countAt(order[at]) < count) - 1;
      const path = pathTo(order[place]);
      if (count === bestCount && path >= bestPath) continue;
      best = { from, to: order[place], tokens: 0 };
      [bestCount, bestPath] = [count, path];
    }
  }
  return best;
}

/** Yields the forward syncs each time they become fewer. Steps that trade one for one can open up later gains. */
export function* greedy(
  graph: SyncGraph,
  latency: Latency | undefined,
  most: number,
): Generator<readonly PrecedenceEdge[]> {
  const least = graph.leastForward;
  let state: GreedyState = { syncs: graph.forward, distances: graph.distances, latency };
  while (state.syncs.length > least && !isLate()) {
    const added = bestAddition(graph, state, most);
    if (!added) return;
    const { syncs, distances } = state;
    state = {
      syncs: [...syncs.filter((sync) => !distances.subsumes(added, sync)), added],
      distances: distances.with(added),
      latency: state.latency?.with(added),
    };
    if (state.syncs.length < syncs.length) yield state.syncs;
  }
}
