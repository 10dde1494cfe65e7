// Why a graph cannot run, and what would mend it, in words.
import { unitsOf } from "../model/units";
import { timeText } from "./quantities";
import type { Fault, Waiting } from "../graph/faults";
import type { Change } from "../model/edits";
import { phasesText } from "../model/field-text";
import { type Model, onlyBansOverlap } from "../model/model";
import { displayName } from "../model/names";
import { counted, listed } from "./counts";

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

/** In the imperative: "Raise the capacity of a→b to 6". */
export function whatChanges(model: Model, change: Change): string {
  if ("actor" in change) {
    const { time } = change.set;
    if (time === undefined) return `Let ${change.actor} overlap its own firings`;
    return typeof time === "object"
      ? `Halve the times of ${change.actor}`
      : `Speed up ${change.actor} to ${unitsOf(model).time ? timeText(String(time), unitsOf(model)) : `time ${time}`}`;
  }
  const { tokens, capacity, produce, consume } = change.set;
  const name = displayName(change.channel);
  const channel = model.channels.find(({ id }) => id === change.channel);
  if (channel && (produce !== undefined || consume !== undefined)) {
    return `Set the rates of ${name} to ${phasesText(produce ?? channel.produce)} : ${phasesText(consume ?? channel.consume)}`;
  }
  if (tokens === undefined) return `Raise the capacity of ${name} to ${capacity}`;
  // The canvas draws such a loop as a mark on its actor, so its name would mean nothing.
  if (channel && capacity === undefined && onlyBansOverlap(model, channel))
    return `Let ${channel.from} run ${tokens} firings at once`;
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
