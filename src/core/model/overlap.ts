import { type Actor, type Model, onlyBansOverlap, overlapsItself } from "./model";

/** The same graph, in which no actor may overlap its own firings. */
export function withoutOverlap(model: Model): Model {
  return { ...model, autoConcurrency: false, actors: model.actors.map(({ autoConcurrency: _, ...actor }) => actor) };
}

/** Whether an actor may overlap its own firings, by its setting and by its self-loops. */
export function overlapTest(model: Model): (actor: Actor) => boolean {
  const looped = new Set(model.channels.filter((channel) => onlyBansOverlap(model, channel)).map(({ from }) => from));
  return (actor) => overlapsItself(model, actor) && !looped.has(actor.id);
}
