// The fields of a model file, as people and other tools name them. An unknown field is kept, so a misnamed rate would
// silently count as 1. Plain synonyms are therefore read, and every other field is listed with the one it resembles.
import { notesOnFormat } from "../../model/migrations";
import type { Model } from "../../model/model";
import { actorSchema, channelSchema, modelSchema } from "../../model/schema";
import { SECTIONS } from "../../model/sections/all";
import { HARDWARE_ACTOR_FIELDS, HARDWARE_CHANNEL_FIELDS } from "../../model/sections/hardware";
import { alignPhases } from "../phases";
import { folded, type Imported, noteOn, noteOnUntimed } from "../source";
import { ACTOR_SYNONYMS, CHANNEL_SYNONYMS } from "../synonyms";

type Fields = Record<string, unknown>;

interface Vocabulary {
  readonly owner: string;
  /** Read in any letter case. */
  readonly main: readonly string[];
  readonly others: readonly string[];
  /** Read where the real field is absent. This and the next are by folded name. */
  readonly synonyms: ReadonlyMap<string, string>;
  /** What a field may have been meant as, though that is too unsure to act on. */
  readonly hints: Readonly<Record<string, RegExp>>;
}

const MODEL: Vocabulary = {
  owner: "the model",
  main: Object.keys(modelSchema.shape),
  others: ["$schema", "units", "parameters", ...SECTIONS.map(({ key }) => key)],
  synonyms: new Map(),
  hints: { channels: /^(edges|links|arcs|fifos|connections|buffers)$/, autoConcurrency: /overlap|concurren|reentran/ },
};
const ACTOR: Vocabulary = {
  owner: "actors",
  main: Object.keys(actorSchema.shape),
  others: ["pace", "formulas", ...Object.keys(HARDWARE_ACTOR_FIELDS)],
  synonyms: new Map([...ACTOR_SYNONYMS, ["name", "id"]]),
  hints: { time: /time|duration|latency|delay|cycles|exec/, autoConcurrency: /overlap|concurren|reentran/ },
};
const CHANNEL: Vocabulary = {
  owner: "channels",
  main: Object.keys(channelSchema.shape),
  others: ["history", "formulas", "bends", "cType", ...Object.keys(HARDWARE_CHANNEL_FIELDS)],
  synonyms: CHANNEL_SYNONYMS,
  hints: {
    produce: /^(prod|push|write|outrate|srcrate|p$)/,
    consume: /^(cons[^t]|cons$|pop|read|inrate|dstrate|c$)/,
    tokenSize: /^(size|width|bytes|bits)$/,
    tokens: /token|delay|init|preload|marking/,
    capacity: /^cap|buffer|depth|bound/,
    id: /^name$/,
  },
};

export const isRecord = (value: unknown): value is Fields =>
  typeof value === "object" && value !== null && !Array.isArray(value);

export const recordsIn = (list: unknown): Fields[] => (Array.isArray(list) ? list.filter(isRecord) : []);

/** One letter missing, added or changed, or two swapped. */
function isSlipFor(key: string, field: string): boolean {
  let at = 0;
  while (at < key.length && key[at] === field[at]) at++;
  const agree = (inKey: number, inField: number): boolean => key.slice(at + inKey) === field.slice(at + inField);
  const isSwap = key[at] === field[at + 1] && key[at + 1] === field[at] && agree(2, 2);
  return field.length > 3 && (isSwap || agree(1, 0) || agree(0, 1) || agree(1, 1));
}

/** Renames in place. Gives the note on the fields that stay unread. */
function respell(items: readonly Fields[], words: Vocabulary, respelled: Set<string>): string[] {
  const known = new Set([...words.main, ...words.others]);
  const meanings = new Map([...words.main.map((field) => [folded(field), field] as const), ...words.synonyms]);
  const unread = new Set<string>();
  for (const item of items) {
    for (const key in item) {
      if (known.has(key)) continue;
      const field = meanings.get(folded(key));
      if (field === undefined || field in item) unread.add(key);
      else {
        item[field] = item[key];
        delete item[key];
        respelled.add(`${key} as ${field}`);
      }
    }
  }
  const described = [...unread].map((key) => {
    const name = folded(key);
    const like =
      meanings.get(name) ??
      [...known].find((field) => isSlipFor(name, folded(field))) ??
      Object.keys(words.hints).find((field) => words.hints[field].test(name));
    return { text: like ? `${key} (like ${like})` : key, rank: like ? 0 : 1 };
  });
  const listed = described.toSorted((a, b) => a.rank - b.rank).map(({ text }) => text);
  return noteOn(`These fields of ${words.owner} are kept, but not read:`, listed, 50);
}

/** Reads Flowfront's JSON, and sdfpy's, which differs in its names and in lists of phases of unequal length. */
export function readFields(raw: unknown, validate: (file: unknown) => Model): Imported {
  const file = isRecord(raw) ? raw : {};
  const respelled = new Set<string>();
  const onModel = respell([file], MODEL, respelled);
  const [actors, channels] = [recordsIn(file.actors), recordsIn(file.channels)];
  const onElements = [...respell(actors, ACTOR, respelled), ...respell(channels, CHANNEL, respelled)];
  const onPhases = respelled.has("name as id") ? alignPhases(actors, channels) : [];
  const model = validate(raw);
  const untimed = actors.filter(({ time }) => time === undefined).map(({ id }) => String(id));
  return {
    model,
    notes: [
      ...noteOnUntimed(untimed),
      ...onElements,
      ...onModel,
      ...noteOn("Read", respelled),
      ...onPhases,
      ...notesOnFormat(file, model),
    ],
  };
}

/** The same for a program's own object, which stays as it is. */
export function readObject(given: object, validate: (file: unknown) => Model): Imported {
  if (!isRecord(given)) return readFields(given, validate);
  const copied = (value: unknown): unknown =>
    Array.isArray(value) ? value.map((item: unknown) => (isRecord(item) ? { ...item } : item)) : value;
  return readFields(Object.fromEntries(Object.entries(given).map(([key, value]) => [key, copied(value)])), validate);
}
