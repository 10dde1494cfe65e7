// The time budget of the analysis that is running. A thread runs one analysis at a time, so the budget is set once, by
// `withTimeLimit`, and any loop can ask for it without a deadline being passed down to it.
//
// The limit holds in two ways. A search asks `isLate` between its steps, and ends with its best answer. Work that has
// no answer until it is done, such as building a constraint graph, calls `checkTime`, which interrupts it.

/** Milliseconds past the limit after which a step is interrupted. Until then, even a limit of 0 gets a first answer. */
export const OVERTIME_TO_FINISH_A_STEP = 600;
/** Milliseconds past the limit until which an interrupted search may still check and describe its best answer. */
export const OVERTIME_TO_ANSWER = 1100;
/** Reading the clock costs more than a step does. Small graphs never get this far, however busy the machine is. */
const STEPS_BETWEEN_READINGS = 20_000;

interface Budget {
  readonly deadline: number;
  interruptAt: number;
  steps: number;
}

const UNLIMITED: Budget = { deadline: Infinity, interruptAt: Infinity, steps: 0 };
let budget = UNLIMITED;

/** Thrown by `checkTime`. It is no `Refusal`, so that code which recovers from those lets it pass. */
export class OutOfTime extends Error {
  constructor() {
    super("The time limit ran out.");
    this.name = "OutOfTime";
  }
}

/** Milliseconds. The core reads the clock nowhere else. */
export const now = (): number => performance.now();

/** Runs `work`, which may return a promise, under a limit. An outer limit that is earlier still holds. */
export function withTimeLimit<T>(seconds: number, work: () => T): T {
  const outer = budget;
  const deadline = Math.min(outer.deadline, now() + 1000 * seconds);
  budget = { deadline, interruptAt: deadline + OVERTIME_TO_FINISH_A_STEP, steps: 0 };
  const restore = (): void => void (budget = outer);
  let result: T | undefined;
  try {
    result = work();
    return result instanceof Promise ? (result.finally(restore) as T) : result;
  } finally {
    if (!(result instanceof Promise)) restore();
  }
}

export const hasTimeLimit = (): boolean => budget.deadline < Infinity;

/** Whether the limit has passed. A search then starts nothing new. */
export const isLate = (): boolean => now() >= budget.deadline;

/** For a solver that keeps its own time. */
export const millisecondsLeft = (): number => Math.max(0, budget.deadline - now());

/** For searches that take turns: the function returned says whether this turn is over, or the limit has passed. */
export function startTurn(milliseconds: number): () => boolean {
  const end = Math.min(budget.deadline, now() + milliseconds);
  return () => now() >= end;
}

/** Call it from every loop that can run long, with about as many `steps` as edges or firings were visited. */
export function checkTime(steps = 1): void {
  budget.steps += steps;
  if (budget.steps < STEPS_BETWEEN_READINGS) return;
  budget.steps = 0;
  if (now() >= budget.interruptAt) throw new OutOfTime();
}

function recover(error: unknown): undefined {
  if (!(error instanceof OutOfTime)) throw error;
  budget.interruptAt = budget.deadline + OVERTIME_TO_ANSWER;
  return undefined;
}

/** What `work` returns, or nothing if it was interrupted. The caller then has a little longer to give its answer. */
export function unlessInterrupted<T>(work: () => T): T | undefined {
  try {
    return work();
  } catch (error) {
    return recover(error);
  }
}

export function unlessInterruptedAsync<T>(work: () => Promise<T>): Promise<T | undefined> {
  return work().catch(recover);
}
