// Puts a hardware result into the model, so that it is saved with it and other analyses can build on it.
import type { Actor, Model } from "../../model/model";
import { peekSection } from "../../model/section";
import { PLATFORM } from "../../model/sections/hardware";
import { DEFAULT_IMPLEMENTATION, readPlatform } from "./platform";

interface Built {
  readonly implementation: string;
  readonly start?: number;
  readonly units?: readonly string[];
}

/**
 * Records how each actor is built. The actor also takes its implementation's time, unless one of its candidates has no
 * time of its own: that one inherits the actor's time, and would change with it.
 */
export function withBuilt(model: Model, builtOf: (id: string, index: number) => Built | undefined): Model {
  const rows = peekSection(model, PLATFORM)?.implementations ?? [];
  const times = new Map(rows.map(({ id, time }) => [id, time]));
  const { candidates } = readPlatform(model);
  const actors = model.actors.map((actor, index) => {
    const built = builtOf(actor.id, index);
    if (!built || (built.implementation === DEFAULT_IMPLEMENTATION && built.start === undefined)) return actor;
    const isTimeInherited = candidates[index].some(({ id }) => times.get(id) === undefined);
    return { ...actor, time: isTimeInherited ? actor.time : (times.get(built.implementation) ?? actor.time), built };
  });
  return { ...model, actors };
}

export const hasBuilt = ({ actors }: Model): boolean => actors.some((actor) => "built" in actor);

export function withoutBuilt(model: Model): Model {
  return { ...model, actors: model.actors.map(({ built: _, ...actor }: Actor & { built?: unknown }) => actor) };
}
