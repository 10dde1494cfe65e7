// Changes of a model's units. `withUnits` gives the numbers a new meaning, and the others keep what they stand for.
import { isFormula, reresolved } from "./formulas/resolve";
import { mapWritten } from "./formulas/rewrite";
import { parseFormula } from "./formulas/syntax";
import { toFormat2 } from "./migrations";
import type { Model } from "./model";
import { fraction, plainValue, toFraction, toRatio } from "./ratio";
import { bitsInSizeUnit, secondsIn, type Units, unitsOf, unitsSchema } from "./units";

function relabelled(given: Model, change: Units): Model {
  const isAuthorsOwn = "units" in given && !unitsSchema.safeParse(given.units).success;
  const model = isAuthorsOwn ? toFormat2(given) : given;
  const entries = Object.entries({ ...unitsOf(model), ...change }).filter(([, value]) => value !== undefined);
  const changed = { ...model, units: Object.fromEntries(entries) };
  if (entries.length === 0) Reflect.deleteProperty(changed, "units");
  return changed;
}

/** A field that is `undefined` is removed. Only the values of formulas with a unit change. */
export const withUnits = (model: Model, change: Units): Model => reresolved(relabelled(model, change));

/** The same durations, counted in another unit. Nothing unless both units convert to seconds. */
export function inTimeUnit(model: Model, time: Units["time"]): Model | undefined {
  const units = unitsOf(model);
  const [before, after] = [secondsIn(units), secondsIn({ ...units, time })];
  if (!before || !after) return undefined;
  const converted = mapWritten(model, ["time", "pace"], (phase, field) => {
    if (!isFormula(phase, field)) return plainValue(toFraction(phase).mul(before).div(after));
    return parseFormula(phase).unit ? phase : `${phase} ${units.time}`;
  });
  return withUnits(converted, { time });
}

/** The same token sizes in another unit, rounded up. */
export function inSizeUnit(model: Model, size: Units["size"]): Model {
  const factor = fraction(bitsInSizeUnit(unitsOf(model)), bitsInSizeUnit({ size }));
  const converted = mapWritten(model, ["tokenSize"], (phase) =>
    typeof phase === "number" ? factor.mul(phase).ceil().valueOf() : `ceil((${phase}) * ${toRatio(factor)})`,
  );
  return withUnits(converted, { size });
}
