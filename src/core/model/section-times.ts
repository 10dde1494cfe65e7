// The times that sections hold of their own, when the model's unit of time changes.
import { Refusal } from "./errors";
import { LIMITS } from "./limits";
import type { Model } from "./model";
import { type Fraction, fraction } from "./ratio";
import { inTimeUnit } from "./unit-edits";
import { secondsIn, type Units, unitsOf } from "./units";
import { stepsPerUnit } from "./whole-steps";

/** The fields that hold a whole time. A list on the way stands for each of its items. */
const WHOLE_TIMES = [
  "network.time",
  "deadlines.within",
  "platform.resources.reconfigure",
  "platform.implementations.time",
  "platform.implementations.interval",
  "platform.implementations.paths.time",
  "platform.transfers.time",
  "channels.lag",
];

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

function scaled(model: Model, fields: readonly string[], factor: Fraction): Model {
  const scale = (field: string) => (time: number) => {
    const product = factor.mul(fraction(time));
    if (product.d === 1n && product.lte(LIMITS.number)) return product.valueOf();
    throw new Refusal(
      "invalid-model",
      `${field} is ${time}, which would be ${product.d === 1n ? "too large" : "no whole number"} in that unit. Choose another, or change the unit without converting.`,
    );
  };
  return fields.reduce((sofar, field) => Object.assign({}, sofar, mapAt(sofar, field.split("."), scale(field))), model);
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
