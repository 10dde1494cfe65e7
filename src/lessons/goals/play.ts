// Goals that are reached in the token game.
import { positionAfter } from "../../core/graph/game/position";
import { sum } from "../../core/graph/integers";
import { compile } from "../../core/graph/net";
import { Marking } from "../../core/graph/marking";
import { withCapacities } from "../../core/model/edits";
import { refuseAbove } from "../../core/model/limits";
import { isSelfLoop, lookUp, type Model } from "../../core/model/model";
import { displayName } from "../../core/model/names";
import { whatWaits } from "../../core/text/faults";
import { counted, listed } from "../../core/text/counts";
import { type GoalSpec, Hint } from "../goal";
import { faultHint, faultless, timeLimit } from "./checks";
import { firingRules } from "./facts";
import { added, balanceSteps } from "./workings";

const MOST_MOVES = 10_000;

/** Fires whatever is enabled until nothing is, or every actor has fired as often as it may. */
export function playedOut(model: Model, mostFirings: (id: string) => number): number[] {
  const marking = new Marking(compile(model));
  const next = (): number =>
    model.actors.findIndex(({ id }, actor) => marking.started[actor] < mostFirings(id) && marking.enabled(actor) > 0);
  const moves: number[] = [];
  for (let actor = next(); actor >= 0; actor = next()) {
    marking.fire(actor, 1);
    refuseAbove(MOST_MOVES, moves.push(actor), "The number of moves");
  }
  return moves;
}

export const movesText = ({ actors }: Model, moves: readonly number[]): string =>
  `Fire ${listed(
    moves.map((actor) => actors[actor].id),
    40,
  )}.`;

export const playIteration: GoalSpec = {
  title: "Play one iteration",
  limits: { storage: "optional" },
  editable: [],
  hides: ["repetition", "advice"],
  view: "game",
  isPlayed: true,
  task: ({ storage }) =>
    `In the token game, fire every actor and bring all tokens back to where they began, in as few firings as possible.${storage === undefined ? "" : ` The most that each channel ever holds may add up to ${storage}.`}`,
  facts: firingRules,
  async judge({ start, moves, limits, analyse }) {
    const { repetition } = faultless(await analyse("throughput", start, {}));
    const { actors, tokens, peaks, isRestored } = positionAfter(start, compile(start), moves);
    const excess = start.actors.find(({ id }, actor) => actors[actor].fired > (lookUp(repetition, id) ?? 0));
    if (excess)
      throw new Hint(`${excess.id} has fired more often than it needs to. Step back, or reset.`, {
        actors: [excess.id],
      });
    const idle = start.actors.filter((_, actor) => actors[actor].fired === 0).map(({ id }) => id);
    if (idle.length > 0)
      throw new Hint(`${listed(idle)} ${idle.length === 1 ? "has" : "have"} not fired yet.`, { actors: idle });
    const off = start.channels.findIndex((channel, index) => channel.tokens !== tokens[index]);
    if (off >= 0) {
      const { id, tokens: initial } = start.channels[off];
      throw new Hint(`${displayName(id)} holds ${counted(tokens[off], "token")}, and began with ${initial}. Play on.`, {
        channels: [id],
      });
    }
    if (!isRestored) throw new Hint("The tokens are back, but an actor is midway through its phases. Play on.");

    const held = start.channels.flatMap((channel, index) =>
      isSelfLoop(channel) ? [] : { id: channel.id, peak: peaks[index] },
    );
    const total = sum(held.map(({ peak }) => peak));
    if (total <= (limits.storage ?? Infinity))
      return `That is one iteration, in ${counted(moves.length, "firing")}${limits.storage === undefined ? "" : ` and ${total} tokens of storage`}.`;
    const { capacities } = faultless(await analyse("min-buffers", start, { timeLimit }));
    const wasteful = held.filter(({ id, peak }) => peak > (lookUp(capacities, id) ?? 0)).map(({ id }) => id);
    throw new Hint(
      `That is an iteration, but it needs ${total} tokens of storage. Let fewer pile up on ${listed(wasteful)}.`,
      { channels: wasteful },
    );
  },
  async key({ start, limits, analyse }) {
    const { repetition } = faultless(await analyse("throughput", start, {}));
    const length = `An iteration has ${counted(sum(Object.values(repetition)), "firing")}`;
    if (limits.storage === undefined) return `${length}.`;
    const { capacities } = faultless(await analyse("min-buffers", start, { timeLimit }));
    const least = sum(
      start.channels.map((channel) => (isSelfLoop(channel) ? 0 : (lookUp(capacities, channel.id) ?? 0))),
    );
    if (least > limits.storage) throw new Hint(`The best order found needs ${least} tokens of storage.`);
    return `${length}, and can do with ${least} tokens of storage.`;
  },
  async solution(setting) {
    const { start, limits, analyse } = setting;
    await playIteration.key(setting);
    const steps = await balanceSteps(start, analyse);
    const { repetition } = faultless(await analyse("throughput", start, {}));
    const bounded =
      limits.storage === undefined
        ? start
        : withCapacities(start, faultless(await analyse("min-buffers", start, { timeLimit })).capacities);
    const moves = playedOut(bounded, (id) => lookUp(repetition, id) ?? 0);
    const { peaks } = positionAfter(start, compile(start), moves);
    const held = peaks.filter((_, channel) => channel < start.channels.length && !isSelfLoop(start.channels[channel]));
    const storage =
      limits.storage === undefined ? [] : [`The most that each channel holds adds up to ${added(held, sum(held))}.`];
    return { work: { moves }, steps: [...steps, movesText(start, moves), ...storage] };
  },
};

export const playDeadlock: GoalSpec = {
  title: "Play to a deadlock",
  editable: [],
  hides: ["cause", "execution"],
  view: "game",
  isPlayed: true,
  task: () => "In the token game, fire actors until none can fire.",
  facts: firingRules,
  async judge({ start, moves }) {
    const { actors } = positionAfter(start, compile(start), moves);
    const enabled = start.actors.filter((_, actor) => actors[actor].lacks.length === 0).map(({ id }) => id);
    if (enabled.length > 0) throw new Hint(`${listed(enabled)} can still fire.`, { actors: enabled });
    return `That is a deadlock. ${actors
      .slice(0, 3)
      .map(({ lacks }) => whatWaits(lacks[0]))
      .join(" ")}`;
  },
  async key({ start, analyse }) {
    const run = await analyse("execution", start, {});
    if (run.status === "inconsistent") throw faultHint(run);
    if (run.stuckAt === undefined) throw new Hint("Some actor of this graph can fire for ever.");
    return `Every order is stuck after ${counted(sum(run.actors.map(({ starts }) => starts.length)), "firing")}.`;
  },
  async solution(setting) {
    const steps = [await playDeadlock.key(setting)];
    const moves = playedOut(setting.start, () => Infinity);
    const { actors } = positionAfter(setting.start, compile(setting.start), moves);
    const waits = actors.slice(0, 8).map(({ lacks }) => whatWaits(lacks[0]));
    return {
      work: { moves },
      steps: [...(moves.length > 0 ? [movesText(setting.start, moves)] : []), ...waits, ...steps],
    };
  },
};
