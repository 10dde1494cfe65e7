// A graph with fractional times in whole steps, with the hardware's own times counted in the same steps.
import type { Model } from "../../model/model";
import { HARDWARE_TIMES, mapTimes } from "../../model/section-times";
import { inWholeSteps, stepsPerUnit } from "../../model/whole-steps";

/** The model itself if its times are whole. */
export function hardwareInSteps(model: Model): Model {
  const steps = stepsPerUnit(model).valueOf();
  return steps === 1 ? model : mapTimes(inWholeSteps(model), HARDWARE_TIMES, (time) => time * steps);
}
