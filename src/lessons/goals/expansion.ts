// The single-rate expansion: which firing of a channel's writer each firing of its reader waits for.
import { prepare } from "../../core/graph/faults";
import { modulo, sum } from "../../core/graph/integers";
import { firingOf, movedBy, rateAt } from "../../core/graph/rates";
import { firingCounts } from "../../core/graph/repetition";
import { refuseAbove } from "../../core/model/limits";
import type { Channel, Model } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { counted } from "../../core/text/counts";
import { type GoalSpec, Hint } from "../goal";
import { faultHint, TEXT, textIn, wholeIn } from "./checks";
import { phaseRules } from "./facts";
import { shortened } from "./workings";

const MOST_ROWS = 40;

interface Wait {
  readonly channel: Channel;
  readonly label: string;
  /** The last token that the reader's firing takes, counted from 1. */
  readonly token: number;
  /** The writer's firing, counted from 1 in its iteration. */
  readonly writer: number;
  readonly delays: number;
}

function waitsOf(model: Model): Wait[] {
  const graph = prepare(model);
  if (graph.status === "inconsistent") throw faultHint(graph);
  const { net, rounds } = graph;
  const counts = firingCounts(net, rounds);
  refuseAbove(
    MOST_ROWS,
    sum(model.channels.map((_, index) => counts[net.arcs[index].to])),
    "For this goal, the number of edges",
  );
  return model.channels.flatMap((channel, index) => {
    const { from, to, produce, consume, tokens } = net.arcs[index];
    return [...Array(counts[to]).keys()]
      .filter((reader) => rateAt(consume, reader) > 0)
      .map((reader) => {
        const token = movedBy(consume, reader + 1);
        const firing = firingOf(produce, token - tokens - 1);
        const label = `${channel.to} #${reader + 1} on ${displayName(channel.id)}`;
        return {
          channel,
          label,
          token,
          writer: modulo(firing, counts[from]) + 1,
          delays: 0 - Math.floor(firing / counts[from]),
        };
      });
  });
}

export const expansion: GoalSpec = {
  title: "Expand it to single rate",
  editable: [],
  hides: ["theory", "processors"],
  view: "game",
  task: () => "For each firing and input, which firing of the writer makes the last token that it takes?",
  facts: (start) => [
    "Firings count from 1 in each iteration. The delay says how many iterations earlier the token was made; empty is 0.",
    ...phaseRules(start),
  ],
  form: (start) => ({
    columns: ["Writer's firing", "Delay"],
    rows: waitsOf(start).map(({ label }) => ({ label, cells: [TEXT, TEXT] })),
  }),
  async judge({ start, answer }) {
    for (const [row, { channel, label, token, writer, delays }] of waitsOf(start).entries()) {
      const given = wholeIn(textIn(answer, row), 1, `the writer's firing for ${label}`);
      if (given === writer && wholeIn(textIn(answer, row, 1) || "0", 0, `the delay of ${label}`) === delays) continue;
      throw new Hint(
        `${label} reads up to token ${token}, and the channel began with ${channel.tokens}. Which firing of ${channel.from} makes that token, and in which iteration?`,
        { channels: [channel.id] },
      );
    }
    return "Each row is an edge of the single-rate graph, and its delay is that edge's initial tokens.";
  },
  key: async ({ start }) =>
    `The firings and delays are ${waitsOf(start)
      .map(({ writer, delays }) => `(${writer}, ${delays})`)
      .join(", ")}.`,
  async solution({ start }) {
    const waits = waitsOf(start);
    const steps = waits.map(
      ({ channel: { from, tokens }, label, token, writer, delays }) =>
        `${label} reads up to token ${token}. Less the initial ones, that is ${token} − ${tokens} = ${token - tokens}, which ${from} #${writer} makes${delays > 0 ? ` ${counted(delays, "iteration")} earlier` : ""}.`,
    );
    return {
      work: { answer: waits.map(({ writer, delays }) => [String(writer), String(delays)]) },
      steps: shortened(steps),
    };
  },
};
