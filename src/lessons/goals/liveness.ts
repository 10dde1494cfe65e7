// The fewest tokens that make a graph live. A deadlock names a ring of waiting actors, and any live placement with more
// tokens must give one of them all that it lacks. So the search branches on the ring, cheapest placement first.
import Queue from "tinyqueue";
import { sum } from "../../core/graph/integers";
import type { Model } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { counted, listed } from "../../core/text/counts";
import { type Analyse, type GoalSpec, Hint } from "../goal";
import { faultHint, faultless, undecided } from "./checks";

const MOST_PLACEMENTS = 3000;

export const tokensIn = ({ channels }: Model): number => sum(channels.map(({ tokens }) => tokens));

/** The same graph, live with the fewest tokens. Nothing if that takes `below` or more. */
export async function withFewestTokens(model: Model, analyse: Analyse, below = Infinity): Promise<Model | undefined> {
  const waiting = new Queue([model.channels.map(() => 0)], (one, other) => sum(one) - sum(other));
  const seen = new Set<string>();
  for (let tokens = waiting.pop(); tokens && sum(tokens) < below; tokens = waiting.pop()) {
    const counts = tokens;
    const placed = {
      ...model,
      channels: model.channels.map((channel, index) => ({ ...channel, tokens: counts[index] })),
    };
    const result = await analyse("throughput", placed, {});
    if (result.status === "ok") return placed;
    if (result.status === "inconsistent") throw faultHint(result);
    if (result.status === "unknown") throw undecided();
    for (const { channel, lacks, needs, has } of result.ring) {
      const index = model.channels.findIndex(({ id }) => id === channel);
      const next = counts.with(index, counts[index] + needs - has);
      if (lacks === "room" || next[index] > (model.channels[index].capacity ?? Infinity) || seen.has(next.join()))
        continue;
      if (seen.add(next.join()).size > MOST_PLACEMENTS) throw undecided();
      waiting.push(next);
    }
  }
  return undefined;
}

export const fewestTokens: GoalSpec = {
  title: "Make it live with the fewest tokens",
  editable: ["tokens"],
  hides: ["advice"],
  view: "game",
  task: () => "Make the graph live with the fewest initial tokens.",
  async judge({ model, analyse }) {
    faultless(await analyse("throughput", model, {}));
    const total = tokensIn(model);
    const better = await withFewestTokens(model, analyse, total);
    if (!better) return `It is live with ${counted(total, "token")}, and no placement of fewer is.`;
    const spare = model.channels
      .filter(({ tokens }, index) => tokens > better.channels[index].tokens)
      .map(({ id }) => id);
    throw new Hint(
      `It is live, but fewer than ${total} tokens will do. A better placement has fewer on ${listed(spare)}.`,
      { channels: spare },
    );
  },
  async key({ start, analyse }) {
    const best = await withFewestTokens(start, analyse);
    if (!best) throw new Hint("No placement of tokens is live with these capacities.");
    if (tokensIn(best) === 0) throw new Hint("This graph is live without any tokens.");
    const places = best.channels.flatMap(({ id, tokens }) => (tokens > 0 ? `${tokens} on ${displayName(id)}` : []));
    return `The fewest is ${tokensIn(best)}: ${listed(places, 8)}.`;
  },
  async solution(setting) {
    const steps = [await fewestTokens.key(setting)];
    return { work: { model: (await withFewestTokens(setting.start, setting.analyse)) ?? setting.start }, steps };
  },
};
