// All that a student must be told besides the task, on the page and on paper.
import { editableIn, type Exercise } from "./exercise";
import { GOALS } from "./goals/goals";
import { rangesInWords } from "./goals/ranges";

/** Every rule that the answer depends on, and how far each field may be changed. */
export function rulesOf(exercise: Exercise): string[] {
  const { goal, start, limits = {} } = exercise;
  const ranges = rangesInWords(GOALS[goal], { start, limits, editable: editableIn(exercise) });
  return [...(GOALS[goal].facts?.(start) ?? []), ...ranges];
}
