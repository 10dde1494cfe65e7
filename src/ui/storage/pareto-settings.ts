import { viewSettings } from "../../store/view-settings";
import type { ShownDistribution } from "./distributions";

/** A choice outlives the points it was made on, which are replaced as the search goes on and the graph is edited. */
export type PointChoice = { readonly target: string } | Pick<ShownDistribution, "size" | "origin">;

interface ParetoSettings {
  readonly mode: "curve" | "breakdown" | "table";
  readonly choice?: PointChoice;
  readonly depths?: string;
  readonly lock: readonly string[];
  readonly tolerance?: string;
  readonly maxSize?: number;
  readonly showsMethods: boolean;
}

export const paretoSettings = viewSettings<ParetoSettings>("pareto", () => ({
  mode: "curve",
  lock: [],
  showsMethods: true,
}));
