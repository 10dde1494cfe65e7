// The lexicographically least whole point that meets some linear inequalities in a few variables, in exact arithmetic.
// The dual simplex method finds the least rational point. A fractional one is removed by Gomory's cut, which settles
// questions of divisibility, and by a branch, which settles variables with large factors.
import { checkTime } from "../../../search/budget";

/** A constant, and then a factor for each variable. The whole must not be negative. */
export type Inequality = readonly bigint[];

/** A rational point, with the inequalities that meet there. */
interface Vertex {
  readonly inequalities: readonly Inequality[];
  readonly tight: readonly Inequality[];
  /** Each variable, times `denominator`: its value, and then its factor for the slack of each tight inequality. */
  readonly rows: readonly (readonly bigint[])[];
  readonly denominator: bigint;
}

const floorOf = (value: bigint, divisor: bigint): bigint => value / divisor - (value % divisor < 0n ? 1n : 0n);

/** sign · variable + constant ≥ 0. */
function limitOn(variables: number, variable: number, sign: bigint, constant: bigint): Inequality {
  return [constant, ...Array.from({ length: variables }, (_, index) => (index === variable ? sign : 0n))];
}

/** One column of the inequality's left side, written as the vertex writes its variables. */
function entryOf({ rows, denominator }: Vertex, inequality: Inequality, column: number): bigint {
  let total = column === 0 ? inequality[0] * denominator : 0n;
  for (let variable = 0; variable < rows.length; variable++) total += inequality[variable + 1] * rows[variable][column];
  return total;
}

/** The sign of the first difference that is not 0. */
function firstSign(differences: readonly bigint[]): number {
  return Math.sign(Number(differences.find((difference) => difference !== 0n) ?? 0n));
}

/** Makes a violated inequality tight, and moves the point as little as possible. Nothing if no point can meet it. */
function pivot(vertex: Vertex, violated: Inequality): Vertex | undefined {
  const { rows, denominator } = vertex;
  const entries = violated.map((_, column) => entryOf(vertex, violated, column));
  const helpful = [...entries.keys()].filter((column) => entries[column] > 0n);
  if (helpful.length === 0) return undefined;
  const chosen = helpful.reduce((best, column) =>
    firstSign(rows.map((row) => row[column] * entries[best] - row[best] * entries[column])) < 0 ? column : best,
  );
  return {
    inequalities: vertex.inequalities,
    tight: vertex.tight.with(chosen - 1, violated),
    // The denominator is the determinant of the tight inequalities, so this division leaves no remainder.
    rows: rows.map((row) =>
      row.map((entry, column) =>
        column === chosen ? entry : (entry * entries[chosen] - row[chosen] * entries[column]) / denominator,
      ),
    ),
    denominator: entries[chosen],
  };
}

function leastVertex(from: Vertex, added: readonly Inequality[]): Vertex | undefined {
  const inequalities = [...from.inequalities, ...added];
  for (let vertex: Vertex | undefined = { ...from, inequalities }; vertex; ) {
    const at: Vertex = vertex;
    checkTime(10 * at.rows.length * (inequalities.length + at.rows.length));
    const violated = inequalities.findLast((inequality) => entryOf(at, inequality, 0) < 0n);
    if (!violated) return at;
    vertex = pivot(at, violated);
  }
  return undefined;
}

/** The variable less the whole parts of its row is whole, and at least its value here, so at least that rounded up. */
function gomoryCut({ rows, tight, denominator }: Vertex, variable: number): Inequality {
  const [value, ...factors] = rows[variable];
  return limitOn(rows.length, variable, 1n, floorOf(-value, denominator)).map((entry, column) =>
    factors.reduce((total, factor, slack) => total - floorOf(factor, denominator) * tight[slack][column], entry),
  );
}

/** No variable goes below `least`, and the inequalities must bound each from above. */
export function leastIntegerPoint(least: readonly number[], inequalities: readonly Inequality[]): number[] | undefined {
  const tight = least.map((value, variable) => limitOn(least.length, variable, 1n, BigInt(-value)));
  const rows = tight.map(([constant, ...factors]) => [-constant, ...factors]);
  const root = leastVertex({ inequalities: tight, tight, rows, denominator: 1n }, inequalities);
  const open = root ? [root] : [];
  for (let vertex = open.pop(); vertex; vertex = open.pop()) {
    const { denominator } = vertex;
    const values = vertex.rows.map(([value]) => value);
    const fractional = [...values.keys()].filter((variable) => values[variable] % denominator !== 0n);
    if (fractional.length === 0) return values.map((value) => Number(value / denominator));
    const [cut, last] = [gomoryCut(vertex, fractional[0]), fractional[fractional.length - 1]];
    const below = floorOf(values[last], denominator);
    for (const side of [limitOn(least.length, last, -1n, below), limitOn(least.length, last, 1n, -below - 1n)]) {
      const branch = leastVertex(vertex, [cut, side]);
      if (branch) open.push(branch);
    }
    open.sort((one, other) =>
      firstSign(one.rows.map(([value], index) => other.rows[index][0] * one.denominator - value * other.denominator)),
    );
  }
  return undefined;
}
