// The fewest tokens that make a graph live. A deadlock names a ring of waiting actors, and any live placement with more
// tokens must give one of them all that it lacks. So the search branches on the ring, cheapest placement first.
// A period is reached in the same way: a cycle that is too slow needs one more token on one of its channels.
import Queue from "tinyqueue";
import { sum } from "../../core/graph/integers";
import { historyOf, lookUp, type Model } from "../../core/model/model";
import type { Ratio } from "../../core/model/ratio";
import { whatWaits } from "../../core/text/faults";
import { displayName } from "../../core/model/names";
import { counted, listed } from "../../core/text/counts";
import { type Analyse, type GoalSpec, Hint } from "../goal";
import { exceeds, faultHint, faultless, undecided } from "./checks";
import { firingRules } from "./facts";
import { movesText, playedOut } from "./play";
import { added } from "./workings";

const MOST_PLACEMENTS = 3000;
const MOST_MOVES_SHOWN = 40;

export const tokensIn = ({ channels }: Model): number => sum(channels.map(({ tokens }) => tokens));

/** The same graph, live and within `period` with the fewest tokens. Nothing if that takes `below` or more. */
export async function withFewestTokens(
  model: Model,
  analyse: Analyse,
  below = Infinity,
  period?: Ratio,
): Promise<Model | undefined> {
  const waiting = new Queue([model.channels.map(() => 0)], (one, other) => sum(one) - sum(other));
  const seen = new Set<string>();
  for (let tokens = waiting.pop(); tokens && sum(tokens) < below; tokens = waiting.pop()) {
    const counts = tokens;
    const placed = {
      ...model,
      channels: model.channels.map((channel, index) => ({ ...channel, tokens: counts[index] })),
    };
    const result = await analyse("throughput", placed, {});
    if (result.status === "ok" && !exceeds(result.period, period)) return placed;
    if (result.status === "inconsistent") throw faultHint(result);
    if (result.status === "unknown") throw undecided();
    const remedies =
      result.status === "ok"
        ? result.critical.tokens.map((channel) => ({ channel, more: 1 }))
        : result.ring.flatMap(({ channel, lacks, needs, has }) =>
            lacks === "room" ? [] : { channel, more: needs - has },
          );
    for (const { channel, more } of remedies) {
      const index = model.channels.findIndex(({ id }) => id === channel);
      const next = counts.with(index, counts[index] + more);
      const room = (model.channels[index].capacity ?? Infinity) - historyOf(model, model.channels[index]);
      if (next[index] > room || seen.has(next.join())) continue;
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
  facts: firingRules,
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
    const { start, analyse } = setting;
    const key = await fewestTokens.key(setting);
    const model = (await withFewestTokens(start, analyse)) ?? start;
    const { repetition } = faultless(await analyse("throughput", model, {}));
    const placed = model.channels.filter(({ tokens }) => tokens > 0);
    const steps = [key];
    if (sum(Object.values(repetition)) <= MOST_MOVES_SHOWN)
      steps.push(
        `One iteration runs, so it is live. ${movesText(
          model,
          playedOut(model, (id) => lookUp(repetition, id) ?? 0),
        )}`,
      );
    for (const { id, tokens } of placed.slice(0, 4)) {
      const channels = model.channels.map((channel) =>
        channel.id === id ? { ...channel, tokens: tokens - 1 } : channel,
      );
      const fewer = await analyse("throughput", { ...model, channels }, {});
      if (fewer.status === "deadlock")
        steps.push(
          `With ${tokens - 1} on ${displayName(id)} it deadlocks. ${fewer.ring.slice(0, 3).map(whatWaits).join(" ")}`,
        );
    }
    steps.push(
      `No other placement of fewer than ${added(
        placed.map(({ tokens }) => tokens),
        tokensIn(model),
      )} is live either.`,
    );
    return { work: { model }, steps };
  },
};
