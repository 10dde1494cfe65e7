// Files of every earlier format must keep opening. Format 1 keeps fields that it does not know, so a model moves to
// format 2 only when it gains a formula, a pace or a history, and its author's own fields of those names are renamed.
import { attempt, Refusal } from "./errors";
import { parametersOf, parameterValues } from "./formulas/parameters";
import { FORMAT, type Model } from "./model";
import { unitsSchema } from "./units";

export function refuseNewerFormat(raw: unknown): void {
  const format: unknown = raw instanceof Object ? Reflect.get(raw, "format") : undefined;
  if (typeof format !== "number" || format <= FORMAT) return;
  throw new Refusal(
    "newer-format",
    `This file has format ${format}, and this release reads format ${FORMAT}. Open it with a newer Flowfront.`,
  );
}

/** Fields of elements that mean something only in format 2. */
const NEW_FIELDS = { actors: ["pace", "formulas"], channels: ["history", "formulas"] };

/** "pace" becomes "ownPace". */
const ownName = (field: string): string => `own${field[0].toUpperCase()}${field.slice(1)}`;

function withOwnNames(item: object, fields: readonly string[]): object {
  const free = (name: string): string => (name in item ? free(`${name}_`) : name);
  if (!fields.some((field) => field in item)) return item;
  return Object.fromEntries(
    Object.entries(item).map(([key, value]) => [fields.includes(key) ? free(ownName(key)) : key, value]),
  );
}

/** A file with formulas means its parameters, and is told of a fault in them. A model without has never needed them. */
type Source = "file" | "model";

/** `units` and `parameters` are the author's own if they are not what format 2 takes. */
function clashingSections(file: object, source: Source): string[] {
  const hasParameters =
    source === "file" ? parametersOf(file) : !(attempt(() => parameterValues(file)) instanceof Refusal);
  return [
    ...("units" in file && !unitsSchema.safeParse(file.units).success ? ["units"] : []),
    ...(hasParameters ? [] : ["parameters"]),
  ];
}

function elementsOf(file: object, list: string): unknown[] {
  const elements: unknown = Reflect.get(file, list);
  return Array.isArray(elements) ? elements : [];
}

const isFormat2 = (file: object): boolean => Reflect.get(file, "format") === 2;

/** A file need not be checked yet. */
export function toFormat2<File extends object>(file: File, source: Source = "model"): File {
  if (isFormat2(file)) return file;
  const lists = Object.entries(NEW_FIELDS).flatMap(([list, fields]) => {
    const moved = elementsOf(file, list).map((item) => (item instanceof Object ? withOwnNames(item, fields) : item));
    return moved.length > 0 ? [[list, moved]] : [];
  });
  return { ...withOwnNames(file, clashingSections(file, source)), ...Object.fromEntries(lists), format: 2 };
}

function ownFieldsOfElements(file: object): string[] {
  const found = Object.entries(NEW_FIELDS).flatMap(([list, fields]) =>
    fields.filter((field) => elementsOf(file, list).some((item) => item instanceof Object && field in item)),
  );
  return [...new Set(found)];
}

/** What to tell the author when `before` has moved to format 2: which of their own fields have new names. */
export function notesOnRenaming(before: object, source: Source = "model"): string[] {
  if (isFormat2(before)) return [];
  return [...clashingSections(before, source), ...ownFieldsOfElements(before)].map(
    (field) =>
      `Formulas, paces and history need format 2, where "${field}" has a meaning. The graph's own "${field}" is kept as "${ownName(field)}".`,
  );
}

/** What a reader says of a file that became this model. */
export function notesOnFormat(file: object, model: Model): string[] {
  if (model.format === 2) {
    const notes = notesOnRenaming(file, "file");
    return notes.length > 0 ? [...notes, 'If it was meant for Flowfront, write "format": 2 in the file.'] : [];
  }
  return ownFieldsOfElements(model)
    .filter((field) => field !== "formulas")
    .map((field) => `In format 1, "${field}" is kept but has no effect. Write "format": 2 in the file to make it act.`);
}
