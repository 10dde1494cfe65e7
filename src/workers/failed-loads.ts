// Tells a file that did not arrive, as after a new release or without a network, from a fault in the code.
import { hasSolverFailed, type Job } from "./outcome";

export const NOT_LOADED = "Part of Flowfront did not load.";

/** The words of Chrome, Firefox and Safari. The error has no type or code of its own. */
const IMPORT_ERROR = /dynamically imported module|Importing a module script failed|not a valid JavaScript MIME type/;

/** A solver that did not load cannot be told from one that gave up. */
export type LoadFailure = "script" | "solver";

const failingTasks = new Set<string>();
let listener: ((failure?: LoadFailure) => void) | undefined;

/** `next` hears of each job that fails to load its code, and of when every task that failed has since succeeded. */
export function onLoadsChange(next: (failure?: LoadFailure) => void): void {
  listener = next;
}

export function watchingLoads<T>(task: string, job: Job<T>): Job<T> {
  return {
    ...job,
    outcome: job.outcome.then((outcome) => {
      if (outcome.kind === "crashed" && (outcome.message === NOT_LOADED || IMPORT_ERROR.test(outcome.message))) {
        failingTasks.add(task);
        listener?.("script");
        return { kind: "crashed", message: NOT_LOADED };
      }
      if (hasSolverFailed(outcome)) {
        failingTasks.add(task);
        listener?.("solver");
      } else if (failingTasks.delete(task) && failingTasks.size === 0) listener?.();
      return outcome;
    }),
  };
}
