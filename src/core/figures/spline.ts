// Lines as quadratic splines: a list of control points, whose curves meet midway between them.
import type { Point } from "../model/model";
import { between, distance, heading, moved } from "./plane";

/** Control points that follow the straight pieces between `corners`, and begin to turn `reach` before each corner. */
export function roundedCorners(corners: readonly Point[], reach: number): Point[] {
  if (corners.length === 2) return [between(corners[0], corners[1], 0.5)];
  return corners.slice(1, -1).flatMap((corner, index) => {
    const [before, after] = [corners[index], corners[index + 2]].map((neighbour) =>
      moved(corner, heading(corner, neighbour), Math.min(2 * reach, 0.45 * distance(corner, neighbour))),
    );
    return [before, corner, after];
  });
}

const STEP = 16;

/** Points along the spline, from end to end. */
export function pathThrough(start: Point, controls: readonly Point[], end: Point): Point[] {
  const path = [start];
  controls.forEach((control, index) => {
    const from = path[path.length - 1];
    const to = index + 1 < controls.length ? between(control, controls[index + 1], 0.5) : end;
    const length = distance(from, control) + distance(control, to);
    const pieces = Math.min(12, Math.max(controls.length > 2 ? 2 : 6, 2 * Math.ceil(length / STEP / 2)));
    for (let piece = 1; piece <= pieces; piece++)
      path.push(between(between(from, control, piece / pieces), between(control, to, piece / pieces), piece / pieces));
  });
  return path;
}
