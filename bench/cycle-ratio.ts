// Why the core uses Howard's policy iteration: the same constraint graphs, solved by it and by its rival.
import Queue from "tinyqueue";
import { buildConstraintGraph } from "../src/core/graph/constraint-graph";
import { maximumCycleRatio } from "../src/core/graph/cycle-ratio";
import { splitIntoParts } from "../src/core/graph/parts";
import { exactSum, type RatioGraph } from "../src/core/graph/ratio-graph";
import { prepareTimed } from "../src/core/graph/timing";
import type { BenchGraph } from "./graphs";
import { geometricMean, printSection, rounded, warmTime } from "./measure";

/**
 * Young, Tarjan and Orlin, "Faster parametric shortest path and minimum balance algorithms", in doubles: lower the
 * ratio from infinity, and keep the tree of longest paths until an edge closes a cycle in it.
 */
function youngTarjanOrlin({ nodes, firstEdge, source, weight, height }: RatioGraph): number {
  const target = new Int32Array(firstEdge[nodes]);
  const outputs: number[][] = Array.from({ length: nodes }, () => []);
  const waiting = new Int32Array(nodes);
  for (let node = 0; node < nodes; node++) {
    for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++) {
      target[edge] = node;
      outputs[source[edge]].push(edge);
      if (height[edge] === 0) waiting[node]++;
    }
  }
  const [weights, heights, parent] = [new Float64Array(nodes), new Float64Array(nodes), new Int32Array(nodes).fill(-1)];
  const order = [...waiting.keys()].filter((node) => waiting[node] === 0);
  for (const node of order) {
    for (const edge of outputs[node]) {
      const next = target[edge];
      if (height[edge] > 0) continue;
      if (weights[node] + weight[edge] > weights[next])
        [weights[next], parent[next]] = [weights[node] + weight[edge], edge];
      if (--waiting[next] === 0) order.push(next);
    }
  }

  const gain = (edge: number): number => weights[source[edge]] + weight[edge] - weights[target[edge]];
  const rise = (edge: number): number => heights[source[edge]] + height[edge] - heights[target[edge]];
  const pivots = new Queue<{ edge: number; key: number }>([], (one, other) => other.key - one.key);
  const offer = (edge: number): void => {
    if (rise(edge) > 0 && gain(edge) > 0) pivots.push({ edge, key: gain(edge) / rise(edge) });
  };
  for (let edge = 0; edge < target.length; edge++) offer(edge);
  for (let pivot = pivots.pop(); pivot; pivot = pivots.pop()) {
    const { edge, key } = pivot;
    const [gained, risen] = [gain(edge), rise(edge)];
    if (risen <= 0 || gained / risen !== key) continue;
    const subtree = [target[edge]];
    for (const node of subtree) {
      if (node === source[edge]) return key;
      weights[node] += gained;
      heights[node] += risen;
      for (const output of outputs[node]) if (parent[target[output]] === output) subtree.push(target[output]);
    }
    parent[target[edge]] = edge;
    for (const node of subtree) {
      for (const output of outputs[node]) offer(output);
      for (let input = firstEdge[node]; input < firstEdge[node + 1]; input++) offer(input);
    }
  }
  return 0;
}

export function benchCycleRatio(graphs: readonly BenchGraph[]): void {
  const ratios: number[] = [];
  const rows = graphs.flatMap(({ name, model }) => {
    const graph = model.actors.length > 0 && model.channels.length < 500 ? prepareTimed(model) : undefined;
    if (graph?.status !== "consistent") return [];
    const [part] = splitIntoParts(graph.net, graph.rounds).parts.toSorted(
      (one, other) => other.actors.length - one.actors.length,
    );
    const built = part.actors.length > 1 ? buildConstraintGraph(part, part.rounds, 100_000) : undefined;
    if (!built || built.nodes < 100) return [];
    const howard = warmTime(() => maximumCycleRatio(built).cycle, 100);
    const rival = warmTime(() => youngTarjanOrlin(built), 100);
    const agrees =
      Number(exactSum(built.weight, howard.value)) / Number(exactSum(built.height, howard.value)) === rival.value;
    ratios.push(rival.milliseconds / howard.milliseconds);
    return [[name, built.nodes, rounded(howard.milliseconds), agrees ? rounded(rival.milliseconds) : "differs"]];
  });
  printSection(
    "Cycle ratio (ms)",
    [["graph", "nodes", "Howard", "Young–Tarjan–Orlin"], ...rows],
    [`Howard is ${rounded(geometricMean(ratios))} times as fast, in geometric mean over ${ratios.length} graphs.`],
  );
}
