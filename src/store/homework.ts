// A student's way through an assignment. Each question is a saved document, and the progress says which.
import { answerText } from "../classroom/answer-text";
import type { Assignment, Question } from "../classroom/assignment";
import { drawFor } from "../classroom/draws";
import { entryOf, storedHandIn } from "../classroom/hand-in";
import { pageFrom, type QuestionPage, storedPage, workKey } from "../classroom/pages";
import { variantOf } from "../classroom/variant";
import { attempt, Refusal } from "../core/model/errors";
import { untouched } from "../lessons/exercise";
import { GOALS } from "../lessons/goals/goals";
import { readAnswers, type Work } from "../lessons/work";
import { currentWork } from "./answers";
import { useDocument } from "./document";
import { latestRecord } from "./drafts";
import { analyseUntil, latestEntry, record, rememberWayBack } from "./lessons";
import { dismissOldNotices, withPositions } from "./opening";
import { modelIn } from "./records";
import { openAsNew, openSaved } from "./saving";
import { showView } from "./workspace";

const studentEntry = ({ id }: Assignment): string => `assignment/${id}`;

/** Who last worked on it in this browser. */
export const lastStudent = (assignment: Assignment): string | undefined =>
  latestEntry(studentEntry(assignment))?.student;

/** From now on the open document is the student's work on this question. */
export function rememberWork({ assignment, student, question }: QuestionPage): void {
  record(workKey(assignment, student, question), { document: useDocument.getState().id });
  record(studentEntry(assignment), { student });
}

interface SavedWork {
  readonly id: string;
  readonly page: QuestionPage;
  readonly work: Work;
}

async function savedWork(assignment: Assignment, student: string, question: Question): Promise<SavedWork | undefined> {
  const id = latestEntry(workKey(assignment, student, question))?.document;
  const stored = id === undefined ? undefined : await latestRecord(id).catch(() => undefined);
  if (id === undefined || !stored || stored.deletedAt) return undefined;
  const saved = attempt(() => ({
    page: pageFrom(stored.exercise),
    work: { model: modelIn(stored), ...readAnswers(stored.answers) },
  }));
  return saved instanceof Refusal || saved.page.kind !== "question"
    ? undefined
    : { id, page: saved.page, work: saved.work };
}

export async function showWork(page: QuestionPage, { model, ...answers }: Work): Promise<void> {
  const { assignment, question, student, mark } = page;
  const name = `${mark ? student : assignment.title}, question ${assignment.questions.indexOf(question) + 1}`;
  const placed = await withPositions({ ...model, name });
  rememberWayBack();
  dismissOldNotices();
  openAsNew(placed, mark !== undefined, { exercise: storedPage(page) }, answers);
  showView(GOALS[question.goal].view);
}

export async function openQuestion(assignment: Assignment, student: string, question: Question): Promise<void> {
  const saved = await savedWork(assignment, student, question);
  const variant = saved
    ? variantOf(question, saved.page.variant.numbers)
    : await drawFor(assignment.id, question, student, analyseUntil(new AbortController().signal));
  const page = { assignment, student, question, variant };
  // If the lecturer has since changed the words, the work moves to a document with the new ones.
  const isCurrent = saved && JSON.stringify(storedPage(saved.page)) === JSON.stringify(storedPage(page));
  if (isCurrent && (await openSaved(saved.id))) return showView(GOALS[question.goal].view);
  await showWork(page, saved?.work ?? untouched(variant.exercise));
}

export interface Gathered {
  readonly handIn: object;
  /** For each question, the answer in a line. Empty where there is none. */
  readonly answers: readonly string[];
}

/** `page` is the open question. */
export async function gatherWork(page: QuestionPage): Promise<Gathered> {
  const { assignment, student } = page;
  const all = await Promise.all(
    assignment.questions.map(async (question) =>
      question === page.question ? { page, work: currentWork() } : savedWork(assignment, student, question),
    ),
  );
  const entries = all.flatMap((saved) =>
    saved ? entryOf(saved.page.question.id, saved.page.variant, saved.work) : [],
  );
  return {
    handIn: storedHandIn(assignment, student, entries),
    answers: all.map((saved) => (saved ? answerText(saved.page.variant.exercise, saved.work) : "")),
  };
}
