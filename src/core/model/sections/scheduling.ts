import * as z from "zod/mini";
import { Names } from "../names";
import { objectsOf, type Section } from "../section";

export interface Slot {
  readonly actor: string;
  readonly copy: number;
  readonly processor: number;
  readonly start: number;
}

/** Copy c of an actor runs iteration n·unfolding + c at start + n·period. */
export interface Schedule {
  readonly period: number;
  readonly unfolding: number;
  readonly slots: readonly Slot[];
}

/** A graph's shape, without times. `of` names the element of the original that one is a copy of. */
export interface Outline {
  readonly actors: readonly { readonly id: string; readonly of?: string }[];
  readonly channels: readonly {
    readonly id?: string;
    readonly from: string;
    readonly to: string;
    readonly tokens: number;
    readonly of?: string;
  }[];
}

/** Without `of`, the element is a copy of nothing: it stands for a capacity or a ban on overlap. */
export interface Descent {
  readonly id: string;
  readonly of?: string;
}

/** The graph that the model was retimed or unfolded from, and where each of the model's elements came from. */
export interface Original {
  readonly graph: Outline;
  readonly actors: readonly Descent[];
  readonly channels: readonly Descent[];
}

const name = z.string("a name in quotes");
const whole = (least: number) =>
  z.int(`a whole number, ${least} or more`).check(z.gte(least, `a whole number, ${least} or more`));

const descents = objectsOf({ id: name, of: z.optional(name) });
const outline = z.looseObject(
  {
    actors: descents,
    channels: z._default(
      objectsOf({ id: z.optional(name), from: name, to: name, tokens: z._default(whole(0), 0), of: z.optional(name) }),
      [],
    ),
  },
  "an object",
);

/** For a graph with other rates than 1, the slots name the firings of its expansion. */
export const SCHEDULE: Section<Schedule> = {
  key: "schedule",
  schema: z.looseObject(
    {
      period: whole(1),
      unfolding: z._default(whole(1), 1),
      slots: objectsOf({ actor: name, copy: z._default(whole(0), 0), processor: whole(0), start: whole(0) }),
    },
    "an object",
  ),
  follow: (schedule, renaming) => ({
    ...schedule,
    slots: schedule.slots.flatMap((slot) => {
      const actor = renaming.actor(slot.actor);
      return actor === undefined ? [] : { ...slot, actor };
    }),
  }),
};

/** Gives every channel the id that it would have in a model. */
export function namedChannels({ channels }: Outline): (Outline["channels"][number] & { readonly id: string })[] {
  const names = new Names(channels.flatMap(({ id }) => id ?? []));
  return channels.map((channel) => ({ ...channel, id: channel.id ?? names.claimChannel(channel.from, channel.to) }));
}

/** A graph that claims to be a retimed and unfolded form of the model. */
export const TRANSFORMED: Section<Outline> = {
  key: "transformed",
  schema: outline,
  follow: (graph, { actor, channel }) => {
    const kept = <Item extends Descent>(items: readonly Item[], fate: typeof actor): Item[] =>
      items.flatMap((item) => {
        const of = fate(item.of ?? item.id);
        return of === undefined ? [] : { ...item, of };
      });
    const actors = kept(graph.actors, actor);
    const ids = new Set(actors.map(({ id }) => id));
    const channels = kept(namedChannels(graph), channel).filter(({ from, to }) => ids.has(from) && ids.has(to));
    return { ...graph, actors, channels };
  },
};

export const ORIGINAL: Section<Original> = {
  key: "original",
  schema: z.looseObject({ graph: outline, actors: descents, channels: descents }, "an object"),
  follow: (original, { actor, channel }) => {
    const kept = (items: readonly Descent[], fate: typeof actor): Descent[] =>
      items.flatMap((item) => {
        const id = fate(item.id);
        return id === undefined ? [] : { ...item, id };
      });
    return { ...original, actors: kept(original.actors, actor), channels: kept(original.channels, channel) };
  },
};

export const SCHEDULING_SECTIONS: readonly Section[] = [SCHEDULE, TRANSFORMED, ORIGINAL];
