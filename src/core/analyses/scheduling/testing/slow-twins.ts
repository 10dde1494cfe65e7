// Slow and obvious counterparts of the scheduler and the verifier, for the tests.
import { modulo } from "../../../graph/integers";
import { LongestPaths } from "../../../graph/longest-paths";
import { singleRateNet } from "../../../graph/single-rate";
import type { Model } from "../../../model/model";
import type { Schedule } from "../../../model/sections/scheduling";

/** Lists the firings of many periods, and marks every step that a processor is busy. */
export function replays(model: Model, { period, unfolding, slots }: Schedule): boolean {
  const { times, arcs, actorIndex } = singleRateNet(model);
  const rounds =
    3 + Math.ceil(Math.max(...slots.map(({ start }) => start / period), ...arcs.map(({ tokens }) => tokens)));
  const starts = times.map((): number[] => []);
  const busy: string[] = [];
  for (const { actor, copy, processor, start } of slots) {
    for (let round = 0; round < rounds; round++) {
      starts[actorIndex(actor)][round * unfolding + copy] = start + round * period;
      for (let step = 0; step < times[actorIndex(actor)][0]; step++)
        busy.push(`${processor} ${start + round * period + step}`);
    }
  }
  const waits = arcs.every(({ from, to, tokens }) =>
    starts[to].every((start, firing) => firing < tokens || start >= starts[from][firing - tokens] + times[from][0]),
  );
  return waits && new Set(busy).size === busy.length;
}

/** Tries every column and row for every actor. Infinity if the period is too short. */
export function slowFewestProcessors(model: Model, period: number): number {
  const net = singleRateNet(model);
  const times = net.times.map(([time]) => time);
  const slots: { column: number; row: number }[] = [];
  const canWait = (): boolean => {
    const laps = net.arcs
      .filter(({ from, to }) => Math.max(from, to) < slots.length)
      .map(({ from, to, tokens }) => ({
        from,
        to,
        length: Math.ceil((slots[from].column + times[from] - slots[to].column) / period) - tokens,
      }));
    return new LongestPaths(times.length, laps).above(times.map(() => 0)) !== undefined;
  };
  const fits = (rows: number): boolean => {
    const time = times[slots.length];
    if (slots.length === times.length) return true;
    for (let cell = 0; cell < (slots.length === 0 ? 1 : rows * period); cell++) {
      const [row, column] = [Math.floor(cell / period), cell % period];
      const clashes = slots.some(
        (slot, other) =>
          slot.row === row &&
          time * times[other] > 0 &&
          (modulo(column - slot.column, period) < times[other] || modulo(slot.column - column, period) < time),
      );
      slots.push({ column, row });
      if (!clashes && canWait() && fits(rows)) return true;
      slots.pop();
    }
    return false;
  };
  if (times.some((time) => time > period)) return Infinity;
  return times.map((_, index) => index + 1).find(fits) ?? Infinity;
}
