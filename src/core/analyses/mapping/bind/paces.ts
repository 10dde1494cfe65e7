// Whether a design is fast enough for the model's paces.
import { type Model, paceOf } from "../../../model/model";
import { fraction, toFraction, toRatio, ZERO } from "../../../model/ratio";
import { unitsOf } from "../../../model/units";
import { timeText } from "../../../text/quantities";
import type { RatedDeployment } from "./result";

/** Nothing if the design keeps the paces, or the model has none. */
export function whatMissesPaces(
  { period, cores }: Pick<RatedDeployment, "period" | "cores">,
  model: Model,
): string | undefined {
  const firings = new Map<string, number>();
  for (const { order } of cores) for (const [id, count] of order) firings.set(id, (firings.get(id) ?? 0) + count);
  const needed = model.actors
    .map((actor) => toFraction(paceOf(model, actor) ?? 0).mul(fraction(firings.get(actor.id) ?? 0)))
    .reduce((one, other) => (other.gt(one) ? other : one), ZERO);
  if (needed.equals(ZERO) || !toFraction(period).gt(needed)) return undefined;
  // Both times may round to the same digits.
  const excess = Number((100 * toFraction(period).div(needed).sub(1).valueOf()).toPrecision(2));
  return `This design misses the paces, which need ${timeText(toRatio(needed), unitsOf(model))}, by ${excess}%.`;
}
