// The first step of a layered layout: each node gets a layer, so that all edges run forward and few run far. An edge
// that skips layers gets a thin node in each, which keeps a passage free. The long edges of one node share theirs.
import { filled, groupIndices } from "../../graph/integers";
import type { Size } from "../plane";

export interface Edge {
  readonly from: number;
  readonly to: number;
  /** The room that its labels need between two layers. */
  readonly length: number;
  /** How many channels it stands for. */
  readonly channels: number;
}

/** Edges run from a lower node to a higher. */
export interface AcyclicGraph {
  readonly nodes: readonly Size[];
  readonly edges: readonly Edge[];
}

/** The graph's own nodes come first, and then the passages. Every edge joins two neighbouring layers. */
export interface LayeredGraph {
  readonly nodes: readonly Size[];
  readonly ownNodes: number;
  readonly layers: readonly (readonly number[])[];
  readonly before: readonly (readonly number[])[];
  readonly after: readonly (readonly number[])[];
  /** The room that labels need after each layer. */
  readonly gutters: readonly number[];
  /** How many channels pass from the layers before each layer to it or beyond. */
  readonly traffic: readonly number[];
}

const PASSAGE: Size = { width: 0, height: 0 };
/** Past this many, the longest edges go without, and find their way between the actors. */
const MOST_PASSAGES = 12_000;

/** As early as possible, and then each node moves to the side on which it has more edges. */
function shortEdgeLayers({ nodes, edges }: AcyclicGraph): number[] {
  const inputs = groupIndices(nodes.length, edges, ({ to }) => to);
  const outputs = groupIndices(nodes.length, edges, ({ from }) => from);
  const layerOf = filled(nodes.length, 0);
  const earliest = (node: number): number =>
    inputs[node].reduce((layer, edge) => Math.max(layer, layerOf[edges[edge].from] + 1), 0);
  const latest = (node: number): number =>
    outputs[node].reduce((layer, edge) => Math.min(layer, layerOf[edges[edge].to] - 1), Infinity);
  const surplus = (node: number): number => outputs[node].length - inputs[node].length;
  for (const node of nodes.keys()) layerOf[node] = earliest(node);
  for (let node = nodes.length - 1; node >= 0; node--)
    if (outputs[node].length > 0 && surplus(node) >= 0) layerOf[node] = latest(node);
  for (const node of nodes.keys()) if (inputs[node].length > 0 && surplus(node) <= 0) layerOf[node] = earliest(node);
  return layerOf;
}

/** A layer that is taller than `tallest` becomes several. Empty layers go. */
function splitTallLayers(layerOf: readonly number[], nodes: readonly Size[], tallest: number): number[] {
  const split = filled(nodes.length, 0);
  let first = 0;
  for (const layer of groupIndices(nodes.length, layerOf, (index) => index)) {
    const height = layer.reduce((total, node) => total + nodes[node].height, 0);
    const parts = Math.min(layer.length, Math.ceil(height / tallest));
    layer.forEach((node, place) => (split[node] = first + Math.floor((place * parts) / layer.length)));
    first += parts;
  }
  return split;
}

export function layered(graph: AcyclicGraph, tallest: number): LayeredGraph {
  const layerOf = splitTallLayers(shortEdgeLayers(graph), graph.nodes, tallest);
  const count = layerOf.reduce((most, layer) => Math.max(most, layer + 1), 0);
  const nodes = [...graph.nodes];
  const [before, after] = [nodes.map((): number[] => []), nodes.map((): number[] => [])];
  const gutters = filled(count, 0);
  const spanOf = ({ from, to }: Edge): number => layerOf[to] - layerOf[from];
  const longEdges = filled(nodes.length, 0);
  for (const edge of graph.edges) if (spanOf(edge) > 1) for (const end of [edge.from, edge.to]) longEdges[end]++;

  const traffic = filled(count + 1, 0);
  for (const { from, to, channels } of graph.edges) {
    traffic[layerOf[from] + 1] += channels;
    traffic[layerOf[to] + 1] -= channels;
  }
  for (let layer = 1; layer <= count; layer++) traffic[layer] += traffic[layer - 1];

  const passages = new Map<number, number>();
  const passageOf = (owner: number, layer: number): number => {
    const known = passages.get(owner * count + layer);
    if (known !== undefined) return known;
    passages.set(owner * count + layer, nodes.length);
    layerOf.push(layer);
    before.push([]);
    after.push([]);
    return nodes.push(PASSAGE) - 1;
  };
  for (const edge of graph.edges.toSorted((one, other) => spanOf(one) - spanOf(other))) {
    const { from, to, length } = edge;
    const span = spanOf(edge);
    for (const gutter of [layerOf[from], layerOf[to] - 1])
      gutters[gutter] = Math.max(gutters[gutter], span > 1 ? length / 2 : length);
    if (span > 1 && passages.size + span > MOST_PASSAGES) continue;
    const owner = longEdges[from] >= longEdges[to] ? from : to;
    for (let step = 1, last = from; step <= span; step++) {
      const next = step === span ? to : passageOf(owner, layerOf[from] + step);
      if (span === 1 || !before[next].includes(last)) {
        before[next].push(last);
        after[last].push(next);
      }
      last = next;
    }
  }
  const layers = groupIndices(count, layerOf, (layer) => layer);
  return { nodes, ownNodes: graph.nodes.length, layers, before, after, gutters, traffic };
}
