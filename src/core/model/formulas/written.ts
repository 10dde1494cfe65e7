// A model in memory holds plain numbers, and keeps each formula beside the field that it gave. A file holds the
// formula in the field. An edit that sets another number thereby drops the formula, with no need to know of it.
import { type Actor, type Channel, isList, listOf, type Model, type Phased, type Time } from "../model";

export const FORMULA_FIELDS = {
  actors: ["time", "pace"],
  channels: ["produce", "consume", "tokens", "capacity", "tokenSize", "history"],
} as const;

export type FormulaField = (typeof FORMULA_FIELDS)[keyof typeof FORMULA_FIELDS][number];

const isPhased = (value: unknown): value is Phased<Time> =>
  (Array.isArray(value) ? value : [value]).every((phase) => typeof phase === "number" || typeof phase === "string");

function isSame(one: Phased<Time>, other: Phased<Time>): boolean {
  const others = listOf(other);
  return (
    isList(one) === isList(other) &&
    listOf(one).length === others.length &&
    listOf(one).every((phase, index) => phase === others[index])
  );
}

/** For an element of a format-2 model, which may be unchecked. */
function formulaIn(element: object, field: string): Phased<Time> | undefined {
  const { text, value }: { text?: unknown; value?: unknown } = Object(Reflect.get(element, "formulas"))[field] ?? {};
  const present: unknown = Reflect.get(element, field);
  return isPhased(text) && isPhased(value) && isPhased(present) && isSame(value, present) ? text : undefined;
}

/** What the user wrote in this field, if that is a formula or has a unit. */
export function formulaOf(model: Model, element: Actor | Channel, field: FormulaField): Phased<Time> | undefined {
  return model.format === 2 ? formulaIn(element, field) : undefined;
}

/** An element of a format-2 model as a file holds it. */
export function writtenElement<Element extends object>(element: Element): object {
  if (!("formulas" in element)) return element;
  const { formulas: _, ...fields } = element;
  return Object.fromEntries(
    Object.entries(fields).map(([field, value]) => [field, formulaIn(element, field) ?? value]),
  );
}

/** For an element of a format-2 model. */
export function hasFormula(element: Actor | Channel): boolean {
  return (
    element.formulas !== undefined &&
    Object.keys(element.formulas).some((field) => formulaIn(element, field) !== undefined)
  );
}

/** For a format-2 model. */
export function needsFormat2(model: Model): boolean {
  return (
    model.actors.some((actor) => actor.pace !== undefined || hasFormula(actor)) ||
    model.channels.some((channel) => channel.history !== undefined || hasFormula(channel)) ||
    Object.values(Object(Reflect.get(model, "parameters"))).some((value) => typeof value === "string")
  );
}

/** The model as a file holds it: with its formulas, and in format 1 unless it needs format 2. */
export function writtenModel(model: Model): Pick<Model, "format" | "name"> {
  if (model.format === 1) return model;
  const elements = { actors: model.actors.map(writtenElement), channels: model.channels.map(writtenElement) };
  return { ...model, ...elements, format: needsFormat2(model) ? 2 : 1 };
}
