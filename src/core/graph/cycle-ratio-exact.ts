// The maximum cycle ratio in BigInt, for graphs whose numbers outgrow doubles. It rests on the test in Lawler,
// "Combinatorial optimization: networks and matroids": a cycle has a ratio above r exactly if it is positive when each
// edge counts weight − r · height. With r the ratio of the best cycle known, Bellman–Ford either finds no positive
// cycle, which proves r, or finds a better cycle to go on with.
import { positiveCycle } from "./bellman-ford";
import { type CycleRatio, type EdgeCycle, exactSum, type RatioGraph } from "./ratio-graph";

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
    const gain = (edge: number): bigint => BigInt(weight[edge]) * bottom - BigInt(height[edge]) * top;
    const edges: { edge: number; from: number; to: number; weight: bigint }[] = [];
    for (const to of order.subarray(0, nodes)) {
      for (let edge = firstEdge[to]; edge < firstEdge[to + 1]; edge++)
        edges.push({ edge, from: source[edge], to, weight: gain(edge) });
    }
    const potential = Array.from({ length: nodes }, (_, node) => BigInt(Math.round(estimate(node) * Number(bottom))));
    const better = positiveCycle(potential, edges);
    if (!better)
      return {
        kind: "maximum",
        cycle,
        isTight: (edge, node) => potential[source[edge]] + gain(edge) === potential[node],
      };
    cycle = better.map(({ edge }) => edge);
  }
}
