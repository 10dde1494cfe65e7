// Turning one number of a graph into a parameter with a range, so that it differs from student to student.
import { type ElementList, ownParameters, setParameter, withRange, withWritten } from "../core/model/formulas/rewrite";
import { type FormulaField, formulaOf } from "../core/model/formulas/written";
import type { Model } from "../core/model/model";
import { displayName } from "../core/model/names";

export interface FixedNumber {
  readonly title: string;
  readonly list: ElementList;
  readonly id: string;
  readonly field: FormulaField;
  readonly value: number;
}

const CHANNEL_FIELDS = [
  ["tokens", "Tokens on"],
  ["produce", "Rate into"],
  ["consume", "Rate out of"],
  ["capacity", "Capacity of"],
] as const;

/** The whole numbers of a graph that no formula sets. */
export function fixedNumbersIn(model: Model): FixedNumber[] {
  const times = model.actors.flatMap((actor): FixedNumber[] => {
    const { id, time } = actor;
    if (typeof time !== "number" || formulaOf(model, actor, "time") !== undefined) return [];
    return [{ title: `Time of ${id}`, list: "actors", id, field: "time", value: time }];
  });
  const others = model.channels.flatMap((channel) =>
    CHANNEL_FIELDS.flatMap(([field, words]): FixedNumber[] => {
      const value = channel[field];
      if (typeof value !== "number" || formulaOf(model, channel, field) !== undefined) return [];
      return [{ title: `${words} ${displayName(channel.id)}`, list: "channels", id: channel.id, field, value }];
    }),
  );
  return [...times, ...others].filter(({ value }) => Number.isInteger(value));
}

/** The graph stays as it is, and the new parameter's range starts at its value. */
export function withVaried(model: Model, { list, id, field, value }: FixedNumber): Model {
  let name = `${field}_${id.replace(/\W+/g, "_").slice(0, 30)}`;
  while (Object.hasOwn(ownParameters(model), name)) name += "_";
  const changed = withWritten(setParameter(model, name, value), list, [id], field, name);
  return withRange(changed, name, { min: value, max: value + Math.max(4, Math.min(value, 100)) });
}
