import type { FixedPeriodProblem } from "../../problem";

/** Work that pauses every fraction of a millisecond or so, which lets several searches take turns. */
export type SteppedSearch<Result> = Generator<void, Result, void>;

/** The tasks that a search must place. The rest take no time, or are single steps on no cycle and fit any free cell. */
export function hardTasks(problem: FixedPeriodProblem): number[] {
  return [...problem.times.keys()].filter(
    (task) => problem.times[task] > (problem.componentTasksOf(task).length > 1 ? 0 : 1),
  );
}
