// Strongly connected components: Tarjan, "Depth-first search and linear graph algorithms", without recursion.
// A depth-first search notes for each node the earliest open node that it can reach. A node that reaches none earlier
// than itself closes a component, made of the nodes opened since.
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

class Search {
  readonly componentOf: Int32Array;
  readonly discovered: Int32Array;
  readonly lowest: Int32Array;
  readonly nextEdge: Int32Array;
  readonly open: Int32Array;
  readonly path: Int32Array;

  constructor(nodes: number) {
    this.componentOf = new Int32Array(nodes);
    this.discovered = new Int32Array(nodes);
    this.lowest = new Int32Array(nodes);
    this.nextEdge = new Int32Array(nodes);
    this.open = new Int32Array(nodes);
    this.path = new Int32Array(nodes);
  }
}

// Allocating typed arrays costs more than searching a small graph, so one set serves all calls.
let search = new Search(256);

/** For large graphs: `componentOf` is valid until the next search, and may be longer than needed. */
export function componentsInPlace(
  { nodes, firstEdge, source }: InEdges,
  keeps?: (edge: number, node: number) => boolean,
): { readonly count: number; readonly componentOf: Int32Array } {
  if (search.path.length < nodes) search = new Search(Math.ceil(nodes * 1.25));
  const { componentOf, discovered, lowest, nextEdge, open, path } = search;
  discovered.fill(0, 0, nodes);
  let count = 0;
  let clock = 0;
  let opened = 0;
  for (let root = 0; root < nodes; root++) {
    if (discovered[root] !== 0) continue;
    path[0] = root;
    for (let depth = 0; depth >= 0; ) {
      const node = path[depth];
      if (discovered[node] === 0) {
        discovered[node] = lowest[node] = ++clock;
        componentOf[node] = -1;
        nextEdge[node] = firstEdge[node];
        open[opened++] = node;
      }
      const end = firstEdge[node + 1];
      let edge = nextEdge[node];
      for (; edge < end; edge++) {
        if (keeps && !keeps(edge, node)) continue;
        const next = source[edge];
        if (discovered[next] === 0) break;
        if (componentOf[next] < 0 && discovered[next] < lowest[node]) lowest[node] = discovered[next];
      }
      if (edge < end) {
        nextEdge[node] = edge + 1;
        path[++depth] = source[edge];
        continue;
      }
      depth--;
      if (lowest[node] === discovered[node]) {
        while (componentOf[node] < 0) componentOf[open[--opened]] = count;
        count++;
      } else if (lowest[node] < lowest[path[depth]]) lowest[path[depth]] = lowest[node];
    }
  }
  return { count, componentOf };
}

export function strongComponents(graph: InEdges, keeps?: (edge: number, node: number) => boolean): Components {
  const found = componentsInPlace(graph, keeps);
  const componentOf: number[] = [];
  for (let node = 0; node < graph.nodes; node++) componentOf.push(found.componentOf[node]);
  return { count: found.count, componentOf };
}

let firstArc = new Int32Array(257);
let arcSource = new Int32Array(1024);

export function netComponents({ times, arcs }: Net): Components {
  const nodes = times.length;
  if (firstArc.length <= nodes) firstArc = new Int32Array(2 * nodes);
  if (arcSource.length < arcs.length) arcSource = new Int32Array(2 * arcs.length);
  const firstEdge = firstArc.fill(0, 0, nodes + 1);
  const source = arcSource;
  for (const { to } of arcs) firstEdge[to]++;
  for (let node = 0; node < nodes; node++) firstEdge[node + 1] += firstEdge[node];
  for (const { from, to } of arcs) source[--firstEdge[to]] = from;
  return strongComponents({ nodes, firstEdge, source });
}
