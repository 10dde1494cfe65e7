// When a search passes on its best answer. The page redraws its charts for every report, so they are rationed.
import { now } from "./budget";

export interface RunContext<Result> {
  /** Receives the best answer so far, a few times a second. */
  readonly progress?: (best: Result) => void;
}

const MILLISECONDS_BETWEEN_REPORTS = 200;
/** The search keeps at least this many times as long for itself as it spends on describing lesser news. */
const SEARCHING_PER_REPORTING = 4;

/**
 * A function to call as often as is handy. A better answer goes out at once, since Stop keeps only what was sent.
 * Lesser news, such as a new bound, goes a few times a second. Nothing is sent twice.
 */
export function reporter<Result>({ progress }: RunContext<Result>, best: () => Result): (isBetter?: boolean) => void {
  let [due, sent] = [-Infinity, ""];
  return (isBetter = false) => {
    if (!progress) return;
    const started = now();
    if (!isBetter && started < due) return;
    const result = best();
    const text = JSON.stringify(result);
    if (text !== sent) progress(result);
    const ended = now();
    [due, sent] = [ended + Math.max(MILLISECONDS_BETWEEN_REPORTS, SEARCHING_PER_REPORTING * (ended - started)), text];
  };
}
