// Several step lines on one pair of axes, as plain shapes.
import { type Figure, INK, line, path, type Shape, text, ticksBetween } from "../../../figures/shapes";
import { textWidth } from "../../../figures/text";
import type { Point } from "../../../model/model";
import { decimalText, grouped } from "../../../model/ratio";

export interface StepLine {
  /** By rising x, which is whole. */
  readonly points: readonly Point[];
  readonly colour: string;
  readonly isDashed?: boolean;
  readonly dots?: readonly Point[];
}

export interface StepFrame {
  readonly width: number;
  readonly height: number;
  readonly xTitle: string;
  /** Room kept free above the plot. */
  readonly top?: number;
}

/** Needs at least one point. Earlier lines lie on top. */
export function stepPlot(lines: readonly StepLine[], { width, height, xTitle, top = 6 }: StepFrame): Figure {
  const extent = (axis: "x" | "y"): number[] => {
    const values = lines.flatMap(({ points }) => points.map((point) => point[axis])).sort((one, other) => one - other);
    return [values[0], values[values.length - 1]];
  };
  const [[first, last], [lowest, highest]] = [extent("x"), extent("y")];
  const margin = (highest - lowest || highest || 1) / 8;
  const [low, high] = [Math.max(0, lowest - margin), highest + margin];
  const levels = ticksBetween(low, high, height / 40);
  const left = 10 + Math.max(0, ...levels.map((level) => textWidth(decimalText(level), 11)));
  const [right, bottom] = [width - 14, height - 32];
  const x = (value: number): number => Math.round(left + ((value - first) / (last - first || 1)) * (right - left));
  const y = (value: number): number => Math.round(bottom - ((value - low) / (high - low)) * (bottom - top));

  const centred = { textAnchor: "middle", fontSize: 11 };
  const shapes: Shape[] = [
    ...levels.flatMap((level) => [
      line(left, y(level), right, y(level)),
      text(left - 6, y(level), decimalText(level), { textAnchor: "end", fontSize: 11 }),
    ]),
    line(left, bottom, right, bottom, { stroke: INK.muted, strokeOpacity: 0.5 }),
    ...ticksBetween(first, last, width / 70, 1).map((tick) => text(x(tick), bottom + 10, grouped(tick), centred)),
    text((left + right) / 2, height - 8, xTitle, centred),
  ];
  for (const { points, colour, isDashed, dots = [] } of lines.toReversed()) {
    const outline = points.map((at, place) => (place === 0 ? `M${x(at.x)} ${y(at.y)}` : `H${x(at.x)}V${y(at.y)}`));
    const stroke = { stroke: colour, strokeWidth: 1.75, ...(isDashed && { strokeDasharray: "4 3" }) };
    shapes.push(path(outline.join(""), { fill: "none", ...stroke }));
    for (const at of dots)
      shapes.push(path(`M${x(at.x) - 3.5} ${y(at.y)}a3.5 3.5 0 1 0 7 0a3.5 3.5 0 1 0 -7 0`, { fill: colour }));
  }
  return { width, height, shapes };
}
