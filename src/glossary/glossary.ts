// Finds the glossary's terms in a text.
import { type Term, TERMS } from "./terms";

const BY_WORD = new Map(
  TERMS.flatMap((term) => [term.name, ...(term.forms ?? [])].map((word) => [word.toLowerCase(), term] as const)),
);

// The longest comes first, so that "clock period" is not read as "period".
const WORDS = [...BY_WORD.keys()].toSorted((one, other) => other.length - one.length).join("|");
const INTRODUCED_OR_WORD = new RegExp(`(\\*[^*]+\\*|(?<![\\w-])(?:${WORDS})(?![\\w-]))`, "i");

export interface Passage {
  readonly text: string;
  readonly term?: Term;
  /** It stood between asterisks. */
  readonly isIntroduced?: boolean;
}

/** The text in pieces. A term is marked where it is introduced, or else where it first stands. */
export function withTerms(text: string): Passage[] {
  const parts = text.split(INTRODUCED_OR_WORD);
  const introducedIn = (part: string): Term | undefined =>
    /^\*.+\*$/.test(part) ? BY_WORD.get(part.slice(1, -1).toLowerCase()) : undefined;
  const marked = new Set(parts.map(introducedIn));
  return parts.map((part) => {
    const introduced = introducedIn(part);
    if (introduced) return { text: part.slice(1, -1), term: introduced, isIntroduced: true };
    const term = BY_WORD.get(part.toLowerCase());
    if (!term || term.isBasic || marked.has(term)) return { text: part };
    marked.add(term);
    return { text: part, term };
  });
}
