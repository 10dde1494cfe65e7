// Results in plain words, for the page and the command line alike.
import { isSelfLoop, type Model } from "../../../model/model";
import { listed } from "../../../text/counts";
import type { Throughput } from "./throughput";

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
