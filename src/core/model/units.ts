// What a model's times and token sizes are counted in, and exact conversions between units.
import * as z from "zod/mini";
import { valueWith } from "./formulas/parameters";
import { FormulaFault, parseFormula } from "./formulas/syntax";
import { attempt, Refusal } from "./errors";
import type { Channel } from "./model";
import { type Fraction, fraction, ZERO } from "./ratio";

export const TIME_UNITS = ["s", "ms", "us", "ns", "cycles"] as const;
export const SIZE_UNITS = ["bit", "byte", "word"] as const;

export const unitsSchema = z.looseObject(
  {
    time: z.optional(z.enum(TIME_UNITS, `one of ${TIME_UNITS.join(", ")}`)),
    size: z.optional(z.enum(SIZE_UNITS, `one of ${SIZE_UNITS.join(", ")}`)),
    clock: z.optional(
      z
        .union([z.string(), z.number()], "a rate such as 200 MHz")
        .check(z.refine((clock) => hertzOf(clock) !== undefined, "a rate such as 200 MHz")),
    ),
  },
  "an object",
);

export type Units = z.output<typeof unitsSchema>;

const PER_SECOND = new Map([
  ["s", 1],
  ["ms", 1e3],
  ["us", 1e6],
  ["µs", 1e6],
  ["μs", 1e6],
  ["ns", 1e9],
]);
const HERTZ = new Map([
  ["Hz", 1],
  ["kHz", 1e3],
  ["MHz", 1e6],
  ["GHz", 1e9],
]);
const BITS = { bit: 1, byte: 8, word: 32 };

const isCycles = (unit?: string): boolean => unit === "cycles" || unit === "cycle";
export const isRateUnit = (unit: string): boolean => HERTZ.has(unit);

/** A bare number is in hertz. */
function hertzOf(clock: string | number): Fraction | undefined {
  const hertz = attempt(() => {
    const formula = parseFormula(String(clock));
    return valueWith(new Map(), formula).mul(fraction(HERTZ.get(formula.unit ?? "Hz") ?? 0));
  });
  return hertz instanceof Refusal || hertz.lte(ZERO) ? undefined : hertz;
}

/** No units, if the field has another shape, as a format-1 author's own `units` may. */
export function unitsOf(model: object): Units {
  return ("units" in model && unitsSchema.safeParse(model.units).data) || {};
}

/** The seconds in one `unit`, which is by default the model's. Nothing if that is not known. */
export function secondsIn(units: Units, unit: string | undefined = units.time): Fraction | undefined {
  if (isCycles(unit)) return units.clock === undefined ? undefined : hertzOf(units.clock)?.inverse();
  const perSecond = PER_SECOND.get(unit ?? "");
  return perSecond === undefined ? undefined : fraction(1, perSecond);
}

/** A unit cannot be converted until the model has this field of `units`. The page offers to set it. */
export class MissingUnit extends FormulaFault {
  readonly field: "time" | "clock";
  /** The one that was written. */
  readonly unit: string;

  constructor(unit: string, field: "time" | "clock") {
    const lack = field === "time" ? "no unit of time (units.time)" : "no clock (units.clock)";
    super(`is in ${unit}, but the model has ${lack}`);
    this.field = field;
    this.unit = unit;
  }
}

/** A time, in the model's unit. A rate gives the time from one event to the next. */
export function toModelTime(value: Fraction, unit: string | undefined, units: Units): Fraction {
  if (unit === undefined || (isCycles(unit) && isCycles(units.time))) return value;
  const hertz = HERTZ.get(unit);
  if (hertz !== undefined) {
    if (value.lte(ZERO)) throw new FormulaFault("must be a rate above 0");
    if (!units.time) throw new MissingUnit(unit, "time");
    if (!secondsIn(units)) throw new MissingUnit(unit, "clock");
    return toModelTime(value.mul(fraction(hertz)).inverse(), "s", units);
  }
  if (!isCycles(unit) && !PER_SECOND.has(unit))
    throw new FormulaFault(`ends in "${unit}", but the units are ${[...TIME_UNITS, ...HERTZ.keys()].join(", ")}`);
  if (!units.time) throw new MissingUnit(unit, "time");
  const [given, own] = [secondsIn(units, unit), secondsIn(units)];
  if (!given || !own) throw new MissingUnit(unit, "clock");
  return value.mul(given).div(own);
}

export const bitsInSizeUnit = ({ size = "word" }: Units): number => BITS[size];

/** What one token takes in memory. */
export function tokenBytes(units: Units, { tokenSize }: Pick<Channel, "tokenSize">): number {
  return Math.ceil((tokenSize * bitsInSizeUnit(units)) / 8);
}
