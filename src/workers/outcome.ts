import type { ErrorCode, Remedy } from "../core/model/errors";
import type { StopReason } from "../core/search/provenance";

export type Reply<T> =
  | { readonly kind: "done"; readonly value: T }
  | { readonly kind: "refused"; readonly code: ErrorCode; readonly message: string; readonly remedy?: Remedy };

export type Outcome<T> = Reply<T> | { readonly kind: "crashed"; readonly message: string };

/** A search outlives its solver: it answers with the best that it found without one. */
export function hasSolverFailed(outcome: Outcome<unknown>): boolean {
  const value = outcome.kind === "done" ? outcome.value : undefined;
  return value instanceof Object && "stoppedBy" in value && value.stoppedBy === ("solver-failure" satisfies StopReason);
}

export interface Job<T> {
  /** Never settles if the job is cancelled. */
  readonly outcome: Promise<Outcome<T>>;
  cancel(): void;
}
