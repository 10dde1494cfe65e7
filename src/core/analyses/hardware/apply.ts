// Puts a hardware result into the model, so that it is saved with it and other analyses can build on it.
import { applyChanges } from "../../model/edits";
import { type Actor, lookUp, type Model } from "../../model/model";
import { peekSection, withSection } from "../../model/section";
import type { MatchDesign } from "./match/match";
import type { Pipeline } from "./pipeline/pipeline";
import { DEFAULT_IMPLEMENTATION, readPlatform } from "./platform";
import { PLATFORM } from "../../model/sections/hardware";
import type { Synthesis } from "./synthesize/synthesize";

interface Built {
  readonly implementation: string;
  readonly start?: number;
  readonly units?: readonly string[];
}

/** Each actor takes its row's time, unless another of its rows borrows the actor's time and would change with it. */
function withBuilt(model: Model, builtOf: (id: string, index: number) => Built | undefined): Model {
  const rows = peekSection(model, PLATFORM)?.implementations ?? [];
  const times = new Map(rows.map(({ id, time }) => [id, time]));
  const { candidates } = readPlatform(model);
  const actors = model.actors.map((actor, index) => {
    const built = builtOf(actor.id, index);
    if (!built || (built.implementation === DEFAULT_IMPLEMENTATION && built.start === undefined)) return actor;
    const isLent = candidates[index].some(({ id }) => times.get(id) === undefined);
    return { ...actor, time: isLent ? actor.time : (times.get(built.implementation) ?? actor.time), built };
  });
  return { ...model, actors };
}

export function withMatch(model: Model, { tokens, implementations }: MatchDesign): Model {
  const retimed = applyChanges(
    model,
    Object.entries(tokens).map(([channel, count]) => ({ channel, set: { tokens: count } })),
  );
  return withBuilt(retimed, (id) => ({ implementation: lookUp(implementations, id) ?? DEFAULT_IMPLEMENTATION }));
}

export function withPipeline(model: Model, { schedule, question }: Pipeline): Model {
  const { candidates, resources } = readPlatform(model, question.library);
  return withBuilt(model, (id, index) => {
    const [placement, [row]] = [lookUp(schedule, id), candidates[index]];
    const units = placement?.unit === undefined ? undefined : [`${resources[row.resource].id} ${placement.unit}`];
    return placement && { implementation: row.id, start: placement.start, units };
  });
}

/** The resources also get the counts that were bought. */
export function withSynthesis(model: Model, { design, units }: Synthesis): Model {
  const built = withBuilt(model, (id) => {
    const actor = lookUp(design.actors, id);
    return (
      actor && {
        implementation: actor.implementation,
        start: actor.start,
        units: actor.units.map((unit) => `${actor.resource} ${unit}`),
      }
    );
  });
  const platform = peekSection(model, PLATFORM);
  const resources = platform?.resources?.map((resource) => ({
    ...resource,
    count: lookUp(units, resource.id) ?? resource.count,
  }));
  const isNews = resources?.some(({ count }, index) => count !== platform?.resources?.[index].count);
  return isNews ? withSection(built, PLATFORM, { ...platform, resources }) : built;
}

export const hasBuilt = ({ actors }: Model): boolean => actors.some((actor) => "built" in actor);

export function withoutBuilt(model: Model): Model {
  return { ...model, actors: model.actors.map(({ built: _, ...actor }: Actor & { built?: unknown }) => actor) };
}
