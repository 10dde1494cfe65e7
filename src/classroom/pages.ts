// What a link or a saved document says of the assignment that it belongs to. Each question is a document of its own:
//   { "version": 2, "content": assignment }                                     the first page, which asks for a name
//   { "version": 2, "content": assignment, "student", "question", "numbers" }   one student's question
//   { "version": 2, "content": hand-in }
import * as z from "zod/mini";
import { Refusal } from "../core/model/errors";
import { writtenModel } from "../core/model/formulas/written";
import { type Assignment, assignmentFrom, MOST_NAME, type Question, storedAssignment } from "./assignment";
import { hashOf, studentKey } from "./draws";
import { type HandIn, handInFrom } from "./hand-in";
import type { Mark } from "./marking";
import { EXERCISE_VERSION, fieldOf, figuresSchema, parsed, textUpTo } from "./stored";
import { type Variant, variantOf } from "./variant";

export interface QuestionPage {
  readonly assignment: Assignment;
  readonly student: string;
  readonly question: Question;
  readonly variant: Variant;
  /** Only where the lecturer looks at marked work. */
  readonly mark?: Pick<Mark, "status" | "reason">;
}

export type Page =
  | { readonly kind: "cover"; readonly assignment: Assignment }
  | { readonly kind: "hand-in"; readonly handIn: HandIn }
  | ({ readonly kind: "question" } & QuestionPage);

const placeSchema = z.object({
  student: textUpTo(MOST_NAME),
  question: textUpTo(MOST_NAME),
  numbers: figuresSchema,
  mark: z.optional(z.object({ status: z.enum(["right", "wrong", "blank", "unmarked"]), reason: z.string() })),
});

/** Checks untrusted data. */
export function pageFrom(raw: unknown): Page {
  const content = fieldOf(raw, "content");
  if (fieldOf(content, "kind") === "hand-in") return { kind: "hand-in", handIn: handInFrom(content) };
  const assignment = assignmentFrom(content);
  if (fieldOf(raw, "student") === undefined) return { kind: "cover", assignment };
  const place = parsed(placeSchema, raw, "link");
  const question = assignment.questions.find(({ id }) => id === place.question);
  if (!question) throw new Refusal("unreadable", "The assignment does not have this question.");
  return {
    kind: "question",
    assignment,
    student: place.student,
    question,
    variant: variantOf(question, place.numbers),
    mark: place.mark,
  };
}

export const storedPage = ({ assignment, student, question, variant, mark }: QuestionPage): object => ({
  version: EXERCISE_VERSION,
  content: storedAssignment(assignment),
  student,
  question: question.id,
  numbers: variant.numbers,
  mark: mark && { status: mark.status, reason: mark.reason },
});

/** Names one student's work on a question. It outlasts a change to the words or the points, and none to the task. */
export function workKey({ id }: Assignment, student: string, question: Question): string {
  const { goal, limits, editable, graph } = question;
  const task = JSON.stringify([goal, limits, editable, writtenModel(graph)], (key, value: unknown) =>
    key === "position" ? undefined : value,
  );
  return `assignment/${JSON.stringify([id, studentKey(student), question.id, hashOf(task)])}`;
}
