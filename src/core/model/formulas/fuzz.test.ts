import { expect, test } from "vitest";
import { seededIntegers } from "../../search/random";
import { attempt, Refusal } from "../errors";
import { LIMITS } from "../limits";
import { fraction, toRatio } from "../ratio";
import { valueWith } from "./parameters";
import { parseFormula } from "./syntax";

const VALUES = new Map([
  ["N", fraction(6)],
  ["half", fraction(-1, 2)],
]);
const outcomeOf = (text) => attempt(() => toRatio(valueWith(VALUES, parseFormula(text))));

// The slow twin builds a formula together with its value, as a pair of integers that it never reduces. So it parses nothing.
const NO_VALUE = new Error("no value");
const refuse = () => {
  throw NO_VALUE;
};
const pair = (top, bottom) => (bottom === 0n ? refuse() : bottom < 0n ? [-top, -bottom] : [top, bottom]);
const floor = ([top, bottom]) => [top / bottom - (top % bottom < 0n ? 1n : 0n), 1n];
const negative = ([top, bottom]) => [-top, bottom];
const plus = ([a, b], [c, d]) => [a * d + c * b, b * d];
const times = ([a, b], [c, d]) => [a * c, b * d];
const over = ([a, b], [c, d]) => pair(a * d, b * c);
const less = ([a, b], [c, d]) => a * d < c * b;
const truth = (holds) => [holds ? 1n : 0n, 1n];

function power(base, [top, bottom]) {
  if (top % bottom !== 0n) refuse();
  let value = [1n, 1n];
  for (let count = Math.abs(Number(top / bottom)); count > 0; count--) value = times(value, base);
  return top < 0n ? over([1n, 1n], value) : value;
}

function floorOfRoot(value) {
  if (value[0] < 0n) refuse();
  let root = 0n;
  for (let step = 1n << 200n; step > 0n; step >>= 1n) if (!less(value, [(root + step) ** 2n, 1n])) root += step;
  return [root, 1n];
}

function ceilOfLog(value) {
  if (value[0] <= 0n) refuse();
  let exponent = 0n;
  while (!less(power([2n, 1n], [exponent, 1n]), value)) exponent--;
  while (less(power([2n, 1n], [exponent, 1n]), value)) exponent++;
  return [exponent, 1n];
}

/** Each with how tightly it binds. */
const OPERATORS = [
  ["<", 0, (a, b) => truth(less(a, b))],
  [">=", 0, (a, b) => truth(!less(a, b))],
  ["!=", 0, (a, b) => truth(less(a, b) || less(b, a))],
  ["+", 1, plus],
  ["-", 1, (a, b) => plus(a, negative(b))],
  ["*", 2, times],
  ["/", 2, over],
  ["%", 2, (a, b) => plus(a, negative(times(floor(over(a, b)), b)))],
];
const [SIGN, POWER, ATOM] = [3, 4, 5];
const CALLS = [
  [(a) => `floor(${a})`, (a) => floor(a())],
  [(a) => `ceil(${a})`, (a) => negative(floor(negative(a())))],
  [(a) => `round(${a})`, (a) => floor(plus(a(), [1n, 2n]))],
  [(a) => `floor(sqrt(${a}))`, (a) => floorOfRoot(a())],
  [(a) => `ceil(log2(${a}))`, (a) => ceilOfLog(a())],
  [(a, b) => `max(${a}, ${b})`, (a, b) => (less(a(), b()) ? b() : a())],
  [(a, b) => `if(${a},${b},7)`, (a, b) => (a()[0] === 0n ? [7n, 1n] : b())],
];
const ATOMS = [
  ["0", 0n, 1n],
  ["2", 2n, 1n],
  ["3.", 3n, 1n],
  ["0.1", 1n, 10n],
  ["25e-1", 5n, 2n],
  ["N", 6n, 1n],
  ["half", -1n, 2n],
];

/** Its text has only the brackets that it needs. */
function randomFormula(pick, depth) {
  const inner = (least, deeper = depth - 1) => {
    const { text, binds, value } = randomFormula(pick, deeper);
    return { text: binds < least ? `(${text})` : text, value };
  };
  const kind = depth <= 0 ? "atom" : pick(["operation", "operation", "operation", "sign", "power", "call"]);
  if (kind === "operation") {
    const [sign, binds, combine] = pick(OPERATORS);
    const [left, right] = [inner(binds), inner(binds + 1)];
    return {
      text: `${left.text}${pick(["", " "])}${sign}${right.text}`,
      binds,
      value: () => combine(left.value(), right.value()),
    };
  }
  if (kind === "sign") {
    const operand = inner(SIGN);
    return { text: `-${operand.text}`, binds: SIGN, value: () => negative(operand.value()) };
  }
  if (kind === "power") {
    const [base, exponent, sign] = [inner(ATOM), inner(SIGN, 0), pick(["", "-"])];
    const value = () => power(base.value(), sign ? negative(exponent.value()) : exponent.value());
    return { text: `${base.text}^${sign}${exponent.text}`, binds: POWER, value };
  }
  if (kind === "call") {
    const [[write, compute], first, second] = [pick(CALLS), inner(0), inner(0)];
    return { text: write(first.text, second.text), binds: ATOM, value: () => compute(first.value, second.value) };
  }
  const [text, ...value] = pick(ATOMS);
  return { text, binds: ATOM, value: () => value };
}

function pickerOf(seed) {
  const draw = seededIntegers(seed);
  return (items) => items[draw(0, items.length - 1)];
}

test("random formulas have the value that their slow twin gives, or none with it", () => {
  const pick = pickerOf(1);
  let valued = 0;
  for (let count = 0; count < 1500; count++) {
    const { text, value } = randomFormula(pick, 1 + (count % 3));
    let expected = "invalid-model";
    try {
      expected = toRatio(fraction(...value()));
      valued++;
    } catch (error) {
      if (error !== NO_VALUE) throw error;
    }
    const outcome = outcomeOf(text);
    expect(outcome instanceof Refusal ? outcome.code : outcome, text).toBe(expected);
  }
  expect(valued).toBeGreaterThan(800);
});

test("any text has a value or is refused, and never crashes", () => {
  const pick = pickerOf(2);
  const pieces =
    "( ) , ^ ^ - + * / % < = ! . e 9 0 1e999 1e-400 N half gcd( lcm( sqrt( log2( if( floor( us µs __proto__ 😀 \0 \ud800".split(
      " ",
    );
  const kinds = new Set();
  for (let count = 0; count < 4000; count++) {
    const letters = [...randomFormula(pick, 2).text];
    letters.splice(pick([0, 1, 2, 3, 5, 8, 13]), pick([0, 1, 2]), pick(pieces), pick(["", "", ...pieces]));
    const outcome = outcomeOf(letters.join(""));
    kinds.add(outcome instanceof Refusal ? outcome.code : "value");
  }
  expect(kinds).toEqual(new Set(["invalid-model", "too-large", "value"]));
});

test("length, nesting and size are limited", () => {
  const nested = (depth) => `${"(".repeat(depth)}1${")".repeat(depth)}`;
  expect(outcomeOf(nested(LIMITS.formulaNesting - 1))).toBe("1");
  expect(outcomeOf(`${"1+".repeat(LIMITS.formulaLength / 2 - 1)}10`)).toBe("509");
  expect(outcomeOf("2^511 / 2^510")).toBe("2");
  for (const text of [
    nested(LIMITS.formulaNesting),
    "-".repeat(900),
    `${"1+".repeat(LIMITS.formulaLength / 2)}1`,
    "2^512",
    "9^9^9^9",
  ])
    expect(outcomeOf(text), text).toMatchObject({ code: "too-large" });
});
