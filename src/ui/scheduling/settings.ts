import type { Copy } from "../../core/analyses/scheduling/figures/chart-layout";
import type { ScheduleMethod } from "../../core/analyses/scheduling/schedule/schedule";
import type { VerifyMethod } from "../../core/analyses/scheduling/verify/verify";
import { viewSettings } from "../../store/view-settings";

/** What the user asks of the schedule. */
export interface Goal {
  readonly period?: string;
  readonly processors?: number;
  readonly unfolding?: number;
  readonly delayOptimal?: boolean;
}

type Stepper = "contraction" | "planning" | "retiming";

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
  readonly chosenSlot?: Copy;
  /** The design that is chosen in the trade-off. */
  readonly chosenProcessors?: number;
  readonly steppers: Partial<Record<Stepper, { readonly answerKey: string; readonly step: number }>>;
  readonly unfoldingFactor: number;
}

const DEFAULTS: SchedulingSettings = {
  mode: "chart",
  goal: {},
  method: "exact",
  showsSaved: true,
  isUnrolled: false,
  zoom: 1,
  verifyMethod: "direct",
  retime: false,
  steppers: {},
  unfoldingFactor: 2,
};

const settings = viewSettings("scheduling", () => DEFAULTS);

export const { use: useSettings, change: changeSettings } = settings;

export function changeGoal(changes: Partial<Goal>): void {
  changeSettings({ goal: { ...settings.get().goal, ...changes }, showsSaved: false, chosenProcessors: undefined });
}

/** The position of a stepper, from 0 to `last`. It returns to 0 for the answer to another question. */
export function useStep(stepper: Stepper, answerKey: string, last: number): [number, (step: number) => void] {
  const { steppers } = useSettings();
  const position = steppers[stepper];
  return [
    position?.answerKey === answerKey ? Math.max(0, Math.min(position.step, last)) : 0,
    (step) => changeSettings({ steppers: { ...steppers, [stepper]: { answerKey, step } } }),
  ];
}

export const METHOD_TITLES: Readonly<Record<ScheduleMethod, string>> = {
  exact: "Exact search",
  contraction: "Circuit contraction",
  cutoff: "Cutoff time",
};
