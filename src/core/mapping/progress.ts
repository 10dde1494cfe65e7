const MILLISECONDS_BETWEEN_REPORTS = 200;

/**
 * A function to call as often as is handy. It reports at once, and then a few times a second if there is news: the
 * page redraws its charts for every report.
 */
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
