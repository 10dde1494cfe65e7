// A mixed-integer linear program as plain data. It is solved in highs.ts and written out in lp-text.ts.
import { checkTime } from "../search/budget";

/** A constant plus multiples of variables. */
export type Sum = readonly (number | Term)[];
export type Term = readonly [factor: number, variable: number];

export interface Variable {
  /** Says what it means, and may hold the user's text. */
  readonly name: string;
  readonly lower: number;
  readonly upper: number;
  readonly isInteger: boolean;
}

export interface Linear {
  /** By variable; none is 0. */
  readonly factors: ReadonlyMap<number, number>;
  readonly constant: number;
}

export interface Row {
  readonly factors: ReadonlyMap<number, number>;
  readonly lower: number;
  readonly upper: number;
}

export const scaled = (factor: number, sum: Sum): Sum =>
  sum.map((term) => (typeof term === "number" ? factor * term : [factor * term[0], term[1]]));

export const minus = (one: Sum, other: Sum): Sum => [...one, ...scaled(-1, other)];

export const totalOf = (variables: readonly number[]): Sum => variables.map((variable) => [1, variable]);

/** Merges repeated variables, which self-loops produce. */
export function simplified(sum: Sum): Linear {
  const factors = new Map<number, number>();
  let constant = 0;
  for (const term of sum) {
    if (typeof term === "number") constant += term;
    else factors.set(term[1], (factors.get(term[1]) ?? 0) + term[0]);
  }
  for (const [variable, factor] of factors) if (factor === 0) factors.delete(variable);
  return { factors, constant };
}

export function valueOf(sum: Sum, values: ArrayLike<number>): number {
  let total = 0;
  for (const term of sum) total += typeof term === "number" ? term : term[0] * values[term[1]];
  return total;
}

export class Milp {
  readonly variables: Variable[] = [];
  readonly rows: Row[] = [];
  /** To be minimised. Its least value is a whole number. */
  objective: Linear = simplified([]);
  /** Whether a row without variables, or a variable's range, has already made the program infeasible. */
  isContradictory = false;

  real(name: string, lower: number, upper: number): number {
    return this.add({ name, lower, upper, isInteger: false });
  }

  integer(name: string, lower: number, upper: number): number {
    return this.add({ name, lower, upper, isInteger: true });
  }

  binary(name: string): number {
    return this.integer(name, 0, 1);
  }

  between(lower: number, sum: Sum, upper: number): void {
    checkTime(sum.length);
    const { factors, constant } = simplified(sum);
    if (factors.size === 0) this.isContradictory ||= constant < lower || constant > upper;
    else if (lower > -Infinity || upper < Infinity)
      this.rows.push({ factors, lower: lower - constant, upper: upper - constant });
  }

  atLeast(larger: Sum, smaller: Sum): void {
    this.between(0, minus(larger, smaller), Infinity);
  }

  equal(one: Sum, other: Sum): void {
    this.between(0, minus(one, other), 0);
  }

  minimise(sum: Sum): void {
    this.objective = simplified(sum);
  }

  private add(variable: Variable): number {
    checkTime();
    this.isContradictory ||= variable.lower > variable.upper;
    return this.variables.push(variable) - 1;
  }
}
