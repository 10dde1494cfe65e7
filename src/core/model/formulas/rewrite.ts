// Edits of formulas and parameters. Each gives a model whose numbers agree with its formulas again, or throws
// `invalid-model` at a formula that has lost its value.
import { attempt, Refusal } from "../errors";
import { toFormat2 } from "../migrations";
import { type Actor, type Channel, listOf, mapPhases, type Model, type Phased, type Time } from "../model";
import { clipped } from "../names";
import { toRatio } from "../ratio";
import { peekSection, readSection, withSection } from "../section";
import { MULTICORE, multicoreOf } from "../sections/multicore";
import { type ParameterRange, RANGES } from "../sections/ranges";
import { type Parameters, parametersOf, parameterValues } from "./parameters";
import { isFormula, reresolved } from "./resolve";
import { isParameterName, parseFormula } from "./syntax";
import { FORMULA_FIELDS, type FormulaField, formulaOf, writtenElement } from "./written";

type Element = Actor | Channel;
export type ElementList = keyof typeof FORMULA_FIELDS;

const ALL_FIELDS: readonly FormulaField[] = [...FORMULA_FIELDS.actors, ...FORMULA_FIELDS.channels];

/** Sets one field of some elements to what the user wrote, a formula or not. Nothing removes the field. */
export function withWritten(
  given: Model,
  list: ElementList,
  ids: readonly string[],
  field: FormulaField,
  written: Phased<Time> | undefined,
): Model {
  const isNew = field === "pace" || field === "history";
  const needsFormat2 = written !== undefined && (isNew || listOf(written).some((phase) => isFormula(phase, field)));
  const model = needsFormat2 ? toFormat2(given) : given;
  if (isNew && model.format === 1) return model;
  const chosen = new Set(ids);
  const change = (element: Element): object => {
    const changed = { ...(model.format === 2 ? writtenElement(element) : element), [field]: written };
    if (written === undefined) Reflect.deleteProperty(changed, field);
    return changed;
  };
  return reresolved({
    ...model,
    [list]: model[list].map((element) => (chosen.has(element.id) ? change(element) : element)),
  });
}

/** Changes each phase of these fields as it is written. The result has yet to be resolved. */
export function mapWritten(
  model: Model,
  fields: readonly FormulaField[],
  change: (phase: Time, field: FormulaField) => Time,
): Model {
  const rewritten = (list: ElementList) =>
    model[list].map((element) => {
      const written: Record<string, unknown> = { ...(model.format === 2 ? writtenElement(element) : element) };
      for (const field of FORMULA_FIELDS[list]) {
        const acts = model.format === 2 || (field !== "pace" && field !== "history");
        if (acts && fields.includes(field) && written[field] !== undefined)
          written[field] = mapPhases(written[field] as Phased<Time>, (phase) => change(phase, field));
      }
      return written;
    });
  const changed = Object.assign({}, model, { actors: rewritten("actors"), channels: rewritten("channels") });
  return fields.includes("time") ? mapCoreTimes(changed, (phase) => change(phase, "time")) : changed;
}

/** An actor's times on each type of core may be formulas too. One that cannot be read is left for `bind` to report. */
function mapCoreTimes(model: Model, change: (phase: Time) => Time): Model {
  const times = peekSection(model, MULTICORE)?.times && multicoreOf(model)?.times;
  if (!times) return model;
  const changeIfRead = (phase: Time): Time => {
    const changed = attempt(() => change(phase));
    return changed instanceof Refusal ? phase : changed;
  };
  const changed = Object.entries(times).map(([actor, byType]) => [
    actor,
    Object.fromEntries(Object.entries(byType).map(([type, time]) => [type, mapPhases(time, changeIfRead)])),
  ]);
  const section = { ...Object(Reflect.get(model, MULTICORE.key)), times: Object.fromEntries(changed) };
  return withSection(model, MULTICORE, section);
}

/** The parameters that one written value names. */
export const namesIn = (written: Time): string[] =>
  typeof written === "string" ? parseFormula(written).uses.map(({ name }) => name) : [];

/** The parameters that the fields of one element name. */
function namesUsedBy(model: Model, element: Element): string[] {
  if (!element.formulas) return [];
  return ALL_FIELDS.flatMap((field) => listOf(formulaOf(model, element, field) ?? []).flatMap(namesIn));
}

/** None, if the field is a format-1 author's own. */
export const ownParameters = (model: Model): Parameters =>
  parametersOf(model.format === 2 ? model : toFormat2(model)) ?? {};

type Entries<Value> = readonly (readonly [string, Value])[];

/** An empty table is left out of the file. */
function withTable<Value>(model: Model, key: "parameters" | "ranges", entries: Entries<Value>): Model {
  const changed = { ...model, [key]: Object.fromEntries(entries) };
  if (entries.length === 0) Reflect.deleteProperty(changed, key);
  return changed;
}

function checkNewName(parameters: Parameters, name: string): void {
  if (!isParameterName(name))
    throw new Refusal("invalid-model", "A name has letters, digits and _, with no digit first.");
  if (Object.hasOwn(parameters, name))
    throw new Refusal("invalid-model", `Another parameter is named "${clipped(name)}".`);
}

/** Adds the parameter if it is new. */
export function setParameter(given: Model, name: string, value: Time): Model {
  const model = toFormat2(given);
  return reresolved({ ...model, parameters: { ...parametersOf(model), [name]: value } });
}

/** In every field and every other parameter. The table of parameters and of ranges are left to the caller. */
function withUsesReplaced(model: Model, name: string, replacement: string): [Model, Entries<Time>] {
  const replaced = (written: Time): Time => {
    if (typeof written !== "string") return written;
    return parseFormula(written)
      .uses.filter((use) => use.name === name)
      .reduceRight((text, { at }) => text.slice(0, at) + replacement + text.slice(at + name.length), written);
  };
  const parameters = Object.entries(parametersOf(model) ?? {}).map(([key, value]) => [key, replaced(value)] as const);
  return [mapWritten(model, ALL_FIELDS, replaced), parameters];
}

function withRangesChanged(model: Model, change: (ranges: Entries<ParameterRange>) => Entries<ParameterRange>): Model {
  const ranges = peekSection(model, RANGES);
  return ranges ? withTable(model, "ranges", change(Object.entries(ranges))) : model;
}

export function renameParameter(given: Model, name: string, newName: string): Model {
  const model = toFormat2(given);
  checkNewName(parametersOf(model) ?? {}, newName);
  const renamed = <Value>(entries: Entries<Value>): Entries<Value> =>
    entries.map(([key, value]) => [key === name ? newName : key, value]);
  const [rewritten, parameters] = withUsesReplaced(model, name, newName);
  return reresolved(withRangesChanged(withTable(rewritten, "parameters", renamed(parameters)), renamed));
}

/** Its value takes its place in every formula, so the graph stays as it is. */
export function removeParameter(given: Model, name: string): Model {
  const model = toFormat2(given);
  const value = parameterValues(model).get(name);
  if (!value) return given;
  const ratio = toRatio(value);
  const others = <Value>(entries: Entries<Value>): Entries<Value> => entries.filter(([key]) => key !== name);
  const [rewritten, parameters] = withUsesReplaced(model, name, /^\d+$/.test(ratio) ? ratio : `(${ratio})`);
  const asNumber = (written: Time): Time => (/^\d{1,15}$/.test(String(written)) ? Number(written) : written);
  const rest = others(parameters).map(([key, written]) => [key, asNumber(written)] as const);
  return reresolved(
    withRangesChanged(withTable(mapWritten(rewritten, ALL_FIELDS, asNumber), "parameters", rest), others),
  );
}

/** Nothing removes the range. */
export function withRange(model: Model, name: string, range: ParameterRange | undefined): Model {
  if (range) return withSection(model, RANGES, { ...readSection(model, RANGES), [name]: range });
  return withRangesChanged(model, (ranges) => ranges.filter(([key]) => key !== name));
}

/** Adds those parameters of `source`, with their ranges, that the elements need and the model lacks. */
export function withNeededParameters(model: Model, source: Model, elements: readonly Element[]): Model {
  const [own, offered] = [parametersOf(model) ?? {}, parametersOf(source) ?? {}];
  const needed = new Set(elements.flatMap((element) => namesUsedBy(source, element)));
  const isLacking = (name: string): boolean => needed.has(name) && !Object.hasOwn(own, name);
  // A set's loop also visits what is added on the way.
  for (const name of needed) if (isLacking(name)) for (const use of namesIn(offered[name])) needed.add(use);
  const added = Object.entries(offered).filter(([name]) => isLacking(name));
  if (added.length === 0) return model;
  const ranges = Object.entries(peekSection(source, RANGES) ?? {}).filter(([name]) => isLacking(name));
  const extended = withTable(model, "parameters", [...Object.entries(own), ...added]);
  return ranges.reduce((sofar, [name, range]) => withRange(sofar, name, range), extended);
}
