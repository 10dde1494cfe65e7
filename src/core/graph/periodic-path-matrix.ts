// The longest paths between all tasks of a schedule that repeats, for searches that order tasks on a shared resource.
//
// An edge u → v of length l demands start(v) − start(u) ≥ l. The longest path from u to v is then the least distance
// from the start of u to that of v, and the path back, negated, is the greatest. Starts exist as long as no cycle is
// positive. Since everything repeats, "v follows u on their resource" is an edge whose length is the time of u plus
// some whole number of periods. A search asks which numbers are still possible, copies the matrix, and adds the edge.
//
// Adding an edge is the usual incremental step for all-pairs paths, in O(n²): a path either avoids the new edge, or
// runs to its tail, along it, and on from its head.
import { modulo } from "./integers";

export class PeriodicPathMatrix {
  readonly size: number;
  readonly period: number;
  /** Row by row. −∞ where there is no path. */
  private readonly lengths: Float64Array;

  private constructor(size: number, period: number, lengths: Float64Array) {
    this.size = size;
    this.period = period;
    this.lengths = lengths;
  }

  /** `rows[u][v]` must already be the longest path from u to v, with 0 from each task to itself. */
  static of(rows: readonly ArrayLike<number>[], period: number): PeriodicPathMatrix {
    const lengths = new Float64Array(rows.length ** 2);
    for (const [from, row] of rows.entries()) lengths.set(row, from * rows.length);
    return new PeriodicPathMatrix(rows.length, period, lengths);
  }

  copy(): PeriodicPathMatrix {
    return new PeriodicPathMatrix(this.size, this.period, this.lengths.slice());
  }

  /** The least value of start(to) − start(from). */
  least(from: number, to: number): number {
    return this.lengths[from * this.size + to];
  }

  /** The greatest value of start(to) − start(from). */
  most(from: number, to: number): number {
    return -this.lengths[to * this.size + from];
  }

  /** Whether this edge would close no positive cycle. */
  allows(from: number, to: number, length: number): boolean {
    return length <= this.most(from, to);
  }

  /** The greatest k for which an edge of `length` + k periods is allowed. Infinity if no path leads back. */
  mostPeriods(from: number, to: number, length: number): number {
    return Math.floor((this.most(from, to) - length) / this.period);
  }

  /** The first value of `length` + k periods that exceeds the least distance. A path must lead from `from` to `to`. */
  nextAboveLeast(from: number, to: number, length: number): number {
    const least = this.least(from, to);
    return least + 1 + modulo(length - least - 1, this.period);
  }

  /** Adds an edge, which must be allowed. Returns the number of entries visited, as a measure of work. */
  addEdge(from: number, to: number, length: number): number {
    const { size, lengths } = this;
    const onward = to * size;
    let visited = 0;
    for (let row = 0; row < lengths.length; row += size) {
      const reach = lengths[row + from] + length;
      if (reach <= lengths[row + to]) continue;
      visited += size;
      for (let task = 0; task < size; task++) {
        const through = reach + lengths[onward + task];
        if (through > lengths[row + task]) lengths[row + task] = through;
      }
    }
    return visited;
  }

  /**
   * Where either an edge `one` → `other` of length `forth` or an edge the other way of length `back` must hold, adds
   * what follows in both cases: each path grows to the shorter of its two outcomes. Both edges must be allowed.
   */
  addEitherEdge(one: number, other: number, forth: number, back: number): { visited: number; hasChanged: boolean } {
    const { size, lengths } = this;
    const [fromOne, fromOther] = [one * size, other * size];
    let visited = 0;
    let hasChanged = false;
    for (let row = 0; row < lengths.length; row += size) {
      const viaForth = lengths[row + one] + forth;
      const viaBack = lengths[row + other] + back;
      if (viaForth <= lengths[row + other] || viaBack <= lengths[row + one]) continue;
      visited += size;
      for (let task = 0; task < size; task++) {
        const least = Math.min(viaForth + lengths[fromOther + task], viaBack + lengths[fromOne + task]);
        if (least <= lengths[row + task]) continue;
        lengths[row + task] = least;
        hasChanged = true;
      }
    }
    return { visited, hasChanged };
  }
}
