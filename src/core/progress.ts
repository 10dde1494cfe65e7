// When a search passes on its best answer. The page redraws its charts for every report, so they are rationed.
import type { RunContext } from "./run-context";

const MILLISECONDS_BETWEEN_REPORTS = 200;

/** A function to call as often as is handy. It reports at once, and then a few times a second if there is news. */
export function throttled<Result>(progress: ((best: Result) => void) | undefined, best: () => Result): () => void {
  let [due, reported] = [0, ""];
  return () => {
    if (!progress || performance.now() < due) return;
    const result = best();
    const text = JSON.stringify(result);
    if (text !== reported) progress(result);
    [due, reported] = [performance.now() + MILLISECONDS_BETWEEN_REPORTS, text];
  };
}

/** A better answer goes out at once, since Stop keeps only what was sent. Lesser news goes a few times a second. */
export function reporter<Result>({ progress }: RunContext<Result>, current: () => Result): (isBetter: boolean) => void {
  let last = -Infinity;
  return (isBetter) => {
    if (!progress || (!isBetter && performance.now() - last < MILLISECONDS_BETWEEN_REPORTS)) return;
    last = performance.now();
    progress(current());
  };
}
