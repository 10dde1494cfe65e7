// Retiming for fixed times: Leiserson and Saxe, "Retiming synchronous circuitry". A chain that is too long must hold a
// token, which is a difference constraint on r. Only the chains that turn out too long are ever written down.
import { filled } from "../../graph/integers";
import { type LongEdge, LongestPaths } from "../../graph/longest-paths";
import { largest, smallest } from "../../lists";
import { isLate } from "../../run-context";
import { arrivalsOf, type Circuit, delayOf, ownDelay, periodOf, type Timed, tokensAfter } from "./circuit";

export interface Retimed {
  readonly retiming: readonly number[];
  readonly period: number;
}

/** The least retiming ≥ 0 that reaches the period, if any does. */
export function retimeWithin(circuit: Circuit, rows: readonly Timed[], period: number): Retimed | undefined {
  if (rows.some((row, actor) => ownDelay(circuit, actor, row) > period)) return undefined;
  const edges = circuit.wires.flatMap(({ from, to, tokens, least, most }): LongEdge[] => [
    { from, to, length: least - tokens },
    ...(most < Infinity ? [{ from: to, to: from, length: tokens - most }] : []),
  ]);
  for (let least: ArrayLike<number> = filled(rows.length, 0); ; ) {
    const retiming = new LongestPaths(rows.length, edges).above(least);
    if (!retiming) return undefined;
    const arrivals = arrivalsOf(circuit, rows, tokensAfter(circuit, retiming));
    const late = arrivals.filter(({ time }) => time > period);
    if (late.length === 0) return { retiming: [...retiming], period: periodOf(arrivals) };
    for (const end of late) {
      // The shortest tail of the chain that is still too long makes the strongest constraint.
      let head = end;
      while (head.before && end.time - head.before.time <= period) head = head.before;
      edges.push({ from: head.actor, to: end.actor, length: retiming[end.actor] - retiming[head.actor] + 1 });
    }
    least = retiming;
  }
}

/** The shortest period up to `most`, by bisection. No period below `bound` can be reached. */
export function retimeFastest(
  circuit: Circuit,
  rows: readonly Timed[],
  most = Infinity,
  clock: { readonly deadline?: number } = {},
): (Retimed & { readonly bound: number }) | undefined {
  let best = retimeWithin(circuit, rows, most);
  if (!best) return undefined;
  let bound = Math.max(0, largest(rows.map((row, actor) => ownDelay(circuit, actor, row))));
  while (bound < best.period && !isLate(clock)) {
    const middle = Math.floor((bound + best.period) / 2);
    const found = retimeWithin(circuit, rows, middle);
    if (found) best = found;
    else bound = middle + 1;
  }
  return { ...best, bound };
}

/** For each actor an imagined row, as fast on each way through it as the fastest real one. It bounds the period. */
export function idealRows({ candidates }: Circuit): Timed[] {
  return candidates.map((rows) => ({
    time: smallest(rows.map(({ time }) => time)),
    paths: rows
      .flatMap(({ paths }) => paths)
      .map(({ from, to }) => ({ from, to, time: smallest(rows.map((row) => delayOf(row, from, to))) })),
  }));
}
