// Longest paths in BigInt by the Bellman–Ford method. Each pass relaxes every edge, and each node remembers the
// edge that raised it last. A cycle among those edges has positive weight, so they are searched after every pass.
import { checkTime } from "../search/budget";
import type { Edge } from "./edge-list";

export interface WeightedEdge extends Edge {
  readonly weight: bigint;
}

function cycleAmong<Weighted extends WeightedEdge>(parents: readonly (Weighted | undefined)[]): Weighted[] | undefined {
  const walk = new Int32Array(parents.length).fill(-1);
  for (let start = 0; start < parents.length; start++) {
    const path: Weighted[] = [];
    let node = start;
    for (let edge = parents[node]; edge && walk[node] < 0; edge = parents[node]) {
      walk[node] = start;
      path.push(edge);
      node = edge.from;
    }
    if (walk[node] === start) return path.slice(path.findIndex(({ to }) => to === node));
  }
  return undefined;
}

/**
 * Raises `longest`, in place, until no edge can raise it more. Returns a cycle of positive weight, against the flow,
 * if one prevents that. Edges in the order of the flow settle soonest.
 */
export function positiveCycle<Weighted extends WeightedEdge>(
  longest: bigint[],
  edges: readonly Weighted[],
): Weighted[] | undefined {
  const parents = longest.map((): Weighted | undefined => undefined);
  for (;;) {
    checkTime(edges.length);
    let isSettled = true;
    for (const edge of edges) {
      const reach = longest[edge.from] + edge.weight;
      if (reach <= longest[edge.to]) continue;
      longest[edge.to] = reach;
      parents[edge.to] = edge;
      isSettled = false;
    }
    const cycle = isSettled ? undefined : cycleAmong(parents);
    if (isSettled || cycle) return cycle;
  }
}
