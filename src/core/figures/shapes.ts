import type { Point } from "../model/model";

/** One SVG element. Text is kept apart from markup, so a name can never become any. */
export interface Shape {
  readonly tag: "path" | "rect" | "line" | "text";
  readonly attributes: Readonly<Record<string, string | number>>;
  readonly text?: string;
  /** A name by which browser tests find the shape. Files leave it out. */
  readonly testId?: string;
}

/** Colours are custom properties, so that a figure follows the theme. */
export const INK = {
  text: "var(--text)",
  muted: "var(--muted)",
  grid: "var(--line)",
  shade: "var(--sunken)",
  surface: "var(--surface)",
  axis: "var(--line-strong)",
  wire: "var(--wire)",
  accent: "var(--accent)",
  critical: "var(--critical)",
  error: "var(--error)",
  onActor: "var(--on-actor)",
} as const;

export const SERIES_COLOURS = 8;

/** An actor keeps this colour, by its place in the model, on the canvas and in every chart. */
export const seriesColour = (index: number): string => `var(--series-${index % SERIES_COLOURS})`;

export function text(x: number, y: number, content: string, attributes: Shape["attributes"] = {}): Shape {
  return {
    tag: "text",
    text: content,
    attributes: { x, y, fill: INK.muted, fontSize: 12, dominantBaseline: "central", ...attributes },
  };
}

export function line(x1: number, y1: number, x2: number, y2: number, attributes: Shape["attributes"] = {}): Shape {
  return { tag: "line", attributes: { x1, y1, x2, y2, stroke: INK.grid, ...attributes } };
}

export function rect(x: number, y: number, width: number, height: number, attributes: Shape["attributes"]): Shape {
  return { tag: "rect", attributes: { x, y, width: Math.max(0, width), height, ...attributes } };
}

export function path(outline: string, attributes: Shape["attributes"]): Shape {
  return { tag: "path", attributes: { d: outline, ...attributes } };
}

/** The outline of a circle around each point, for one path. */
export function dots(points: readonly Point[], radius: number): string {
  const half = (across: number): string => `a${radius} ${radius} 0 1 0 ${across} 0`;
  return points
    .map(({ x, y }) => `M${(x - radius).toFixed(1)} ${y.toFixed(1)}${half(2 * radius)}${half(-2 * radius)}`)
    .join("");
}

/** Round values between `from` and `to`, about `count` of them, no finer than `finest`. */
export function ticksBetween(from: number, to: number, count: number, finest = 0): number[] {
  const rough = Math.max(finest, (to - from) / Math.max(1, count));
  if (!(rough > 0)) return [from];
  const power = 10 ** Math.floor(Math.log10(rough));
  const step = power * ([1, 2, 5].find((factor) => factor * power >= rough) ?? 10);
  const first = Math.ceil(from / step);
  return Array.from({ length: Math.max(0, Math.floor(to / step) - first + 1) }, (_, index) =>
    Number(((first + index) * step).toPrecision(15)),
  );
}

/** How much of a graph a figure shows: everything, the names without times and rates, or a few boxes that hold the actors. */
export const FIGURE_DETAILS = ["all", "names", "overview"] as const;
export type FigureDetail = (typeof FIGURE_DETAILS)[number];

/** A whole picture, for the screen, an export or the command line. */
export interface Figure {
  readonly width: number;
  readonly height: number;
  readonly shapes: readonly Shape[];
  /** The same content drawn anew, about this many pixels wide, for a narrow column. */
  readonly atWidth?: (width: number) => Figure | undefined | Promise<Figure | undefined>;
  /** The same content with less in it, where the figure has such forms. */
  readonly simpler?: Partial<Record<FigureDetail, () => Figure | Promise<Figure>>>;
  /** What it does not show, for whoever saves it. */
  readonly notes?: readonly string[];
}
