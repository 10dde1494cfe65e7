// Ways to divide a large graph into subsystems.
import { componentsOf } from "../graph/edge-list";
import { groupIndices } from "../graph/integers";
import type { Model } from "./model";
import { Names } from "./names";
import type { Subsystem } from "./sections/subsystems";

/** Each strongly connected part of two or more actors, named after its first. A part that is the whole graph divides nothing. */
export function subsystemsByCycles({ actors, channels }: Model): Subsystem[] {
  const indexOf = new Map(actors.map(({ id }, index) => [id, index]));
  const edges = channels.map(({ from, to }) => ({ from: indexOf.get(from) ?? 0, to: indexOf.get(to) ?? 0 }));
  const { count, componentOf } = componentsOf(actors.length, edges);
  return groupIndices(count, componentOf, (component) => component)
    .filter(({ length }) => length > 1 && length < actors.length)
    .map((part) => ({ id: `Loop of ${actors[part[0]].id}`, actors: part.map((actor) => actors[actor].id) }));
}

/** A name's beginnings that end with a word: "fir" and "fir_left" for "fir_left2". */
function prefixesOf(id: string): string[] {
  return Array.from(id.matchAll(/\p{Lu}*\p{Ll}+|\p{L}+|\p{N}+/gu), (word) => id.slice(0, word.index + word[0].length));
}

const MOST_WORDS = 8;

/** Actors whose names start with the same word. Where most names do, those are divided by their next word. */
export function subsystemsByPrefix({ actors }: Model): Subsystem[] {
  const prefixes = new Map(actors.map(({ id }) => [id, prefixesOf(id)]));
  const names = new Names();
  const divide = (ids: readonly string[], word: number): Subsystem[] => {
    const parts = new Map<string, string[]>();
    for (const id of ids) {
      const prefix = prefixes.get(id)?.[word];
      if (prefix !== undefined)
        parts
          .set(prefix, parts.get(prefix) ?? [])
          .get(prefix)
          ?.push(id);
    }
    return [...parts].flatMap(([prefix, part]) => {
      const finer = 2 * part.length > actors.length && word < MOST_WORDS ? divide(part, word + 1) : [];
      if (finer.length > 0) return finer;
      return part.length > 1 && part.length < actors.length ? { id: names.claim(prefix, " "), actors: part } : [];
    });
  };
  return divide([...prefixes.keys()], 0);
}
