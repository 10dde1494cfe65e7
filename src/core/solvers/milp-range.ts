// The range of numbers in which the solver's "optimal" and "infeasible" count as proofs. See docs/reference/proofs.md.
import { gcd } from "../graph/integers";
import { checkTime } from "../search/budget";
import type { Milp } from "./milp";

/** The solver takes a value this near to a whole number as whole, and a row that is broken by this much as kept. */
export const SOLVER_TOLERANCE = 1e-6;

export const SOLVER_RANGE = {
  /** The size of any one factor, in a row or in the objective. A big-M constant is such a factor. */
  factor: 10_000,
  /** The sizes of a row's factors, or of the objective's, added up. Times the tolerance, it is a tenth of a unit. */
  factorSum: 100_000,
  /** The size of any finite bound, of a variable or of a row. */
  bound: 100_000,
} as const;

const isWholeUpTo = (most: number, value: number): boolean => Number.isInteger(value) && Math.abs(value) <= most;

const hasSmallBounds = ({ lower, upper }: { readonly lower: number; readonly upper: number }): boolean =>
  [lower, upper].every((bound) => Math.abs(bound) === Infinity || isWholeUpTo(SOLVER_RANGE.bound, bound));

function hasSmallFactors({ factors }: { readonly factors: ReadonlyMap<number, number> }): boolean {
  checkTime(factors.size);
  let total = 0;
  for (const factor of factors.values()) {
    if (!isWholeUpTo(SOLVER_RANGE.factor, factor)) return false;
    total += Math.abs(factor);
  }
  return total <= SOLVER_RANGE.factorSum;
}

/** The objective's constant may have any size, since the solver never sees it. */
export const isInSolverRange = ({ variables, rows, objective }: Milp): boolean =>
  hasSmallFactors(objective) &&
  variables.every(hasSmallBounds) &&
  rows.every((row) => hasSmallBounds(row) && hasSmallFactors(row));

/**
 * A unit in which to count values that are too large: the least multiple of their common divisor from `least` on.
 * Where that divisor is itself large enough, rounding to the unit loses nothing.
 */
export function coarseUnit(values: readonly number[], least: number): number {
  const divisor = values.reduce((one, other) => gcd(one, other), 0) || 1;
  return divisor * Math.max(1, Math.ceil(least / divisor));
}
