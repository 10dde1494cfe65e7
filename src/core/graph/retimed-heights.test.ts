import { expect, test } from "vitest";
import { seededIntegers } from "../search/random";
import { edgesSwept, maximumCycleRatio } from "./cycle-ratio";
import { exactSum } from "./ratio-graph";
import { removeNegativeHeights } from "./retimed-heights";

/** `inputs` has each node's edges, as [source, weight, height]. */
function graphOf(inputs) {
  const edges = inputs.flat();
  let total = 0;
  return {
    nodes: inputs.length,
    firstEdge: Int32Array.from([0, ...inputs.map((own) => (total += own.length))]),
    source: Int32Array.from(edges, (edge) => edge[0]),
    weight: Float64Array.from(edges, (edge) => edge[1]),
    height: Float64Array.from(edges, (edge) => edge[2]),
  };
}

function solved(graph) {
  const before = edgesSwept();
  const { cycle } = maximumCycleRatio(graph);
  const ratio = Number(exactSum(graph.weight, cycle)) / Number(exactSum(graph.height, cycle));
  return { ratio, sweeps: (edgesSwept() - before) / graph.source.length };
}

test("no height is negative afterwards, and the cycle ratio stays", () => {
  for (let seed = 0; seed < 100; seed++) {
    const draw = seededIntegers(seed);
    const below = (count) => draw(0, count - 1);
    const lags = Array.from({ length: 8 }, () => below(4));
    const edgeTo = (node) => {
      const from = below(8);
      return [from, below(10), (from < node ? 0 : 1 + below(2)) + lags[node] - lags[from]];
    };
    const graph = graphOf(lags.map((_, node) => [edgeTo(node), edgeTo(node)]));
    const { ratio } = solved(graph);
    removeNegativeHeights(graph);
    expect([Math.min(...graph.height) >= 0, solved(graph).ratio]).toEqual([true, ratio]);
  }
});

test("a path that steps an iteration ahead and back again takes a few sweeps, not one for each step", () => {
  // Two cores of 50 firings each take turns, and the second is counted an iteration later.
  const [first, second] = [(step) => step, (step) => 50 + step];
  const steps = Array.from({ length: 50 }, (_, step) => step);
  const inOrder = (core, step) => [core((step + 49) % 50), 1, step === 0 ? 1 : 0];
  const graph = graphOf([
    ...steps.map((step) => [inOrder(first, step), [second((step + 49) % 50), 1, step === 0 ? 0 : -1]]),
    ...steps.map((step) => [inOrder(second, step), [first(step), 1, 1]]),
  ]);
  const plain = solved(graph);
  removeNegativeHeights(graph);
  const retimed = solved(graph);
  expect([plain.ratio, retimed.ratio]).toEqual([100, 100]);
  expect([plain.sweeps > 20, retimed.sweeps <= 3]).toEqual([true, true]);
});
