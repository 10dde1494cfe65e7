import type { Elements } from "../../core/model/model";
import { displayName } from "../../core/model/names";

/** A subscript is not, so that "b₂", a firing, names its actor. */
const isInWord = (character: string | undefined): boolean => /[\p{L}\p{Nd}_]/u.test(character ?? "");

/** The element whose name stands in `text` at `offset`. The longest wins, so "a→b" is the channel and not its ends. */
export function elementNamedAt(text: string, offset: number, { actors, channels }: Elements): Elements | undefined {
  const standsThere = (name: string): boolean => {
    for (let at = text.indexOf(name, offset - name.length); at >= 0 && at <= offset; at = text.indexOf(name, at + 1))
      if (!isInWord(text[at - 1]) && !isInWord(text[at + name.length])) return true;
    return false;
  };
  const longest = (ids: readonly string[]): string[] =>
    ids
      .filter((id) => id !== "" && (standsThere(id) || standsThere(displayName(id))))
      .sort((one, other) => other.length - one.length)
      .slice(0, 1);
  const [actor, channel] = [longest(actors), longest(channels)];
  if (actor.length + channel.length === 0) return undefined;
  return (channel.at(0)?.length ?? 0) > (actor.at(0)?.length ?? 0)
    ? { actors: [], channels: channel }
    : { actors: actor, channels: [] };
}
