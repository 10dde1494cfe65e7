// Why a graph cannot run, and what would mend it, in words.
import type { Fault, Waiting } from "../graph/faults";
import type { Change } from "../model/edits";
import { typedPhasesText } from "../model/field-text";
import { hasUnitRates, historyOf, isSelfLoop, type Model, type Time } from "../model/model";
import { displayName } from "../model/names";
import { toFraction, toRatio } from "../model/ratio";
import { unitsOf } from "../model/units";
import { counted, listed } from "./counts";
import { timeText } from "./quantities";

export function whatWaits({ actor, channel, lacks, needs, has }: Waiting): string {
  const wanted = lacks === "room" ? `room for ${counted(needs, "token")}` : counted(needs, "token");
  return `${actor} needs ${wanted} on ${displayName(channel)} and has ${has === 0 ? "none" : has}.`;
}

export function whatIsWrong(fault: Fault): string {
  const { actors, channels } = fault.cycle;
  if (fault.status === "inconsistent") {
    return `The rates on ${listed(channels)} disagree, so tokens would pile up or run out.`;
  }
  return actors.length === 1 ? `${actors[0]} waits for itself.` : `${listed(actors)} wait for each other.`;
}

/** The actor that a change lets overlap its own firings. Tokens on a self-loop say how many may run at a time. */
export function overlapAllowedBy(model: Model, change: Change): { actor: string; atATime?: number } | undefined {
  if ("actor" in change) return change.set.autoConcurrency ? { actor: change.actor } : undefined;
  const loop = model.channels.find(({ id }) => id === change.channel);
  const { tokens } = change.set;
  const countsFirings =
    loop && isSelfLoop(loop) && hasUnitRates(loop) && loop.tokens > 0 && historyOf(model, loop) === 0;
  return countsFirings && tokens !== undefined ? { actor: loop.from, atATime: tokens } : undefined;
}

function newTimeText(model: Model, time: Time): string {
  const units = unitsOf(model);
  const shown = timeText(toRatio(toFraction(time)), units);
  return units.time ? shown : `time ${shown}`;
}

/** In the imperative: "Raise the capacity of a→b to 6". */
export function whatChanges(model: Model, change: Change): string {
  const overlap = overlapAllowedBy(model, change);
  if (overlap?.atATime) return `Let ${overlap.actor} overlap its own firings, ${overlap.atATime} at a time`;
  if ("actor" in change) {
    const { time } = change.set;
    if (time === undefined) return `Let ${change.actor} overlap its own firings`;
    return typeof time === "object"
      ? `Halve the times of ${change.actor}`
      : `Speed up ${change.actor} to ${newTimeText(model, time)}`;
  }
  const { tokens, capacity, produce, consume } = change.set;
  const name = displayName(change.channel);
  const channel = model.channels.find(({ id }) => id === change.channel);
  if (channel && (produce !== undefined || consume !== undefined)) {
    return `Set the rates of ${name} to ${typedPhasesText(produce ?? channel.produce)} : ${typedPhasesText(consume ?? channel.consume)}`;
  }
  if (tokens === undefined) return `Raise the capacity of ${name} to ${capacity}`;
  const added = `Add ${counted(tokens - (channel?.tokens ?? 0), "token")} to ${name}`;
  return capacity === undefined ? added : `${added}, with capacity ${capacity}`;
}

export function faultLines(fault: Fault, model: Model): string[] {
  return [
    `${fault.status === "deadlock" ? "Deadlock" : "Inconsistent"}. ${whatIsWrong(fault)}`,
    ...(fault.status === "deadlock" ? fault.ring.map((waiting) => `  ${whatWaits(waiting)}`) : []),
    "To mend it:",
    ...fault.mend.map((change) => `  ${whatChanges(model, change)}.`),
  ];
}
