// Lessons and exercises on the page: opening them, judging them in workers, and what the student has done.
import { create } from "zustand";
import { Refusal } from "../core/model/errors";
import type { Model } from "../core/model/model";
import { EXAMPLES } from "../examples/examples";
import { storedExercise, storedPlace } from "../lessons/stored";
import { type Lesson, type Step, stepKey } from "../lessons/course/lesson";
import type { Exercise } from "../lessons/exercise";
import type { Analyse } from "../lessons/goal";
import { GOALS } from "../lessons/goals/goals";
import { type Entry, type Progress, readProgress, withEntry } from "../lessons/progress";
import { analyse } from "../workers/jobs";
import { useAnswer, writeAnswer } from "./answers";
import { currentModel, edit, useDocument } from "./document";
import { resetGame } from "./game";
import { useLink } from "./links";
import { dismissOldNotices, openExample } from "./opening";
import { openAsNew, openSaved } from "./saving";
import { leaveGame, remembered, requestFit, showView } from "./workspace";

const storedProgress = (): string | undefined => remembered("localStorage", "progress");

export const useProgress = create<Progress>(() => readProgress(storedProgress()));

/** Reads the stored progress again, since another tab may have added to it. */
function latestProgress(): Progress {
  const stored = storedProgress();
  return stored === undefined ? useProgress.getState() : readProgress(stored);
}

export const latestEntry = (key: string): Entry | undefined => latestProgress().exercises[key];

export function record(key: string, fields: Entry): void {
  const progress = withEntry(latestProgress(), key, fields);
  remembered("localStorage", "progress", JSON.stringify(progress));
  useProgress.setState(progress, true);
}

/** The first release kept typed answers with the progress. They move to the document when it is next opened. */
export function adoptTypedAnswer(key: string): void {
  const answer = useProgress.getState().exercises[key]?.answer;
  if (!answer) return;
  if (useAnswer.getState().answer.length === 0) writeAnswer(answer);
  record(key, { answer: undefined });
}

export function rememberWayBack(): void {
  if (useLink.getState().exercise === undefined)
    remembered("sessionStorage", "before-exercise", useDocument.getState().id);
}

/** Each step is a document of its own, so no other work is replaced, and coming back finds the student's edits. */
export async function openStep(lesson: Lesson, step: Step): Promise<void> {
  rememberWayBack();
  dismissOldNotices();
  const key = stepKey(lesson, step);
  const saved = useProgress.getState().exercises[key]?.document;
  if (saved === undefined || !(await openSaved(saved))) {
    openAsNew(step.start, true, { exercise: storedPlace(lesson, step) });
    record(key, { document: useDocument.getState().id });
  }
  showView(GOALS[step.goal].view);
}

export function tryExercise(exercise: Exercise): void {
  rememberWayBack();
  openAsNew(exercise.start, true, { exercise: storedExercise(exercise) });
  showView(GOALS[exercise.goal].view);
}

export async function leaveExercise(): Promise<void> {
  const before = remembered("sessionStorage", "before-exercise");
  if (before === undefined || !(await openSaved(before))) openExample(EXAMPLES[0]);
  leaveGame();
}

export function openFreeCopy(): void {
  openAsNew(currentModel(), true);
}

export function startOver(start: Model): void {
  // A link may have been written without positions, and the canvas needs them.
  const positions = new Map(currentModel().actors.map(({ id, position }) => [id, position]));
  const actors = start.actors.map((actor) => ({ ...actor, position: actor.position ?? positions.get(actor.id) }));
  if (currentModel() !== start) edit("Start over", () => ({ ...start, actors }));
  writeAnswer([]);
  resetGame();
  requestFit();
}

/** Runs analyses in the workers. Once `signal` aborts, its jobs are ended and their promises never settle. */
export function analyseUntil(signal: AbortSignal): Analyse {
  return (name, model, options) => {
    const job = analyse(name, model, options);
    const cancel = (): void => job.cancel();
    if (signal.aborted) cancel();
    signal.addEventListener("abort", cancel);
    return job.outcome.then((outcome) => {
      signal.removeEventListener("abort", cancel);
      if (outcome.kind === "done") return outcome.value;
      throw outcome.kind === "refused" ? new Refusal(outcome.code, outcome.message) : new Error(outcome.message);
    });
  };
}
