// The times that sections hold of their own, when the model's unit of time changes or its times become whole steps.
import { Refusal } from "./errors";
import { LIMITS } from "./limits";
import type { Model } from "./model";
import { type Fraction, fraction } from "./ratio";
import { inTimeUnit } from "./unit-edits";
import { secondsIn, type Units, unitsOf } from "./units";
import { stepsPerUnit } from "./whole-steps";

/** Fields that hold a whole time. A list on the way stands for each of its items. */
export const HARDWARE_TIMES = [
  "deadlines.within",
  "platform.resources.reconfigure",
  "platform.implementations.time",
  "platform.implementations.interval",
  "platform.implementations.paths.time",
  "platform.transfers.time",
  "channels.lag",
];

const WHOLE_TIMES = ["network.time", ...HARDWARE_TIMES];

/** These count the steps of `stepsPerUnit`. */
const STEP_COUNTS = ["schedule.period", "schedule.slots.start", "actors.built.start"];

/** Whatever has another shape stays as it is. */
function mapAt(value: unknown, path: readonly string[], change: (time: number) => number): unknown {
  if (path.length === 0) return typeof value === "number" && Number.isInteger(value) ? change(value) : value;
  if (Array.isArray(value)) return value.map((item) => mapAt(item, path, change));
  const [key, ...rest] = path;
  if (typeof value !== "object" || value === null || !(key in value)) return value;
  return { ...value, [key]: mapAt(Reflect.get(value, key), rest, change) };
}

export function mapTimes(
  model: Model,
  fields: readonly string[],
  change: (time: number, field: string) => number,
): Model {
  const changed = (sofar: Model, field: string): Model =>
    Object.assign(
      {},
      sofar,
      mapAt(sofar, field.split("."), (time) => change(time, field)),
    );
  return fields.reduce(changed, model);
}

function scaled(model: Model, fields: readonly string[], factor: Fraction): Model {
  return mapTimes(model, fields, (time, field) => {
    const product = factor.mul(fraction(time));
    if (product.d === 1n && product.lte(LIMITS.number)) return product.valueOf();
    throw new Refusal(
      "invalid-model",
      `${field} is ${time}, which would be ${product.d === 1n ? "too large" : "no whole number"} in that unit. Choose another, or change the unit without converting.`,
    );
  });
}

/** As `inTimeUnit`, with the sections' whole times too. Refuses if one of those would not stay whole. */
export function allInTimeUnit(model: Model, time: Units["time"]): Model | undefined {
  const units = unitsOf(model);
  const [before, after, converted] = [secondsIn(units), secondsIn({ ...units, time }), inTimeUnit(model, time)];
  if (!before || !after || !converted) return undefined;
  const factor = before.div(after);
  const stepFactor = factor.mul(stepsPerUnit(converted)).div(stepsPerUnit(model));
  return scaled(scaled(converted, WHOLE_TIMES, factor), STEP_COUNTS, stepFactor);
}
