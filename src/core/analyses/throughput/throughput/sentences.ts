// Results in plain words, for the page and the command line alike.
import { isSelfLoop, listOf, type Model } from "../../../model/model";
import { INFINITY, type Ratio, toFraction } from "../../../model/ratio";
import type { Units } from "../../../model/units";
import { listed } from "../../../text/counts";
import { withDecimal } from "../../../text/numbers";
import { timeText, unitName } from "../../../text/quantities";
import type { PeriodBounds } from "./bounds";
import type { Throughput } from "./throughput";

/** "1.33 ms (4000/3 us)", or without a unit "7/2 (3.5)". */
export function timeWithRatio(ratio: Ratio, units: Units): string {
  if (!units.time) return withDecimal(ratio);
  const [shown, exact] = [timeText(ratio, units), `${ratio} ${unitName(units.time)}`];
  return shown.replaceAll(",", "") === exact || ratio === "0" ? shown : `${shown} (${exact})`;
}

export function whatBounds({ lowerBound, upperBound }: PeriodBounds, units: Units): string {
  const upper =
    upperBound === INFINITY ? "and a deadlock is not ruled out" : `and at most ${timeWithRatio(upperBound, units)}`;
  return `Stopped at the time limit. The period is at least ${timeWithRatio(lowerBound, units)}, ${upper}.`;
}

/** Whether the period is 0 only because actors may overlap their own firings. */
export const takesTime = ({ actors }: Model): boolean =>
  actors.some(({ time }) => listOf(time).some((phase) => toFraction(phase).n > 0n));

function whyPeriodIsZero(model: Model): string {
  if (!takesTime(model)) return "Nothing limits it: no actor takes any time.";
  return "Nothing limits it: actors may overlap their own firings and no cycle takes any time, so any number can run at once.";
}

export function whatLimits(model: Model, { period, critical }: Pick<Throughput, "period" | "critical">): string {
  const { actors, room, paced } = critical;
  if (period === "0") return whyPeriodIsZero(model);
  if (actors.length === 0) return "The period is exact, but the graph is too large to find the cycle that sets it.";
  // A paced actor that is critical alone sets the period. On a longer cycle, it only adds to what else binds.
  if (paced && critical.channels.length === 0) return `Limited by the pace of ${listed(paced)}.`;
  if (room.length > 0) return `Limited by the room on ${listed(room)}.`;
  const binding = new Set(critical.tokens);
  const cyclic = model.channels.filter((channel) => binding.has(channel.id) && !isSelfLoop(channel));
  if (cyclic.length > 0)
    return `Limited by the feedback through ${listed([...new Set(cyclic.map(({ from }) => from))])}.`;
  if (actors.length > 1) return `Limited by ${listed(actors)}: each must wait for its own earlier firings.`;
  return `Limited by ${actors[0]}, which must wait for its own earlier firings.`;
}
