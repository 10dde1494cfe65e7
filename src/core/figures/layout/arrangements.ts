// Several layered layouts of one set of boxes, with more or fewer rows and tighter or looser, and how well each fits.
import { filled } from "../../graph/integers";
import type { Point } from "../../model/model";
import { type Box, boundsOf, boxAt, type Size } from "../plane";
import { type Flow, flowOrder } from "./flow-order";
import { type AcyclicGraph, type Edge, layered } from "./layers";
import { ordered } from "./order";
import { cutsOf, inRows, type Spacing, stripOf } from "./rows";

export interface Connection extends Flow, Pick<Edge, "length"> {}

export interface Arrangement {
  readonly centres: readonly Point[];
  readonly bounds: Box;
  /** What its extra rows and its tightness cost, in the units of `legibility`. */
  readonly penalty: number;
}

const SPACINGS: readonly (Spacing & { readonly penalty: number })[] = [
  { gap: { x: 84, y: 52 }, slack: 1.5, penalty: 0 },
  { gap: { x: 60, y: 34 }, slack: 1.2, penalty: 0.06 },
  { gap: { x: 40, y: 22 }, slack: 1, penalty: 0.14 },
  { gap: { x: 32, y: 14 }, slack: 1, sharesColumns: true, penalty: 0.4 },
];
/** More than this many are never all legible at once, so nothing is gained by packing them tight. */
const MOST_PACKED_BOXES = 100;
const ROW_PENALTY = 0.2;
/** For all channels passing from one row to the next. The first channel at each cut is free. */
const CUT_PENALTY = 14;
/** One way of cutting makes even rows, and the other cuts few channels. */
const TRAFFIC_COSTS = [0.1, 0.4];
/** At this zoom a name is a little over 11 pixels high. */
export const LEGIBLE_ZOOM = 0.75;
/** Small graphs are ordered from many starts, as far as this many nodes in all. */
const NODES_ORDERED = 2500;
const MOST_STARTS = 16;
const KEPT_ORDERS = 3;
/** A frame is upright from this many times its width. */
const UPRIGHT = 1.25;
/** Readers expect the flow to run to the right, so it runs down only where that is clearly better. */
const DOWNWARD_PENALTY = 0.15;
/** Labels lie across a channel that runs down, and need no more of its length than this. */
const LONGEST_DOWNWARD = 58;
/** A larger graph gets only one layout. */
const MOST_NODES_COMPARED = 15_000;

export const zoomToFit = (bounds: Size, frame: Size): number =>
  Math.min(frame.width / (bounds.width + 1), frame.height / (bounds.height + 1));

/** Grows with the zoom at which the picture fits, steeply until names can be read, and not beyond full size. */
export function legibility(bounds: Size, frame: Size): number {
  const zoom = Math.min(1, zoomToFit(bounds, frame));
  return zoom < LEGIBLE_ZOOM ? 2 * Math.log(zoom / LEGIBLE_ZOOM) - 0.7 : 0.5 * Math.log(zoom / LEGIBLE_ZOOM);
}

/** Renumbers the nodes along the flow, with one edge for each pair of neighbours. */
function acyclic(sizes: readonly Size[], connections: readonly Connection[]): AcyclicGraph & { rankOf: number[] } {
  const order = flowOrder(sizes.length, connections);
  const rankOf = filled(sizes.length, 0);
  order.forEach((node, rank) => (rankOf[node] = rank));
  const edges = new Map<number, Edge>();
  for (const connection of connections) {
    const ends = [rankOf[connection.from], rankOf[connection.to]];
    const [from, to] = [Math.min(...ends), Math.max(...ends)];
    const key = from * sizes.length + to;
    const { length = 0, channels = 0 } = edges.get(key) ?? {};
    edges.set(key, { from, to, length: Math.max(connection.length, length), channels: channels + 1 });
  }
  return { nodes: order.map((node) => sizes[node]), edges: [...edges.values()], rankOf };
}

function alongRows(
  sizes: readonly Size[],
  connections: readonly Connection[],
  frame: Size,
  share: number,
): Arrangement[] {
  const graph = acyclic(sizes, connections);
  const aspect = frame.width / frame.height;
  const area = sizes.reduce((total, { width, height }) => total + (width + 80) * height, 0);
  const layers = layered(graph, Math.max(760, 1.5 * Math.sqrt(area / aspect)));
  const starts = Math.max(1, Math.min(MOST_STARTS, Math.floor((share * NODES_ORDERED) / layers.nodes.length)));
  const orders = Array.from({ length: starts }, (_, seed) => ordered(layers, seed))
    .sort((one, other) => one.crossings - other.crossings)
    .slice(0, starts < MOST_STARTS ? 1 : KEPT_ORDERS);

  return orders.flatMap((order) =>
    (sizes.length <= share * MOST_PACKED_BOXES ? SPACINGS : [SPACINGS[1]]).flatMap((spacing) => {
      const strip = stripOf(order, spacing);
      const even = Math.sqrt(strip.width / (1.3 * strip.height + spacing.gap.x) / aspect);
      const counts = [Math.floor(even / 1.5), Math.floor(even), Math.ceil(even)].map((rows) => Math.max(1, rows));
      const ways = counts.flatMap((rows) => TRAFFIC_COSTS.map((cost) => cutsOf(order, rows, spacing.gap.x, cost)));
      const distinct = [...new Map(ways.map((cuts) => [String(cuts), cuts])).values()];
      return distinct.slice(order.nodes.length > MOST_NODES_COMPARED ? -1 : 0).map((cuts) => {
        const byRank = inRows(order, cuts, spacing);
        const centres = graph.rankOf.map((rank) => byRank[rank]);
        const bounds = boundsOf(
          centres.map(({ x, y }, node) => boxAt({ x, y }, sizes[node].width, sizes[node].height)),
        );
        const cut = cuts.reduce((total, layer) => total + Math.max(0, order.traffic[layer] - 1), 0);
        const forRows = ROW_PENALTY * Math.log2(cuts.length - 1) + (CUT_PENALTY * cut) / (connections.length + 200);
        return { centres, bounds, penalty: spacing.penalty + forRows };
      });
    }),
  );
}

const transposed = ({ width, height }: Size): Size => ({ width: height, height: width });

/**
 * `connections` has no self-loops, and there is at least one box. In an upright frame the flow may also run down.
 * Where the boxes are only a `share` of a graph, they get that share of the effort.
 */
export function arrangements(
  sizes: readonly Size[],
  connections: readonly Connection[],
  frame: Size,
  share = 1,
): Arrangement[] {
  const across = alongRows(sizes, connections, frame, share);
  if (frame.height < UPRIGHT * frame.width) return across;
  const short = connections.map((one) => ({ ...one, length: Math.min(one.length, LONGEST_DOWNWARD) }));
  const down = alongRows(sizes.map(transposed), short, transposed(frame), share).map(
    ({ centres, bounds, penalty }) => ({
      centres: centres.map(({ x, y }) => ({ x: y, y: x })),
      bounds: { x: bounds.y, y: bounds.x, ...transposed(bounds) },
      penalty: penalty + DOWNWARD_PENALTY,
    }),
  );
  return [...across, ...down];
}
