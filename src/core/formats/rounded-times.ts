// A program that writes 1/3 as a double leaves 0.3333333333333333. Taken at its word, that needs ticks of 10^-16, which
// no analysis can count in. The simple fraction is found among the convergents of the double's continued fraction.
import { readValue } from "../model/field-text";
import { listOf, mapPhases, type Time } from "../model/model";
import { fraction, parseFraction, toRatio } from "../model/ratio";
import { type Imported, noteOn } from "./source";

/** Spreadsheets write 15 digits. */
const [LEAST_DIGITS, TOLERANCE] = [14, 5e-15];
/** Of numerator times denominator. About one long decimal in a million comes this close to such a fraction by chance. */
const MOST_SIZE = 1e8;

function simpleFraction(time: Time): Time | undefined {
  if (Number.isInteger(time) || String(time).length < LEAST_DIGITS) return undefined;
  const value = Number(time);
  if (
    !(value > 0) ||
    String(time)
      .replace(/e.*|\./gi, "")
      .replace(/^0+/, "").length < LEAST_DIGITS
  )
    return undefined;
  let [top, bottom, lastTop, lastBottom] = [Math.floor(value), 1, 1, 0];
  for (let rest = value; top * bottom <= MOST_SIZE && bottom <= MOST_SIZE; ) {
    if (Math.abs(top / bottom - value) <= TOLERANCE * value) {
      const simple = fraction(top, bottom);
      if (parseFraction(time)?.equals(simple)) return undefined;
      return parseFraction(top / bottom)?.equals(simple) ? top / bottom : readValue(toRatio(simple));
    }
    rest = 1 / (rest - Math.floor(rest));
    [top, bottom, lastTop, lastBottom] = [
      Math.floor(rest) * top + lastTop,
      Math.floor(rest) * bottom + lastBottom,
      top,
      bottom,
    ];
  }
  return undefined;
}

export function withSimpleFractions(imported: Imported): Imported {
  const changes = new Set<string>();
  const actors = imported.model.actors.map((actor) => {
    if (!listOf(actor.time).some((phase) => simpleFraction(phase) !== undefined)) return actor;
    const time = mapPhases(actor.time, (phase) => {
      const simple = simpleFraction(phase);
      if (simple !== undefined) changes.add(`${phase} as ${simple}`);
      return simple ?? phase;
    });
    return { ...actor, time };
  });
  if (changes.size === 0) return imported;
  const notes = [...imported.notes, ...noteOn("Times that are rounded fractions were read as those:", changes)];
  return { ...imported, model: { ...imported.model, actors }, notes };
}
