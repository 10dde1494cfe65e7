export const VIOLATION_KINDS = [
  "missing",
  "duplicate",
  "precedence",
  "capacity",
  "concurrency",
  "overlap",
  "retiming",
  "structure",
  "drift",
] as const;

export interface Firing {
  readonly actor: string;
  readonly iteration: number;
}

/** A firing that starts before the one it waits for is ready. */
export interface EarlyStart extends Firing {
  readonly kind: "precedence" | "capacity" | "concurrency";
  /** Absent for `concurrency`. */
  readonly channel?: string;
  readonly start: number;
  readonly ready: number;
  readonly awaited: Firing;
}

export interface Overlap {
  readonly kind: "overlap";
  readonly processor: number;
  readonly time: number;
  readonly firings: readonly [Firing, Firing];
}

export interface WalkStep {
  readonly channel: string;
  readonly forward: boolean;
}

export type Violation =
  | { readonly kind: "missing" | "duplicate"; readonly actor: string; readonly copy: number }
  | EarlyStart
  | Overlap
  | { readonly kind: "retiming"; readonly walk: readonly WalkStep[]; readonly holds: number; readonly needs: number }
  | { readonly kind: "structure"; readonly message: string }
  | {
      readonly kind: "drift";
      readonly walk: readonly WalkStep[];
      /** The copies where the walk begins and ends: the same one, or two of one actor. */
      readonly ends: readonly [string, string];
      readonly drift: number;
    };
