import { useMemo } from "react";
import { withCapacities } from "../../core/model/edits";
import type { Model } from "../../core/model/model";
import { isFault } from "../../core/graph/faults";
import { useAnalysis } from "../controls/use-analysis";
import type { ShownDistribution } from "./distributions";

export type Check = "passed" | "running" | "too-long" | "failed";

const SECONDS = 10;

/** Simulates a distribution that the search left unchecked. With every channel locked, the curve is just that one point. */
export function useCheck(model: Model | undefined, distribution: ShownDistribution | undefined): Check {
  const { capacities, period, checked } = distribution ?? {};
  const sized = useMemo(
    () => (model && capacities && !checked ? withCapacities(model, capacities) : undefined),
    [model, capacities, checked],
  );
  const options = { lock: Object.keys(capacities ?? {}), checkAll: true, timeLimit: SECONDS };
  const { state, result, code } = useAnalysis("pareto", sized, options, "check");
  if (checked) return "passed";
  if (state === "running") return "running";
  if (!result) return code === "too-large" ? "too-long" : "failed";
  if (isFault(result) || result.points.some((point) => point.period !== period)) return "failed";
  return result.points.at(0)?.checked ? "passed" : "too-long";
}
