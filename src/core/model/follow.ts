import { SECTIONS } from "./sections/all";
import type { Model } from "./model";
import { peekSection, withSection } from "./section";

type Fates = ReadonlyMap<string, string | undefined>;

/** In a list that kept its length, an id that changed was renamed. In a shorter one, an id that is gone was deleted. */
function fatesOf(before: readonly { id: string }[], after: readonly { id: string }[]): Fates {
  if (before.length === after.length) return new Map(before.map(({ id }, index) => [id, after[index].id]));
  const left = new Set(after.map(({ id }) => id));
  return new Map(before.map(({ id }) => [id, left.has(id) ? id : undefined]));
}

/** Brings the optional sections of `after` in step with the elements that an edit renamed or deleted. */
export function followIds(before: Model, after: Model): Model {
  const present = SECTIONS.filter(({ key }) => key in after);
  if (present.length === 0) return after;
  const [actors, channels] = [fatesOf(before.actors, after.actors), fatesOf(before.channels, after.channels)];
  const actor = (id: string): string | undefined => {
    if (actors.has(id)) return actors.get(id);
    // A section may name a firing of the single-rate expansion, which shares its actor's fate.
    const [, owner, number] = /^(.*)(#\d+)$/s.exec(id) ?? [];
    if (!actors.has(owner)) return id;
    return actors.get(owner)?.concat(number);
  };
  const renaming = { actor, channel: (id: string) => (channels.has(id) ? channels.get(id) : id) };
  return present.reduce((model, section) => {
    const value = peekSection(model, section);
    return value === undefined ? model : withSection(model, section, section.follow(value, renaming));
  }, after);
}
