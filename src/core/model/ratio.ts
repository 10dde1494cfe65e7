import Fraction from "fraction.js";

export { Fraction };

/** An exact ratio in lowest terms, as results carry it: "7", "22/3", or "infinity". */
export type Ratio = string;

export const INFINITY: Ratio = "infinity";
export const ZERO = new Fraction(0n, 1n);

/** Both arguments must be integers. The library's own constructor would approximate a float. */
export function fraction(top: number | bigint, bottom: number | bigint = 1): Fraction {
  return new Fraction(BigInt(top), BigInt(bottom));
}

const RATIO = /^(\d+)\s*\/\s*(\d+)$/;
const DECIMAL = /^(?=\.?\d)(\d*)(?:\.(\d*))?(?:e([+-]?\d{1,3}))?$/i;

/** Reads a non-negative integer, decimal or ratio without rounding. A number counts as the decimal it prints as. */
export function parseFraction(value: number | string): Fraction | undefined {
  const text = String(value).trim();
  if (text.length > 100) return undefined;
  const ratio = RATIO.exec(text);
  if (ratio) return BigInt(ratio[2]) === 0n ? undefined : fraction(BigInt(ratio[1]), BigInt(ratio[2]));
  const decimal = DECIMAL.exec(text);
  if (!decimal) return undefined;
  const [, whole, places = "", exponent = "0"] = decimal;
  const shift = Number(exponent) - places.length;
  const digits = BigInt(whole + places);
  return shift >= 0 ? fraction(digits * 10n ** BigInt(shift)) : fraction(digits, 10n ** BigInt(-shift));
}

/** For values that validation has already accepted. */
export function toFraction(value: number | string): Fraction {
  const parsed = parseFraction(value);
  if (!parsed) throw new Error(`Not a ratio: ${value}`);
  return parsed;
}

export function toRatio(value: Fraction): Ratio {
  return value.d === 1n ? `${value.s * value.n}` : `${value.s * value.n}/${value.d}`;
}

/** A number where one says the value exactly, as 0.1 does, and a ratio otherwise. */
export function plainValue(value: Fraction): number | Ratio {
  return parseFraction(Math.abs(value.valueOf()))?.equals(value.abs()) ? value.valueOf() : toRatio(value);
}

export function inverseRatio(value: Fraction): Ratio {
  return value.n === 0n ? INFINITY : toRatio(value.inverse());
}

/** The nearest double, for drawing. */
export function approximate(ratio: Ratio): number {
  if (ratio === INFINITY) return Infinity;
  const [top, bottom = "1"] = ratio.split("/");
  return Number(top) / Number(bottom);
}

/** Rounded for display: whole numbers in full, others to four significant digits. */
export function decimalText(value: number): string {
  if (value === Infinity) return "∞";
  if (Number.isInteger(value)) return String(value);
  if (value >= 1000) return value.toFixed(1);
  const rounded = Number(value.toPrecision(4));
  return value < 1e-3 ? rounded.toExponential() : String(rounded);
}

/** "= 3.5" or "≈ 0.1429" to stand after a fraction; nothing after a whole number. */
export function decimalSuffix(ratio: Ratio): string {
  if (!ratio.includes("/")) return "";
  const text = decimalText(approximate(ratio));
  return `${parseFraction(text)?.equals(toFraction(ratio)) ? "=" : "≈"} ${text}`;
}

/** "12,345.5". The locale's own formatter takes many milliseconds to start. */
export function grouped(value: number): string {
  return String(value).replace(/^\d+/, (whole) => whole.replace(/\B(?=(\d{3})+$)/g, ","));
}
