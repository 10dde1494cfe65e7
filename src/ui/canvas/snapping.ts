import type { Point } from "../../core/model/model";

const SNAP_DISTANCE = 7;

/** Pulls a point into line with another that is almost level with it, or almost above it. */
export function aligned(point: Point, others: readonly Point[], pixel: number): Point {
  const snap = (axis: "x" | "y"): number =>
    others.find((other) => Math.abs(other[axis] - point[axis]) < SNAP_DISTANCE * pixel)?.[axis] ??
    Math.round(point[axis]);
  return { x: snap("x"), y: snap("y") };
}
