// What a student hands in. It holds their work and never a verdict.
import * as z from "zod/mini";
import { Refusal } from "../core/model/errors";
import { refuseAbove } from "../core/model/limits";
import type { Model } from "../core/model/model";
import { validateModel } from "../core/model/validate";
import { editableIn, type Exercise } from "../lessons/exercise";
import { readAnswers, type Work } from "../lessons/work";
import { type Assignment, MOST_NAME, MOST_QUESTIONS } from "./assignment";
import { studentKey } from "./draws";
import { checkKind, parsed, textUpTo, VERSION } from "./stored";
import { inPlainNumbers, type Variant } from "./variant";

const MOST_ELEMENTS = 2000;

/** The work is checked when it is marked, so that damage to one answer costs no other. */
const entrySchema = z.object(
  {
    id: textUpTo(MOST_NAME),
    /** These two record what the student was asked. They are only compared with the lecturer's own. */
    numbers: z.optional(z.unknown()),
    limits: z.optional(z.unknown()),
    answer: z.optional(z.unknown()),
    moves: z.optional(z.unknown()),
    graph: z.optional(z.unknown()),
  },
  "an object",
);
const handInSchema = z.object({
  assignment: textUpTo(MOST_NAME),
  title: z._default(textUpTo(MOST_NAME), ""),
  student: textUpTo(MOST_NAME).check(z.refine((name) => studentKey(name) !== "", "a name or a number")),
  questions: z.array(entrySchema, "a list").check(z.maxLength(MOST_QUESTIONS, `at most ${MOST_QUESTIONS} long`)),
});

export type Entry = z.output<typeof entrySchema>;
export type HandIn = z.output<typeof handInSchema>;

/** Checks untrusted data. */
export function handInFrom(raw: unknown): HandIn {
  checkKind(raw, "hand-in");
  const handIn = parsed(handInSchema, raw, "hand-in");
  if (new Set(handIn.questions.map(({ id }) => id)).size < handIn.questions.length)
    throw new Refusal("unreadable", "This hand-in answers one question twice.");
  return { ...handIn, student: handIn.student.trim() };
}

export function entryOf(id: string, { numbers, exercise }: Variant, { model, answer, moves }: Work): Entry {
  const graph = editableIn(exercise).length > 0 ? inPlainNumbers(model) : undefined;
  return { id, numbers, limits: exercise.limits, answer, moves, graph };
}

export const storedHandIn = ({ id, title }: Assignment, student: string, questions: readonly Entry[]): object => ({
  kind: "hand-in",
  version: VERSION,
  student,
  assignment: id,
  title,
  questions,
});

/** The lecturer's graph with the student's edits. Its units, sections and other fields cannot be brought along. */
function editedGraph(exercise: Exercise, raw: unknown): Model {
  const { start } = exercise;
  const editable = editableIn(exercise);
  if (raw === undefined || editable.length === 0) return start;
  const { actors, channels } = inPlainNumbers(validateModel(raw));
  refuseAbove(MOST_ELEMENTS, actors.length + channels.length, "The number of actors and channels");
  if (editable.includes("structure")) return validateModel({ ...start, actors, channels });
  const original = <Element extends { readonly id: string }>(elements: readonly Element[], wanted: string) =>
    elements.find(({ id }) => id === wanted);
  return validateModel({
    ...start,
    actors: actors.map(({ id, time }) => ({ ...original(start.actors, id), id, time })),
    channels: channels.map(({ id, from, to, produce, consume, tokens, capacity }) => ({
      ...original(start.channels, id),
      id,
      from,
      to,
      produce,
      consume,
      tokens,
      capacity,
    })),
  });
}

/** Throws a `Refusal` if the entry is damaged. */
export const workIn = (entry: Entry | undefined, exercise: Exercise): Work => ({
  model: editedGraph(exercise, entry?.graph),
  ...readAnswers(entry),
});
