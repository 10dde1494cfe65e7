// The maximum cycle ratio in BigInt, for graphs whose numbers outgrow doubles. At the ratio of the best cycle known,
// Bellman–Ford either settles, which proves it, or closes a better cycle.
import { type CycleRatio, cycleThrough, type EdgeCycle, exactSum, type RatioGraph } from "./ratio-graph";

function cycleAmong(graph: RatioGraph, parent: Int32Array): EdgeCycle | undefined {
  const walk = new Int32Array(graph.nodes).fill(-1);
  for (let start = 0; start < graph.nodes; start++) {
    let node = start;
    while (walk[node] < 0 && parent[node] >= 0) {
      walk[node] = start;
      node = graph.source[parent[node]];
    }
    if (walk[node] === start) return cycleThrough(graph, parent, node);
  }
  return undefined;
}

/** `order` and `estimate`, a guess at each node's potential, only make it quicker. */
export function confirmCycleRatio(
  graph: RatioGraph,
  candidate: EdgeCycle,
  order: Int32Array,
  estimate: (node: number) => number,
): CycleRatio {
  const { nodes, firstEdge, source, weight, height } = graph;
  for (let cycle = candidate; ; ) {
    const top = exactSum(weight, cycle);
    const bottom = exactSum(height, cycle);
    if (bottom <= 0n) return { kind: "stuck", cycle };
    const potential = Array.from({ length: nodes }, (_, node) => BigInt(Math.round(estimate(node) * Number(bottom))));
    const reach = (edge: number): bigint =>
      potential[source[edge]] + BigInt(weight[edge]) * bottom - BigInt(height[edge]) * top;
    const parent = new Int32Array(nodes).fill(-1);
    let better: EdgeCycle | undefined;
    while (!better) {
      let isSettled = true;
      for (const node of order.subarray(0, nodes)) {
        for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
          const value = reach(edge);
          if (value <= potential[node]) continue;
          potential[node] = value;
          parent[node] = edge;
          isSettled = false;
        }
      }
      if (isSettled) return { kind: "maximum", cycle, isTight: (edge, node) => reach(edge) === potential[node] };
      better = cycleAmong(graph, parent);
    }
    cycle = better;
  }
}
