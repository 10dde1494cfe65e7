// Retimes a graph so that no edge waits for a later iteration. Each node is put back by the fewest iterations that
// achieve this, found by a longest-path search against the edges. Every cycle keeps its height.
//
// A sweep of the cycle-ratio solver stops at each edge from an earlier iteration. A path that steps an iteration ahead
// and back again hundreds of times costs as many sweeps, and after retiming only one.
import { checkTime } from "../search/budget";
import { indicesOf } from "./lists";
import type { RatioGraph } from "./ratio-graph";

/** Changes the heights in place. No cycle may have a negative height. */
export function removeNegativeHeights({ nodes, firstEdge, source, height }: RatioGraph): void {
  const lag = new Float64Array(nodes);
  const waiting = indicesOf(nodes);
  for (let node = waiting.pop(); node !== undefined; node = waiting.pop()) {
    checkTime(firstEdge[node + 1] - firstEdge[node]);
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      if (lag[source[edge]] >= lag[node] - height[edge]) continue;
      lag[source[edge]] = lag[node] - height[edge];
      waiting.push(source[edge]);
    }
  }
  for (let node = 0; node < nodes; node++) {
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) height[edge] += lag[source[edge]] - lag[node];
  }
}
