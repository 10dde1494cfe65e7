import { DisjointSets } from "../../../graph/disjoint-sets";
import { type Actor, lookUp, type Model, paceOf } from "../../../model/model";
import { inverseRatio, type Ratio, toFraction, toRatio } from "../../../model/ratio";
import { secondsIn, unitsOf } from "../../../model/units";
import { rateText, timeText } from "../../../text/quantities";
import { whatLimits } from "../throughput/sentences";
import type { KeepsPace, Late, Mismatch, RealTime } from "./real-time";

/** The paced actor that the verdict speaks of: the output, or else the last. */
function leadingActor(model: Model, result: RealTime): Actor {
  const paced = model.actors.filter((actor) => paceOf(model, actor) !== undefined);
  const output = result.status === "ok" ? result.delay?.to : undefined;
  return paced.find(({ id }) => id === output) ?? paced[paced.length - 1];
}

/** "44.1 kHz", or "one firing every 5". With `slowness`, what the actor reaches in place of its pace. */
function paceText(model: Model, actor: Actor, slowness = toFraction(1)): string {
  const [pace, units] = [toFraction(paceOf(model, actor) ?? 0).mul(slowness), unitsOf(model)];
  const seconds = secondsIn(units)?.mul(pace);
  return seconds ? rateText(inverseRatio(seconds)) : `a pace of ${timeText(toRatio(pace), units)}`;
}

/** "Keeps 44.1 kHz", "Misses 44.1 kHz" or "The paces disagree". */
export function verdictOf(model: Model, result: RealTime): string {
  if (result.status === "mismatch") return "The paces disagree";
  return `${result.status === "ok" ? "Keeps" : "Misses"} ${paceText(model, leadingActor(model, result))}`;
}

function whatIsKept(model: Model, { sparePercent, delay }: KeepsPace): string {
  const spare = sparePercent === 0 ? "With under 1% to spare" : `With ${sparePercent}% to spare`;
  return delay ? `${spare}; ${timeText(delay.time, unitsOf(model))} from ${delay.from} to ${delay.to}.` : `${spare}.`;
}

function whatIsLate(model: Model, result: Late): string {
  const actor = leadingActor(model, result);
  const reached = paceText(model, actor, toFraction(result.period).div(toFraction(result.neededPeriod)));
  return `${actor.id} reaches only ${reached}. ${whatLimits(model, result)}`;
}

/** A paced actor, and the period that its pace asks. */
interface Demand {
  readonly actor: Actor;
  readonly period: Ratio;
}

/** The demands of each connected part that has any. */
function demandsByPart(model: Model, { neededPeriods }: Mismatch): Demand[][] {
  const indices = new Map(model.actors.map(({ id }, index) => [id, index]));
  const parts = new DisjointSets(model.actors.length);
  for (const { from, to } of model.channels) parts.join(indices.get(from) ?? 0, indices.get(to) ?? 0);
  const demands = new Map<number, Demand[]>();
  for (const [index, actor] of model.actors.entries()) {
    const period = lookUp(neededPeriods, actor.id);
    if (period === undefined) continue;
    const part = demands.get(parts.find(index)) ?? [];
    part.push({ actor, period });
    demands.set(parts.find(index), part);
  }
  return [...demands.values()];
}

/** The first demand with the longest period, and the first with another, if there is one. */
function slowAndFast(demands: readonly Demand[]): [slow: Demand, fast?: Demand] {
  const slow = demands.reduce((one, other) => (toFraction(other.period).gt(toFraction(one.period)) ? other : one));
  return [slow, demands.find(({ period }) => period !== slow.period)];
}

/** Rates are to blame only between actors that channels join. */
function whatDisagrees(model: Model, result: Mismatch): string {
  const parts = demandsByPart(model, result);
  for (const [slow, fast] of parts.map(slowAndFast)) {
    if (!fast) continue;
    const allowed = paceText(model, fast.actor, toFraction(slow.period).div(toFraction(fast.period)));
    return `With ${slow.actor.id} at ${paceText(model, slow.actor)}, the rates of the channels give ${fast.actor.id} ${allowed}, not ${paceText(model, fast.actor)}.`;
  }
  const [slow, fast = slow] = slowAndFast(parts.flat());
  const [longer, shorter] = [slow, fast].map(({ period }) => timeText(period, unitsOf(model)));
  return `No channels join ${slow.actor.id} and ${fast.actor.id}, and their paces ask for different periods: ${longer} and ${shorter}.`;
}

/** The sentence under the verdict. */
export function whatVerdictMeans(model: Model, result: RealTime): string {
  if (result.status === "ok") return whatIsKept(model, result);
  return result.status === "late" ? whatIsLate(model, result) : whatDisagrees(model, result);
}
