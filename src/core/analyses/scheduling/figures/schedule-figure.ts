import type { Figure } from "../../../figures/shapes";
import { expandToSingleRate } from "../../../graph/single-rate";
import type { Model } from "../../../model/model";
import type { Schedule } from "../../../model/sections/scheduling";
import type { Violation } from "../verify/violations";
import { chartFigure } from "./chart";

/** Firings take the colour of their actor. */
export function scheduleFigure(
  given: Model,
  schedule: Schedule | undefined,
  periods: number,
  violations?: readonly Violation[],
): Figure | undefined {
  const { model, origins } = expandToSingleRate(given);
  const colours = new Map(model.actors.map(({ id }, firing) => [id, origins[firing].actor]));
  return schedule && chartFigure({ model, schedule, periods }, { colourOf: (id) => colours.get(id) ?? 0, violations });
}
