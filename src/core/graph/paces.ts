// For the analyses and rewrites that have no place for a pace. They work on the graph without, and say so.
import { type Model, paceOf } from "../model/model";
import { listed } from "../text/counts";

export function pacedActors(model: Model): string[] {
  return model.actors.filter((actor) => paceOf(model, actor) !== undefined).map(({ id }) => id);
}

/** The same object if it has none. */
export function withoutPaces(model: Model): Model {
  if (pacedActors(model).length === 0) return model;
  return { ...model, actors: model.actors.map(({ pace: _, ...actor }) => actor) };
}

export function whatIsIgnored(paced: readonly string[]): string {
  const [subject, pronoun] = paced.length > 1 ? ["paces", "they start"] : ["pace", "it starts"];
  return `This leaves out the ${subject} of ${listed(paced)}: here ${pronoun} as often as the graph allows.`;
}
