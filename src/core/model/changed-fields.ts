import type { Change } from "./edits";
import type { Actor, Channel, Model } from "./model";

/** A field set to `undefined` is removed, so that it is as if it had never been there. */
export function withFields<T extends object>(item: T, fields: Partial<T> | undefined): T {
  if (!fields) return item;
  const next = { ...item, ...fields };
  for (const [key, value] of Object.entries(fields)) if (value === undefined) Reflect.deleteProperty(next, key);
  return next;
}

/** For trying a change out. Unlike `applyChanges`, it leaves the format and the sections alone, and need not load them. */
export function withChangedFields(model: Model, changes: readonly Change[]): Model {
  const actors = new Map<string, Partial<Actor>>();
  const channels = new Map<string, Partial<Channel>>();
  for (const change of changes) {
    if ("actor" in change) actors.set(change.actor, { ...actors.get(change.actor), ...change.set });
    else channels.set(change.channel, { ...channels.get(change.channel), ...change.set });
  }
  return {
    ...model,
    actors: actors.size ? model.actors.map((actor) => withFields(actor, actors.get(actor.id))) : model.actors,
    channels: channels.size ? model.channels.map((item) => withFields(item, channels.get(item.id))) : model.channels,
  };
}
