// Retiming, unfolding and expansion: edits that change a graph and keep what it computes.
import { compile } from "../../../graph/net";
import { withoutPaces } from "../../../graph/paces";
import { movedBy } from "../../../graph/rates";
import { expandToSingleRate, isSingleRate, singleRateNet, withWholeTimes } from "../../../graph/single-rate";
import { indicesOf } from "../../../graph/lists";
import { Refusal } from "../../../model/errors";
import { LIMITS, refuseAbove } from "../../../model/limits";
import { type ById, byId, type Channel, type Model } from "../../../model/model";
import { displayName, Names } from "../../../model/names";
import { IO, peekSection, withSection } from "../../../model/section";
import { checkTime } from "../../../search/budget";
import { counted } from "../../../text/counts";
import { originalOf } from "../lineage";
import { type Descent, ORIGINAL, SCHEDULE, TRANSFORMED } from "../../../model/sections/scheduling";
import { unfoldedEnd } from "../tasks";

/**
 * Fires actors beforehand, moving tokens from their inputs to their outputs; a negative count moves them back. A
 * cyclo-static actor goes through all its phases each time.
 */
export function retime(model: Model, firings: Iterable<readonly [actor: string, count: number]>): Model {
  const net = compile(model);
  const moved = model.actors.map(() => 0);
  for (const [id, count] of firings) {
    const actor = net.actorIndex(id);
    if (actor < 0) throw new Refusal("invalid-option", `There is no actor "${id}".`);
    moved[actor] += count * net.times[actor].length;
  }
  const channels = model.channels.map((channel, index) => {
    checkTime();
    const { from, to, produce, consume, history = 0 } = net.arcs[index];
    const tokens = channel.tokens + movedBy(produce, moved[from]) - movedBy(consume, moved[to]);
    const refusal = (problem: string) => new Refusal("not-applicable", `This retiming ${problem}.`);
    const name = displayName(channel.id);
    if (tokens < 0)
      throw refusal(
        `takes ${counted(channel.tokens - tokens, "token")} from ${name}, which has ${channel.tokens || "none"}`,
      );
    const room = (channel.capacity ?? Infinity) - history;
    if (tokens > room) throw refusal(`puts ${counted(tokens, "token")} on ${name}, which has room for ${room}`);
    refuseAbove(LIMITS.number, tokens, `The number of tokens on ${name}`);
    return tokens === channel.tokens ? channel : { ...channel, tokens };
  });
  const retimed = { ...model, channels };
  return isSingleRate(model) ? withSection(retimed, ORIGINAL, originalOf(model)) : retimed;
}

/** Copy `a_c` computes the iterations c, c + factor, … of `a`. Capacities and bans on overlap become channels, and paces are lost. */
export function unfold(model: Model, factor: number): Model {
  const { arcs } = singleRateNet(withWholeTimes(model));
  if (factor === 1) return model;
  refuseAbove(LIMITS.actors, model.actors.length * factor, "The number of actors after unfolding");
  refuseAbove(LIMITS.channels, arcs.length * factor, "The number of channels after unfolding");
  const copies = indicesOf(factor);
  const [actorNames, channelNames] = [new Names(), new Names()];
  const ids = model.actors.map(({ id }) => {
    checkTime(factor);
    return copies.map((copy) => actorNames.claim(`${id}_${copy}`));
  });
  const actors = withoutPaces(model).actors.flatMap(({ position: _position, ...actor }, index) =>
    ids[index].map((id) => ({ ...actor, id })),
  );

  const channels = arcs.flatMap((arc) =>
    copies.map((copy): Channel => {
      checkTime();
      const end = unfoldedEnd(copy, arc.tokens, factor);
      const [from, to] = [ids[arc.from][copy], ids[arc.to][end.copy]];
      const tokenSize = arc.kind === "data" ? model.channels[arc.channel].tokenSize : 1;
      return {
        id: channelNames.claimChannel(from, to),
        from,
        to,
        produce: 1,
        consume: 1,
        tokens: end.tokens,
        tokenSize,
      };
    }),
  );

  const original = originalOf(model);
  /** Copies come in runs of `factor`, in the order of what they are copies of. */
  const inherit = (items: readonly Descent[], parents: readonly Descent[], known: readonly Descent[]): Descent[] => {
    const sources = new Map(known.map(({ id, of }) => [id, of]));
    return items.flatMap(({ id }, index) => {
      checkTime();
      const parent = parents.at(Math.floor(index / factor));
      if (parent && !sources.has(parent.id)) return [];
      const of = parent && sources.get(parent.id);
      return of === undefined ? { id } : { id, of };
    });
  };
  let unfolded = withSection({ ...model, actors, channels }, ORIGINAL, {
    graph: original.graph,
    actors: inherit(actors, model.actors, original.actors),
    channels: inherit(channels, model.channels, original.channels),
  });
  const io = peekSection(model, IO);
  const firstCopy = (id: string): string => ids[model.actors.findIndex((actor) => actor.id === id)]?.[0] ?? id;
  if (io) unfolded = withSection(unfolded, IO, { ...io, input: firstCopy(io.input), output: firstCopy(io.output) });
  return withSection(withSection(unfolded, SCHEDULE, undefined), TRANSFORMED, undefined);
}

export function expand(model: Model): Model {
  return isSingleRate(model) ? model : withSection(expandToSingleRate(model).model, ORIGINAL, undefined);
}

/** The tokens on each channel before and after every firing of a retiming, in an order that can happen. */
export function retimingSteps(
  model: Model,
  retiming: ById<number>,
  most: number,
): { actor?: string; tokens: ById<number> }[] {
  const left = new Map(Object.entries(retiming));
  const tokens = model.channels.map((channel) => channel.tokens);
  const canFire = (actor: string): boolean =>
    model.channels.every(
      ({ from, to, capacity = Infinity }, index) =>
        from === to || ((to !== actor || tokens[index] > 0) && (from !== actor || tokens[index] < capacity)),
    );
  const steps = [];
  for (let actor: string | undefined; steps.length <= most; ) {
    steps.push({ actor, tokens: byId(model.channels, (index) => tokens[index]) });
    const next = [...left].find(([id, count]) => count > 0 && canFire(id));
    if (!next) break;
    [actor] = next;
    left.set(actor, next[1] - 1);
    model.channels.forEach(
      ({ from, to }, index) => (tokens[index] += Number(from === next[0]) - Number(to === next[0])),
    );
  }
  return steps;
}
