// Marking a hand-in. Of the hand-in only the name and the work count: numbers, limits and points come from the lecturer's copy.
import { attempt, messageOf, Refusal } from "../core/model/errors";
import type { Parameters } from "../core/model/formulas/parameters";
import { clipped } from "../core/model/names";
import { judge } from "../lessons/exercise";
import type { Analyse } from "../lessons/goal";
import type { Work } from "../lessons/work";
import { reproducible } from "./analyses";
import { answerText } from "./answer-text";
import { type Assignment, type Question, totalOf } from "./assignment";
import type { Received } from "./collecting";
import { drawFor } from "./draws";
import { type Entry, type HandIn, workIn } from "./hand-in";
import { fieldOf } from "./stored";

export interface Mark {
  /** An "unmarked" answer is damaged, or could not be judged. It is left to the lecturer. */
  readonly status: "right" | "wrong" | "blank" | "unmarked";
  readonly points: number;
  /** The student's answer in a line. */
  readonly given: string;
  readonly reason: string;
  readonly numbers: Parameters;
  /** Absent if it is damaged. */
  readonly work?: Work;
}

export interface Marked {
  readonly file: string;
  /** Empty if the hand-in cannot be read. */
  readonly student: string;
  /** Absent where there is a `problem`. */
  readonly score?: number;
  readonly outOf: number;
  readonly marks: readonly Mark[];
  /** What the lecturer should look at. None of it changes the score. */
  readonly flags: readonly string[];
  readonly problem?: string;
}

function isSameTable(claimed: unknown, own: object = {}): boolean {
  const names = [...Object.keys(own), ...(claimed instanceof Object ? Object.keys(claimed) : [])];
  const isSame = (one: unknown, other: unknown): boolean =>
    one === other || (typeof one === "number" && `${one}` === other);
  return claimed === undefined || names.every((name) => isSame(fieldOf(claimed, name), fieldOf(own, name)));
}

async function markOf(
  { id }: Assignment,
  question: Question,
  student: string,
  entry: Entry | undefined,
  analyse: Analyse,
): Promise<{ mark: Mark; flag?: string }> {
  let mark: Mark = { status: "blank", points: 0, given: "", reason: "No answer.", numbers: {} };
  try {
    const { numbers, exercise } = await drawFor(id, question, student, analyse);
    mark = { ...mark, numbers };
    const work = attempt(() => workIn(entry, exercise));
    if (work instanceof Refusal) throw work;
    mark = { ...mark, work, given: answerText(exercise, work) };
    const isAsSet = isSameTable(entry?.numbers, numbers) && isSameTable(entry?.limits, exercise.limits);
    const flag = isAsSet ? undefined : "names other numbers or limits than yours, and was marked by yours.";
    // A graph that is stuck from the start is played to its deadlock without a move, so a blank is judged too.
    const { isRight, isUndecided, text: reason } = await judge(exercise, work, reproducible(analyse));
    if (isUndecided) throw new Error(reason);
    if (isRight) return { mark: { ...mark, status: "right", points: question.points, reason }, flag };
    return { mark: mark.given === "" ? mark : { ...mark, status: "wrong", reason }, flag };
  } catch (error) {
    const reason = messageOf(error);
    return { mark: { ...mark, status: "unmarked", reason }, flag: `was not marked. ${reason}` };
  }
}

async function markHandIn(assignment: Assignment, { student, questions }: HandIn, analyse: Analyse) {
  const marks: Mark[] = [];
  const flags: string[] = [];
  for (const question of assignment.questions) {
    const { mark, flag } = await markOf(
      assignment,
      question,
      student,
      questions.find(({ id }) => id === question.id),
      analyse,
    );
    marks.push(mark);
    if (flag) flags.push(`Question ${marks.length} ${flag}`);
  }
  if (questions.some((entry) => !assignment.questions.some(({ id }) => id === entry.id)))
    flags.push("It answers a question that your copy does not have.");
  return { student, score: totalOf(marks), marks, flags };
}

/** Never throws. For a class, pass an `analyse` that is `remembering`. */
export async function mark(assignment: Assignment, received: Received, analyse: Analyse): Promise<Marked> {
  const row = { file: received.file, student: "", outOf: totalOf(assignment.questions), marks: [], flags: [] };
  if ("problem" in received) return { ...row, problem: received.problem };
  const { handIn } = received;
  if (handIn.assignment !== assignment.id)
    return {
      ...row,
      student: handIn.student,
      problem: `This is a hand-in for another assignment, "${clipped(handIn.title, 60)}".`,
    };
  return { ...row, ...(await markHandIn(assignment, handIn, analyse)) };
}
