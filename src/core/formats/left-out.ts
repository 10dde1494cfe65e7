import type { Model } from "../model/model";
import { noteOn } from "./source";

const GRAPH_FIELDS = {
  model: ["$schema", "format", "name", "autoConcurrency", "actors", "channels"],
  actor: ["id", "time", "autoConcurrency"],
  channel: ["id", "from", "to", "produce", "consume", "tokens", "capacity", "tokenSize"],
};

function otherFields(items: readonly object[], held: readonly string[]): string[] {
  const others = new Set<string>();
  for (const item of items) for (const field in item) if (!held.includes(field)) others.add(field);
  return [...others];
}

/** A note on the sections and fields that a format has no place for. It may hold more of an actor than the graph needs. */
export function noteOnLeftOut(model: Model, actorFields: readonly string[] = []): string[] {
  return noteOn("Only Flowfront JSON holds everything. This format leaves out", [
    ...otherFields([model], GRAPH_FIELDS.model).map((field) => `"${field}"`),
    ...otherFields(model.actors, [...GRAPH_FIELDS.actor, ...actorFields]).map((field) => `each actor's ${field}`),
    ...otherFields(model.channels, GRAPH_FIELDS.channel).map((field) => `each channel's ${field}`),
  ]);
}
