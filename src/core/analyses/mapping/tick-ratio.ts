// Periods as the mapping searches hold them: the time on a cycle, in ticks, over the tokens on it.
import { type Fraction, fraction } from "../../model/ratio";

/** A cycle's ratio as two whole numbers, which the searches compare millions of times. */
export interface TickRatio {
  readonly ticks: number;
  readonly tokens: number;
}

/** The ratio of a deadlock, slower than every other. */
export const DEADLOCK: TickRatio = { ticks: 1, tokens: 0 };

export const tickRatio = (ticks: number, tokens = 1): TickRatio => (tokens > 0 ? { ticks, tokens } : DEADLOCK);

export function isFaster(one: TickRatio, other: TickRatio): boolean {
  const left = one.ticks * other.tokens;
  const right = other.ticks * one.tokens;
  // Rounding keeps the order of two products, but can make them equal.
  if (left !== right || left <= Number.MAX_SAFE_INTEGER) return left < right;
  return BigInt(one.ticks) * BigInt(other.tokens) < BigInt(other.ticks) * BigInt(one.tokens);
}

export const slowerOf = (one: TickRatio, other: TickRatio): TickRatio => (isFaster(one, other) ? other : one);
export const fasterOf = (one: TickRatio, other: TickRatio): TickRatio => (isFaster(other, one) ? other : one);

export function periodOf({ ticks, tokens }: TickRatio, timeScale: number): Fraction {
  return fraction(ticks, tokens).div(timeScale);
}
