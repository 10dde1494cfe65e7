// Checks of what the hardware sections and fields say about the graph.
import * as z from "zod/mini";
import { Refusal } from "../../model/errors";
import type { Model } from "../../model/model";
import { ModelFault } from "../../model/model-fault";
import { HARDWARE_ACTOR_FIELDS, HARDWARE_CHANNEL_FIELDS } from "../../model/sections/hardware";

export function demand(holds: boolean, owner: string, problem: string): asserts holds {
  if (!holds) throw new Refusal("invalid-model", `${owner}: ${problem}.`);
}

/** Finds an item's place by its id, on behalf of an owner that is blamed if there is none. */
export type Finder<Found = number> = (owner: string, id: string) => Found;

export function finderOf(noun: string, items: readonly { readonly id: string }[]): Finder {
  const places = new Map<string, number>();
  items.forEach(({ id }, place) => {
    demand(!places.has(id), "The model", `the ${noun} "${id}" is listed twice`);
    places.set(id, place);
  });
  return (owner, id) => {
    const place = places.get(id);
    demand(place !== undefined, owner, `there is no ${noun} "${id}"`);
    return place;
  };
}

/** After an expansion to single rate, an actor's old name stands for all its firings. */
export function actorsFinder({ actors }: Model): Finder<readonly number[]> {
  const places = new Map<string, number[]>();
  actors.forEach(({ id }, place) => {
    const [, original] = /^(.*)#\d+$/s.exec(id) ?? [];
    if (original === undefined) return;
    if (!places.has(original)) places.set(original, []);
    places.get(original)?.push(place);
  });
  actors.forEach(({ id }, place) => places.set(id, [place]));
  return (owner, id) => {
    const found = places.get(id);
    demand(found !== undefined, owner, `there is no actor "${id}"`);
    return found;
  };
}

/** For each actor, the index of the one set that holds it, or −1. */
export function membership(model: Model, noun: string, sets: readonly { id: string; actors: string[] }[]): number[] {
  finderOf(noun, sets);
  const find = actorsFinder(model);
  const setOf = model.actors.map(() => -1);
  sets.forEach(({ id, actors }, index) => {
    for (const actor of actors.flatMap((name) => find(`The ${noun} "${id}"`, name))) {
      demand([-1, index].includes(setOf[actor]), `Actor "${model.actors[actor].id}"`, `it is in more than one ${noun}`);
      setOf[actor] = index;
    }
  });
  return setOf;
}

export const actorFields = z.object(HARDWARE_ACTOR_FIELDS);
export const channelFields = z.object(HARDWARE_CHANNEL_FIELDS);

export function readFields<Fields>(model: Model, list: "actors" | "channels", schema: z.ZodMiniType<Fields>): Fields[] {
  return model[list].map((item, index) => {
    const parsed = schema.safeParse(item);
    if (parsed.success) return parsed.data;
    const [{ path, message }] = parsed.error.issues;
    throw new ModelFault(model, [list, index], `${z.core.toDotPath(path)} must be ${message}`);
  });
}
