// Products and quotients of rates, with equal factors cancelled, so that the formulas made from them stay readable.
import type { Expression } from "../../model/formulas/syntax";
import { exact } from "../../model/limits";
import { type Fraction, fraction } from "../../model/ratio";
import { call, constant, formulaText, operation, type Quantity } from "./expressions";

const ONE = fraction(1);
/** A longer product would not fit in a formula. It is kept as a number. */
const MOST_FACTORS = 40;

type Factors = ReadonlyMap<string, { readonly expression: Expression; readonly power: number }>;

function combined(one: Factors, other: Factors, sign: number): Factors {
  const factors = new Map(one);
  for (const [key, { expression, power }] of other) {
    const sum = (factors.get(key)?.power ?? 0) + sign * power;
    if (sum === 0) factors.delete(key);
    else factors.set(key, { expression, power: sum });
  }
  return factors;
}

/** The same for `a + b` and `b + a`. */
function keyOf(expression: Expression): string {
  if (expression.kind !== "operation" || expression.operator !== "+") return formulaText(expression);
  return `(${[keyOf(expression.left), keyOf(expression.right)].toSorted().join(") + (")})`;
}

function split(expression: Expression): [coefficient: Fraction, factors: Factors] {
  if (expression.kind === "number") return [expression.value, new Map()];
  if (expression.kind !== "operation" || (expression.operator !== "*" && expression.operator !== "/"))
    return [ONE, new Map([[keyOf(expression), { expression, power: 1 }]])];
  const [[left, first], [right, second]] = [split(expression.left), split(expression.right)];
  return expression.operator === "*"
    ? [left.mul(right), combined(first, second, 1)]
    : [left.div(right), combined(first, second, -1)];
}

/** Never 0. */
export class Product {
  static readonly ONE = new Product(ONE, ONE, new Map(), false);

  readonly value: Fraction;
  /** Whether some of its factors were replaced by their values. */
  readonly isFixed: boolean;
  private readonly coefficient: Fraction;
  private readonly factors: Factors;

  private constructor(value: Fraction, coefficient: Fraction, factors: Factors, isFixed: boolean) {
    exact(Math.max(Number(value.n), Number(value.d)), "The number of firings in one iteration");
    const isLong = factors.size > MOST_FACTORS || coefficient.n * coefficient.d > 2n ** 128n;
    this.value = value;
    this.coefficient = isLong ? value : coefficient;
    this.factors = isLong ? new Map() : factors;
    this.isFixed = isFixed || isLong;
  }

  static of({ expression, value }: Quantity): Product {
    return new Product(value, ...split(expression), false);
  }

  times(other: Product): Product {
    const factors = combined(this.factors, other.factors, 1);
    const isFixed = this.isFixed || other.isFixed;
    return new Product(this.value.mul(other.value), this.coefficient.mul(other.coefficient), factors, isFixed);
  }

  over(other: Product): Product {
    const factors = combined(new Map(), other.factors, -1);
    return this.times(new Product(other.value.inverse(), other.coefficient.inverse(), factors, other.isFixed));
  }

  /** The numerator for the sign 1, and the denominator for −1. Nothing if that is 1. */
  private side(sign: number): Expression | undefined {
    const number = sign > 0 ? this.coefficient.s * this.coefficient.n : this.coefficient.d;
    const terms = number === 1n ? [] : [constant(fraction(number)).expression];
    for (const { expression, power } of this.factors.values()) {
      if (power * sign === 1) terms.push(expression);
      if (power * sign > 1) terms.push(operation(expression, "^", constant(fraction(power * sign)).expression));
    }
    return terms.length > 0 ? terms.reduce((left, right) => operation(left, "*", right)) : undefined;
  }

  get quantity(): Quantity {
    if (this.factors.size === 0) return constant(this.value);
    const [top = constant(ONE).expression, bottom] = [this.side(1), this.side(-1)];
    return { expression: bottom ? operation(top, "/", bottom) : top, value: this.value };
  }

  /** Its denominator in lowest terms. */
  get denominator(): Quantity {
    const value = fraction(this.value.d);
    const [top, bottom] = [this.side(1), this.side(-1)];
    if (this.factors.size === 0 || !bottom) return constant(value);
    return { expression: top ? operation(bottom, "/", call("gcd", top, bottom)) : bottom, value };
  }
}
