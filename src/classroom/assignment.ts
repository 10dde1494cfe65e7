// An assignment, and its file. It may be unfinished: whether a question can be set is for `draws.ts` to say.
import * as z from "zod/mini";
import { decode } from "../core/formats/decode";
import { linksIn } from "../core/formats/link/link";
import { messageOf, Refusal } from "../core/model/errors";
import { writtenModel } from "../core/model/formulas/written";
import { refuseAbove } from "../core/model/limits";
import type { ById, Model } from "../core/model/model";
import { clipped } from "../core/model/names";
import { validateModel } from "../core/model/validate";
import { withoutAnswers } from "../lessons/exercise";
import { type GoalName, isGoalName } from "../lessons/goals/goals";
import { EDITABLES, type Editable, RESULTS, type Result } from "../lessons/rules";
import { MOST_TEXT } from "../lessons/stored";
import { checkKind, contentOfLink, figuresSchema, jsonIn, MOST_FILE_BYTES, parsed, textUpTo, VERSION } from "./stored";

export const MOST_QUESTIONS = 50;
export const MOST_POINTS = 1000;
export const MOST_NAME = 200;

export interface Question {
  /** Ties an answer to its question, whatever their order. It also seeds the draw. */
  readonly id: string;
  readonly points: number;
  /** Markdown, with TeX between dollars, and formulas of the graph's parameters between double braces. */
  readonly text: string;
  readonly goal: GoalName;
  /** Numbers, or formulas of the graph's parameters. */
  readonly limits: ById<number | string>;
  readonly editable?: readonly Editable[];
  readonly hidden: readonly Result[];
  /** Each parameter with a range is drawn anew for each student. */
  readonly graph: Model;
}

export interface Assignment {
  readonly id: string;
  readonly title: string;
  readonly text: string;
  /** What students are asked for. */
  readonly identity: "name" | "number";
  /** Whether Check judges an answer before it is handed in. */
  readonly feedback: boolean;
  readonly questions: readonly Question[];
}

const POINTS = `a number from 0 to ${MOST_POINTS}`;
const someOf = <const Names extends readonly [string, ...string[]]>(names: Names) =>
  z.array(z.enum(names, `one of ${names.join(", ")}`), "a list");

const questionSchema = z.object(
  {
    id: textUpTo(MOST_NAME),
    points: z._default(z.number(POINTS).check(z.gte(0, POINTS), z.lte(MOST_POINTS, POINTS)), 1),
    text: z._default(textUpTo(MOST_TEXT), ""),
    goal: z.string("text"),
    limits: z._default(figuresSchema, {}),
    editable: z.optional(someOf(EDITABLES)),
    hidden: z._default(someOf(RESULTS), []),
    graph: z.custom<object>((graph) => graph instanceof Object, "a graph"),
  },
  "an object",
);
const assignmentSchema = z.object({
  id: textUpTo(MOST_NAME),
  title: textUpTo(MOST_NAME),
  text: z._default(textUpTo(MOST_TEXT), ""),
  identity: z._default(z.enum(["name", "number"], '"name" or "number"'), "name"),
  feedback: z._default(z.boolean("true or false"), true),
  questions: z.array(questionSchema, "a list").check(z.maxLength(MOST_QUESTIONS, `at most ${MOST_QUESTIONS} long`)),
});

/** Checks untrusted data. */
export function assignmentFrom(raw: unknown): Assignment {
  checkKind(raw, "assignment");
  const stored = parsed(assignmentSchema, raw, "assignment");
  const questions = stored.questions.map(({ goal, graph, ...question }, index): Question => {
    if (!isGoalName(goal))
      throw new Refusal(
        "newer-format",
        `Question ${index + 1} has the goal "${clipped(goal)}", which this release lacks.`,
      );
    if (stored.questions.findIndex(({ id }) => id === question.id) < index)
      throw new Refusal("unreadable", `Two questions have the id "${clipped(question.id)}".`);
    try {
      return { ...question, goal, graph: validateModel(graph) };
    } catch (error) {
      throw new Refusal("unreadable", `The graph of question ${index + 1} cannot be used. ${messageOf(error)}`);
    }
  });
  return { ...stored, questions };
}

/** Students get this too, so it leaves out any answer that the author has applied to a graph. */
export const storedAssignment = ({ questions, ...fields }: Assignment): object => ({
  kind: "assignment",
  version: VERSION,
  ...fields,
  questions: questions.map((question) => ({ ...question, graph: writtenModel(withoutAnswers(question.graph)) })),
});

/** The file holds the assignment, or the link to it. */
export function readAssignmentFile(bytes: Uint8Array): Assignment {
  refuseAbove(MOST_FILE_BYTES, bytes.length, "The assignment's size in bytes");
  const { text } = decode(bytes);
  const link = text.trimStart().startsWith("{") ? undefined : linksIn(text).at(0);
  return assignmentFrom(link === undefined ? jsonIn(text) : contentOfLink(link));
}

/** Points may be decimals, and 0.1 + 0.2 must print as 0.3. */
export const totalOf = (parts: readonly { readonly points: number }[]): number =>
  Number(parts.reduce((total, { points }) => total + points, 0).toFixed(6));
