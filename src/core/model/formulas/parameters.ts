// The model's named values. Each is a number, or a formula over the others.
import * as z from "zod/mini";
import { LIMITS, refuseAbove } from "../limits";
import type { ById } from "../model";
import { ModelFault } from "../model-fault";
import { clipped } from "../names";
import type { Fraction } from "../ratio";
import { evaluate } from "./evaluate";
import { type Formula, FormulaFault, isParameterName, parseFormula } from "./syntax";

export type Parameters = ById<number | string>;

export const parametersSchema = z.record(z.string(), z.union([z.number(), z.string()]));

/** Nothing if the field has another shape, as a format-1 author's own `parameters` may. */
export function parametersOf(model: object): Parameters | undefined {
  const field: unknown = Reflect.get(model, "parameters") ?? {};
  // The schema's copy would lose a parameter named `__proto__`.
  return parametersSchema.safeParse(field).success ? (field as Parameters) : undefined;
}

/** The page offers to add the parameter. */
export class UnknownName extends FormulaFault {
  readonly parameter: string;

  constructor(parameter: string) {
    super(`uses "${clipped(parameter)}", which is no parameter`);
    this.parameter = parameter;
  }
}

/** The value of a formula, in its own unit if it has one. */
export function valueWith(values: ReadonlyMap<string, Fraction>, { expression, uses }: Formula): Fraction {
  const valueOf = (name: string): Fraction => {
    const value = values.get(name);
    if (!value) throw new UnknownName(name);
    return value;
  };
  // A misspelt name is a fault in the branch of an `if` that is not taken too.
  for (const { name } of uses) valueOf(name);
  return evaluate(expression, valueOf);
}

/** Throws `invalid-model` at the first parameter that has no value. */
export function parameterValues(model: object): Map<string, Fraction> {
  const parameters = parametersOf(model);
  if (!parameters) throw new ModelFault(model, ["parameters"], "parameters must give each name a number or a formula");
  const texts = new Map(Object.entries(parameters).map(([name, written]) => [name, String(written)]));
  refuseAbove(LIMITS.parameters, texts.size, "The number of parameters");
  const values = new Map<string, Fraction>();

  /** Each waits for the next. A list takes the place of recursion, since a chain may be long. */
  const waiting: string[] = [];
  const advance = (name: string): void => {
    if (!isParameterName(name)) throw new FormulaFault("needs a name of letters, digits and _, with no digit first");
    const formula = parseFormula(texts.get(name) ?? "");
    if (formula.unit) throw new FormulaFault(`ends in "${formula.unit}", but a parameter has no unit`);
    const needed = formula.uses.find((use) => texts.has(use.name) && !values.has(use.name))?.name;
    if (needed === undefined) {
      values.set(name, valueWith(values, formula));
      waiting.pop();
    } else if (waiting.includes(needed)) {
      const circle = [...waiting.slice(waiting.indexOf(needed)), needed].join(" needs ");
      throw new FormulaFault(`is part of a circle: ${clipped(circle, 200)}`);
    } else waiting.push(needed);
  };

  for (const first of texts.keys()) {
    if (!values.has(first)) waiting.push(first);
    for (let name = waiting.at(-1); name !== undefined; name = waiting.at(-1)) {
      try {
        advance(name);
      } catch (error) {
        if (!(error instanceof FormulaFault)) throw error;
        const problem = `parameter ${clipped(name)} = ${clipped(texts.get(name) ?? "", 60)} ${error.message}`;
        throw Object.assign(new ModelFault(model, ["parameters", name], problem, error.code), { cause: error });
      }
    }
  }
  return values;
}
