// The order within each layer, for few crossings. Sweeps to and fro sort each layer by the mean place of its nodes'
// neighbours in the layer before, and then exchange neighbours in a layer while that helps. The best sweep is kept.
import { filled } from "../../graph/integers";
import { seededIntegers } from "../../search/random";
import type { LayeredGraph } from "./layers";

const SWEEPS = 8;
/** Comparing two nodes takes the product of their degrees. */
const MOST_COMPARED = 400;

/** The order in which a depth-first walk meets the nodes, which draws a tree without crossings. */
function walkedOrder({ nodes, layers, before, after }: LayeredGraph, seed: number): number[][] {
  const random = seededIntegers(seed);
  const luck = nodes.map((_, node) => (seed === 0 ? node : random(0, 1_000_000)));
  const inTurn = (list: readonly number[]): number[] => list.toSorted((one, other) => luck[other] - luck[one]);
  const met = filled(nodes.length, -1);
  const stack = layers.toReversed().flatMap(inTurn);
  for (let count = 0, node = stack.pop(); node !== undefined; node = stack.pop()) {
    if (met[node] >= 0) continue;
    met[node] = count++;
    for (const next of [...inTurn(before[node]), ...inTurn(after[node])]) if (met[next] < 0) stack.push(next);
  }
  return layers.map((layer) => layer.toSorted((one, other) => met[one] - met[other]));
}

/** Counts the pairs of edges in opposite order, with a Fenwick tree. */
function crossingsOf({ before }: Pick<LayeredGraph, "before">, layers: LayeredGraph["layers"]): number {
  const place: number[] = [];
  for (const layer of layers) layer.forEach((node, index) => (place[node] = index));
  let crossings = 0;
  for (let index = 1; index < layers.length; index++) {
    const tree = filled(layers[index - 1].length + 1, 0);
    let seen = 0;
    for (const node of layers[index]) {
      for (const from of before[node]) {
        crossings += seen;
        for (let at = place[from] + 1; at > 0; at -= at & -at) crossings -= tree[at];
      }
      for (const from of before[node]) for (let at = place[from] + 1; at < tree.length; at += at & -at) tree[at]++;
      seen += before[node].length;
    }
  }
  return crossings;
}

/** Nodes with the same neighbours can change places freely, so they take the model's order. */
function withTwinsSorted({ before, after }: LayeredGraph, layer: readonly number[]): number[] {
  const keys = layer.map((node) =>
    [before[node], after[node]].map((side) => side.toSorted((one, other) => one - other)).join(";"),
  );
  const twins = new Map<string, number[]>();
  layer.forEach((node, place) => twins.get(keys[place])?.push(node) ?? twins.set(keys[place], [node]));
  for (const nodes of twins.values()) nodes.sort((one, other) => other - one);
  return keys.flatMap((key) => twins.get(key)?.pop() ?? []);
}

/** Each seed starts from another order. */
export function ordered(graph: LayeredGraph, seed: number): LayeredGraph & { readonly crossings: number } {
  const { before, after } = graph;
  const layers = walkedOrder(graph, seed);
  const place = filled(graph.nodes.length, 0);
  const number = (layer: readonly number[]): void => layer.forEach((node, index) => (place[node] = index));
  layers.forEach(number);

  const sortBy = (layer: number[], neighbours: LayeredGraph["before"]): void => {
    const meanOf = (node: number): number =>
      neighbours[node].reduce((total, other) => total + place[other], 0) / neighbours[node].length;
    const movers = layer.filter((node) => neighbours[node].length > 0).map((node) => ({ node, mean: meanOf(node) }));
    movers.sort((one, other) => one.mean - other.mean);
    for (let index = 0, next = 0; index < layer.length; index++)
      if (neighbours[layer[index]].length > 0) layer[index] = movers[next++].node;
    number(layer);
  };
  const gainOn = (side: LayeredGraph["before"], upper: number, lower: number): number => {
    if (side[upper].length * side[lower].length > MOST_COMPARED) return 0;
    let gain = 0;
    for (const one of side[upper]) for (const other of side[lower]) gain += Math.sign(place[one] - place[other]);
    return gain;
  };
  const exchangeIn = (layer: number[]): void => {
    for (let pass = 0, hasGained = true; pass < 4 && hasGained; pass++) {
      hasGained = false;
      for (let index = 1; index < layer.length; index++) {
        const [upper, lower] = [layer[index - 1], layer[index]];
        if (gainOn(before, upper, lower) + gainOn(after, upper, lower) <= 0) continue;
        [layer[index - 1], layer[index], place[upper], place[lower]] = [lower, upper, index, index - 1];
        hasGained = true;
      }
    }
  };

  const snapshot = () => ({ layers: layers.map((layer) => [...layer]), crossings: crossingsOf(graph, layers) });
  let best = snapshot();
  for (let sweep = 0; sweep < SWEEPS && best.crossings > 0; sweep++) {
    if (sweep % 2 === 0) for (const layer of layers) sortBy(layer, before);
    else for (const layer of layers.toReversed()) sortBy(layer, after);
    layers.forEach(exchangeIn);
    const next = snapshot();
    if (next.crossings < best.crossings) best = next;
  }
  return { ...graph, layers: best.layers.map((layer) => withTwinsSorted(graph, layer)), crossings: best.crossings };
}
