import type { Notes } from "../../figures/graph-drawing";
import type { ById, Model } from "../../model/model";
import { peekSection } from "../../model/section";
import { actorFields, channelFields } from "./references";
import { BRANCHES, DEADLINES, GROUPS, LOOPS, PLATFORM } from "../../model/sections/hardware";

type Note = readonly [id: string, words: string | false | undefined];

function joined(notes: readonly Note[]): ById<string> {
  const table = new Map<string, string>();
  for (const [id, words] of notes) if (words) table.set(id, table.has(id) ? `${table.get(id)} · ${words}` : words);
  return Object.fromEntries(table);
}

/** Most elements have none of our fields, and parsing them all would slow every drag. */
const having = <Item extends object>(items: readonly Item[], shape: object): Item[] =>
  items.filter((item) => Object.keys(item).some((key) => key in shape));

/** Beside its actor, an implementation named "fft.dsp" need only say "dsp". */
export const shortImplementationName = (actor: string, implementation: string): string =>
  implementation.startsWith(`${actor}.`) ? implementation.slice(actor.length + 1) : implementation;

function actorNotes(model: Model): Note[] {
  const members = (actors: readonly string[], words: string): Note[] => actors.map((id) => [id, words]);
  return [
    ...having(model.actors, actorFields.shape).flatMap((actor): Note[] => {
      const { repeat = 1, splittable, built } = actorFields.safeParse(actor).data ?? {};
      return [
        [actor.id, repeat > 1 && `vector ${repeat}${splittable ? ", may pause" : ""}`],
        [
          actor.id,
          built &&
            `${shortImplementationName(actor.id, built.implementation)}${built.start === undefined ? "" : ` at ${built.start}`}`,
        ],
      ];
    }),
    ...(peekSection(model, LOOPS) ?? []).flatMap(({ id, count, actors }) => members(actors, `${id} ×${count}`)),
    ...(peekSection(model, GROUPS) ?? []).flatMap(({ id, actors }) => members(actors, `in ${id}`)),
    ...(peekSection(model, BRANCHES) ?? []).flatMap(({ id, arms }) =>
      arms.flatMap((arm, index) => members(arm, `${id} arm ${index + 1}`)),
    ),
    ...(peekSection(model, DEADLINES) ?? []).map(({ from, to, within }): Note => [to, `≤ ${within} after ${from}`]),
  ];
}

function channelNotes(model: Model): Note[] {
  const carried = new Set(peekSection(model, PLATFORM)?.transfers?.map(({ channel }) => channel));
  return [
    ...having(model.channels, channelFields.shape).flatMap((channel): Note[] => {
      const { lag, carry = 0, fixed, elementwise } = channelFields.safeParse(channel).data ?? {};
      const words = [
        lag !== undefined && `lag ${lag}`,
        carry > 0 && `carry ${carry}`,
        fixed && "fixed",
        elementwise && "elementwise",
      ];
      return words.map((word) => [channel.id, word]);
    }),
    ...[...carried].map((id): Note => [id, "transfer"]),
  ];
}

/** What the hardware analyses read from the model, in a few words for the canvas. */
export function hardwareNotes(model: Model): Notes {
  return { actors: joined(actorNotes(model)), channels: joined(channelNotes(model)) };
}
