// Tells a file that did not arrive, as after a new release or without a network, from a fault in the code.
import type { Job } from "./outcome";

export const NOT_LOADED = "Part of Flowfront did not load.";

/** These errors have no type or code of their own, and cross from a worker as text. */
const LOAD_ERRORS = [
  // A module, in Chrome and Firefox, and in Safari.
  /dynamically imported module/,
  /Importing a module script failed|not a valid JavaScript MIME type/,
  // A solver's WebAssembly is missing, or something else came in its place.
  /fetching of the wasm failed|CompileError|NetworkError/,
];

const isLoadError = (message: string): boolean =>
  message === NOT_LOADED || LOAD_ERRORS.some((pattern) => pattern.test(message));

const failingTasks = new Set<string>();
let listener: ((isFailing: boolean) => void) | undefined;

/** `next` hears of each job that fails to load its code, and of when every task that failed has since succeeded. */
export function onLoadsChange(next: (isFailing: boolean) => void): void {
  listener = next;
}

export function watchingLoads<T>(task: string, job: Job<T>): Job<T> {
  return {
    ...job,
    outcome: job.outcome.then((outcome) => {
      if (outcome.kind === "crashed" && isLoadError(outcome.message)) {
        failingTasks.add(task);
        listener?.(true);
        return { kind: "crashed", message: NOT_LOADED };
      }
      if (failingTasks.delete(task) && failingTasks.size === 0) listener?.(false);
      return outcome;
    }),
  };
}
