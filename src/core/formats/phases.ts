// Some tools let each list of an actor's phases repeat at its own length. A model has one length for each actor.
import { lcm } from "../graph/integers";
import { LIMITS, refuseAbove } from "../model/limits";
import { noteOn } from "./source";

type Fields = Record<string, unknown>;

/** Repeats the lists in place, up to the least common multiple of their lengths. Gives the note on that. */
export function alignPhases(actors: readonly Fields[], channels: readonly Fields[]): string[] {
  const places = [
    ...actors.map((item) => ({ item, field: "time", actor: item.id })),
    ...channels.flatMap((item) => [
      { item, field: "produce", actor: item.from },
      { item, field: "consume", actor: item.to },
    ]),
  ].flatMap((place) => {
    const list = place.item[place.field];
    return Array.isArray(list) && list.length > 0 ? [{ ...place, list: list as unknown[] }] : [];
  });
  const lengths = new Map<unknown, number>();
  for (const { actor, list } of places) {
    const length = lcm(lengths.get(actor) ?? 1, list.length);
    refuseAbove(LIMITS.phases, length, "The number of phases");
    lengths.set(actor, length);
  }
  const repeated = new Set<string>();
  let inAll = 0;
  for (const { item, field, actor, list } of places) {
    const length = list.length === 1 ? 1 : (lengths.get(actor) ?? 1);
    refuseAbove(LIMITS.allPhases, (inAll += length), "The number of phases in all");
    item[field] = length === 1 ? list[0] : Array.from({ length }, (_, phase) => list[phase % list.length]);
    if (length > list.length) repeated.add(String(actor));
  }
  return noteOn("Lists of phases of different lengths were repeated up to a common length, for", repeated);
}
