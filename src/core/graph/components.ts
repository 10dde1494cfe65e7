// Strongly connected components: Tarjan, "Depth-first search and linear graph algorithms", without recursion.
// A depth-first search notes for each node the earliest open node that it can reach. A node that reaches none earlier
// than itself closes a component, made of the nodes opened since.
import { filled } from "./integers";
import type { Net } from "./net";

/** The edges into node v are `firstEdge[v]` … `firstEdge[v + 1] − 1`, and edge e comes from `source[e]`. */
export interface InEdges {
  readonly nodes: number;
  readonly firstEdge: ArrayLike<number>;
  readonly source: ArrayLike<number>;
}

export interface Components {
  readonly count: number;
  /** Numbered so that every edge between two components runs from a lower number to a higher. */
  readonly componentOf: readonly number[];
}

export function strongComponents(
  { nodes, firstEdge, source }: InEdges,
  keeps?: (edge: number, node: number) => boolean,
): Components {
  const componentOf = filled(nodes, -1);
  const discovered = filled(nodes, 0);
  const lowest = filled(nodes, 0);
  const open: number[] = [];
  const path: number[] = [];
  const nextEdge: number[] = [];
  let [count, clock] = [0, 0];
  const enter = (node: number): void => {
    discovered[node] = lowest[node] = ++clock;
    open.push(node);
    path.push(node);
    nextEdge.push(firstEdge[node]);
  };

  for (let root = 0; root < nodes; root++) {
    if (discovered[root] === 0) enter(root);
    while (path.length > 0) {
      const depth = path.length - 1;
      const node = path[depth];
      const edge = nextEdge[depth]++;
      if (edge < firstEdge[node + 1]) {
        if (keeps && !keeps(edge, node)) continue;
        const next = source[edge];
        if (discovered[next] === 0) enter(next);
        else if (componentOf[next] < 0) lowest[node] = Math.min(lowest[node], discovered[next]);
        continue;
      }
      path.pop();
      nextEdge.pop();
      if (lowest[node] < discovered[node]) {
        lowest[path[depth - 1]] = Math.min(lowest[path[depth - 1]], lowest[node]);
        continue;
      }
      while (componentOf[node] < 0) componentOf[open.pop() ?? node] = count;
      count++;
    }
  }
  return { count, componentOf };
}

export function netComponents({ times, arcs }: Net): Components {
  const nodes = times.length;
  const firstEdge = filled(nodes + 1, 0);
  for (const { to } of arcs) firstEdge[to]++;
  for (let node = 0; node < nodes; node++) firstEdge[node + 1] += firstEdge[node];
  const source = filled(arcs.length, 0);
  for (const { from, to } of arcs) source[--firstEdge[to]] = from;
  return strongComponents({ nodes, firstEdge, source });
}
