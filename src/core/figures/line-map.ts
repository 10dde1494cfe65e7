// Which channels run where, as a coarse picture, so that a label can ask what it would cover.
import type { Route } from "./graph-routes";
import type { Box } from "./plane";

const FINEST_CELL = 3;
const MOST_CELLS = 2_000_000;
const SEVERAL = 255;
/** One byte keeps the map small. Two channels seldom share a value and a place, and then a label covers a line. */
const ownerOf = (channel: number): number => 1 + (channel % 254);

export class LineMap {
  private readonly cell: number;
  private readonly left: number;
  private readonly top: number;
  private readonly columns: number;
  private readonly rows: number;
  /** 0 for no channel, the `ownerOf` one channel, or `SEVERAL`. */
  private readonly owners: Uint8Array;

  /** All routes lie within `bounds`. */
  constructor(routes: readonly Route[], { x, y, width, height }: Box) {
    const cell = Math.max(FINEST_CELL, Math.sqrt((width * height) / MOST_CELLS), (width + height) / 30_000);
    const [left, top, columns] = [x - width / 2, y - height / 2, Math.ceil(width / cell) + 1];
    [this.cell, this.left, this.top, this.columns, this.rows] = [
      cell,
      left,
      top,
      columns,
      Math.ceil(height / cell) + 1,
    ];
    const owners = new Uint8Array(columns * this.rows);
    this.owners = owners;
    routes.forEach(({ path, isMark }, index) => {
      const owner = ownerOf(index);
      for (let piece = 1; piece < path.length && !isMark; piece++) {
        const column = (path[piece - 1].x - left) / cell;
        const row = (path[piece - 1].y - top) / cell;
        const across = (path[piece].x - left) / cell - column;
        const down = (path[piece].y - top) / cell - row;
        const steps = Math.ceil(Math.max(Math.abs(across), Math.abs(down)));
        for (let step = 0; step < steps; step++) {
          const at = Math.floor(row + (down * step) / steps) * columns + Math.floor(column + (across * step) / steps);
          owners[at] = owners[at] === 0 || owners[at] === owner ? owner : SEVERAL;
        }
      }
    });
  }

  /** Whether a channel runs through the box, other than the one with index `except`. */
  crosses({ x, y, width, height }: Box, except = -1): boolean {
    const { cell, left, top, columns, owners } = this;
    const excepted = ownerOf(except);
    const firstColumn = Math.max(0, Math.floor((x - width / 2 - left) / cell));
    const lastColumn = Math.min(columns - 1, Math.floor((x + width / 2 - left) / cell));
    const lastRow = Math.min(this.rows - 1, Math.floor((y + height / 2 - top) / cell));
    for (let row = Math.max(0, Math.floor((y - height / 2 - top) / cell)); row <= lastRow; row++) {
      for (let column = firstColumn; column <= lastColumn; column++) {
        const owner = owners[row * columns + column];
        if (owner !== 0 && owner !== excepted) return true;
      }
    }
    return false;
  }
}
