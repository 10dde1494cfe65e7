import type { Model } from "./model";

/** The same graph, in which no actor may overlap its own firings. */
export function withoutOverlap(model: Model): Model {
  return { ...model, autoConcurrency: false, actors: model.actors.map(({ autoConcurrency: _, ...actor }) => actor) };
}
