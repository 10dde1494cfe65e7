// Components and orders of a graph that is given as a plain list of edges.
import { type Components, strongComponents } from "./components";
import { groupIndices } from "./integers";
import type { LongEdge } from "./longest-paths";

/** Its ends are indices of nodes. */
export interface Edge {
  readonly from: number;
  readonly to: number;
}

/** An edge of a single-rate graph: `to` waits for the end of `from`, as many iterations earlier as there are tokens. */
export interface PrecedenceEdge extends Edge {
  readonly tokens: number;
}

/** A channel without phases. */
export interface RatedEdge extends Edge {
  readonly produce: number;
  readonly consume: number;
  readonly tokens: number;
}

export const reversed = (edges: readonly LongEdge[]): LongEdge[] =>
  edges.map(({ from, to, length }) => ({ from: to, to: from, length }));

export function componentsOf(nodes: number, edges: readonly Edge[]): Components {
  const inputs = groupIndices(nodes, edges, ({ to }) => to);
  const firstEdge = [0];
  for (const { length } of inputs) firstEdge.push(firstEdge[firstEdge.length - 1] + length);
  return strongComponents({ nodes, firstEdge, source: inputs.flat().map((edge) => edges[edge].from) });
}

/** A topological order. It leaves out the nodes on a cycle, and those after one. */
export function flowOrder(nodes: number, edges: readonly Edge[]): number[] {
  const outputs = groupIndices(nodes, edges, ({ from }) => from);
  const waiting = groupIndices(nodes, edges, ({ to }) => to).map(({ length }) => length);
  const order = [...waiting.keys()].filter((node) => waiting[node] === 0);
  for (const node of order)
    for (const edge of outputs[node]) if (--waiting[edges[edge].to] === 0) order.push(edges[edge].to);
  return order;
}
