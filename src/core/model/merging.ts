// What the elements of a copied part need in order to mean the same elsewhere: parameters, units and the format.
import { reresolved } from "./formulas/resolve";
import { withNeededParameters } from "./formulas/rewrite";
import { needsFormat2 } from "./formulas/written";
import { toFormat2 } from "./migrations";
import type { Model } from "./model";
import { inSizeUnit, inTimeUnit, withUnits } from "./unit-edits";
import { unitsOf } from "./units";

/** `part` holds some elements of `whole`, and gets its units and the parameters that they use. */
export function withContextOf(whole: Model, part: Model): Model {
  const units = unitsOf(whole);
  const measured = Object.keys(units).length > 0 ? { ...part, units } : part;
  return withNeededParameters(measured, whole, [...part.actors, ...part.channels]);
}

function inUnitsOf(model: Model, given: Model): Model {
  const [own, { time, size, clock }] = [unitsOf(model), unitsOf(given)];
  const sized = size && own.size && size !== own.size ? inSizeUnit(given, own.size) : given;
  if (!time || !own.time || time === own.time) return sized;
  return inTimeUnit(withUnits(sized, { clock: clock ?? own.clock }), own.time) ?? sized;
}

/**
 * Both, ready for the part's elements to join the model's. The model's own parameters and units stay, and it gains those
 * that it lacks. The joined model has yet to be resolved.
 */
export function readyToJoin(givenModel: Model, givenPart: Model): { model: Model; part: Model } {
  const partNeeds2 = givenPart.format === 2 && needsFormat2(givenPart);
  const isFormat2 = partNeeds2 || givenModel.format === 2;
  const [target, source] = isFormat2 ? [toFormat2(givenModel), toFormat2(givenPart)] : [givenModel, givenPart];
  const [own, offered] = [unitsOf(target), unitsOf(source)];
  // A size unit would give the model's own token sizes a new meaning, and no formula needs one.
  const gained = target.actors.length === 0 ? offered : partNeeds2 ? { time: offered.time, clock: offered.clock } : {};
  const measured = Object.values(gained).some(Boolean) ? withUnits(target, { ...gained, ...own }) : target;
  const part = inUnitsOf(measured, reresolved(source));
  return { model: withNeededParameters(measured, part, [...part.actors, ...part.channels]), part };
}
