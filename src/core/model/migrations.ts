// Files of every earlier format must keep opening. Format 1 keeps fields that it does not know, so a model moves to
// format 2 only when it gains a formula, a pace or a history, and its author's own fields of those names are renamed.
import { Refusal } from "./errors";
import { parametersOf } from "./formulas/parameters";
import { FORMAT } from "./model";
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

/** `units` and `parameters` are the author's own if they do not have the shape that format 2 gives them. */
function clashingSections(file: object): string[] {
  return [
    ...("units" in file && !unitsSchema.safeParse(file.units).success ? ["units"] : []),
    ...(parametersOf(file) ? [] : ["parameters"]),
  ];
}

function elementsOf(file: object, list: string): unknown[] {
  const elements: unknown = Reflect.get(file, list);
  return Array.isArray(elements) ? elements : [];
}

const isFormat2 = (file: object): boolean => Reflect.get(file, "format") === 2;

/** Takes a model, or a file that is not yet checked. */
export function toFormat2<File extends object>(file: File): File {
  if (isFormat2(file)) return file;
  const lists = Object.entries(NEW_FIELDS).flatMap(([list, fields]) => {
    const moved = elementsOf(file, list).map((item) => (item instanceof Object ? withOwnNames(item, fields) : item));
    return moved.length > 0 ? [[list, moved]] : [];
  });
  return { ...withOwnNames(file, clashingSections(file)), ...Object.fromEntries(lists), format: 2 };
}

/** The author's own fields that `toFormat2` would rename, each with its new name. */
export function clashingFields(file: object): [field: string, renamed: string][] {
  if (isFormat2(file)) return [];
  const ofElements = Object.entries(NEW_FIELDS).flatMap(([list, fields]) =>
    fields.filter((field) => elementsOf(file, list).some((item) => item instanceof Object && field in item)),
  );
  return [...new Set([...clashingSections(file), ...ofElements])].map((field) => [field, ownName(field)]);
}
