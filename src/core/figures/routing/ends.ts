// Where a channel meets its actor. A wide box is aimed at along its middle line, so that lines take its nearer end.
import type { Point } from "../../model/model";
import { type Box, between } from "../plane";
import { entryInto } from "./obstacles";

/** The point of the box's middle line that is nearest to `x`. */
export function anchorOn(box: Box, x: number): Point {
  const reach = Math.max(0, box.width / 2 - 32);
  return { x: Math.min(box.x + reach, Math.max(box.x - reach, x)), y: box.y };
}

/** Where the line from a point inside the box to one outside crosses its border. */
export function borderPoint(box: Box, inside: Point, outside: Point): Point {
  const entry = entryInto(box, 0, outside, inside);
  return entry > 0 && entry < Infinity ? between(outside, inside, entry) : inside;
}

const NEARLY_LEVEL = 12;

/** The nearest points of two boxes' middle lines. Between boxes that are nearly level the line is made level. */
export function anchorsBetween(one: Box, other: Box): [Point, Point] {
  const middle = (anchorOn(one, other.x).x + anchorOn(other, one.x).x) / 2;
  const anchors = [anchorOn(one, middle), anchorOn(other, middle)];
  const isNearlyLevel = Math.abs(one.y - other.y) <= NEARLY_LEVEL;
  const [start, end] = isNearlyLevel ? anchors.map(({ x }) => ({ x, y: (one.y + other.y) / 2 })) : anchors;
  return [start, end];
}
