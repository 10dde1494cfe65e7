// The chart of a sweep: a panel for each figure, with a curve over one setting or a heat map over two.
import { largest, smallest } from "../graph/lists";
import type { Point } from "../model/model";
import { approximate } from "../model/ratio";
import { dots, type Figure, INK, line, path, rect, type Shape, text, ticksBetween } from "./shapes";
import { tickText } from "./staircase-axes";
import { shortened, textWidth } from "./text";

/** Nothing while it is awaited. `late` has a value, but the design misses its paces. */
export type SweepCell =
  { readonly kind: "value" | "unproved" | "late"; readonly value: number } | { readonly kind: "none" } | undefined;

export interface SweepAxis {
  readonly title: string;
  readonly values: readonly (number | string)[];
}

export interface SweepPanel {
  readonly title: string;
  readonly isCount: boolean;
  readonly textOf: (value: number) => string;
  /** One for each combination. The last axis changes fastest. */
  readonly cells: readonly SweepCell[];
}

export interface SweepChart {
  /** One or two. The first runs across. */
  readonly axes: readonly SweepAxis[];
  readonly panels: readonly SweepPanel[];
}

interface Box {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** A panel's shapes, and the middle of each cell. */
interface DrawnPanel {
  readonly plot: Box;
  readonly shapes: Shape[];
  readonly placeOf: (cell: number) => Point;
}

const MOST_DOTS = 64;
const PALEST = 0.1;

const tenths = (value: number): number => Math.round(10 * value) / 10;
const valueOf = (cell: SweepCell): number | undefined => (cell && cell.kind !== "none" ? cell.value : undefined);
const valuesOf = ({ cells }: SweepPanel): number[] => cells.flatMap((cell) => valueOf(cell) ?? []);
const labelOf = (value: number | string): string =>
  typeof value === "number" ? tickText(value) : shortened(value, 10);
const cross = ({ x, y }: Point, size: number): string =>
  `M${tenths(x - size)} ${tenths(y - size)}l${2 * size} ${2 * size}m0 ${-2 * size}l${-2 * size} ${2 * size}`;
const crosses = (points: readonly Point[], size: number): Shape =>
  path(points.map((point) => cross(point, size)).join(""), { stroke: INK.error, strokeWidth: 1.5, fill: "none" });

/** From 0 to 1. Values stand at equal distances if they double, or are no rising numbers, and else to scale. */
function sharesOf({ values }: SweepAxis, isEven: boolean): number[] {
  const numbers = values.map((value) => approximate(String(value)));
  const rises = numbers.every((value, index) => index === 0 || value > numbers[index - 1]);
  const isGeometric =
    numbers.length > 2 && numbers.slice(2).every((value, index) => value * numbers[index] === numbers[index + 1] ** 2);
  const half = 0.5 / values.length;
  if (isEven || !rises || isGeometric || values.length === 1)
    return values.map((_, index) => half + index / values.length);
  const span = numbers[numbers.length - 1] - numbers[0];
  return numbers.map((value) => half + ((1 - 2 * half) * (value - numbers[0])) / span);
}

/** The values whose labels have room: every one, or every second, fifth and so on. */
function labelled(places: readonly number[], room: number): number[] {
  const gap = Math.abs(places[places.length - 1] - places[0]) / Math.max(1, places.length - 1);
  const stride = places.length < 2 ? 1 : (ticksBetween(0, 10 * (room / gap), 10, 1)[1] ?? 1);
  let last = -Infinity;
  return [...places.keys()].filter((index) => {
    if (index % stride !== 0 || Math.abs(places[index] - last) < room) return false;
    last = places[index];
    return true;
  });
}

function horizontalAxis({ title, values }: SweepAxis, xs: readonly number[], { left, right, bottom }: Box): Shape[] {
  const room = largest(values.map((value) => textWidth(labelOf(value), 11))) + 12;
  return [
    line(left, bottom, right, bottom, { stroke: INK.axis }),
    ...labelled(xs, room).map((at) =>
      text(xs[at], bottom + 11, labelOf(values[at]), { textAnchor: "middle", fontSize: 11 }),
    ),
    text((left + right) / 2, bottom + 27, shortened(title, 40), { textAnchor: "middle", fill: INK.text }),
  ];
}

function curvePanel(axis: SweepAxis, panel: SweepPanel, frame: Box): DrawnPanel {
  const values = valuesOf(panel);
  const [least, most] = values.length > 0 ? [smallest(values), largest(values)] : [0, 1];
  const margin = 0.12 * (most - least) || (panel.isCount ? 1 : 0.1 * most) || 1;
  const [low, high] = [least < 0 ? least - margin : Math.max(0, least - margin), most + margin];
  const ticks =
    values.length > 0 ? ticksBetween(low, high, (frame.bottom - frame.top) / 36, panel.isCount ? 1 : 0) : [];
  const plot = {
    ...frame,
    left:
      frame.left +
      largest(
        ticks.map((tick) => textWidth(panel.textOf(tick), 11)),
        0,
      ) +
      8,
  };
  const xs = sharesOf(axis, false).map((share) => tenths(plot.left + share * (plot.right - plot.left)));
  const y = (value: number): number => tenths(plot.bottom - ((value - low) / (high - low)) * (plot.bottom - plot.top));
  const placeOf = (cell: number): Point => {
    const value = valueOf(panel.cells[cell]);
    return { x: xs[cell], y: value === undefined ? plot.bottom - 7 : y(value) };
  };
  const placesOf = (kind: string): Point[] =>
    panel.cells.flatMap((cell, at) => (cell?.kind === kind ? placeOf(at) : []));
  const outline = panel.cells.map((cell, at) => {
    if (valueOf(cell) === undefined) return "";
    // A step of no length shows a value that has no neighbour.
    return `${valueOf(panel.cells[at - 1]) === undefined ? "M" : "L"}${xs[at]} ${placeOf(at).y}h0`;
  });
  const radius = xs.length <= MOST_DOTS ? 3 : 1.5;
  const shapes = [
    ...ticks.flatMap((tick) => [
      line(plot.left, y(tick), plot.right, y(tick)),
      text(plot.left - 6, y(tick), panel.textOf(tick), { textAnchor: "end", fontSize: 11 }),
    ]),
    ...horizontalAxis(axis, xs, plot),
    path(outline.join(""), { fill: "none", stroke: INK.accent, strokeWidth: 2, strokeLinecap: "round" }),
    path(dots(xs.length <= MOST_DOTS ? placesOf("value") : [], radius), { fill: INK.accent }),
    path(dots(placesOf("unproved"), radius), { fill: INK.surface, stroke: INK.accent }),
    crosses([...placesOf("none"), ...placesOf("late")], radius + 0.5),
  ];
  return { plot, shapes, placeOf };
}

function heatPanel([across, up]: readonly SweepAxis[], panel: SweepPanel, frame: Box): DrawnPanel {
  const values = valuesOf(panel);
  const [least, most] = [smallest(values), largest(values)];
  const labelRoom = largest(up.values.map((value) => textWidth(labelOf(value), 11))) + 26;
  const plot = { ...frame, left: frame.left + labelRoom, top: frame.top + 16 };
  const [width, height] = [
    (plot.right - plot.left) / across.values.length,
    (plot.bottom - plot.top) / up.values.length,
  ];
  const xs = sharesOf(across, true).map((share) => plot.left + share * (plot.right - plot.left));
  const ys = sharesOf(up, true).map((share) => plot.bottom - share * (plot.bottom - plot.top));
  const placeOf = (cell: number): Point => ({ x: xs[Math.floor(cell / ys.length)], y: ys[cell % ys.length] });
  const shade = (share: number) => ({
    fill: INK.accent,
    fillOpacity: Number((PALEST + (0.95 - PALEST) * share).toFixed(2)),
  });
  const gap = Math.min(width, height) > 8 ? 1 : 0;
  const tiles = panel.cells.flatMap((cell, at) => {
    const [value, { x, y }] = [valueOf(cell), placeOf(at)];
    if (value === undefined) return [];
    return rect(
      tenths(x - width / 2),
      tenths(y - height / 2),
      tenths(width - gap),
      tenths(height - gap),
      shade((value - least) / (most - least || 1)),
    );
  });
  const marked = panel.cells.flatMap((cell, at) => (cell?.kind === "none" || cell?.kind === "late" ? placeOf(at) : []));
  const [lowest, middle] = [values.length > 0 ? panel.textOf(least) : "", (plot.top + plot.bottom) / 2];
  const scaleAt = plot.left + textWidth(lowest, 11) + 6;
  const scale = [
    text(plot.left, frame.top + 5, lowest, { fontSize: 11 }),
    ...[0, 1, 2, 3, 4].map((step) => rect(scaleAt + 12 * step, frame.top, 12, 10, shade(step / 4))),
    text(scaleAt + 66, frame.top + 5, values.length > 0 ? panel.textOf(most) : "", { fontSize: 11 }),
  ];
  const shapes = [
    ...tiles,
    crosses(marked, Math.min(3.5, width / 3, height / 3)),
    ...horizontalAxis(across, xs, plot),
    ...labelled(ys, 14).map((at) =>
      text(plot.left - 6, ys[at], labelOf(up.values[at]), { textAnchor: "end", fontSize: 11 }),
    ),
    text(frame.left + 6, middle, shortened(up.title, 24), {
      textAnchor: "middle",
      fill: INK.text,
      transform: `rotate(-90 ${frame.left + 6} ${middle})`,
    }),
    ...(values.length === 0 ? [] : most > least ? scale : scale.slice(0, 1)),
  ];
  return { plot, shapes, placeOf };
}

export interface DrawnSweep extends Figure {
  /** The combination nearest to a point of the picture. */
  readonly cellAt: (point: Point) => number | undefined;
  /** Rings a combination in every panel. */
  readonly highlight: (cell: number) => Shape;
}

/** The panels stand in rows of at most `columns`. */
export function drawSweep(
  { axes, panels }: SweepChart,
  width: number,
  height: number,
  columns = panels.length,
): DrawnSweep {
  const [panelWidth, panelHeight] = [width / columns, height / Math.ceil(panels.length / columns)];
  const drawn = panels.map((panel, index) => {
    const [x, y] = [(index % columns) * panelWidth, Math.floor(index / columns) * panelHeight];
    const frame = { left: x + 14, right: x + panelWidth - 14, top: y + 26, bottom: y + panelHeight - 38 };
    const { shapes, ...rest } = axes.length === 1 ? curvePanel(axes[0], panel, frame) : heatPanel(axes, panel, frame);
    return { ...rest, shapes: [text(frame.left, y + 12, panel.title, { fill: INK.text, fontWeight: 600 }), ...shapes] };
  });
  const cellAt = ({ x, y }: Point): number | undefined => {
    const panel = drawn.find(({ plot }) => x >= plot.left && x <= plot.right && y >= plot.top && y <= plot.bottom);
    if (!panel) return undefined;
    const distances = panels[0].cells.map((_, cell) => {
      const place = panel.placeOf(cell);
      return Math.abs(place.x - x) + (axes.length === 1 ? 0 : Math.abs(place.y - y));
    });
    return distances.indexOf(smallest(distances));
  };
  const highlight = (cell: number): Shape =>
    path(
      dots(
        drawn.map(({ placeOf }) => placeOf(cell)),
        6,
      ),
      { fill: "none", stroke: INK.text, strokeWidth: 2 },
    );
  const shapes = drawn.flatMap((panel) => panel.shapes).filter(({ attributes }) => attributes.d !== "");
  return { width, height, shapes, cellAt, highlight };
}

export function sweepFigure(chart: SweepChart, width = 720): Figure | undefined {
  if (chart.panels.length === 0) return undefined;
  const columns = width < 560 ? 1 : Math.min(2, chart.panels.length);
  const rows = Math.ceil(chart.panels.length / columns);
  const { height, shapes } = drawSweep(chart, width, rows * (rows === 1 ? Math.min(340, width) : 250), columns);
  return { width, height, shapes, atWidth: (narrower) => sweepFigure(chart, Math.max(300, narrower)) };
}
