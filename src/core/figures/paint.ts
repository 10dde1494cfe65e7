// What a shape's SVG attributes mean, for the writers of formats that are not SVG.
import type { Point } from "../model/model";
import type { Shape } from "./shapes";
import { onPaper } from "./svg";

/** Red, green and blue, from 0 to 255. */
export type Colour = readonly number[];

export function colourOf(value: string | number | undefined): Colour | undefined {
  const hex = /^#([\da-f]{6})$/i.exec(onPaper(value ?? ""))?.[1];
  return hex ? [0, 2, 4].map((place) => Number.parseInt(hex.slice(place, place + 2), 16)) : undefined;
}

export interface Paint {
  readonly fill?: Colour;
  readonly stroke?: Colour;
  readonly fillOpacity: number;
  readonly strokeOpacity: number;
  readonly strokeWidth: number;
  /** The lengths of dashes and gaps in turn, in pairs. */
  readonly dashes: readonly number[];
}

export function paintOf({ tag, attributes }: Shape): Paint {
  const { fill = "#000000", stroke, opacity = 1, fillOpacity = 1, strokeOpacity = 1, strokeWidth = 1 } = attributes;
  const dashes = (String(attributes.strokeDasharray ?? "").match(/[\d.]+/g) ?? []).map(Number);
  return {
    fill: tag === "line" ? undefined : colourOf(fill),
    stroke: colourOf(stroke),
    fillOpacity: Number(fillOpacity) * Number(opacity),
    strokeOpacity: Number(strokeOpacity) * Number(opacity),
    strokeWidth: Number(strokeWidth),
    dashes: dashes.length % 2 === 0 ? dashes : [...dashes, ...dashes],
  };
}

/** Any shape but a text, as path data. */
export function pathDataOf({ tag, attributes }: Shape): string {
  if (tag === "path") return String(attributes.d);
  if (tag === "line") return `M${attributes.x1} ${attributes.y1}L${attributes.x2} ${attributes.y2}`;
  const [x, y, width, height, rx] = ["x", "y", "width", "height", "rx"].map((name) => Number(attributes[name] ?? 0));
  const radius = Math.min(rx, width / 2, height / 2);
  const corner = (right: number, down: number): string =>
    radius > 0 ? `a${radius} ${radius} 0 0 1 ${right * radius} ${down * radius}` : "";
  const [across, down] = [width - 2 * radius, height - 2 * radius];
  return `M${x + radius} ${y}h${across}${corner(1, 1)}v${down}${corner(-1, 1)}h${-across}${corner(-1, -1)}v${-down}${corner(1, -1)}z`;
}

export interface Lettering extends Point {
  readonly size: number;
  readonly isBold: boolean;
  /** The share of the text that lies before the point. */
  readonly anchor: 0 | 0.5 | 1;
  /** Whether the point is at half the text's height, and not on its baseline. */
  readonly isCentral: boolean;
  /** Clockwise, about the point. */
  readonly degrees: number;
}

export function letteringOf({ attributes }: Shape): Lettering {
  const { x = 0, y = 0, fontSize = 12, fontWeight = 400, textAnchor, dominantBaseline, transform = "" } = attributes;
  return {
    x: Number(x),
    y: Number(y),
    size: Number(fontSize),
    isBold: Number(fontWeight) >= 600,
    anchor: textAnchor === "middle" ? 0.5 : textAnchor === "end" ? 1 : 0,
    isCentral: dominantBaseline === "central",
    degrees: Number(/^rotate\((-?[\d.]+)/.exec(String(transform))?.[1] ?? 0),
  };
}
