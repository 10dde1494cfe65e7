import type { LoopedSchedule, LoopMethod } from "../../core/analyses/looping/looped-schedule/looped-schedule";
import { viewSettings } from "../../store/view-settings";

interface CodeSettings {
  readonly method: LoopMethod;
  /** Absent while each method chooses its own. */
  readonly order?: readonly string[];
  /** How far the user has stepped. It lapses when another schedule is shown. */
  readonly step?: { readonly over: LoopedSchedule; readonly firing: number };
}

export const codeSettings = viewSettings<CodeSettings>("looped-schedule", () => ({ method: "dynamic-source" }));
