import { type Fraction, fraction } from "../../model/ratio";

/** A cycle's ratio as two whole numbers, which the searches compare millions of times. */
export interface Pace {
  readonly ticks: number;
  readonly tokens: number;
}

/** The pace of a deadlock, slower than every other. */
export const STUCK: Pace = { ticks: 1, tokens: 0 };

export const paceOf = (ticks: number, tokens = 1): Pace => (tokens > 0 ? { ticks, tokens } : STUCK);

export function isFaster(one: Pace, other: Pace): boolean {
  const left = one.ticks * other.tokens;
  const right = other.ticks * one.tokens;
  // Rounding keeps the order of two products, but can make them equal.
  if (left !== right || left <= Number.MAX_SAFE_INTEGER) return left < right;
  return BigInt(one.ticks) * BigInt(other.tokens) < BigInt(other.ticks) * BigInt(one.tokens);
}

export const slowerOf = (one: Pace, other: Pace): Pace => (isFaster(one, other) ? other : one);
export const fasterOf = (one: Pace, other: Pace): Pace => (isFaster(other, one) ? other : one);

export function periodOf({ ticks, tokens }: Pace, timeScale: number): Fraction {
  return fraction(ticks, tokens).div(timeScale);
}
