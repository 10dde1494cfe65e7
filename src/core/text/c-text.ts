// The user's names, made safe for C and for languages with C's names and comments.
import { Names } from "../model/names";

const MOST_NAME_CHARACTERS = 32;
const MOST_STEM_CHARACTERS = 48;
/** ISO C promises no longer string than 4095 bytes. */
const MOST_STRING_BYTES = 4000;

const withoutAccents = (id: string): string => id.normalize("NFKD").replace(/\p{M}/gu, "");
const wordsIn = (text: string): string[] => text.match(/[A-Za-z0-9]+/g) ?? [];

/** The number keeps apart names that differ only in punctuation, and keeps all of them clear of C's own words. */
export function channelName(index: number, id: string): string {
  return [`c${index}`, ...wordsIn(withoutAccents(id))].join("_").slice(0, MOST_NAME_CHARACTERS);
}

/** The letters and digits of an id, joined by single underscores. A letter of another script is its code, as u4e2d. */
function stemOf(id: string): string {
  const spelt = withoutAccents(id).replace(
    /(?![A-Za-z])\p{L}/gu,
    (letter) => ` u${letter.codePointAt(0)?.toString(16)} `,
  );
  return wordsIn(spelt).join("_").slice(0, MOST_STEM_CHARACTERS).replace(/_$/, "") || "unnamed";
}

/**
 * A different stem for each id, to follow a prefix. Users' code refers to these, so they do not depend on an element's
 * place, unless two ids have the same stem. Then an id that is its own stem keeps it, and the others get a number.
 */
export function distinctStems(ids: readonly string[], spell = (stem: string): string => stem): string[] {
  const stems = ids.map((id) => spell(stemOf(id)));
  const owners = new Map<string, number>();
  stems.forEach((stem, index) => {
    if (!owners.has(stem) || stem === ids[index]) owners.set(stem, index);
  });
  const names = new Names(owners.keys());
  return stems.map((stem, index) => (owners.get(stem) === index ? stem : names.claim(stem)));
}

/** An expression of type `const char *` for any text, in UTF-8. */
export function stringLiteral(text: string): string {
  const bytes = [...new TextEncoder().encode(text)];
  const escaped = (byte: number): string => `\\${byte.toString(8).padStart(3, "0")}`;
  if (bytes.length > MOST_STRING_BYTES)
    return `(const char[]){${bytes.map((byte) => `'${escaped(byte)}', `).join("")}0}`;
  const plain = (byte: number): string => String.fromCodePoint(byte);
  return `"${bytes.map((byte) => (/[ -~]/.test(plain(byte)) && !/["?\\]/.test(plain(byte)) ? plain(byte) : escaped(byte))).join("")}"`;
}

/** A name in quotes that cannot end a comment, open one, form a trigraph, or hide in control characters. */
export function quoted(name: string): string {
  const unsafe = /\*(?=\/)|(?<=\/)\*|(?<=\?)\?|["\\]|[^ -~\p{L}\p{N}]/gu;
  return `"${name.replace(unsafe, (character) => `\\x{${character.codePointAt(0)?.toString(16)}}`)}"`;
}
