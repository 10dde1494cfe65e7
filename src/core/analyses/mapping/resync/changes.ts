// What a resynchronization changes, and what that means for the model.
import { groupIndices } from "../../../graph/integers";
import { LongestPaths } from "../../../graph/longest-paths";
import type { Model } from "../../../model/model";
import { Names } from "../../../model/names";
import { orderEdgesOf } from "../orders";
import type { Mapping } from "../../../model/sections/mapping";
import type { Sync } from "./resync";

export interface SyncChange extends Sync {
  readonly fate: "kept" | "removed" | "added";
}

export function changesBetween(before: readonly Sync[], after: readonly Sync[]): SyncChange[] {
  const keyOf = ({ from, to, tokens }: Sync): string => JSON.stringify([from, to, tokens]);
  const unmatched = new Set(after.map(keyOf));
  const old = before.map((sync): SyncChange => ({ ...sync, fate: unmatched.delete(keyOf(sync)) ? "kept" : "removed" }));
  const added = after.filter((sync) => unmatched.has(keyOf(sync)));
  return [...old, ...added.map((sync): SyncChange => ({ ...sync, fate: "added" }))];
}

/** The steps of a path, through the orders and these syncs, with the fewest tokens and then the fewest steps. */
export function enforcingPath(mapping: Mapping, syncs: readonly Sync[], removed: Sync): Sync[] {
  const ids = mapping.flat();
  const indices = new Map(ids.map((id, actor) => [id, actor]));
  const indexOf = (id: string): number => indices.get(id) ?? -1;
  const edges = [
    ...orderEdgesOf(mapping.map((order) => order.map(indexOf))),
    ...syncs.map(({ from, to, tokens }) => ({ from: indexOf(from), to: indexOf(to), tokens })),
  ].map((edge) => ({ ...edge, length: -edge.tokens }));
  const lengths = new LongestPaths(ids.length, edges).from(indexOf(removed.from)) ?? [];
  const outputs = groupIndices(ids.length, edges, ({ from, to, length }) =>
    lengths[from] + length === lengths[to] ? from : -1,
  );
  const paths = new Map<number, Sync[]>([[indexOf(removed.from), []]]);
  for (const [actor, steps] of paths) {
    for (const { to, tokens } of outputs[actor].map((edge) => edges[edge]))
      if (!paths.has(to)) paths.set(to, [...steps, { from: ids[actor], to: ids[to], tokens }]);
  }
  return paths.get(indexOf(removed.to)) ?? [];
}

/** With the added syncs as channels, a single-rate model runs as the resynchronization does. */
export function withAddedSyncs(model: Model, changes: readonly SyncChange[]): Model {
  const names = new Names(model.channels.map(({ id }) => id));
  const channels = changes
    .filter(({ fate }) => fate === "added")
    .map(({ from, to, tokens }) => {
      return { id: names.claimChannel(from, to), from, to, produce: 1, consume: 1, tokens, tokenSize: 1 };
    });
  return { ...model, channels: [...model.channels, ...channels] };
}
