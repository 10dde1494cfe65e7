// PREESM's expressions as formulas. Its few functions that formulas lack are rewritten where that is exact. The rest
// are computed once, in doubles as PREESM does, and then no longer follow their parameters.
import { attempt, Refusal } from "../../model/errors";
import { evaluate } from "../../model/formulas/evaluate";
import { type Expression, FormulaFault, type Operator, parseFormula } from "../../model/formulas/syntax";
import { LIMITS, refuseAbove } from "../../model/limits";
import { clipped, Names } from "../../model/names";
import { type Fraction, fraction, parseFraction, toRatio, ZERO } from "../../model/ratio";

/** A formula over the model's parameters, and its present value. */
export interface Quantity {
  readonly expression: Expression;
  readonly value: Fraction;
}

export const constant = (value: Fraction): Quantity => ({ expression: { kind: "number", value }, value });
export const call = (name: string, ...operands: Expression[]): Expression => ({ kind: "call", name, operands });
export const operation = (left: Expression, operator: Operator, right: Expression): Expression => ({
  kind: "operation",
  operator,
  left,
  right,
});
const whole = (value: number): Expression => constant(fraction(value)).expression;

const TIGHTNESS: Partial<Record<Operator, number>> = { "+": 1, "-": 1, "*": 2, "/": 2, "%": 2, "^": 4 };

/** With brackets, if it binds less tightly than its place needs. */
export function formulaText(expression: Expression, needed = 0): string {
  const bracketed = (text: string, tightness: number): string => (tightness < needed ? `(${text})` : text);
  switch (expression.kind) {
    case "number": {
      const { value } = expression;
      const decimal = String(value.valueOf());
      return parseFraction(decimal)?.equals(value) ? decimal : bracketed(toRatio(value), 1);
    }
    case "name":
      return expression.name;
    case "negative":
      return bracketed(`-${formulaText(expression.operand, 3)}`, 1);
    case "call":
      return `${expression.name}(${expression.operands.map((operand) => formulaText(operand)).join(", ")})`;
    case "operation": {
      const { left, operator, right } = expression;
      const tightness = TIGHTNESS[operator] ?? 0;
      const sides = [formulaText(left, tightness + Number(operator === "^")), formulaText(right, tightness + 1)];
      return bracketed(sides.join(operator === "^" ? "^" : ` ${operator} `), tightness);
    }
  }
}

/** As a model's field holds it. */
export function fieldOf({ expression, value }: Quantity): number | string {
  return expression.kind === "number" && value.d === 1n ? value.valueOf() : formulaText(expression);
}

const isTwo = (expression?: Expression): boolean => expression?.kind === "number" && expression.value.equals(2);
const logarithmOf = (expression: Expression): Expression | undefined =>
  expression.kind === "call" && expression.name === "ln" ? expression.operands[0] : undefined;

function rewrittenCall(name: string, operands: Expression[]): Expression {
  const [first, second, third] = operands;
  if (name === "if" && operands.length === 3 && (first.kind !== "operation" || first.operator in TIGHTNESS))
    return call("if", operation(first, ">", whole(0)), second, third);
  if (name === "mod" && operands.length === 2) return operation(first, "%", second);
  if (name === "pow" && operands.length === 2) return operation(first, "^", second);
  // How often 2 divides a number.
  if (name === "pow_div_max" && operands.length === 2 && isTwo(first))
    return call("log2", call("gcd", second, operation(first, "^", whole(40))));
  if (name === "geo_sum" && operands.length === 3) {
    const [top, bottom] = [operation(second, "^", third), second].map((term) => operation(whole(1), "-", term));
    const sum = operation(top, "/", bottom);
    const isNeverOne = second.kind === "number" && !second.value.equals(1);
    return operation(first, "*", isNeverOne ? sum : call("if", operation(second, "==", whole(1)), third, sum));
  }
  // Formulas take an inexact logarithm only directly inside floor or ceil.
  if ((name === "floor" || name === "ceil") && first.kind === "operation" && TIGHTNESS[first.operator] === 1) {
    const { left, operator, right } = first;
    if (left.kind === "call" && right.kind === "number" && right.value.d === 1n)
      return operation(call(name, left), operator, right);
  }
  return call(name, ...operands);
}

const MOST_TERMS = 2000;

type Lookup = (name: string) => Quantity | undefined;

/** Counts no further than `most`, since a rewrite repeats its operands and could double the size at every level. */
function sizeOf(expression: Expression, most: number): number {
  const parts =
    expression.kind === "operation"
      ? [expression.left, expression.right]
      : expression.kind === "call"
        ? expression.operands
        : expression.kind === "negative"
          ? [expression.operand]
          : [];
  return parts.reduce((size, part) => (size > most ? size : size + sizeOf(part, most - size)), 1);
}

function translated(expression: Expression, lookup: Lookup): Expression {
  switch (expression.kind) {
    case "number":
      return expression;
    case "name": {
      const { name } = expression;
      const known = lookup(name)?.expression ?? (name === "pi" || name === "e" ? call(name) : undefined);
      if (!known) throw new FormulaFault(`uses "${clipped(name)}", which no dependency gives it`);
      return known;
    }
    case "negative":
      return { kind: "negative", operand: translated(expression.operand, lookup) };
    case "call":
      return rewrittenCall(
        expression.name,
        expression.operands.map((operand) => translated(operand, lookup)),
      );
    case "operation": {
      const [left, right] = [translated(expression.left, lookup), translated(expression.right, lookup)];
      if (expression.operator === "/" && left.kind === "number" && right.kind === "number" && right.value.n !== 0n)
        return constant(left.value.div(right.value)).expression;
      const operand = expression.operator === "/" && isTwo(logarithmOf(right)) ? logarithmOf(left) : undefined;
      return operand ? call("log2", operand) : operation(left, expression.operator, right);
    }
  }
}

function timesDivisible(divisor: number, value: number): number {
  return divisor >= 2 && value !== 0 && value % divisor === 0 ? 1 + timesDivisible(divisor, value / divisor) : 0;
}

const IN_DOUBLES = new Map<string, (...operands: number[]) => number>([
  ...(["floor", "ceil", "round", "abs", "min", "max", "sqrt", "log2", "exp", "sin", "cos", "tan"] as const).map(
    (name) => [name, Math[name]] as const,
  ),
  ["ln", Math.log],
  ["log", Math.log10],
  ["pi", () => Math.PI],
  ["e", () => Math.E],
  ["if", (condition, yes, no) => (condition > 0 ? yes : no)],
  ["pow_div_max", timesDivisible],
  ["+", (left, right) => left + right],
  ["-", (left, right) => left - right],
  ["*", (left, right) => left * right],
  ["/", (left, right) => left / right],
  ["%", (left, right) => left % right],
  ["^", (left, right) => left ** right],
  ["<", (left, right) => Number(left < right)],
  ["<=", (left, right) => Number(left <= right)],
  [">", (left, right) => Number(left > right)],
  [">=", (left, right) => Number(left >= right)],
  ["==", (left, right) => Number(left === right)],
  ["!=", (left, right) => Number(left !== right)],
]);

/** The parameters of the model that is being built. */
export class ParameterTable {
  /** What had to be given a plain number. */
  readonly fixed = new Set<string>();
  private readonly names = new Names();
  private readonly entries = new Map<string, Quantity>();

  get fields(): Record<string, number | string> {
    return Object.fromEntries([...this.entries].map(([name, quantity]) => [name, fieldOf(quantity)]));
  }

  /** Gives the new parameter, under a name that is free. */
  add(wanted: string, quantity: Quantity): Quantity {
    refuseAbove(LIMITS.parameters, this.entries.size + 1, "The number of parameters");
    const name = this.names.claim(wanted.slice(-100).replace(/[^\p{L}\p{N}_]|^(?=\p{N}|$)/gu, "_"));
    this.entries.set(name, quantity);
    return { expression: { kind: "name", name }, value: quantity.value };
  }

  private readonly parameter = (name: string): Fraction => this.entries.get(name)?.value ?? ZERO;

  private inDoubles(expression: Expression): number {
    if (expression.kind === "number") return expression.value.valueOf();
    if (expression.kind === "name") return this.parameter(expression.name).valueOf();
    if (expression.kind === "negative") return -this.inDoubles(expression.operand);
    const [name, operands] =
      expression.kind === "call"
        ? [expression.name, expression.operands]
        : [expression.operator, [expression.left, expression.right]];
    return IN_DOUBLES.get(name)?.(...operands.map((operand) => this.inDoubles(operand))) ?? Number.NaN;
  }

  /** As the model will compute it, from its text. */
  private exactly(expression: Expression): Fraction | Refusal {
    return attempt(() => evaluate(parseFormula(formulaText(expression)).expression, this.parameter));
  }

  /** A call that is too long for one formula hands its operands to parameters of their own. */
  private shortened(expression: Expression, owner: string): Expression {
    if (expression.kind !== "call" || formulaText(expression).length <= LIMITS.formulaLength) return expression;
    const operands = expression.operands.map((long) => {
      const operand = this.shortened(long, owner);
      const value = this.exactly(operand);
      if (value instanceof Refusal || formulaText(operand).length < 2 * owner.length) return operand;
      return this.add(`${owner}_part`, { expression: operand, value }).expression;
    });
    return { ...expression, operands };
  }

  /** The formula if it gives the value, which is known, and else just that value. */
  checked({ expression: long, value }: Quantity, owner: string): Quantity {
    const expression = sizeOf(long, MOST_TERMS) > MOST_TERMS ? undefined : this.shortened(long, owner);
    const computed = expression && this.exactly(expression);
    if (expression && computed && !(computed instanceof Refusal) && computed.equals(value))
      return { expression, value };
    this.fixed.add(owner);
    return constant(value);
  }

  /** Throws a `FormulaFault` if the expression has no value. */
  read(written: string, lookup: Lookup, owner: string): Quantity {
    const { expression: parsed, unit } = parseFormula(written);
    if (unit) throw new FormulaFault(`has "${clipped(unit, 20)}" where an operator should be`);
    const expression = translated(parsed, lookup);
    if (sizeOf(expression, MOST_TERMS) > MOST_TERMS)
      throw new FormulaFault(`has more than the limit of ${MOST_TERMS} terms`, "too-large");
    const exact = this.exactly(expression);
    if (!(exact instanceof Refusal)) return { expression, value: exact };
    const double = this.inDoubles(expression);
    const size = Math.abs(double) <= LIMITS.number ? parseFraction(Math.abs(double)) : undefined;
    if (!size) throw exact;
    this.fixed.add(owner);
    return constant(double < 0 ? size.neg() : size);
  }
}

/** PREESM rounds a rate or a delay to the nearest whole number, and cuts a time off. */
export function madeWhole(quantity: Quantity, how: "round" | "floor"): Quantity {
  if (quantity.value.d === 1n) return quantity;
  const value = quantity.value[how]();
  return quantity.expression.kind === "number"
    ? constant(value)
    : { expression: call(how, quantity.expression), value };
}
