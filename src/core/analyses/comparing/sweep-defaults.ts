// What a sweep can vary, and what it shows until the user chooses.
import { compile } from "../../graph/net";
import { firingCounts, solveBalance } from "../../graph/repetition";
import { attempt, Refusal } from "../../model/errors";
import { capacitySetting, timeSetting } from "../../model/formulas/field-settings";
import { parametersOf, parameterValues } from "../../model/formulas/parameters";
import { rangeText } from "../../model/formulas/settings";
import { type Actor, type Channel, hasPaces, isSelfLoop, listOf, lookUp, type Model, paceOf } from "../../model/model";
import { overlapTest } from "../../model/overlap";
import { approximate } from "../../model/ratio";
import { peekSection } from "../../model/section";
import { RANGES } from "../../model/sections/ranges";
import type { FigureName } from "./key-figures/figures";

export interface Varied {
  /** A parameter's name, or a setting such as "time:fft". */
  readonly name: string;
  readonly range: string;
}

/** What can be varied, by kind. */
export function choicesOf(model: Model): Readonly<Record<"Parameters" | "Times" | "Capacities", readonly string[]>> {
  const ranges = peekSection(model, RANGES);
  const hasRange = (name: string): number => Number(lookUp(ranges, name) !== undefined);
  return {
    Parameters: Object.keys(parametersOf(model) ?? {}).sort((one, other) => hasRange(other) - hasRange(one)),
    Times: model.actors.map(({ id }) => timeSetting(id)),
    Capacities: model.channels.filter((channel) => !isSelfLoop(channel)).map(({ id }) => capacitySetting(id)),
  };
}

const largest = (values: readonly number[]): number => values.reduce((most, value) => Math.max(most, value), 0);
const longestPhase = ({ time }: Actor): number => largest(listOf(time).map((phase) => approximate(String(phase))));

/** No smaller capacity lets both ends fire. */
const smallestRoom = ({ produce, consume, tokens, history = 0 }: Channel, { format }: Model): number =>
  largest([tokens, ...listOf(produce), ...listOf(consume)]) + (format === 2 ? history : 0);

/** Some twenty round steps up to about twice the value. */
function rangeAround(value: number, least = 0): string {
  const step = Math.max(Number.isInteger(value) ? 1 : 0, Number((value / 10).toPrecision(1)));
  const last = Number((step * Math.max(10, Math.round((2 * value) / step))).toPrecision(6));
  const first = least || step;
  return step === 1 ? `${first}..${last}` : `${first}..${last}:${step}`;
}

function rangeOf(model: Model, name: string): string {
  const own = lookUp(peekSection(model, RANGES), name);
  if (own) return rangeText(own);
  const channel = model.channels.find(({ id }) => capacitySetting(id) === name);
  if (channel) {
    const least = smallestRoom(channel, model);
    return rangeAround(Math.max(least, channel.capacity ?? 2 * least), least);
  }
  const actor = model.actors.find(({ id }) => timeSetting(id) === name);
  const value = actor ? longestPhase(actor) : attempt(() => parameterValues(model).get(name)?.valueOf());
  return rangeAround(value instanceof Refusal || !value ? 5 : Math.max(value, 1e-6));
}

/** With a parameter's own range, or else with one around the present value. */
export const variedFrom = (model: Model, name: string): Varied => ({ name, range: rangeOf(model, name) });

/** A converter's time is not the designer's to choose, and that of an actor that overlaps itself seldom sets the period. */
function busiestActor(model: Model): Actor {
  const firings = attempt(() => {
    const net = compile(model);
    return firingCounts(net, solveBalance(net).rounds);
  });
  const overlaps = overlapTest(model);
  const rated = model.actors.map((actor, index) => ({
    actor,
    rank: paceOf(model, actor) !== undefined || longestPhase(actor) === 0 ? 0 : overlaps(actor) ? 1 : 2,
    work: longestPhase(actor) * (firings instanceof Refusal ? 1 : firings[index]),
  }));
  return rated.reduce((best, next) => ((next.rank - best.rank || next.work - best.work) > 0 ? next : best)).actor;
}

/** The first parameter, or else the time of the busiest actor. */
export function defaultVaried(model: Model): Varied {
  const parameter = choicesOf(model).Parameters.at(0);
  return variedFrom(model, parameter ?? timeSetting(busiestActor(model).id));
}

/** The storage needed does not depend on the graph's capacities, so a sweep of those alone leaves it out. */
export function defaultWatch(model: Model, varied: readonly Varied[]): readonly FigureName[] {
  if (!hasPaces(model)) return ["period"];
  const { Capacities } = choicesOf(model);
  return varied.every(({ name }) => Capacities.includes(name)) ? ["period", "delay"] : ["storage", "delay"];
}
