// Turns what a solver returns into whole numbers, and checks those against the program in exact arithmetic.
import type { Milp } from "./milp";

export interface Solution {
  readonly values: Float64Array;
  /** Without the objective's constant. */
  readonly objective: number;
}

/** Added to a real variable before it is rounded down. The later ones serve if two values straddle the first. */
const ROUNDING_OFFSETS = [0.01, 0.4, 0.7];

/** NaN if the total might not be exact. */
function totalOf(factors: ReadonlyMap<number, number>, values: Float64Array): number {
  let [total, size] = [0, 0];
  for (const [variable, factor] of factors) {
    total += factor * values[variable];
    size += Math.abs(factor * values[variable]);
  }
  return size <= Number.MAX_SAFE_INTEGER ? total : NaN;
}

const isSolution = ({ variables, rows }: Milp, values: Float64Array): boolean =>
  variables.every(({ lower, upper }, index) => lower <= values[index] && values[index] <= upper) &&
  rows.every(({ factors, lower, upper }) => {
    const total = totalOf(factors, values);
    return lower <= total && total <= upper;
  });

/** Our real variables are times, bound only by whole differences, so rounding them all alike keeps every row. */
export function checkedSolution(milp: Milp, found: Float64Array): Solution | undefined {
  if (found.length !== milp.variables.length) return undefined;
  for (const offset of ROUNDING_OFFSETS) {
    const values = found.map(
      (value, index) => Math.floor(value + (milp.variables[index].isInteger ? 0.5 : offset)) + 0,
    );
    const objective = totalOf(milp.objective.factors, values);
    if (isSolution(milp, values) && !Number.isNaN(objective)) return { values, objective };
  }
  return undefined;
}
