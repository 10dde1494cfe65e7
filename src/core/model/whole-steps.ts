// Schedules and synchronizations count whole clock steps. This gives them any graph in such steps, with its durations.
import { listOf, mapPhases, type Model, paceOf, type Time } from "./model";
import { type Fraction, fraction, plainValue, toFraction, toRatio } from "./ratio";
import { inTimeUnit, withUnits } from "./unit-edits";
import { secondsIn, unitsOf } from "./units";

/** How many steps make one of the model's units of time: the cycles of its clock if those do, or else the fewest. */
export function stepsPerUnit(model: Model): Fraction {
  const times = model.actors.flatMap(({ time }) => listOf(time)).filter((time) => !Number.isInteger(time));
  const fewest = times.reduce((steps: Fraction, time) => steps.lcm(toFraction(time).d), fraction(1));
  const cycles = cyclesPerUnit(model);
  return fewest.gt(1) && cycles?.divisible(fewest) ? cycles : fewest;
}

function cyclesPerUnit(model: Model): Fraction | undefined {
  const units = unitsOf(model);
  const cycle = secondsIn(units, "cycles");
  return cycle && secondsIn(units)?.div(cycle);
}

/** The model itself if its times are whole. Otherwise a step becomes a cycle, so that "20 us" still means what it did. */
export function inWholeSteps(model: Model): Model {
  const steps = stepsPerUnit(model);
  if (steps.equals(1)) return model;
  const inCycles = cyclesPerUnit(model)?.equals(steps) ? inTimeUnit(model, "cycles") : undefined;
  if (inCycles) return inCycles;
  const scaled = (time: Time): Time => plainValue(toFraction(time).mul(steps));
  const actors = model.actors.map((given) => {
    const { formulas: _, ...plain } = given;
    const pace = paceOf(model, given);
    const actor = model.format === 2 ? plain : given;
    return { ...actor, time: mapPhases(given.time, scaled), ...(pace !== undefined && { pace: scaled(pace) }) };
  });
  const units = unitsOf(model);
  const seconds = secondsIn(units);
  if (!units.time) return { ...model, actors };
  return withUnits(
    { ...model, actors },
    { time: seconds && "cycles", clock: seconds && `${toRatio(steps.div(seconds))} Hz` },
  );
}
