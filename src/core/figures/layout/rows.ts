// Coordinates for ordered layers. The layers are cut into rows, which run to the right and to the left in turn, so that
// each begins under the end of the last. Within a row every node moves towards its neighbours, as far as the order
// allows: nodes that would collide move as one block, to the mean of their wishes (pool adjacent violators).
import { filled } from "../../graph/integers";
import type { Point } from "../../model/model";
import type { LayeredGraph } from "./layers";

export interface Spacing {
  /** The least gap between layers, and between two nodes of a layer. */
  readonly gap: Point;
  /** How much taller than its tallest layer a row may grow, for straighter edges. */
  readonly slack: number;
  /** Whether an actor that has a layer to itself moves into a free place in the next. */
  readonly sharesColumns?: boolean;
}

const SWEEPS = 12;
const PASSAGE_GAP = 9;
/** A gutter widens by this share of the height that its edges climb. */
const STEEPNESS = 0.15;
/** An actor with more edges than this needs a column of its own for them to fan out. */
const MOST_EDGES_IN_COLUMN = 5;
const GAP_IN_COLUMN = 44;
const WIDEST_FOR_CLIMB = 420;

/** Each node's distance from the top of its layer, when packed tight, and last the layer's height. */
function offsetsIn({ nodes, ownNodes }: LayeredGraph, layer: readonly number[], gap: number): number[] {
  let bottom = 0;
  const offsets = layer.map((node, index) => {
    const own = Number(node < ownNodes) + Number(layer[index - 1] < ownNodes);
    const top = index === 0 ? 0 : bottom + [PASSAGE_GAP, 0.6 * gap, gap][own];
    bottom = top + nodes[node].height;
    return top + nodes[node].height / 2;
  });
  return [...offsets, bottom];
}

/** The ascending values that are nearest to the wishes, by weighted squares. */
function ascending(wishes: readonly number[], weights: readonly number[]): number[] {
  const blocks: { mean: number; weight: number; count: number }[] = [];
  wishes.forEach((wish, index) => {
    const block = { mean: wish, weight: weights[index], count: 1 };
    for (let last = blocks.at(-1); last && last.mean > block.mean; last = blocks.at(-1)) {
      block.mean = (block.mean * block.weight + last.mean * last.weight) / (block.weight + last.weight);
      block.weight += last.weight;
      block.count += last.count;
      blocks.pop();
    }
    blocks.push(block);
  });
  return blocks.flatMap(({ mean, count }) => filled(count, mean));
}

/** Sets `y` for the layers from `first` up to `end`, within a band from 0, and returns the band's height. */
function alignRow(graph: LayeredGraph, first: number, end: number, { gap, slack }: Spacing, y: number[]): number {
  const layers = graph.layers.slice(first, end);
  const offsets = layers.map((layer) => offsetsIn(graph, layer, gap.y));
  const heights = offsets.map((own) => own[own.length - 1]);
  const band = slack * heights.reduce((one, other) => Math.max(one, other));
  layers.forEach((layer, index) =>
    layer.forEach((node, place) => (y[node] = offsets[index][place] + (band - heights[index]) / 2)),
  );
  for (let sweep = 0; sweep < SWEEPS; sweep++) {
    for (let step = 0; step < layers.length; step++) {
      const index = sweep % 2 === 0 ? layers.length - 1 - step : step;
      const weights: number[] = [];
      const wishes = layers[index].map((node, place) => {
        const before = index > 0 ? graph.before[node] : [];
        const after = index < layers.length - 1 ? graph.after[node] : [];
        // The last sweeps look only back, at what is already placed, which makes chains exactly straight.
        const [behind, ahead] = sweep % 2 === 0 ? [after, before] : [before, after];
        const isLate = sweep >= SWEEPS - 2 && behind.length > 0 && ahead.length <= Math.max(1, behind.length);
        const all = isLate ? behind : [...before, ...after];
        const own = isLate ? all.filter((other) => other < graph.ownNodes) : [];
        const guides = own.length > 0 && node < graph.ownNodes ? own : all;
        weights.push((guides.length || 0.01) * (isLate && node >= graph.ownNodes ? 0.01 : 1));
        const wish = guides.length > 0 ? guides.reduce((total, other) => total + y[other], 0) / guides.length : y[node];
        return wish - offsets[index][place];
      });
      ascending(wishes, weights).forEach((top, place) => {
        y[layers[index][place]] = Math.max(0, Math.min(band - heights[index], top)) + offsets[index][place];
      });
    }
  }
  const [top, bottom] = layers.flat().reduce(
    ([least, most], node) => {
      const half = graph.nodes[node].height / 2;
      return [Math.min(least, y[node] - half), Math.max(most, y[node] + half)];
    },
    [Infinity, -Infinity],
  );
  for (const node of layers.flat()) y[node] -= top;
  return bottom - top;
}

const widthsOf = ({ layers, nodes }: LayeredGraph): number[] =>
  layers.map((layer) => layer.reduce((widest, node) => Math.max(widest, nodes[node].width), 0));

/** The size of all layers in one row, roughly. */
export function stripOf(graph: LayeredGraph, { gap }: Spacing): { width: number; height: number } {
  const width = widthsOf(graph).reduce((total, own, layer) => total + own + Math.max(gap.x, graph.gutters[layer]), 0);
  const heights = graph.layers.map((layer) => offsetsIn(graph, layer, gap.y)[layer.length]);
  return { width, height: heights.reduce((total, height) => total + height, 0) / heights.length };
}

/** The first layer of each row, and last the number of layers. Rows are about as wide, and cut where few channels pass. */
export function cutsOf(graph: LayeredGraph, rows: number, gap: number, trafficCost: number): number[] {
  const starts = [0];
  widthsOf(graph).forEach((width, layer) => starts.push(starts[layer] + width + Math.max(gap, graph.gutters[layer])));
  const count = graph.layers.length;
  const cuts = [0];
  for (let left = rows; left > 1; left--) {
    const first = cuts[cuts.length - 1];
    const even = (starts[count] - starts[first]) / left;
    let [best, least] = [count, Infinity];
    for (let cut = first + 1; cut < count && (cut === first + 1 || starts[cut] - starts[first] < 1.5 * even); cut++) {
      const cost =
        Math.abs(starts[cut] - starts[first] - even) / even + trafficCost * Math.log2(1 + graph.traffic[cut]);
      if (cost < least) [best, least] = [cut, cost];
    }
    if (best < count) cuts.push(best);
  }
  return [...cuts, count];
}

/** The actors that stand one above another. They come from `layer`, and perhaps from thin layers beside it. */
interface Column {
  readonly layer: number;
  readonly nodes: number[];
}

/** Moves each lone actor into a neighbouring column where that has a free place nearby, and changes its `y`. */
function shareColumns(graph: LayeredGraph, columns: readonly Column[], band: number, y: number[]): Column[] {
  const heightOf = (node: number): number => graph.nodes[node].height;
  const placeIn = (host: Column | undefined, node: number): { host: Column; at: number; shift: number }[] => {
    if (!host || host.nodes.length > 3 * MOST_EDGES_IN_COLUMN) return [];
    const apart = (other: number): number => (heightOf(other) + heightOf(node)) / 2 + GAP_IN_COLUMN;
    return [y[node], ...host.nodes.flatMap((other) => [y[other] - apart(other), y[other] + apart(other)])]
      .filter((at) => Math.abs(at - band / 2) <= (band - heightOf(node)) / 2)
      .filter((at) => host.nodes.every((other) => Math.abs(y[other] - at) > apart(other) - 1))
      .map((at) => ({ host, at, shift: Math.abs(at - y[node]) }))
      .filter(({ shift }) => shift <= 2.5 * (heightOf(node) + GAP_IN_COLUMN));
  };
  const kept: Column[] = [];
  for (const [index, column] of [...columns.entries()].reverse()) {
    const [node] = column.nodes;
    const isLone =
      column.nodes.length === 1 && graph.before[node].length + graph.after[node].length <= MOST_EDGES_IN_COLUMN;
    const hosts = [kept.at(-1), columns[index - 1]?.nodes.length > 1 ? columns[index - 1] : undefined];
    const place = (isLone ? hosts.flatMap((host) => placeIn(host, node)) : [])
      .sort((one, other) => one.shift - other.shift)
      .at(0);
    if (place) {
      place.host.nodes.push(node);
      y[node] = place.at;
    } else kept.push(column);
  }
  return kept.reverse();
}

/** The centre of each of the graph's own nodes. */
export function inRows(graph: LayeredGraph, cuts: readonly number[], spacing: Spacing): Point[] {
  const { gap, sharesColumns } = spacing;
  const y = filled(graph.nodes.length, 0);
  const climbTo = (layer: number): number =>
    graph.layers[layer].reduce(
      (most, node) => graph.before[node].reduce((own, from) => Math.max(own, Math.abs(y[node] - y[from])), most),
      0,
    );
  const centres: Point[] = [];
  let [edge, top] = [0, 0];
  for (let row = 0; row + 1 < cuts.length; row++) {
    const height = alignRow(graph, cuts[row], cuts[row + 1], spacing, y);
    const way = row % 2 === 0 ? 1 : -1;
    const columns = graph.layers
      .slice(cuts[row], cuts[row + 1])
      .map((nodes, index) => ({ layer: cuts[row] + index, nodes: nodes.filter((node) => node < graph.ownNodes) }));
    (sharesColumns ? shareColumns(graph, columns, height, y) : columns).forEach(({ layer, nodes }, index) => {
      if (index > 0) {
        const forClimb = Math.min(WIDEST_FOR_CLIMB, 0.6 * gap.x + STEEPNESS * climbTo(layer));
        edge += way * Math.max(gap.x, graph.gutters[layer - 1], forClimb);
      }
      const width = nodes.reduce((widest, node) => Math.max(widest, graph.nodes[node].width), 0);
      // A row that runs back is turned half round, and not mirrored, so that edges nest round the bend.
      for (const node of nodes)
        centres[node] = { x: edge + (way * width) / 2, y: top + (way > 0 ? y[node] : height - y[node]) };
      edge += way * width;
    });
    top += height + Math.max(gap.x, 2 * gap.y);
  }
  // A first row of one layer has no direction, so the second may as well run to the right.
  return cuts.length > 2 && cuts[1] === 1 ? centres.map((centre) => ({ ...centre, x: -centre.x })) : centres;
}
