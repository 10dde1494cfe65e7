// Applies the text view's text to a model. The text decides all that it can say, and the model keeps the rest.
import { phasesText } from "../model/field-text";
import { followIds } from "../model/follow";
import type { Actor, Channel, Model } from "../model/model";
import { hasDefaultId, Names } from "../model/names";
import { validateSource } from "./source";
import { readWorkbenchText } from "./workbench/workbench-reader";

function inOrderOfMention({ actors, channels }: Model): string[] {
  return [...new Set([...channels.flatMap(({ from, to }) => [from, to]), ...actors.map(({ id }) => id)])];
}

/** Pairs off items with equal keys, in order, among those that are still single. */
function pairBy<T>(
  pairs: Map<T, T>,
  olds: readonly T[],
  news: readonly T[],
  keyOf: (item: T) => string | undefined,
): void {
  const waiting = new Map<string | undefined, T[]>();
  for (const old of olds.filter((item) => !pairs.has(item)).reverse()) {
    const key = keyOf(old);
    if (key !== undefined && !waiting.get(key)?.push(old)) waiting.set(key, [old]);
  }
  const taken = new Set(pairs.values());
  for (const item of news) {
    const old = taken.has(item) ? undefined : waiting.get(keyOf(item))?.pop();
    if (old !== undefined) pairs.set(old, item);
  }
}

/** From old names to new. An actor was renamed if a new name first appears where its own used to. */
function matchActors(model: Model, typed: Model): Map<string, string> {
  const [before, after] = [inOrderOfMention(model), inOrderOfMention(typed)];
  const typedIds = new Set(after);
  const pairs = new Map(before.filter((id) => typedIds.has(id)).map((id) => [id, id]));
  const isAnotherGraph =
    pairs.size === 0 && (before.length !== after.length || model.channels.length !== typed.channels.length);
  if (isAnotherGraph) return pairs;
  const follows = new Map<string, string>();
  for (const ids of [before, after]) {
    let lastKept = "";
    for (const id of ids) {
      if (pairs.has(id)) lastKept = id;
      else follows.set(id, lastKept);
    }
  }
  pairBy(pairs, before, after, (id) => follows.get(id));
  return pairs;
}

/** By name, then among parallel channels by what the text says of them, then by their ends alone. */
function matchChannels(olds: readonly Channel[], typed: readonly Channel[]): Map<Channel, Channel> {
  const pairs = new Map<Channel, Channel>();
  pairBy(pairs, olds, typed, (channel) => (hasDefaultId(channel) ? undefined : channel.id));
  pairBy(pairs, olds, typed, ({ from, to, produce, consume, tokens, tokenSize }) =>
    JSON.stringify([from, to, phasesText(produce), phasesText(consume), tokens, tokenSize]),
  );
  pairBy(pairs, olds, typed, ({ from, to }) => JSON.stringify([from, to]));
  return pairs;
}

/** Throws a `Refusal`, with the line if there is one. New actors have no position. */
export function withText(model: Model, text: string): { model: Model; notes: readonly string[] } {
  const { model: typed, notes, channelOffsets } = readWorkbenchText(text);
  const newIds = matchActors(model, typed);
  const renamed = (id: string): string => newIds.get(id) ?? id;
  const olds = model.channels.map((channel) => ({ ...channel, from: renamed(channel.from), to: renamed(channel.to) }));
  const pairs = matchChannels(olds, typed.channels);
  const oldOf = new Map([...pairs].map(([old, channel]) => [channel, old]));

  const keptId = (channel: Channel): string | undefined => {
    if (!hasDefaultId(channel)) return channel.id;
    const old = oldOf.get(channel);
    return old && hasDefaultId(old) ? old.id : undefined;
  };
  const names = new Names(typed.channels.flatMap((channel) => keptId(channel) ?? []));
  const merged = new Map(
    typed.channels.map((channel): [Channel | undefined, Channel] => {
      const id = keptId(channel) ?? names.claimChannel(channel.from, channel.to);
      return [channel, { ...oldOf.get(channel), ...channel, id }];
    }),
  );

  // Actors keep their order, and so their colours.
  const typedActors = new Map(typed.actors.map((actor) => [actor.id, actor]));
  const keptActors = model.actors.flatMap((actor): Actor[] => {
    const own = newIds.has(actor.id) ? typedActors.get(renamed(actor.id)) : undefined;
    return own ? [{ ...actor, ...own }] : [];
  });
  const keptIds = new Set(newIds.values());
  const banned = typed.autoConcurrency ? {} : { autoConcurrency: false };

  // Sections follow deletions first and renamings second, each of which they tell from the lists' lengths.
  const thinned = followIds(model, {
    ...model,
    actors: model.actors.filter(({ id }) => newIds.has(id)),
    channels: model.channels.filter((_, index) => pairs.has(olds[index])),
  });
  const keptChannels = olds.flatMap((old) => merged.get(pairs.get(old)) ?? []);
  const edited: Model = {
    ...followIds(thinned, { ...thinned, actors: keptActors, channels: keptChannels }),
    ...banned,
    name: typed.name,
    actors: [...keptActors, ...typed.actors.filter(({ id }) => !keptIds.has(id))],
    channels: [...merged.values()],
  };
  validateSource(edited, text, ([list, index]) => (list === "channels" ? channelOffsets[Number(index)] : 0));
  return { model: edited, notes };
}
