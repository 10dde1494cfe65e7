import type { Curve } from "../../../figures/curve";
import { path, type Shape } from "../../../figures/shapes";
import type { Point } from "../../../model/model";

const spelled = ({ x, y }: Point): string => `${x.toFixed(1)} ${y.toFixed(1)}`;

export const outlineOf = ([start, ...rest]: Curve): string => `M${spelled(start)}C${rest.map(spelled).join(" ")}`;

export const straight = (from: Point, to: Point): Curve => [from, from, from, to];

export interface Stroke {
  readonly colour: string;
  readonly width: number;
  readonly dashes?: string;
  readonly opacity?: number;
}

export function arrow(curve: Curve, { colour, width, dashes, opacity = 1 }: Stroke): Shape[] {
  const [, , control, tip] = curve;
  const heading = Math.atan2(tip.y - control.y, tip.x - control.x);
  const barb = (turn: number): Point => ({
    x: tip.x - (5 + width) * Math.cos(heading + turn),
    y: tip.y - (5 + width) * Math.sin(heading + turn),
  });
  const stroke = { stroke: colour, strokeWidth: width, ...(dashes && { strokeDasharray: dashes }) };
  return [
    path(outlineOf(curve), { fill: "none", opacity, ...stroke }),
    path(`M${[tip, barb(0.45), barb(-0.45)].map(spelled).join("L")}z`, { fill: colour, opacity }),
  ];
}
