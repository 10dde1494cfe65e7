// What a drawing says of an actor's time and a channel's rates, short enough to stand in the picture.
import { typedPhasesText } from "../model/field-text";
import { formulaOf } from "../model/formulas/written";
import { type Actor, type Channel, isList, type Model, type Phased, paceOf, type Time } from "../model/model";
import { toFraction, toRatio } from "../model/ratio";
import { actorsHeldBy } from "../model/subsystems";
import { counted } from "../text/counts";
import type { Units } from "../model/units";
import { timeText, unitName } from "../text/quantities";
import { shortened } from "./text";

const LONGEST_RATE = 9;
const LONGEST_TIME = 12;

/** A long list of phases is cut after a whole item: "1,0,2,…". */
function phasesCaption(value: Phased<Time>, most: number): string {
  const text = typedPhasesText(value);
  if (text.length <= most || !text.includes(",")) return shortened(text, 18);
  const cut = text.lastIndexOf(",", most - 2);
  return `${shortened(text.slice(0, cut < 0 ? text.indexOf(",") : cut), 18)},…`;
}

function withUnit(time: Phased<Time>, units: Units): string {
  if (!units.time) return phasesCaption(time, LONGEST_TIME);
  if (!isList(time)) return timeText(toRatio(toFraction(time)), units);
  return `${phasesCaption(time, LONGEST_TIME)} ${unitName(units.time)}`;
}

/** "3", "2.5 ms", or with a pace "2 µs · at 48 kHz" and "1 · every 4". A collapsed subsystem has "12 actors". */
export function timeCaption(model: Model, actor: Actor, units: Units): string {
  const held = actorsHeldBy(actor);
  if (held !== undefined) return counted(held, "actor");
  const [time, pace] = [withUnit(actor.time, units), paceOf(model, actor)];
  if (pace === undefined) return time;
  const written = String(formulaOf(model, actor, "pace"));
  const paceText = /^[\d.]{1,7} ?[kMG]?Hz$/.test(written) ? `at ${written}` : `every ${withUnit(pace, units)}`;
  return actor.time === 0 ? paceText : `${time} · ${paceText}`;
}

/** The rate's formula where that is short, and else its value. */
export function rateCaption(model: Model, channel: Channel, end: "produce" | "consume"): string {
  const formula = formulaOf(model, channel, end);
  const written = formula === undefined ? "" : typedPhasesText(formula).replace(/\s/g, "");
  return written !== "" && written.length <= LONGEST_RATE ? written : phasesCaption(channel[end], LONGEST_RATE);
}

export const bundleCaption = (size: number): string => `${size} channels`;
