import type { ErrorCode } from "../core/model/errors";

export type Reply<T> =
  | { readonly kind: "done"; readonly value: T }
  | { readonly kind: "refused"; readonly code: ErrorCode; readonly message: string };

export type Outcome<T> = Reply<T> | { readonly kind: "crashed"; readonly message: string };

export interface Job<T> {
  /** Never settles if the job is cancelled. */
  readonly outcome: Promise<Outcome<T>>;
  cancel(): void;
}
