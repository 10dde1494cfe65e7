// A graph of firings with a column for each actor, as in Fig. 1 of de Groote, Kuper, Broersma and Smit, "Max-plus
// algebraic throughput analysis of synchronous dataflow graphs". The routing is this project's own: each edge tries
// ever wider bends until it clears the other firings.
import { type Curve, pointOn } from "../../figures/curve";
import {
  between,
  type Box,
  BoxIndex,
  boundsOf,
  boxAt,
  distance,
  distanceToPath,
  exitPoint,
  heading,
  moved,
  turned,
} from "../../figures/plane";
import { type Figure, INK, path, rect, type Shape, seriesColour, text } from "../../figures/shapes";
import { shortened, textWidth } from "../../figures/text";
import type { Point } from "../../model/model";
import { type FiringEdge, type Firing, type FiringGraph, firingName } from "./firing-graph";

export interface ColumnStyle {
  /** The room on offer. The figure grows past it where it must. */
  readonly width: number;
  readonly height: number;
  /** The other firings, and their edges, are faint. */
  readonly kept?: readonly number[];
  /** Edges to draw heavy, in the critical colour. */
  readonly critical?: readonly number[];
}

export interface FiringColumns extends Figure {
  readonly boxes: readonly Box[];
}

const MOST_DRAWN_FIRINGS = 150;
const MOST_DRAWN_EDGES = 400;
const NODE_HEIGHT = 24;
const MARGIN = 12;
const BENDS = [0, 1, -1, 2, -2, 3, -3, 4.5, -4.5, 6, -6];
const SAMPLES = [0.15, 0.25, 0.35, 0.5, 0.65, 0.75, 0.85];

const MARK_SHARES = [0.5, 0.6, 0.4, 0.7, 0.3, 0.78, 0.22, 0.85, 0.15];

export const isDrawable = ({ firings, edges }: FiringGraph): boolean =>
  firings.length <= MOST_DRAWN_FIRINGS && edges.length <= MOST_DRAWN_EDGES;

const clamped = (least: number, value: number, most: number): number => Math.max(least, Math.min(value, most));
const at = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;
const labelOf = (firing: Firing): string => firingName({ ...firing, actor: shortened(firing.actor, 12) });

function placeFirings({ firings }: FiringGraph, { width, height }: ColumnStyle): Box[] {
  const counts = new Map<string, number>();
  const rows = firings.map(({ actor }) => counts.set(actor, (counts.get(actor) ?? 0) + 1).get(actor) ?? 1);
  const columns = [...counts.keys()];
  const widths = firings.map((firing) => Math.max(38, textWidth(labelOf(firing), 13) + 12));
  const widest = Math.max(...widths);
  const tallest = Math.max(...counts.values());
  const pitch = clamped(widest + 70, (width - 100) / columns.length, 280);
  const span = tallest * clamped(46, (height - 2 * MARGIN) / tallest, 90);
  return firings.map(({ actor }, index) =>
    boxAt(
      { x: columns.indexOf(actor) * pitch, y: ((rows[index] - 0.5) * span) / (counts.get(actor) ?? 1) },
      widths[index],
      NODE_HEIGHT,
    ),
  );
}

/** Points along the curve, close enough to stand for it in tests of distance. */
const outlineOf = (curve: Curve): Point[] => [0, ...SAMPLES, 1].map((share) => pointOn(curve, share));

function loopOn({ x, y, height }: Box, lane: number): Curve {
  const [top, rise] = [y - height / 2, 24 + 14 * lane];
  return [
    { x: x - 7, y: top },
    { x: x - 20, y: top - rise },
    { x: x + 20, y: top - rise },
    { x: x + 7, y: top },
  ];
}

function bentCurve(from: Box, to: Box, bend: number): Curve {
  const reach = from.x === to.x ? from.width / 2 + 6 + distance(from, to) / 40 : 12 + distance(from, to) / 60;
  const [first, second] = (from.x === to.x && distance(from, to) > 150 ? [0.02, 0.98] : [0.25, 0.75]).map((share) =>
    moved(between(from, to, share), turned(heading(from, to)), bend * reach),
  );
  return [exitPoint(from, first), first, second, exitPoint(to, second)];
}

/** Each edge takes the flattest curve that clears the other firings, and the earlier edges between the same two. */
function routeEdges(edges: readonly FiringEdge[], boxes: readonly Box[]): Curve[] {
  const taken = new Map<string, Point[]>();
  return edges.map(({ from, to }) => {
    const key = `${Math.min(from, to)} ${Math.max(from, to)}`;
    const middles = taken.get(key) ?? [];
    const isClear = (curve: Curve): boolean => {
      const line = outlineOf(curve);
      const isApart = middles.every((middle) => distance(middle, pointOn(curve, 0.5)) > 9);
      return (
        isApart &&
        boxes.every(
          (box, node) =>
            node === from ||
            node === to ||
            distanceToPath(box, line) > (line[0].x === line[8].x ? box.width : box.height) / 2 + 6,
        )
      );
    };
    const options =
      from === to
        ? [loopOn(boxes[from], middles.length)]
        : BENDS.map((bend) => bentCurve(boxes[from], boxes[to], bend));
    const curve = options.find(isClear) ?? options[(middles.length + 1) % options.length];
    taken.set(key, [...middles, pointOn(curve, 0.5)]);
    return curve;
  });
}

export function arrowHead(from: Point, tip: Point, size: number, attributes: Shape["attributes"]): Shape {
  const direction = heading(from, tip);
  const [one, other] = [0.42, -0.42].map((side) => moved(moved(tip, direction, -size), turned(direction), side * size));
  return path(`M${at(tip)}L${at(one)}L${at(other)}z`, attributes);
}

/** One delay is a dot; more are a number. */
function delayMark({ x, y }: Point, delays: number, fill: string): Shape[] {
  if (delays === 1) return [rect(x - 4, y - 4, 8, 8, { rx: 4, fill })];
  const width = Math.max(15, textWidth(String(delays), 10) + 6);
  return [
    rect(x - width / 2, y - 7.5, width, 15, { rx: 7.5, fill }),
    text(x, y, String(delays), { textAnchor: "middle", fontSize: 10, fontWeight: 700, fill: "var(--surface)" }),
  ];
}

/** The graph must have a firing. */
export function firingColumns(graph: FiringGraph, style: ColumnStyle): FiringColumns {
  const placed = placeFirings(graph, style);
  const routes = routeEdges(graph.edges, placed);
  const bounds = boundsOf([
    ...placed,
    ...routes.flatMap((curve) => SAMPLES.map((share) => boxAt(pointOn(curve, share), 8))),
  ]);
  const [width, height] = [
    Math.max(style.width, bounds.width + 2 * MARGIN),
    Math.max(style.height, bounds.height + MARGIN),
  ];
  const centred = <T extends Point>(point: T): T => ({
    ...point,
    x: point.x - bounds.x + width / 2,
    y: point.y - bounds.y + height / 2,
  });
  const boxes = placed.map(centred);
  const [kept, critical] = [new Set(style.kept ?? graph.firings.keys()), new Set(style.critical)];

  const [plain, heavy, marks]: Shape[][] = [[], [], []];
  const lines = routes.map((curve) => outlineOf(curve).map(centred));
  const occupied = new BoxIndex();
  for (const box of boxes) occupied.add(box);
  graph.edges.forEach(({ from, to, delays, kind }, edge) => {
    const [start, first, second, end] = routes[edge].map(centred);
    const isCritical = critical.has(edge);
    const ink = isCritical ? INK.critical : kept.has(from) && kept.has(to) ? "var(--wire)" : "var(--line-strong)";
    const stroke = {
      fill: "none",
      stroke: ink,
      strokeWidth: isCritical ? 2.4 : 1.1,
      ...(kind === "room" && { strokeDasharray: "5 3" }),
      ...(kind === "pace" && { strokeDasharray: "1.5 3" }),
    };
    const short = moved(end, heading(second, end), -4);
    (isCritical ? heavy : plain).push(
      path(`M${at(start)}C${at(first)} ${at(second)} ${at(short)}`, stroke),
      arrowHead(second, end, isCritical ? 10 : 8, { fill: ink }),
    );
    if (delays === 0) return;
    const spots = MARK_SHARES.map((share) => boxAt(pointOn([start, first, second, end], share), 14));
    const free = spots.filter((box) => from === to || !occupied.hits(box, 1));
    // On a crossing, a mark could belong to either edge.
    const spot =
      free.find((box) => lines.every((line, other) => other === edge || distanceToPath(box, line) > 8)) ??
      free.at(0) ??
      spots[0];
    occupied.add(spot);
    marks.push(...delayMark(spot, delays, ink));
  });

  const nodes = graph.firings.flatMap((firing, node) => {
    const { x, y, width: across } = boxes[node];
    const colour = seriesColour(firing.column);
    const paint: Shape["attributes"] = kept.has(node)
      ? { fill: colour }
      : { fill: "var(--surface)", stroke: colour, strokeDasharray: "3 2" };
    return [
      rect(x - across / 2, y - NODE_HEIGHT / 2, across, NODE_HEIGHT, { rx: 8, ...paint }),
      text(x, y, labelOf(firing), {
        textAnchor: "middle",
        fontSize: 13,
        fontWeight: 600,
        fill: kept.has(node) ? INK.onActor : INK.muted,
      }),
    ];
  });
  return { width, height, boxes, shapes: [...plain, ...heavy, ...marks, ...nodes] };
}

/** The middle firing of the critical cycle, or else of the first column. Columns are centred, so the corners are empty. */
export function firingToOpenOn({ firings, edges }: FiringGraph, critical: readonly number[] = []): number {
  const nodes =
    critical.length > 0
      ? critical.map((edge) => edges[edge].from).sort((one, other) => one - other)
      : firings.flatMap(({ actor }, node) => (actor === firings[0].actor ? node : []));
  return nodes[Math.floor(nodes.length / 2)];
}

/** The room that a diagram has in a file. */
export const FILE_SIZE = { width: 800, height: 300 };

/** The diagram for a file. Nothing for a graph that is empty or too large to draw. */
export function firingFigure(
  graph: FiringGraph,
  marks: Pick<ColumnStyle, "kept" | "critical"> = {},
): Figure | undefined {
  return graph.firings.length > 0 && isDrawable(graph) ? firingColumns(graph, { ...FILE_SIZE, ...marks }) : undefined;
}
