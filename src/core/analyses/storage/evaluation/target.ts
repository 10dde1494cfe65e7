import type { Fraction } from "../../../model/ratio";

/** The periods that are short enough. A deadlock never is. */
export interface Target {
  /** Absent if any period will do. */
  readonly period?: Fraction;
  /** Whether the period itself is too slow. */
  readonly isStrict?: boolean;
}

export const ANY_PERIOD: Target = {};

/** `period` is absent for a deadlock. */
export function misses(period: Fraction | undefined, target: Target): boolean {
  if (!period || !target.period) return !period;
  return period.compare(target.period) >= (target.isStrict ? 0 : 1);
}
