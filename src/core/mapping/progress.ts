const MILLISECONDS_BETWEEN_REPORTS = 150;

/** A function to call as often as is handy. It reports at once, and then a few times a second. */
export function throttled<Result>(progress: ((best: Result) => void) | undefined, best: () => Result): () => void {
  let due = 0;
  return () => {
    if (!progress || performance.now() < due) return;
    progress(best());
    due = performance.now() + MILLISECONDS_BETWEEN_REPORTS;
  };
}
