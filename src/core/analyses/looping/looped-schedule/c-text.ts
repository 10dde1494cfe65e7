// The user's names, made safe for C.

const MOST_NAME_CHARACTERS = 32;

/** The number keeps apart names that differ only in punctuation, and keeps all of them clear of C's own words. */
export function channelName(index: number, id: string): string {
  const words =
    id
      .normalize("NFKD")
      .replace(/\p{M}/gu, "")
      .match(/[A-Za-z0-9]+/g) ?? [];
  return [`c${index}`, ...words].join("_").slice(0, MOST_NAME_CHARACTERS);
}

/** A name in quotes that cannot end a comment, open one, form a trigraph, or hide in control characters. */
export function quoted(name: string): string {
  const unsafe = /\*(?=\/)|(?<=\/)\*|(?<=\?)\?|["\\]|[^ -~\p{L}\p{N}]/gu;
  return `"${name.replace(unsafe, (character) => `\\x{${character.codePointAt(0)?.toString(16)}}`)}"`;
}
