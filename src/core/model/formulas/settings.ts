// Other values for a model's parameters, times and capacities: one for each, or ranges and alternatives to try in every combination.
import { Refusal } from "../errors";
import { readValue } from "../field-text";
import { LIMITS, refuseAbove } from "../limits";
import type { Model } from "../model";
import { ModelFault } from "../model-fault";
import { clipped } from "../names";
import { type Fraction, fraction, plainValue, ZERO } from "../ratio";
import type { ParameterRange } from "../sections/ranges";
import { validateModel } from "../validate";
import { fieldSettingsOf, isFieldSetting, withFieldSettings } from "./field-settings";
import { type Parameters, parametersOf, parameterValues, valueWith } from "./parameters";
import { FormulaFault, parseFormula, splitAtCommas } from "./syntax";

export type Value = number | string;

/** For each parameter, the values to try. */
export type Settings = ReadonlyMap<string, readonly Value[]>;

export function refuseUnknownParameters(model: Model, names: Iterable<string>): void {
  const known = parametersOf(model) ?? {};
  for (const name of names) {
    if (Object.hasOwn(known, name)) continue;
    if (isFieldSetting(name)) {
      if (fieldSettingsOf(model).includes(name)) continue;
      const [, field, id] = /^(\w+):(.*)$/s.exec(name) ?? [];
      throw new Refusal("invalid-option", `There is no ${field === "time" ? "actor" : "channel"} "${clipped(id)}".`);
    }
    const all = clipped(Object.keys(known).join(", "), 200);
    throw new Refusal("invalid-option", `There is no parameter "${clipped(name)}". The graph has ${all || "none"}.`);
  }
}

/** The model with these values, and every formula worked out again. `invalid-model` if a field cannot take its result. */
export function withParameters(model: Model, values: Parameters): Model {
  if (Object.keys(values).length === 0) return model;
  refuseUnknownParameters(model, Object.keys(values));
  const named = Object.entries(values).filter(([name]) => !isFieldSetting(name));
  const base = named.length < Object.keys(values).length ? withFieldSettings(model, values) : model;
  if (named.length === 0) return validateModel(base);
  const changed = { ...base, parameters: { ...parametersOf(model), ...Object.fromEntries(named) } };
  try {
    parameterValues(changed);
  } catch (error) {
    const isOfValue = error instanceof ModelFault && Object.hasOwn(values, error.path[1] ?? "");
    throw isOfValue && error.code === "invalid-model" ? new Refusal("invalid-option", `The ${error.problem}.`) : error;
  }
  return validateModel(changed);
}

function constantIn(text: string): Fraction {
  const formula = parseFormula(text);
  if (formula.unit) throw new FormulaFault(`has "${clipped(formula.unit)}" where an operator should be`);
  return valueWith(new Map(), formula);
}

const RANGE = /^(.*?)\.\.(.*?)(?:(?::|\bstep\b)\s*([*x×])?(.*))?$/;

function valuesOfRange([, from, to, times, by = "1"]: RegExpExecArray): Value[] {
  const [first, last, step] = [from, to, by].map(constantIn);
  if (last.lt(first)) throw new FormulaFault("ends below its start");
  if (step.lte(ZERO)) throw new FormulaFault("needs a step above 0");
  if (times && (step.lte(fraction(1)) || first.lte(ZERO)))
    throw new FormulaFault("needs a factor above 1, and a start above 0");
  if (!times) refuseAbove(LIMITS.combinations, last.sub(first).div(step).floor().valueOf() + 1, "The number of values");
  const values: Value[] = [];
  for (let value = first; value.lte(last); value = times ? value.mul(step) : value.add(step)) {
    if (value.d >> BigInt(LIMITS.formulaBits) > 0n) throw new FormulaFault("reaches values with too many digits");
    values.push(plainValue(value));
  }
  return values;
}

/** "256", "1..8", "0..1:0.25" with a step, "64..1024:*2" with a factor, or any of these between bars: "64|128|256". */
export function parseValues(text: string): Value[] {
  try {
    const values: Value[] = [];
    for (const part of text.split("|")) {
      const range = RANGE.exec(part);
      if (!range) parseFormula(part);
      for (const value of range ? valuesOfRange(range) : [readValue(part)]) values.push(value);
      refuseAbove(LIMITS.combinations, values.length, "The number of values");
    }
    return values;
  } catch (error) {
    if (!(error instanceof FormulaFault)) throw error;
    throw new Refusal(
      "invalid-option",
      `"${clipped(text, 60)}" ${error.message}. Write 256, 1..8, 0..1:0.25 or 64|128.`,
    );
  }
}

/** A parameter's range, from the text that `parseValues` takes. Equal steps are kept as their ends and the step. */
export function parseRange(text: string): ParameterRange {
  const [, from = "", to = "", times, by = "1"] = RANGE.exec(text) ?? [];
  const [min, max, step] = [from, to, by].map(readValue);
  const isEven = !times && typeof min === "number" && typeof max === "number" && typeof step === "number";
  if (isEven && min < max && step > 0) return step === 1 ? { min, max } : { min, max, step };
  const values = parseValues(text).map(Number);
  if (values.length < 2 || !values.every(Number.isFinite))
    throw new Refusal("invalid-option", "A range has two numbers or more, as in 1..8, 0..1:0.25, 8..64:*2 or 64|128.");
  return { values };
}

export function rangeText(range: ParameterRange): string {
  if ("values" in range) return range.values.join("|");
  return `${range.min}..${range.max}${range.step === undefined || range.step === 1 ? "" : `:${range.step}`}`;
}

/** "N=256,M=1..8". A later setting of a name replaces an earlier one. */
export function parseSettings(text: string): Settings {
  return new Map(
    splitAtCommas(text).map((setting) => {
      const [, name, values] = /^\s*([^=]*?)\s*=(.*)$/s.exec(setting) ?? [];
      if (!name)
        throw new Refusal("invalid-option", `"${clipped(setting, 60)}" is no setting. Write NAME=VALUE, as in N=256.`);
      return [name, parseValues(values)];
    }),
  );
}

/** The last parameter changes fastest. */
export function combinationsOf(settings: Settings): Parameters[] {
  const count = [...settings.values()].reduce((product, values) => product * values.length, 1);
  refuseAbove(LIMITS.combinations, count, "The number of combinations");
  return [...settings].reduce<Parameters[]>(
    (earlier, [name, values]) =>
      earlier.flatMap((combination) => values.map((value) => ({ ...combination, [name]: value }))),
    [{}],
  );
}
