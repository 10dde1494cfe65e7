// Who made a search's answer, and why the search ended early. A fall-back must never pass for the method asked for.

export type StopReason = "time-limit" | "size-limit" | "solver-failure" | "solver-range";

export interface Provenance<Producer extends string = string> {
  /** The method that made this very answer, or "none" if there is no answer. */
  readonly producedBy: Producer | "none";
  /** Absent if the search ran to its end, and while it still runs. */
  readonly stoppedBy?: StopReason;
}

export function provenance<Producer extends string>(
  producedBy: Producer | "none",
  stoppedBy?: StopReason | false,
): Provenance<Producer> {
  return stoppedBy ? { producedBy, stoppedBy } : { producedBy };
}

/** The result of a search that was interrupted before it had anything to say. */
export const NO_ANSWER = { status: "unknown", optimal: false, producedBy: "none", stoppedBy: "time-limit" } as const;
export type NoAnswer = typeof NO_ANSWER;
export const isNoAnswer = (result: unknown): result is NoAnswer => result === NO_ANSWER;

const WHY_STOPPED: Readonly<Record<StopReason, string>> = {
  "time-limit": "Stopped at the time limit.",
  "size-limit": "Stopped, since the problem is too large to search in full.",
  "solver-failure": "Stopped, since the solver failed.",
  "solver-range": "Stopped, since the numbers are too large for the solver to prove anything.",
};

/** Such as "Found by list scheduling. Stopped at the time limit." `names` gives each producer in words. */
export function whatProduced<Producer extends string>(
  { producedBy, stoppedBy }: Provenance<Producer>,
  names: Readonly<Record<Producer, string>>,
): string {
  const found = producedBy === "none" ? [] : [`Found by ${names[producedBy]}.`];
  return [...found, ...(stoppedBy ? [WHY_STOPPED[stoppedBy]] : [])].join(" ");
}
