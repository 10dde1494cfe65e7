// The exercise that is being made. It outlives its dialog, so that the lecturer can mend the graph and come back.
import { create } from "zustand";
import type { Limits } from "../../lessons/goal";
import type { GoalName } from "../../lessons/goals/goals";
import type { Editable, Result } from "../../lessons/rules";

export interface Draft {
  readonly goal: GoalName;
  /** As typed. */
  readonly figures: Partial<Record<keyof Limits, string>>;
  readonly text: string;
  readonly editable?: readonly Editable[];
  readonly hidden: readonly Result[];
}

export const useDraft = create<Draft>(() => ({ goal: "period", figures: {}, text: "", hidden: [] }));

const LIMIT_TITLES: Record<keyof Limits, string> = {
  period: "Period",
  storage: "Most storage",
  tokens: "Most tokens",
  processors: "Processors",
  cost: "Most cost",
};

/** To reach a period, the cost is what may be taken off the actors' times. */
export const limitTitle = ({ goal }: Draft, limit: keyof Limits): string =>
  goal === "reach-period" && limit === "cost" ? "Most time cut" : LIMIT_TITLES[limit];

export const EDITABLE_TITLES: Record<Editable, string> = {
  tokens: "Initial tokens",
  capacities: "Capacities",
  rates: "Rates",
  times: "Times",
  structure: "Anything",
};

export const RESULT_TITLES: Record<Result, string> = {
  period: "Period",
  cause: "Critical cycle",
  repetition: "Firing counts",
  advice: "Suggestions",
  execution: "Gantt chart",
  game: "Token game",
  storage: "Storage tab",
  processors: "Processors tab",
  hardware: "Hardware tab",
  code: "Code tab",
  theory: "Theory tab",
};
