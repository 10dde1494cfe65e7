// The boxes that lines must keep out of, in a grid, so that a line is tested only against those along its way.
import type { Point } from "../../model/model";
import type { Box } from "../plane";

const CELL = 128;
/** No question asks for more clearance than this. */
const MOST_CLEARANCE = 12;

const cellOf = (value: number): number => Math.floor(value / CELL);
const keyOf = (column: number, row: number): number => (column * 8191 + row) & 0x3fffffff;

/** The share of the way from `from` to `to` at which the line enters the widened box, or ∞ if it does not. */
export function entryInto(box: Box, clearance: number, from: Point, to: Point): number {
  const reachX = box.width / 2 + clearance;
  const reachY = box.height / 2 + clearance;
  const perX = 1 / (to.x - from.x || 1e-9);
  const perY = 1 / (to.y - from.y || 1e-9);
  const left = (box.x - reachX - from.x) * perX;
  const right = (box.x + reachX - from.x) * perX;
  const top = (box.y - reachY - from.y) * perY;
  const bottom = (box.y + reachY - from.y) * perY;
  const enters = Math.max(0, Math.min(left, right), Math.min(top, bottom));
  return enters < Math.min(1, Math.max(left, right), Math.max(top, bottom)) ? enters : Infinity;
}

function firstHit(
  boxes: readonly Box[],
  clearance: number,
  from: Point,
  to: Point,
  except?: Box,
  exceptToo?: Box,
): Box | undefined {
  let first: Box | undefined;
  let least = Infinity;
  for (const box of boxes) {
    const entry = box === except || box === exceptToo ? Infinity : entryInto(box, clearance, from, to);
    if (entry >= least) continue;
    least = entry;
    first = box;
  }
  return first;
}

export class Obstacles {
  readonly boxes: readonly Box[];
  private readonly cells = new Map<number, Box[]>();

  constructor(boxes: readonly Box[]) {
    this.boxes = boxes;
    for (const box of boxes) {
      const [reachX, reachY] = [box.width / 2 + MOST_CLEARANCE, box.height / 2 + MOST_CLEARANCE];
      const [left, top] = [cellOf(box.x - reachX), cellOf(box.y - reachY)];
      for (let column = cellOf(box.x + reachX) - left; column >= 0; column--) {
        for (let row = cellOf(box.y + reachY) - top; row >= 0; row--) {
          const cell = this.cells.get(keyOf(left + column, top + row));
          if (cell) cell.push(box);
          else this.cells.set(keyOf(left + column, top + row), [box]);
        }
      }
    }
  }

  /** A box that the line comes nearer to than `clearance`, among the first on its way. Two boxes may be excepted. */
  hitBy(from: Point, to: Point, clearance: number, except?: Box, exceptToo?: Box): Box | undefined {
    let column = cellOf(from.x);
    let row = cellOf(from.y);
    const steps = Math.abs(cellOf(to.x) - column) + Math.abs(cellOf(to.y) - row);
    if (steps > this.boxes.length) return firstHit(this.boxes, clearance, from, to, except, exceptToo);
    // The walk from cell to cell: `nextX` and `nextY` are the shares of the way at which the next border comes.
    const spanX = to.x - from.x || 1e-9;
    const spanY = to.y - from.y || 1e-9;
    let nextX = ((column + Number(spanX > 0)) * CELL - from.x) / spanX;
    let nextY = ((row + Number(spanY > 0)) * CELL - from.y) / spanY;
    for (let step = 0; step <= steps; step++) {
      const cell = this.cells.get(keyOf(column, row));
      const hit = cell && firstHit(cell, clearance, from, to, except, exceptToo);
      if (hit) return hit;
      if (nextX < nextY) {
        column += Math.sign(spanX);
        nextX += CELL / Math.abs(spanX);
      } else {
        row += Math.sign(spanY);
        nextY += CELL / Math.abs(spanY);
      }
    }
    return undefined;
  }

  /** Whether a path from one box to another keeps its distance from all others, and does not go back into those two. */
  areClearOf(path: readonly Point[], clearance: number, from: Box, to: Box): boolean {
    for (let index = 1; index < path.length; index++) {
      const start = path[index - 1];
      const end = path[index];
      if (this.hitBy(start, end, clearance, from, to)) return false;
      if (Math.min(entryInto(from, -1, start, end), entryInto(to, -1, start, end)) < Infinity) return false;
    }
    return true;
  }
}
