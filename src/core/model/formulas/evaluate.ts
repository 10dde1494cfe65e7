// The exact value of a formula. Every step stays below a limit of size, so that no formula takes long.
import { LIMITS } from "../limits";
import { clipped } from "../names";
import { type Fraction, fraction, toRatio, ZERO } from "../ratio";
import { type Expression, FormulaFault, type Operator } from "./syntax";

export type ValueOf = (parameter: string) => Fraction;

const ONE = fraction(1);
const TWO = fraction(2);

const bitsOf = (value: bigint): number => value.toString(2).length;
const sizeOf = ({ n, d }: Fraction): number => Math.max(bitsOf(n), bitsOf(d));
const truth = (holds: boolean): Fraction => (holds ? ONE : ZERO);
const shown = (value: Fraction): string => clipped(toRatio(value), 40);
const tooLarge = (): FormulaFault =>
  new FormulaFault(`reaches a number of more than ${LIMITS.formulaBits} bits`, "too-large");

function divide(top: Fraction, bottom: Fraction): Fraction {
  if (bottom.n === 0n) throw new FormulaFault("divides by zero");
  return top.div(bottom);
}

function whole(value: Fraction, role: string): Fraction {
  if (value.d !== 1n) throw new FormulaFault(`has ${shown(value)} as ${role}, which must be a whole number`);
  return value;
}

function power(base: Fraction, exponent: Fraction): Fraction {
  const { n, s } = whole(exponent, "an exponent");
  // Powers of 0, 1 and −1 never grow, so only the parity of a huge exponent counts.
  const times = sizeOf(base) === 1 && n > 2n ? 2n - (n % 2n) : n;
  if (BigInt(sizeOf(base) - 1) * times > LIMITS.formulaBits) throw tooLarge();
  const value = fraction((base.s * base.n) ** times, base.d ** times);
  return s < 0n ? divide(ONE, value) : value;
}

const OPERATIONS: Readonly<Record<Operator, (left: Fraction, right: Fraction) => Fraction>> = {
  "+": (left, right) => left.add(right),
  "-": (left, right) => left.sub(right),
  "*": (left, right) => left.mul(right),
  "/": divide,
  "%": (left, right) => left.sub(divide(left, right).floor().mul(right)),
  "^": power,
  "<": (left, right) => truth(left.lt(right)),
  "<=": (left, right) => truth(left.lte(right)),
  ">": (left, right) => truth(left.gt(right)),
  ">=": (left, right) => truth(left.gte(right)),
  "==": (left, right) => truth(left.equals(right)),
  "!=": (left, right) => truth(!left.equals(right)),
};

/** Newton's method, from above. */
function floorOfRoot(value: bigint): bigint {
  let root = 1n << BigInt((bitsOf(value) + 1) >> 1);
  while (root * root > value) root = (root + value / root) >> 1n;
  return root;
}

/** The value of `sqrt` or `log2` if that is a fraction, and else the whole number below it. */
type Irrational = (operand: Fraction) => { readonly value: Fraction; readonly isExact: boolean };

const IRRATIONALS = new Map<string, Irrational>([
  [
    "sqrt",
    (operand) => {
      if (operand.lt(ZERO)) throw new FormulaFault(`takes the root of ${shown(operand)}`);
      const root = fraction(floorOfRoot(operand.n), floorOfRoot(operand.d));
      if (root.mul(root).equals(operand)) return { value: root, isExact: true };
      return { value: fraction(floorOfRoot(operand.n / operand.d)), isExact: false };
    },
  ],
  [
    "log2",
    (operand) => {
      if (operand.lte(ZERO)) throw new FormulaFault(`takes the logarithm of ${shown(operand)}`);
      const guess = fraction(bitsOf(operand.n) - bitsOf(operand.d));
      const order = power(TWO, guess).compare(operand);
      return { value: order > 0 ? guess.sub(ONE) : guess, isExact: order === 0 };
    },
  ],
]);

const OF_ONE = new Map<string, (operand: Fraction) => Fraction>([
  ["floor", (operand) => operand.floor()],
  ["ceil", (operand) => operand.ceil()],
  ["round", (operand) => operand.add(fraction(1, 2)).floor()],
  ["abs", (operand) => operand.abs()],
]);

const OF_MANY = new Map<string, (left: Fraction, right: Fraction) => Fraction>([
  ["min", (left, right) => (left.lte(right) ? left : right)],
  ["max", (left, right) => (left.gte(right) ? left : right)],
  ["gcd", (left, right) => whole(left, "an operand of gcd").gcd(whole(right, "an operand of gcd"))],
  ["lcm", (left, right) => whole(left, "an operand of lcm").lcm(whole(right, "an operand of lcm"))],
]);

const FUNCTION_NAMES: readonly string[] = [...OF_ONE.keys(), ...OF_MANY.keys(), ...IRRATIONALS.keys(), "if"];

function bounded(value: Fraction): Fraction {
  if (sizeOf(value) > LIMITS.formulaBits) throw tooLarge();
  return value;
}

function call(name: string, operands: readonly Expression[], valueOf: ValueOf, outer?: string): Fraction {
  if (!FUNCTION_NAMES.includes(name))
    throw new FormulaFault(`calls "${clipped(name)}", but the functions are ${FUNCTION_NAMES.join(", ")}`);
  const combine = OF_MANY.get(name);
  if (combine) return operands.map((part) => evaluate(part, valueOf)).reduce((a, b) => bounded(combine(a, b)));
  const wanted = name === "if" ? 3 : 1;
  if (operands.length !== wanted)
    throw new FormulaFault(`gives ${name} ${operands.length} operands, and it takes ${wanted}`);
  const first = evaluate(operands[0], valueOf, name);
  const irrational = IRRATIONALS.get(name)?.(first);
  if (!irrational) return OF_ONE.get(name)?.(first) ?? evaluate(operands[first.n === 0n ? 2 : 1], valueOf);
  if (irrational.isExact || outer === "floor") return irrational.value;
  if (outer === "ceil") return irrational.value.add(ONE);
  throw new FormulaFault(`has ${name}(${shown(first)}), which is no fraction: put it directly inside floor or ceil`);
}

/** `outer` is the function that the expression stands directly inside. */
export function evaluate(expression: Expression, valueOf: ValueOf, outer?: string): Fraction {
  switch (expression.kind) {
    case "number":
      return bounded(expression.value);
    case "name":
      return valueOf(expression.name);
    case "negative":
      return evaluate(expression.operand, valueOf).neg();
    case "operation": {
      const { operator, left, right } = expression;
      return bounded(OPERATIONS[operator](evaluate(left, valueOf), evaluate(right, valueOf)));
    }
    case "call":
      return call(expression.name, expression.operands, valueOf, outer);
  }
}
