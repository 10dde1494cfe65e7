import { type Actor, type Model, paceOf } from "../../../model/model";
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

function whatDisagrees(model: Model, { neededPeriods, neededPeriod }: Mismatch): string {
  const asking = (isLongest: boolean): [Actor, Ratio] => {
    const [[id, period]] = Object.entries(neededPeriods).filter(([, asked]) => (asked === neededPeriod) === isLongest);
    return [model.actors.filter((actor) => actor.id === id)[0], period];
  };
  const [[slow], [fast, period]] = [asking(true), asking(false)];
  const allowed = paceText(model, fast, toFraction(neededPeriod).div(toFraction(period)));
  return `With ${slow.id} at ${paceText(model, slow)}, the rates of the channels give ${fast.id} ${allowed}, not ${paceText(model, fast)}.`;
}

/** The sentence under the verdict. */
export function whatVerdictMeans(model: Model, result: RealTime): string {
  if (result.status === "ok") return whatIsKept(model, result);
  return result.status === "late" ? whatIsLate(model, result) : whatDisagrees(model, result);
}
