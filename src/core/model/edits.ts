// Edits are pure functions from one model to the next. What they leave alone keeps its identity.
import type { Actor, ById, Channel, Elements, Model, Point } from "./model";
import { bendsOf, idsOf, isSelfLoop, lookUp } from "./model";
import { withChangedFields, withFields } from "./changed-fields";
import { followIds } from "./follow";
import { reresolved } from "./formulas/resolve";
import { readyToJoin, withContextOf } from "./merging";
import { toFormat2 } from "./migrations";
import { hasDefaultId, Names, nextActorName } from "./names";
import { VARIANTS } from "./sections/variants";
import { type Section, withSection } from "./section";
import { NOTES } from "./sections/notes";
import { SUBSYSTEMS } from "./sections/subsystems";
import { subsystemsWithin, withCopiedSubsystems } from "./subsystems";

/** New values for some fields of one element, as mends and suggestions carry them. */
export type Change =
  | { readonly actor: string; readonly set: Partial<Pick<Actor, "time" | "pace" | "autoConcurrency" | "type">> }
  | { readonly channel: string; readonly set: Partial<Omit<Channel, "from" | "to">> };

const needsFormat2 = ({ set }: Change): boolean =>
  ("pace" in set && set.pace !== undefined) || ("history" in set && set.history !== undefined);

export function applyChanges(given: Model, changes: readonly Change[]): Model {
  const model = changes.some(needsFormat2) ? toFormat2(given) : given;
  const changed = withChangedFields(model, changes);
  return changes.some(({ set }) => "id" in set) ? followIds(model, changed) : changed;
}

export function withCapacities(model: Model, capacities: ById<number>): Model {
  return applyChanges(
    model,
    Object.entries(capacities).map(([channel, capacity]) => ({ channel, set: { capacity } })),
  );
}

/** The new actor is the last one. */
export function addActor(model: Model, position: Point): Model {
  const id = nextActorName(new Set(idsOf(model.actors)));
  return { ...model, actors: [...model.actors, { id, time: 1, position }] };
}

/** The new channel is the last one. A self-loop starts with a token, since it would be a deadlock without. */
export function addChannel(model: Model, from: string, to: string): Model {
  const id = new Names(idsOf(model.channels)).claimChannel(from, to);
  const channel = { id, from, to, produce: 1, consume: 1, tokens: from === to ? 1 : 0, tokenSize: 1 };
  return { ...model, channels: [...model.channels, channel] };
}

/** Moves the ends of channels, and renames those that were named after their ends. */
function reconnect(
  channels: readonly Channel[],
  names: Names,
  ends: (channel: Channel) => [string, string],
): Channel[] {
  return channels.map((channel) => {
    const [from, to] = ends(channel);
    if (from === channel.from && to === channel.to) return channel;
    return { ...channel, from, to, id: hasDefaultId(channel) ? names.claimChannel(from, to) : channel.id };
  });
}

export function reconnectChannel(model: Model, id: string, ends: Partial<Pick<Channel, "from" | "to">>): Model {
  const channels = reconnect(model.channels, new Names(idsOf(model.channels)), (channel) =>
    channel.id === id ? [ends.from ?? channel.from, ends.to ?? channel.to] : [channel.from, channel.to],
  );
  return followIds(model, { ...model, channels });
}

export function renameActor(model: Model, oldId: string, newId: string): Model {
  const rename = (id: string): string => (id === oldId ? newId : id);
  return followIds(model, {
    ...model,
    actors: model.actors.map((actor) => (actor.id === oldId ? { ...actor, id: newId } : actor)),
    channels: reconnect(model.channels, new Names(idsOf(model.channels)), ({ from, to }) => [rename(from), rename(to)]),
  });
}

const hasBends = (channel: Channel): boolean => bendsOf(channel).length > 0;

function withBendsMoved(channel: Channel, offset: Point): Channel {
  if (!hasBends(channel)) return channel;
  return { ...channel, bends: bendsOf(channel).map(({ x, y }) => ({ x: x + offset.x, y: y + offset.y })) };
}

/** Every channel finds its own way again. */
export function withoutBends(model: Model): Model {
  if (!model.channels.some(hasBends)) return model;
  const straightened = (channel: Channel): Channel =>
    hasBends(channel) ? withFields(channel, { bends: undefined }) : channel;
  return { ...model, channels: model.channels.map(straightened) };
}

/** A channel whose two ends move alike takes its bends along. */
export function moveActors(model: Model, positions: ById<Point>): Model {
  const actors = model.actors.map((actor) => {
    const position = lookUp(positions, actor.id);
    return position ? { ...actor, position } : actor;
  });
  if (!model.channels.some(hasBends)) return { ...model, actors };
  const offsets = new Map<string, Point>();
  for (const { id, position } of model.actors) {
    const next = lookUp(positions, id);
    if (position && next) offsets.set(id, { x: next.x - position.x, y: next.y - position.y });
  }
  const channels = model.channels.map((channel) => {
    const [one, other] = [offsets.get(channel.from), offsets.get(channel.to)];
    const moveAlike = one && other && Math.hypot(one.x - other.x, one.y - other.y) < 1;
    return moveAlike ? withBendsMoved(channel, one) : channel;
  });
  return { ...model, actors, channels };
}

/** An actor takes its channels with it. */
export function removeElements(model: Model, elements: Elements): Model {
  const actors = new Set(elements.actors);
  const channels = new Set(elements.channels);
  return followIds(model, {
    ...model,
    actors: model.actors.filter(({ id }) => !actors.has(id)),
    channels: model.channels.filter(({ id, from, to }) => !channels.has(id) && !actors.has(from) && !actors.has(to)),
  });
}

/** Some actors and the channels between them, as a model of their own, with their subsystems, parameters and units. */
export function extract(model: Model, actorIds: readonly string[]): Model {
  const kept = new Set(actorIds);
  const { format, name, autoConcurrency } = model;
  const subsystems = subsystemsWithin(model, kept);
  return withContextOf(model, {
    format,
    name,
    autoConcurrency,
    actors: model.actors.filter(({ id }) => kept.has(id)),
    channels: model.channels.filter(({ from, to }) => kept.has(from) && kept.has(to)),
    ...(subsystems.length > 0 && { subsystems }),
  });
}

/** Appends a copy of `part`, moved by `offset`, under names that are free. Its actors overlap as they did at home. */
export function insert(target: Model, source: Model, offset: Point): Model {
  const { model, part } = readyToJoin(target, source);
  const actorNames = new Names(idsOf(model.actors));
  const renamed = new Map<string, string>();
  const actors = part.actors.map((actor): Actor => {
    const isTaken = model.actors.some(({ id }) => id === actor.id);
    const id = actorNames.claim(isTaken ? actor.id.replace(/(?<=.)_\d+$/, "") : actor.id);
    renamed.set(actor.id, id);
    const { position } = actor;
    const overlaps = actor.autoConcurrency ?? part.autoConcurrency;
    return withFields(actor, {
      id,
      position: position && { x: position.x + offset.x, y: position.y + offset.y },
      autoConcurrency: overlaps === model.autoConcurrency ? undefined : overlaps,
    });
  });
  const channelNames = new Names(idsOf(model.channels));
  const channels = part.channels.map((channel): Channel => {
    const [from, to] = [channel.from, channel.to].map((id) => renamed.get(id) ?? id);
    const id = hasDefaultId(channel) ? channelNames.claimChannel(from, to) : channelNames.claim(channel.id);
    return { ...withBendsMoved(channel, offset), id, from, to };
  });
  const joined = { ...model, actors: [...model.actors, ...actors], channels: [...model.channels, ...channels] };
  return reresolved(withCopiedSubsystems(joined, part, renamed));
}

/** The model without what no analysis reads: its name, the positions, the bends, the subsystems and the notes. */
export function behaviourOf(given: Model): Model {
  const model = [SUBSYSTEMS, NOTES, VARIANTS].reduce(
    (left, section: Section) => withSection(left, section, undefined),
    withoutBends(given),
  );
  return { ...model, name: "", actors: model.actors.map(({ position: _, ...actor }) => actor) };
}

/** Removes every capacity except on self-loops and the channels given. */
export function withoutCapacities(model: Model, kept: readonly string[] = []): Model {
  const freed = model.channels.filter((channel) => !isSelfLoop(channel) && !kept.includes(channel.id));
  return applyChanges(
    model,
    freed.map(({ id }) => ({ channel: id, set: { capacity: undefined } })),
  );
}

export function elementsChangedBy(changes: readonly Change[]): Elements {
  return {
    actors: changes.flatMap((change) => ("actor" in change ? change.actor : [])),
    channels: changes.flatMap((change) => ("channel" in change ? change.channel : [])),
  };
}
