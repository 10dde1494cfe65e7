import type { FigureName } from "../../core/analyses/comparing/key-figures/figures";
import { capacitySetting, timeSetting } from "../../core/model/formulas/field-settings";
import { parametersOf } from "../../core/model/formulas/parameters";
import { rangeText } from "../../core/model/formulas/settings";
import { hasPaces, isSelfLoop, listOf, lookUp, type Model } from "../../core/model/model";
import { approximate } from "../../core/model/ratio";
import { peekSection } from "../../core/model/section";
import { RANGES } from "../../core/model/sections/ranges";
import { viewSettings } from "../../store/view-settings";

export interface Varied {
  /** A parameter's name, or a setting such as "time:fft". */
  readonly name: string;
  readonly range: string;
}

interface SweepSettings {
  readonly first?: Varied;
  readonly second?: Varied;
  readonly watch?: readonly FigureName[];
  /** The time limit for each combination. */
  readonly seconds: number;
  /** The place of the chosen combination. */
  readonly chosen?: number;
}

export const sweepSettings = viewSettings("sweep", (): SweepSettings => ({ seconds: 2 }));

/** What can be varied, by kind. */
export function choicesOf(model: Model): Readonly<Record<string, readonly string[]>> {
  const ranges = peekSection(model, RANGES);
  const hasRange = (name: string): number => Number(lookUp(ranges, name) !== undefined);
  return {
    Parameters: Object.keys(parametersOf(model) ?? {}).sort((one, other) => hasRange(other) - hasRange(one)),
    Times: model.actors.map(({ id }) => timeSetting(id)),
    Capacities: model.channels.filter((channel) => !isSelfLoop(channel)).map(({ id }) => capacitySetting(id)),
  };
}

function presentValue(model: Model, name: string): number {
  const actor = model.actors.find(({ id }) => timeSetting(id) === name);
  if (actor) return approximate(String(listOf(actor.time)[0]));
  const channel = model.channels.find(({ id }) => capacitySetting(id) === name);
  if (!channel) return Number(lookUp(parametersOf(model), name));
  const rates = [...listOf(channel.produce), ...listOf(channel.consume)];
  return (
    channel.capacity ?? channel.tokens + (channel.history ?? 0) + 2 * rates.reduce((most, rate) => Math.max(most, rate))
  );
}

/** A parameter's own range, or else some twenty round steps up to about twice the present value. */
export function variedFrom(model: Model, name: string): Varied {
  const own = lookUp(peekSection(model, RANGES), name);
  if (own) return { name, range: rangeText(own) };
  const value = Math.max(presentValue(model, name) || 5, 1e-6);
  const step = Math.max(Number.isInteger(value) ? 1 : 0, Number((value / 10).toPrecision(1)));
  const last = Number((step * Math.max(10, Math.round((2 * value) / step))).toPrecision(6));
  return { name, range: step === 1 ? `1..${last}` : `${step}..${last}:${step}` };
}

export const defaultWatch = (model: Model): readonly FigureName[] =>
  hasPaces(model) ? ["storage", "delay"] : ["period"];
