import type { Point } from "../model/model";
import { between } from "./plane";

/** A cubic curve: its start, two control points, and its end. */
export type Curve = readonly [Point, Point, Point, Point];

export function pointOn([start, first, second, end]: Curve, share: number): Point {
  const [one, two, three] = [between(start, first, share), between(first, second, share), between(second, end, share)];
  return between(between(one, two, share), between(two, three, share), share);
}
