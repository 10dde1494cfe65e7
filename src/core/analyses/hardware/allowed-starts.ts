// Longest paths where each node may take only some values, such as the starts that keep a task within one stage. This
// project's own variant of Bellman-Ford relaxation: a value that an edge raises moves on to the next allowed one.
import type { LongEdge } from "../../graph/longest-paths";

/**
 * Longest paths where a node may take only some values: `allowed` gives its first one from a value on, or Infinity.
 * Returns the least values from `least` on that satisfy every edge, if there are any. No cycle may be positive.
 */
export function raiseToAllowed(
  least: readonly number[],
  edges: readonly LongEdge[],
  allowed: (node: number, value: number) => number,
): number[] | undefined {
  const values = least.map((value, node) => allowed(node, value));
  for (let isSettled = false; !isSettled; ) {
    if (values.includes(Infinity)) return undefined;
    isSettled = true;
    for (const { from, to, length } of edges) {
      if (values[from] + length <= values[to]) continue;
      values[to] = allowed(to, values[from] + length);
      isSettled = false;
    }
  }
  return values;
}
