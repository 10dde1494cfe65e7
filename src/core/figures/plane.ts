import type { Point } from "../model/model";

export interface Size {
  readonly width: number;
  readonly height: number;
}

/** A rectangle by its centre and size. */
export interface Box extends Point, Size {}

export const distance = (one: Point, other: Point): number =>
  Math.sqrt((one.x - other.x) ** 2 + (one.y - other.y) ** 2);

export const moved = (point: Point, direction: Point, length = 1): Point => ({
  x: point.x + direction.x * length,
  y: point.y + direction.y * length,
});

export const between = (from: Point, to: Point, share: number): Point => ({
  x: from.x + (to.x - from.x) * share,
  y: from.y + (to.y - from.y) * share,
});

export function heading(from: Point, to: Point): Point {
  const length = distance(from, to);
  return length === 0 ? { x: 1, y: 0 } : { x: (to.x - from.x) / length, y: (to.y - from.y) / length };
}

/** A quarter turn, clockwise on the screen. */
export const turned = ({ x, y }: Point): Point => ({ x: -y, y: x });

export const boxAt = ({ x, y }: Point, width = 0, height = width): Box => ({ x, y, width, height });

export function overlaps(one: Box, other: Box, margin = 0): boolean {
  return (
    Math.abs(one.x - other.x) < (one.width + other.width) / 2 + margin &&
    Math.abs(one.y - other.y) < (one.height + other.height) / 2 + margin
  );
}

export function boundsOf(boxes: readonly Box[]): Box {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y, width, height } of boxes) {
    left = Math.min(left, x - width / 2);
    right = Math.max(right, x + width / 2);
    top = Math.min(top, y - height / 2);
    bottom = Math.max(bottom, y + height / 2);
  }
  return boxes.length === 0
    ? boxAt({ x: 0, y: 0 })
    : { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

export function boundsOfPoints(points: readonly Point[], margin: number): Box {
  let [left, right, top, bottom] = [Infinity, -Infinity, Infinity, -Infinity];
  for (const { x, y } of points) {
    left = Math.min(left, x - margin);
    right = Math.max(right, x + margin);
    top = Math.min(top, y - margin);
    bottom = Math.max(bottom, y + margin);
  }
  return { x: (left + right) / 2, y: (top + bottom) / 2, width: right - left, height: bottom - top };
}

/** Where the ray from the box's centre towards `target` leaves it. */
export function exitPoint(box: Box, target: Point): Point {
  const direction = heading(box, target);
  return moved(box, direction, Math.min(box.width / 2 / Math.abs(direction.x), box.height / 2 / Math.abs(direction.y)));
}

export function distanceToPath(point: Point, path: readonly Point[]): number {
  let least = Infinity;
  for (let index = 1; index < path.length; index++) {
    const [from, to] = [path[index - 1], path[index]];
    const along =
      ((point.x - from.x) * (to.x - from.x) + (point.y - from.y) * (to.y - from.y)) / (distance(from, to) ** 2 || 1);
    least = Math.min(least, distance(point, between(from, to, Math.min(1, Math.max(0, along)))));
  }
  return least;
}

const CELL = 96;

/** Answers "what is here?" in time independent of the number of boxes. */
export class BoxIndex {
  private readonly cells = new Map<number, Box[]>();

  add(box: Box): void {
    this.someCell(box, 0, (key) => {
      const cell = this.cells.get(key);
      if (cell) cell.push(box);
      else this.cells.set(key, [box]);
      return false;
    });
  }

  hits(box: Box, margin: number, counts: (other: Box) => boolean = () => true): boolean {
    return this.someCell(
      box,
      margin,
      (key) => this.cells.get(key)?.some((other) => overlaps(box, other, margin) && counts(other)) ?? false,
    );
  }

  private someCell({ x, y, width, height }: Box, margin: number, visit: (key: number) => boolean): boolean {
    const left = Math.floor((x - width / 2 - margin) / CELL);
    const top = Math.floor((y - height / 2 - margin) / CELL);
    const columns = Math.floor((x + width / 2 + margin) / CELL) - left;
    const rows = Math.floor((y + height / 2 + margin) / CELL) - top;
    for (let column = 0; column <= columns; column++) {
      for (let row = 0; row <= rows; row++) if (visit(((left + column) * 4099 + top + row) | 0)) return true;
    }
    return false;
  }
}
