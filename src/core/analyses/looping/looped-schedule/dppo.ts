// DPPO (dynamic programming post-optimisation), after Murthy, Bhattacharyya and Lee, "Joint minimization of code and
// data for synchronous dataflow programs". It finds the nesting of loops with the least storage for a given order. The
// cost of an interval of the order is that of its best split: the costs of both halves, plus the tokens that cross the
// split in one round of the interval's loop.
import { gcd } from "../../../graph/integers";
import { placesIn } from "../../../graph/lists";
import { checkTime } from "../../../search/budget";
import type { LoopGraph } from "./loop-graph";
import { looped, type Schedule } from "./schedule";

/** `table[a][b]` is the weighted traffic of the forward channels from places before a to places before b. */
function trafficTable(graph: LoopGraph, places: readonly number[]): Float64Array[] {
  const table = Array.from({ length: places.length + 1 }, () => new Float64Array(places.length + 1));
  for (const edge of graph.edges) {
    const [from, to] = [places[edge.from], places[edge.to]];
    if (from < to) table[from + 1][to + 1] += edge.tokenSize * graph.traffic(edge);
  }
  for (let from = 1; from < table.length; from++) {
    for (let [to, inRow] = [1, 0]; to < table.length; to++) {
      inRow += table[from][to];
      table[from][to] = table[from - 1][to] + inRow;
    }
  }
  return table;
}

/** Nothing if every bracketing starves. Initial tokens cost the same in all of them, and are left out of the sums. */
export function dppoSchedule(graph: LoopGraph, order: readonly number[]): Schedule | undefined {
  const size = order.length;
  if (size === 0) return [];
  const places = placesIn(order);
  const traffic = trafficTable(graph, places);
  const backward = graph.edges.filter(
    (edge) => places[edge.from] > places[edge.to] && edge.tokens < graph.traffic(edge),
  );
  // All three are indexed by an interval's first place and its last.
  const [shared, cost, split] = [0, 0, 0].map(() => order.map(() => new Float64Array(size)));
  const forbidden = new Int32Array(size);

  for (let first = size - 1; first >= 0; first--) {
    shared[first][first] = graph.firings[order[first]];
    for (let last = first + 1; last < size; last++) {
      checkTime(last - first + backward.length);
      const count = gcd(shared[first][last - 1], graph.firings[order[last]]);
      forbidden.fill(0, first, last + 1);
      for (const edge of backward) {
        const isInside = places[edge.to] >= first && places[edge.from] <= last;
        if (isInside && edge.tokens < graph.traffic(edge) / count)
          forbidden.fill(1, places[edge.to], places[edge.from]);
      }
      let least = Infinity;
      for (let end = first; end < last; end++) {
        if (forbidden[end]) continue;
        const crossing =
          traffic[end + 1][last + 1] - traffic[end + 1][end + 1] - traffic[first][last + 1] + traffic[first][end + 1];
        const total = cost[first][end] + cost[end + 1][last] + crossing / count;
        if (total >= least) continue;
        least = total;
        split[first][last] = end;
      }
      shared[first][last] = count;
      cost[first][last] = least;
    }
  }

  const nest = (first: number, last: number, enclosing: number): Schedule => {
    const [count, end] = [shared[first][last], split[first][last]];
    const body =
      first === last ? [graph.ids[order[first]]] : [...nest(first, end, count), ...nest(end + 1, last, count)];
    return looped(count / enclosing, body);
  };
  return cost[0][size - 1] < Infinity ? nest(0, size - 1, 1) : undefined;
}
