// Whether one graph is another, retimed and unfolded; the method is this project's own. With unfolding factor F, each
// copy of an actor computes every F-th iteration from some offset. Each channel's tokens fix the difference between the
// offsets of its ends, so a walk over the graph finds all offsets, or a contradiction.
import { groupIndices, modulo } from "../../../graph/integers";
import { Refusal } from "../../../model/errors";
import { exact } from "../../../model/limits";
import { type ById, byId } from "../../../model/model";
import { checkTime } from "../../../search/budget";
import { counted } from "../../../text/counts";
import { namedChannels, type Outline } from "../../../model/sections/scheduling";
import type { Violation, WalkStep } from "./violations";

export interface Comparison {
  readonly violation?: Violation;
  readonly factor?: number;
  readonly offsets?: ById<number>;
}

interface Copy {
  readonly id: string;
  readonly from: number;
  readonly to: number;
  readonly tokens: number;
  readonly of: number;
}

interface Covering {
  readonly originalOf: readonly number[];
  readonly channels: readonly Copy[];
}

function indexer(items: readonly { id: string }[], noun: string, where: string): (id: string) => number {
  const indices = new Map<string, number>();
  items.forEach(({ id }, index) => {
    if (indices.has(id)) throw new Refusal("invalid-model", `The ${where} graph has two ${noun}s named "${id}".`);
    indices.set(id, index);
  });
  return (id) => {
    checkTime();
    const index = indices.get(id);
    if (index === undefined) throw new Refusal("invalid-model", `The ${where} graph has no ${noun} "${id}".`);
    return index;
  };
}

/** Throws `invalid-model` for an id that names nothing. */
function coveringOf(original: Outline, transformed: Outline): Covering {
  const actorIn = indexer(original.actors, "actor", "original");
  const channelIn = indexer(namedChannels(original), "channel", "original");
  const copyIn = indexer(transformed.actors, "actor", "transformed");
  const channels = namedChannels(transformed);
  indexer(channels, "channel", "transformed");
  return {
    originalOf: transformed.actors.map(({ id, of }) => actorIn(of ?? id)),
    channels: channels.map(({ id, from, to, tokens, of }) => ({
      id,
      from: copyIn(from),
      to: copyIn(to),
      tokens,
      of: channelIn(of ?? id),
    })),
  };
}

function structuralFault(original: Outline, { originalOf, channels }: Covering, factor: number): string | undefined {
  const copiesText = (count: number): string => (count === 1 ? "1 copy" : `${count} copies`);
  if (!Number.isInteger(factor) || factor < 1)
    return `The transformed graph has ${counted(originalOf.length, "actor")}, which is no multiple of ${original.actors.length}.`;
  const actorCopies = groupIndices(original.actors.length, originalOf, (actor) => actor);
  const odd = actorCopies.findIndex(({ length }) => length !== factor);
  if (odd >= 0) return `Actor ${original.actors[odd].id} has ${copiesText(actorCopies[odd].length)}, not ${factor}.`;

  const channelCopies = groupIndices(original.channels.length, channels, ({ of }) => of);
  for (const [index, { id, from, to }] of namedChannels(original).entries()) {
    checkTime(factor);
    const copies = channelCopies[index].map((copy) => channels[copy]);
    if (copies.length !== factor) return `Channel ${id} has ${copiesText(copies.length)}, not ${factor}.`;
    const pairsUp = (end: "from" | "to", actor: string): boolean =>
      new Set(copies.map((copy) => copy[end])).size === factor &&
      copies.every((copy) => original.actors[originalOf[copy[end]]].id === actor);
    if (!pairsUp("from", from) || !pairsUp("to", to))
      return `The copies of channel ${id} do not pair the copies of ${from} one to one with those of ${to}.`;
  }
  return undefined;
}

interface Reached {
  readonly offset: number;
  readonly by?: WalkStep & { readonly origin: number };
}

/** The walk from one copy to another through the tree that reached them. */
function treeWalk(reached: readonly (Reached | undefined)[], from: number, to: number): WalkStep[] {
  const [up, down] = [from, to].map((copy) => {
    const steps: WalkStep[] = [];
    for (let by = reached[copy]?.by; by; by = reached[by.origin]?.by)
      steps.push({ channel: by.channel, forward: by.forward });
    return steps;
  });
  while (up.length > 0 && up.at(-1)?.channel === down.at(-1)?.channel) {
    up.pop();
    down.pop();
  }
  return [...up.map(({ channel, forward }) => ({ channel, forward: !forward })), ...down.reverse()];
}

export function compareGraphs(original: Outline, transformed: Outline): Comparison {
  const covering = coveringOf(original, transformed);
  const { originalOf, channels } = covering;
  const factor = originalOf.length + original.actors.length === 0 ? 1 : originalOf.length / original.actors.length;
  const message = structuralFault(original, covering, factor);
  if (message) return { violation: { kind: "structure", message } };

  const driftOf = ({ of, tokens }: Copy): number => original.channels[of].tokens - factor * tokens;
  const outputs = groupIndices(originalOf.length, channels, ({ from }) => from);
  const inputs = groupIndices(originalOf.length, channels, ({ to }) => to);
  const reached: (Reached | undefined)[] = originalOf.map(() => undefined);
  const offsetOf = (copy: number): number => reached[copy]?.offset ?? 0;
  const spreadFrom = (root: number, offset: number): number[] => {
    reached[root] = { offset };
    const part = [root];
    for (const origin of part) {
      for (const channel of [...outputs[origin], ...inputs[origin]].map((index) => channels[index])) {
        checkTime();
        const forward = channel.from === origin;
        const next = forward ? channel.to : channel.from;
        if (reached[next]) continue;
        const moved = exact(offsetOf(origin) + (forward ? 1 : -1) * driftOf(channel), "An offset");
        reached[next] = { offset: moved, by: { channel: channel.id, forward, origin } };
        part.push(next);
      }
    }
    return part;
  };
  const failure = (from: number, to: number, walk: WalkStep[], drift: number): Comparison => ({
    factor,
    violation: { kind: "drift", walk, ends: [transformed.actors[from].id, transformed.actors[to].id], drift },
  });

  // The offsets of an actor in one part are evenly spaced modulo the factor, so parts that start at 0, 1, … interleave.
  const parts = groupIndices(original.actors.length, originalOf, (actor) => actor).flatMap((copies) => {
    const found: number[][] = [];
    for (const copy of copies) if (!reached[copy]) found.push(spreadFrom(copy, found.length));
    return found;
  });
  for (const channel of channels) {
    const { id, from, to } = channel;
    const drift = offsetOf(from) + driftOf(channel) - offsetOf(to);
    if (drift !== 0)
      return failure(from, from, [{ channel: id, forward: true }, ...treeWalk(reached, to, from)], drift);
  }
  for (const part of parts) {
    const holders = new Map<number, number>();
    for (const copy of part) {
      const place = originalOf[copy] * factor + modulo(offsetOf(copy), factor);
      const twin = holders.get(place);
      if (twin !== undefined)
        return failure(twin, copy, treeWalk(reached, twin, copy), offsetOf(copy) - offsetOf(twin));
      holders.set(place, copy);
    }
  }
  const least = reached.reduce((lowest, _, copy) => Math.min(lowest, offsetOf(copy)), 0);
  return { factor, offsets: byId(transformed.actors, (copy) => offsetOf(copy) - least) };
}
