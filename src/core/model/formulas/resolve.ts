// The one step that turns formulas and units into the plain numbers that analyses take.
import { LIMITS } from "../limits";
import { toFormat2 } from "../migrations";
import type { Model, Time } from "../model";
import { type FieldPath, ModelFault, parseAt } from "../model-fault";
import { clipped } from "../names";
import { type Fraction, fraction, parseFraction, toRatio, ZERO } from "../ratio";
import { isRateUnit, toModelTime, type Units, unitsSchema } from "../units";
import { parameterValues, valueWith } from "./parameters";
import { FormulaFault, parseFormula } from "./syntax";
import { FORMULA_FIELDS, type FormulaField, writtenElement } from "./written";
import * as z from "zod/mini";

type List = keyof typeof FORMULA_FIELDS;
type Fields = Readonly<Record<string, unknown>>;

const LISTS: readonly List[] = ["actors", "channels"];
const LARGEST = fraction(LIMITS.number);
const DIGITS = /^\s*\d{1,15}\s*$/;
const NO_SCOPE: Scope = { values: new Map(), units: {} };
const unitsField = z.looseObject({ units: z._default(unitsSchema, {}) });

const isObject = (value: unknown): value is Fields => typeof value === "object" && value !== null;
const isTimeField = (field: string): boolean => field === "time" || field === "pace";
const actsInFormat1 = (field: string): boolean => field !== "pace" && field !== "history";

/** A time such as "1/3" is a plain number already, and so is a count that merely stands in quotes. */
export const isFormula = (phase: unknown, field: string): phase is string =>
  typeof phase === "string" && (isTimeField(field) ? parseFraction(phase) === undefined : !DIGITS.test(phase));

function holds(test: (phase: unknown, field: string) => boolean, element: Fields, field: string): boolean {
  const value = element[field];
  if (typeof value === "number" || value === undefined) return false;
  return Array.isArray(value) ? value.some((phase) => test(phase, field)) : test(value, field);
}

const isText = (phase: unknown, field: string): boolean =>
  isTimeField(field) ? isFormula(phase, field) : typeof phase === "string";

/** Whether any field that acts in format 1 has a phase that passes the test. */
function hasPhase(file: Fields, test: (phase: unknown, field: string) => boolean): boolean {
  return LISTS.some((list) => {
    const [elements, fields] = [file[list], FORMULA_FIELDS[list].filter(actsInFormat1)];
    return (
      Array.isArray(elements) &&
      elements.some((element) => isObject(element) && fields.some((field) => holds(test, element, field)))
    );
  });
}

/** What formulas are evaluated with. */
export interface Scope {
  readonly values: ReadonlyMap<string, Fraction>;
  readonly units: Units;
}

/** Throws `invalid-model` if the parameters or the units are faulty. */
export function scopeOf(model: object): Scope {
  return { values: parameterValues(model), units: parseAt(unitsField, model, model, []).units };
}

/** The value of a formula in a field. A `FormulaFault` says why it has none, or one that the field cannot take. */
export function resolveText(text: string, field: FormulaField, { values, units }: Scope): Time {
  const formula = parseFormula(text);
  const { unit } = formula;
  if (unit && !isTimeField(field)) throw new FormulaFault(`ends in "${clipped(unit)}", but only times have a unit`);
  if (unit && field === "time" && isRateUnit(unit)) throw new FormulaFault("is a rate, which only a pace may be");
  const value = toModelTime(valueWith(values, formula), unit, units);
  const ratio = toRatio(value);
  const is = `is ${clipped(ratio, 40)}`;
  if (value.gt(LARGEST)) throw new FormulaFault(`${is}, above the limit of 10^12`, "too-large");
  if (value.lt(ZERO)) throw new FormulaFault(`${is}, but must not be negative`);
  if (value.d === 1n) return Number(value.n);
  if (!isTimeField(field)) throw new FormulaFault(`${is}, but must be a whole number`);
  if (!parseFraction(ratio)) throw new FormulaFault(`${is}, which has too many digits`, "too-large");
  return ratio;
}

const MUST_BE_POSITIVE: readonly FormulaField[] = ["produce", "consume", "tokenSize", "pace"];

function resolveField(file: Fields, path: FieldPath, field: FormulaField, written: unknown, scope: Scope): unknown {
  const resolve = (phase: unknown): unknown => {
    if (typeof phase !== "string") return phase;
    if (!isFormula(phase, field)) return isTimeField(field) ? phase : Number(phase);
    try {
      const value = resolveText(phase, field, scope);
      if (value === 0 && phase === written && MUST_BE_POSITIVE.includes(field))
        throw new FormulaFault("is 0, but must be more");
      return value;
    } catch (error) {
      if (!(error instanceof FormulaFault)) throw error;
      const fault = new ModelFault(file, path, `${field} "${clipped(phase, 60)}" ${error.message}`, error.code);
      throw Object.assign(fault, { cause: error });
    }
  };
  // Validation refuses a list that is too long, which is not worth evaluating.
  return Array.isArray(written) && written.length <= LIMITS.phases ? written.map(resolve) : resolve(written);
}

/**
 * Takes a file, or a model that was resolved before and perhaps edited since. An element without formulas keeps its
 * identity. A formula in a format-1 file moves it to format 2. The result is not validated.
 */
export function resolveFormulas(raw: unknown): unknown {
  if (!isObject(raw)) return raw;
  const isFormat1 = (raw.format ?? 1) === 1;
  if (isFormat1 ? !hasPhase(raw, isText) : raw.format !== 2) return raw;
  const file: Fields = isFormat1 && hasPhase(raw, isFormula) ? toFormat2(raw, "file") : raw;
  const isFormat2 = file.format === 2;
  const scope = isFormat2 ? scopeOf(file) : NO_SCOPE;

  const resolveElement = (list: List, given: unknown, index: number): unknown => {
    if (!isObject(given) || Array.isArray(given)) return given;
    let element: Fields = isFormat2 ? (writtenElement(given) as Fields) : given;
    const formulas: Record<string, unknown> = {};
    for (const field of FORMULA_FIELDS[list]) {
      if (!(isFormat2 || actsInFormat1(field)) || !holds(isText, element, field)) continue;
      const value = resolveField(file, [list, index, field], field, element[field], scope);
      if (holds(isFormula, element, field)) formulas[field] = { text: element[field], value };
      element = { ...element, [field]: value };
    }
    return Object.keys(formulas).length > 0 ? { ...element, formulas } : element;
  };

  const resolved: Record<string, unknown> = { ...file };
  for (const list of LISTS) {
    const elements = file[list];
    if (Array.isArray(elements)) resolved[list] = elements.map((item, index) => resolveElement(list, item, index));
  }
  return resolved;
}

/** After an edit of a model's formulas, parameters or units. The result is not validated. */
export const reresolved = (model: Model & { readonly parameters?: object }): Model => resolveFormulas(model) as Model;
