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

interface ProgramSettings {
  /** For a new design. Absent until the user chooses. */
  readonly cores?: number;
  /** A new design, although the model has one. */
  readonly rebind: boolean;
  readonly file: string;
}

export const programSettings = viewSettings<ProgramSettings>("program", () => ({ rebind: false, file: "actors.c" }));
