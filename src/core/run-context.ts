export interface RunContext<Result> {
  /** Receives the best answer so far, a few times a second. */
  readonly progress?: (best: Result) => void;
  /** When to stop, on the clock of `performance.now()`. */
  readonly deadline?: number;
}

export const isLate = ({ deadline = Infinity }: { readonly deadline?: number }): boolean =>
  performance.now() >= deadline;
