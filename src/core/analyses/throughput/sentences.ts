// Results in plain words, for the page and the command line alike.
import type { Change } from "../../model/edits";
import { phasesText } from "../../model/field-text";
import { isSelfLoop, type Model } from "../../model/model";
import { displayName } from "../../model/names";
import { grouped } from "../../model/ratio";
import type { Fault, Waiting } from "../../graph/faults";
import type { Throughput } from "./throughput/throughput";

export function counted(count: number, noun: string): string {
  return `${grouped(count)} ${noun}${count === 1 ? "" : "s"}`;
}

/** "a", "a and b", "a, b, c and 4 more" */
export function listed(ids: readonly string[], most = 4): string {
  const names = ids.length > most ? [...ids.slice(0, most - 1), `${ids.length - most + 1} more`] : ids;
  const shown = names.map(displayName);
  return shown.length > 1 ? `${shown.slice(0, -1).join(", ")} and ${shown.at(-1)}` : shown.join("");
}

export function whatLimits(model: Model, { period, critical }: Throughput): string {
  const { actors, room } = critical;
  if (period === "0") return "Nothing limits it: no cycle takes any time, so any number of firings can run at once.";
  if (actors.length === 0) return "The period is exact, but the graph is too large to find the cycle that sets it.";
  if (room.length > 0) return `Limited by the room on ${listed(room)}.`;
  const binding = new Set(critical.tokens);
  const cyclic = model.channels.filter((channel) => binding.has(channel.id) && !isSelfLoop(channel));
  if (cyclic.length > 0)
    return `Limited by the feedback through ${listed([...new Set(cyclic.map(({ from }) => from))])}.`;
  if (actors.length > 1) return `Limited by ${listed(actors)}: each must wait for its own earlier firings.`;
  return `Limited by ${actors[0]}, which must wait for its own earlier firings.`;
}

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
    return typeof time === "object" ? `Halve the times of ${change.actor}` : `Speed up ${change.actor} to time ${time}`;
  }
  const { tokens, capacity, produce, consume } = change.set;
  const name = displayName(change.channel);
  const channel = model.channels.find(({ id }) => id === change.channel);
  if (channel && (produce !== undefined || consume !== undefined)) {
    return `Set the rates of ${name} to ${phasesText(produce ?? channel.produce)} : ${phasesText(consume ?? channel.consume)}`;
  }
  if (tokens === undefined) return `Raise the capacity of ${name} to ${capacity}`;
  const added = `Add ${counted(tokens - (channel?.tokens ?? 0), "token")} to ${name}`;
  return capacity === undefined ? added : `${added}, with capacity ${capacity}`;
}

/** For changes of one kind. */
export function whatAllChange(model: Model, changes: readonly Change[]): string {
  const [first] = changes;
  if (changes.length === 1) return whatChanges(model, first);
  const names = listed(
    changes.map((change) => ("actor" in change ? change.actor : change.channel)),
    3,
  );
  if ("channel" in first) return `Raise the capacities of ${names}`;
  return first.set.time === undefined ? `Let ${names} overlap their own firings` : `Halve the times of ${names}`;
}
