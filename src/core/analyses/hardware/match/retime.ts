// Retiming for fixed times, after Leiserson and Saxe, "Retiming synchronous circuitry". A chain that is longer than the
// period must hold a token, which is a difference constraint on the retiming r. Longest paths solve such constraints.
// Here they are added only for the chains that turn out too long, until none is. Bisection over the period then finds
// the shortest one.
import { filled } from "../../../graph/integers";
import { type LongEdge, LongestPaths } from "../../../graph/longest-paths";
import { largest, smallest } from "../../../graph/lists";
import { checkTime, isLate, unlessInterrupted } from "../../../search/budget";
import { arrivalsOf, type Circuit, delayOf, ownDelay, periodOf, type Delays, tokensAfter } from "./circuit";

export interface Retimed {
  readonly retiming: readonly number[];
  readonly period: number;
}

/** The least retiming ≥ 0 that reaches the period, if any does. */
export function retimeWithin(
  circuit: Circuit,
  implementations: readonly Delays[],
  period: number,
): Retimed | undefined {
  if (implementations.some((implementation, actor) => ownDelay(circuit, actor, implementation) > period))
    return undefined;
  const edges = circuit.wires.flatMap(({ from, to, tokens, least, most }): LongEdge[] => [
    { from, to, length: least - tokens },
    ...(most < Infinity ? [{ from: to, to: from, length: tokens - most }] : []),
  ]);
  for (let least: ArrayLike<number> = filled(implementations.length, 0); ; ) {
    checkTime(edges.length);
    const retiming = new LongestPaths(implementations.length, edges).above(least);
    if (!retiming) return undefined;
    const arrivals = arrivalsOf(circuit, implementations, tokensAfter(circuit, retiming));
    const late = arrivals.filter(({ time }) => time > period);
    if (late.length === 0) return { retiming: [...retiming], period: periodOf(arrivals) };
    if (circuit.wires.every((wire) => wire.least === wire.most)) return undefined;
    for (const end of late) {
      // The shortest tail of the chain that is still too long makes the strongest constraint.
      let head = end;
      for (; head.before && end.time - head.before.time <= period; head = head.before) checkTime();
      edges.push({ from: head.actor, to: end.actor, length: retiming[end.actor] - retiming[head.actor] + 1 });
    }
    least = retiming;
  }
}

export const halfway = (low: number, high: number): number => low + Math.floor((high - low) / 2);

/** No period below `bound` can be reached. It equals the period unless the time ran out. */
export type BoundedRetiming = Retimed & { readonly bound: number };

/** The shortest period, by bisection from a known retiming down to a known bound. */
export function withShortestPeriod(
  circuit: Circuit,
  implementations: readonly Delays[],
  known: Retimed,
  least = 0,
): BoundedRetiming {
  let best = known;
  let bound = Math.max(
    least,
    largest(implementations.map((implementation, actor) => ownDelay(circuit, actor, implementation))),
  );
  unlessInterrupted(() => {
    while (bound < best.period && !isLate()) {
      const middle = halfway(bound, best.period);
      const found = retimeWithin(circuit, implementations, middle);
      if (found) best = found;
      else bound = middle + 1;
    }
  });
  return { ...best, bound };
}

/** Nothing if no retiming keeps the token limits. */
export function retimeFastest(circuit: Circuit, implementations: readonly Delays[]): BoundedRetiming | undefined {
  const legal = retimeWithin(circuit, implementations, Infinity);
  return legal && withShortestPeriod(circuit, implementations, legal);
}

/**
 * A hypothetical implementation, as fast on each way through the actor as the fastest of these. It bounds the period.
 */
export function idealImplementation(implementations: readonly Delays[]): Delays {
  return {
    time: smallest(implementations.map(({ time }) => time)),
    paths: implementations
      .flatMap(({ paths }) => paths)
      .map(({ from, to }) => ({
        from,
        to,
        time: smallest(implementations.map((implementation) => delayOf(implementation, from, to))),
      })),
  };
}
