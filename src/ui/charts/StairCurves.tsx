import type { ReactNode } from "react";
import { textWidth } from "../../core/figures/text";
import type { Point } from "../../core/model/model";

export interface CurveStyle {
  readonly label: string;
  readonly colour: string;
}

export interface CurvePoint extends Point {
  /** Its place among the chart's curves, where there are several. */
  readonly curve?: number;
  /** Another curve does as well for less. */
  readonly isFaded?: boolean;
}

export const dots = (points: readonly Point[], radius: number): string =>
  points
    .map(
      ({ x, y }) =>
        `M${(x - radius).toFixed(1)} ${y.toFixed(1)}a${radius} ${radius} 0 1 0 ${2 * radius} 0a${radius} ${radius} 0 1 0 ${-2 * radius} 0`,
    )
    .join("");

interface StairCurvesProps {
  readonly curves: readonly CurveStyle[];
  /** In pixels. */
  readonly points: readonly CurvePoint[];
  readonly radius: number;
  readonly top: number;
  readonly right: number;
}

const LABEL_HEIGHT = 15;

/** Several staircases, each named at its right end. Earlier ones lie on top. */
export function StairCurves({ curves, points, radius, top, right }: StairCurvesProps): ReactNode {
  const drawn = curves
    .map((style, index) => ({ ...style, own: points.filter(({ curve }) => curve === index) }))
    .filter(({ own }) => own.length > 0)
    .map((curve) => ({ ...curve, labelY: curve.own[curve.own.length - 1].y - 11 }))
    .toReversed();
  drawn
    .toSorted((one, other) => one.labelY - other.labelY)
    .reduce((free, curve) => (curve.labelY = Math.max(free, curve.labelY)) + LABEL_HEIGHT, top);
  const stairs = drawn.map(({ label, colour, own }) =>
    [true, false].map((isFaded) => {
      const belongs = (point: CurvePoint): boolean => Boolean(point.isFaded) === isFaded;
      const treads = own.map((point, place) => {
        const next = own[place + 1] ?? { x: right, y: point.y };
        return belongs(point) ? `M${point.x} ${point.y}H${next.x}V${next.y}` : "";
      });
      return (
        <g key={`${label} ${isFaded}`} opacity={isFaded ? 0.3 : 1} data-testid={isFaded ? "faded" : "curve"}>
          <path d={treads.join("")} fill="none" stroke={colour} strokeWidth={isFaded ? 1.5 : 2} />
          <path d={dots(own.filter(belongs), isFaded ? radius - 1 : radius)} fill={colour} />
        </g>
      );
    }),
  );
  const labels = drawn.map(({ label, colour, labelY }) => (
    <g key={label}>
      <path d={dots([{ x: right - textWidth(label, 11.5) + 1, y: labelY }], 3.5)} fill={colour} />
      <text
        className="chart-label"
        x={right - textWidth(label, 11.5) + 9}
        y={labelY}
        dominantBaseline="central"
        fill="var(--text)"
      >
        {label}
      </text>
    </g>
  ));
  return [...stairs, ...labels];
}
