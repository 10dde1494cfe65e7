import type { FigureName } from "../../core/analyses/comparing/key-figures/figures";
import type { Varied } from "../../core/analyses/comparing/sweep-defaults";
import { viewSettings } from "../../store/view-settings";

interface SweepSettings {
  readonly first?: Varied;
  readonly second?: Varied;
  readonly watch?: readonly FigureName[];
  /** The time limit for each combination. */
  readonly seconds: number;
  /** The place of the chosen combination. */
  readonly chosen?: number;
}

export const sweepSettings = viewSettings("sweep", (): SweepSettings => ({ seconds: 2 }));
