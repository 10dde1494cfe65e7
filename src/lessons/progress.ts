// What a student has done so far, as it is stored. A later release may add fields, and must keep the meaning of these.
import * as z from "zod/mini";

const entrySchema = z.looseObject({
  isSolved: z.catch(z.optional(z.boolean()), undefined),
  /** The document that holds the student's edits. */
  document: z.catch(z.optional(z.string()), undefined),
  /** Who works on an assignment. */
  student: z.catch(z.optional(z.string()), undefined),
  /** Only the first release wrote this. A document now holds its own answers. */
  answer: z.catch(z.optional(z.readonly(z.array(z.readonly(z.array(z.string()))))), undefined),
});

const progressSchema = z.looseObject({ version: z.int(), exercises: z.record(z.string(), z.catch(entrySchema, {})) });

export type Entry = z.output<typeof entrySchema>;
export type Progress = z.output<typeof progressSchema>;

/** Keeps what it can read and what it does not know. Progress that is lost is no reason to stop a lesson. */
export function readProgress(text: string | undefined): Progress {
  try {
    return progressSchema.parse(JSON.parse(text ?? ""));
  } catch {
    return { version: 1, exercises: {} };
  }
}

export function withEntry(progress: Progress, key: string, fields: Entry): Progress {
  return { ...progress, exercises: { ...progress.exercises, [key]: { ...progress.exercises[key], ...fields } } };
}
