// One processor's row of the chart. The chart repeats, so a row is a circle of one period, kept as a list of its free
// stretches. The work is therefore the same for any length of period.
import { modulo } from "../../graph/integers";

export interface Gap {
  readonly start: number;
  readonly length: number;
}

export interface Row {
  readonly busy: number;
  readonly gaps: readonly Gap[];
}

/** Its one gap has no ends, so a slot may wrap anywhere. */
export const EMPTY_ROW: Row = { busy: 0, gaps: [{ start: 0, length: Infinity }] };

/** The first start from `earliest` on that puts `time` steps inside the gap. */
export function firstFit({ start, length }: Gap, time: number, earliest: number, period: number): number {
  if (time > length) return Infinity;
  const offset = modulo(earliest - start, period);
  return offset + time <= length ? earliest : earliest + period - offset;
}

export function gapAt({ gaps }: Row, start: number, time: number, period: number): Gap | undefined {
  return gaps.find((gap) => firstFit(gap, time, start, period) === start);
}

/** What a slot leaves of the gap it lies in. */
export function remnants(gap: Gap, start: number, time: number, period: number): Gap[] {
  const before = gap.length === Infinity ? 0 : modulo(start - gap.start, period);
  return [
    { start: gap.start, length: before },
    { start: modulo(start + time, period), length: Math.min(gap.length, period) - before - time },
  ].filter(({ length }) => length > 0);
}

export function occupied(row: Row, start: number, time: number, period: number): Row {
  if (time === 0) return row;
  const taken = gapAt(row, start, time, period);
  if (!taken) throw new Error("Internal check failed: a slot is put where its row is free.");
  return {
    busy: row.busy + time,
    gaps: [...row.gaps.filter((gap) => gap !== taken), ...remnants(taken, start, time, period)],
  };
}

export interface Load {
  readonly from: number;
  readonly to: number;
  readonly load: number;
}

/** How many slots cover each stretch of columns, from 0 to the period. */
export function columnLoads(slots: readonly { start: number; time: number }[], period: number): Load[] {
  const changes = new Map([[0, 0]]);
  const add = (column: number, change: number): void => void changes.set(column, (changes.get(column) ?? 0) + change);
  for (const { start, time } of slots) {
    const first = modulo(start, period);
    add(first, 1);
    add(0, Math.floor((first + time) / period));
    add((first + time) % period, -1);
  }
  const columns = [...changes.keys()].sort((one, other) => one - other);
  let load = 0;
  return columns.map((from, index) => {
    load += changes.get(from) ?? 0;
    return { from, to: columns[index + 1] ?? period, load };
  });
}
