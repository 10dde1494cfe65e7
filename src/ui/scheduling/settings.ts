import { create } from "zustand";
import type { ScheduleMethod } from "../../core/analyses/scheduling/schedule/schedule";
import type { VerifyMethod } from "../../core/analyses/scheduling/verify/verify";
import { useDocument } from "../../store/document";

/** What the user asks of the schedule. */
export interface Goal {
  readonly period?: string;
  readonly processors?: number;
  readonly unfolding?: number;
  readonly delayOptimal?: boolean;
  readonly timeLimit: number;
}

/** Kept outside the views, so that a visit to another tab loses nothing. */
interface SchedulingSettings {
  readonly mode: "chart" | "compare" | "steps" | "staircase";
  readonly goal: Goal;
  readonly method: ScheduleMethod;
  /** Whether the chart shows the model's own schedule, where it has one. */
  readonly showsSaved: boolean;
  readonly isUnrolled: boolean;
  readonly zoom: number;
  readonly verifyMethod: VerifyMethod;
  readonly retime: boolean;
}

const DEFAULTS: SchedulingSettings = {
  mode: "chart",
  goal: { timeLimit: 20 },
  method: "exact",
  showsSaved: true,
  isUnrolled: false,
  zoom: 1,
  verifyMethod: "direct",
  retime: false,
};

export const useSettings = create<SchedulingSettings>(() => DEFAULTS);

export const changeSettings = (changes: Partial<SchedulingSettings>): void => useSettings.setState(changes);

export function changeGoal(changes: Partial<Goal>): void {
  useSettings.setState(({ goal }) => ({ goal: { ...goal, ...changes }, showsSaved: false }));
}

useDocument.subscribe(({ id }, earlier) => {
  if (id !== earlier.id) useSettings.setState(DEFAULTS, true);
});

export const METHOD_TITLES: Readonly<Record<ScheduleMethod, string>> = {
  exact: "Exact search",
  contraction: "Circuit contraction",
  cutoff: "Cutoff time",
};
