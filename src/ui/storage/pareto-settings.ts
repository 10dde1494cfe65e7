import { create } from "zustand";
import type { Point } from "../../core/model/model";
import { useDocument } from "../../store/document";

/** Kept outside the view, so that a visit to another tab loses neither a pinned curve nor a lock. */
export interface ParetoSettings {
  readonly weighted: boolean;
  readonly lock: readonly string[];
  readonly tolerance?: string;
  readonly maxSize?: number;
  readonly timeLimit: number;
  readonly showsMethods: boolean;
  readonly pinned?: readonly Point[];
}

const DEFAULTS: ParetoSettings = { weighted: false, lock: [], timeLimit: 60, showsMethods: true };

export const useParetoSettings = create<ParetoSettings>(() => DEFAULTS);

useDocument.subscribe(({ id }, earlier) => {
  if (id !== earlier.id) useParetoSettings.setState(DEFAULTS, true);
});
