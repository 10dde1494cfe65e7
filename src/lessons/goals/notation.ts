// Answers that are written out: lists of actors, and looped schedules such as "3a 2(b 2c)" or "(3a)(2b(2c))".
import type { Schedule } from "../../core/analyses/looping/looped-schedule/schedule";
import type { Model } from "../../core/model/model";
import { listed } from "../../core/text/counts";
import { Hint } from "../goal";

const MOST_DEPTH = 50;

/** A name with spaces, commas or brackets, or one that starts with a digit, stands in double quotes. */
const unquoted = (word: string): string => word.replace(/^"(.*)"$/, "$1");

export const namesIn = (text: string): string[] => (text.match(/"[^"]*"|[^\s,]+/g) ?? []).map(unquoted);

export const orderText = (ids: readonly string[]): string =>
  ids.map((id) => (/[\s,]/.test(id) ? `"${id}"` : id)).join(" ");

export function demandEachActorOnce({ actors }: Model, names: readonly string[]): void {
  const ids = actors.map(({ id }) => id);
  const stranger = names.find((name) => !ids.includes(name));
  if (stranger !== undefined)
    throw new Hint(`There is no actor "${stranger}". Put spaces between names, and quotes round a name that has one.`);
  const twice = names.find((name, place) => names.indexOf(name) < place);
  if (twice !== undefined) throw new Hint(`${twice} is written more than once.`, { actors: [twice] });
  const missing = ids.filter((id) => !names.includes(id));
  if (missing.length > 0)
    throw new Hint(`${listed(missing)} ${missing.length === 1 ? "is" : "are"} missing.`, { actors: missing });
}

/** Textbooks write names side by side, as in "(2AB)". The word stays whole unless it is all names and counts. */
function splitIntoNames(word: string, ids: readonly string[]): string[] {
  const longestFirst = ids.filter(Boolean).toSorted((one, other) => other.length - one.length);
  const parts: string[] = [];
  for (let rest = word; rest !== ""; ) {
    const text = rest;
    const part = /^\d+/.exec(text)?.[0] ?? longestFirst.find((id) => text.startsWith(id));
    if (part === undefined) return [word];
    parts.push(part);
    rest = text.slice(part.length);
  }
  return parts;
}

/** A count repeats the next actor or bracket. In the textbooks' notation, one that opens a bracket repeats all of it. */
export function scheduleIn(
  text: string,
  ids: readonly string[] = [],
  notation: "prefix" | "textbook" = "prefix",
): Schedule {
  const words = (text.match(/\d+|[()]|"[^"]*"|[^\s,()]+/g) ?? [])
    .flatMap((word) => splitIntoNames(word, ids))
    .toReversed();
  const item = (depth: number): Schedule => {
    const word = words.pop();
    if (depth > MOST_DEPTH) throw new Hint("The loops are nested too deeply.");
    if (word === undefined || word === ")") throw new Hint("A count must be followed by an actor or a bracket.");
    if (/^0+$/.test(word)) throw new Hint("A count must be 1 or more.");
    if (/^\d+$/.test(word)) return [{ count: Number(word), body: item(depth + 1) }];
    if (word !== "(") return [unquoted(word)];
    const count = notation === "textbook" && /^0*[1-9]\d*$/.test(words.at(-1) ?? "") ? Number(words.pop()) : undefined;
    const body = list(depth + 1);
    if (words.pop() !== ")") throw new Hint("A bracket is not closed.");
    if (body.length === 0) throw new Hint("A pair of brackets is empty.");
    return count === undefined ? body : [{ count, body }];
  };
  const list = (depth: number): Schedule => {
    const nodes: Schedule[number][] = [];
    while (words.length > 0 && words.at(-1) !== ")") nodes.push(...item(depth));
    return nodes;
  };
  const schedule = list(0);
  if (words.length > 0) throw new Hint("A bracket closes that was not opened.");
  return schedule;
}
