// Single-rate graphs, which the scheduling, mapping and hardware analyses work on, and the way to one from any graph.
// The expansion is that of Sriram and Bhattacharyya, "Embedded multiprocessors: scheduling and synchronization": an
// actor for each firing of one iteration, and an edge from the firing that makes a token to the one that takes it. Of
// parallel edges, only the one with the fewest initial tokens is kept.
import { Refusal } from "../model/errors";
import { refuseAbove } from "../model/limits";
import {
  type Actor,
  type Channel,
  hasUnitRates,
  listOf,
  type Model,
  mapPhases,
  overlapsItself,
  paceOf,
  type Time,
} from "../model/model";
import { Names } from "../model/names";
import { toFraction } from "../model/ratio";
import { IO, peekSection, withSection } from "../model/section";
import { checkTime } from "../search/budget";
import { modulo, sum } from "./integers";
import { type Arc, type CompiledNet, compile } from "./net";
import { withoutPaces } from "./paces";
import { firingOf, movedBy, rateAt } from "./rates";
import { firingCounts, solveBalance } from "./repetition";

const MOST_EXPANDED_FIRINGS = 20_000;
const MOST_EXPANDED_CHANNELS = 200_000;

export function isSingleRate({ actors, channels }: Model): boolean {
  const isPlain = (channel: Channel): boolean =>
    hasUnitRates(channel) && listOf(channel.produce).length + listOf(channel.consume).length === 2;
  return actors.every(({ time }) => listOf(time).length === 1) && channels.every(isPlain);
}

/** The net of a single-rate model with whole times. Its arcs are channels, room, and bans on overlap, but no paces. */
export function singleRateNet(model: Model): CompiledNet {
  if (!isSingleRate(model)) {
    throw new Refusal(
      "not-homogeneous",
      "This analysis needs all rates 1, and no phases. Expand the graph to single rate.",
      { option: "expand" },
    );
  }
  const net = compile(withoutPaces(model));
  if (net.timeScale > 1) {
    throw new Refusal(
      "not-applicable",
      `This analysis counts clock steps, and needs whole times. Multiply all times by ${net.timeScale}.`,
    );
  }
  return net;
}

/** The same graph in the largest unit of time that makes all times whole. */
export function withWholeTimes(model: Model): Model {
  const { timeScale } = compile(model);
  const whole = (time: Time): number => Number(toFraction(time).mul(timeScale).n);
  const actors = model.actors.map((actor) => {
    const pace = paceOf(model, actor);
    return { ...actor, time: mapPhases(actor.time, whole), ...(pace !== undefined && { pace: whole(pace) }) };
  });
  return { ...model, actors };
}

export interface Expansion {
  readonly model: Model;
  /** For each actor of the expansion: the index of the actor it is a firing of, and which firing, from 0. */
  readonly origins: readonly { readonly actor: number; readonly firing: number }[];
}

/** The firings that make the tokens one firing takes, counted from the start of its iteration. Some lie before it. */
function producingFirings({ produce, consume, tokens }: Arc, firing: number, keepsOrder: boolean): number[] {
  const last = firingOf(produce, movedBy(consume, firing + 1) - tokens - 1);
  const phases = produce.before.length - 1;
  // Phases can overtake each other, or take nothing. Waiting for a whole round of the producer keeps such firings in order.
  const own = rateAt(consume, firing) > 0 ? firingOf(produce, movedBy(consume, firing) - tokens) : last + 1;
  const first = keepsOrder ? Math.min(own, last - phases + 1) : own;
  return Array.from({ length: last - first + 1 }, (_, index) => first + index).filter(
    (maker) => rateAt(produce, modulo(maker, phases)) > 0,
  );
}

/**
 * An actor for each firing of one iteration, named `a#1`, `a#2`, …, and a channel for each dependence. Capacities and
 * bans on overlap become channels, and a channel's room is what its history leaves. A single-rate model is its own
 * expansion. Any other loses its paces, since no channel can say how far apart two firings start: see `pacedActors`.
 */
export function expandToSingleRate(given: Model): Expansion {
  if (isSingleRate(given)) return { model: given, origins: given.actors.map((_, actor) => ({ actor, firing: 0 })) };
  const model = withoutPaces(given);
  const net = compile(model);
  const { rounds, unbalanced } = solveBalance(net);
  if (unbalanced.length > 0) {
    throw new Refusal(
      "not-applicable",
      `An inconsistent graph has no single-rate expansion: the rates of "${model.channels[unbalanced[0].channel].id}" disagree with the others.`,
    );
  }
  const counts = firingCounts(net, rounds);
  refuseAbove(MOST_EXPANDED_FIRINGS, sum(counts), "The number of firings in the single-rate expansion");

  const names = new Names(model.actors.filter((_, actor) => counts[actor] === 1).map(({ id }) => id));
  const ids = model.actors.map(({ id }, actor) =>
    counts[actor] === 1
      ? [id]
      : Array.from({ length: counts[actor] }, (_, firing) => names.claim(`${id}#${firing + 1}`)),
  );
  const origins = counts.flatMap((count, actor) => Array.from({ length: count }, (_, firing) => ({ actor, firing })));
  const actors = origins.map(({ actor, firing }): Actor => {
    const { position: _position, ...original } = model.actors[actor];
    return { ...original, id: ids[actor][firing], time: listOf(original.time)[firing % listOf(original.time).length] };
  });

  const fewestTokens = new Map<string, Channel>();
  const channelNames = new Names();
  const isPhasedOverlap = (actor: number): boolean =>
    net.times[actor].length > 1 && overlapsItself(model, model.actors[actor]);
  for (const arc of net.arcs) {
    if (arc.kind === "turn" && counts[arc.to] === 1) continue;
    ids[arc.to].forEach((to, firing) => {
      for (const maker of producingFirings(arc, firing, isPhasedOverlap(arc.from) || isPhasedOverlap(arc.to))) {
        const [from, tokens] = [
          ids[arc.from][modulo(maker, counts[arc.from])],
          Math.abs(Math.floor(maker / counts[arc.from])),
        ];
        checkTime(10);
        const known = fewestTokens.get(JSON.stringify([from, to]));
        if (known && known.tokens <= tokens) continue;
        fewestTokens.set(JSON.stringify([from, to]), {
          id: known?.id ?? channelNames.claimChannel(from, to),
          from,
          to,
          produce: 1,
          consume: 1,
          tokens,
          tokenSize: 1,
        });
        refuseAbove(MOST_EXPANDED_CHANNELS, fewestTokens.size, "The number of channels in the single-rate expansion");
      }
    });
  }

  const expanded = { ...model, actors, channels: [...fewestTokens.values()] };
  const io = peekSection(model, IO);
  const firingsOf = (id: string): string[] => ids[net.actorIndex(id)] ?? [id];
  const ends = io && { ...io, input: firingsOf(io.input)[0], output: firingsOf(io.output).at(-1) ?? io.output };
  return { model: ends ? withSection(expanded, IO, ends) : expanded, origins };
}
