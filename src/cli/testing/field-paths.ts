import type { Model } from "../../core/model/model";

/** Every field of a result with its type, such as "points[].period: string". A key that is a name is written "*". */
export function fieldPaths(result: unknown, model: Model): string[] {
  const ids = new Set([...model.actors, ...model.channels].map(({ id }) => id));
  const isField = (key: string): boolean => /^[a-z][A-Za-z]+$/.test(key) && !ids.has(key);
  const paths = new Set<string>();
  const visit = (value: unknown, path: string): void => {
    if (Array.isArray(value)) for (const item of value) visit(item, `${path}[]`);
    else if (value instanceof Object) {
      for (const [key, field] of Object.entries(value)) visit(field, `${path}.${isField(key) ? key : "*"}`);
    } else if (value !== null) paths.add(`${path.slice(1)}: ${typeof value}`);
  };
  visit(result, "");
  return [...paths].toSorted();
}
