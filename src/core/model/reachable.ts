import type { Model } from "./model";

/** The actors that `start` feeds, directly or not, or else those that feed it. Nearer ones come first, after itself. */
export function reachedFrom(
  { channels }: Model,
  start: string,
  direction: "downstream" | "upstream" = "downstream",
): Set<string> {
  const [near, far] = direction === "downstream" ? (["from", "to"] as const) : (["to", "from"] as const);
  const neighbours = new Map<string, string[]>(channels.map((channel) => [channel[near], []]));
  for (const channel of channels) neighbours.get(channel[near])?.push(channel[far]);
  const reached = new Set([start]);
  for (const actor of reached) for (const next of neighbours.get(actor) ?? []) reached.add(next);
  return reached;
}
