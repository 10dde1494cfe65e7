import { INK, rect, type Shape, seriesColour, text } from "../../../figures/shapes";
import { shortened, textWidth } from "../../../figures/text";
import type { Point } from "../../../model/model";

/** An actor in a processor's order. The point is its centre. */
export interface Chip extends Point {
  readonly id: string;
  readonly processor: number;
  readonly place: number;
  readonly width: number;
  readonly height: number;
}

/** Of a longer order, only so many actors are drawn. */
export const MOST_CHIPS = 300;

export const SURFACE = "var(--surface)";
export const WIRE = "var(--wire)";

const label = (id: string): string => shortened(id, 12);

export const chipWidth = (id: string): number => Math.max(30, Math.ceil(textWidth(label(id), 12)) + 10);

export function chipShapes({ id, processor, x, y, width, height }: Chip, outline?: string): Shape[] {
  const box = (attributes: Shape["attributes"]): Shape =>
    rect(x - width / 2, y - height / 2, width, height, { rx: 5, ...attributes });
  const colour = seriesColour(processor);
  return [
    box({ fill: SURFACE }),
    box({ fill: colour, fillOpacity: 0.3, stroke: outline ?? colour, strokeWidth: outline ? 2.25 : 1 }),
    text(x, y, label(id), { textAnchor: "middle", fill: INK.text, fontWeight: outline ? 650 : 450 }),
  ];
}
