// A question with one student's numbers put in.
import { Refusal } from "../core/model/errors";
import { type Parameters, parameterValues, valueWith } from "../core/model/formulas/parameters";
import { withParameters } from "../core/model/formulas/settings";
import { FormulaFault, parseFormula } from "../core/model/formulas/syntax";
import type { Model } from "../core/model/model";
import { clipped } from "../core/model/names";
import { type Fraction, plainValue, toRatio } from "../core/model/ratio";
import { readExercise, storedExercise } from "../lessons/stored";
import { type Exercise, withoutAnswers } from "../lessons/exercise";
import { GOALS } from "../lessons/goals/goals";
import type { Question } from "./assignment";

export interface Variant {
  readonly numbers: Parameters;
  readonly exercise: Exercise;
  readonly text: string;
}

/** With every formula replaced by its value, so that no parameter is left to change. */
export function inPlainNumbers(model: Model): Model {
  const without = <Value extends object>(value: Value, ...keys: string[]): Value => {
    const copy = { ...value };
    for (const key of keys) Reflect.deleteProperty(copy, key);
    return copy;
  };
  return {
    ...without(model, "parameters", "ranges"),
    actors: model.actors.map((actor) => without(actor, "formulas")),
    channels: model.channels.map((channel) => without(channel, "formulas")),
  };
}

/** Throws a `Refusal` if the question cannot be set with these numbers. It does not try to solve it. */
export function variantOf({ goal, limits, editable, hidden, graph, text }: Question, numbers: Parameters): Variant {
  const model = withParameters(graph, numbers);
  const values = parameterValues(model);
  const valueOf = (formula: string): Fraction => {
    try {
      const parsed = parseFormula(formula);
      if (parsed.unit) throw new FormulaFault(`ends in "${clipped(parsed.unit)}", but takes no unit here`);
      return valueWith(values, parsed);
    } catch (error) {
      throw error instanceof FormulaFault
        ? new Refusal("invalid-model", `"${clipped(formula, 60)}" ${error.message}.`)
        : error;
    }
  };
  const figures = Object.entries(limits)
    .filter(([name, figure]) => Object.hasOwn(GOALS[goal].limits ?? {}, name) && String(figure).trim() !== "")
    .map(([name, figure]) => [name, (name === "period" ? toRatio : plainValue)(valueOf(String(figure)))]);
  const start = withoutAnswers(inPlainNumbers(model));
  const { exercise } = readExercise(
    storedExercise({ goal, limits: Object.fromEntries(figures), editable, hidden, start }),
  );
  // Not after a word, a brace or a script sign, where TeX has double braces of its own.
  const filled = text.replace(/(?<![\w}^])\{\{([^{}]+)\}\}/g, (_, formula: string) =>
    String(plainValue(valueOf(formula))),
  );
  return { numbers, exercise, text: filled };
}
