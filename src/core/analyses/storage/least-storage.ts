// The least capacities for one period, for the analyses and commands that need sizes and no curve.
import { type Fault, isFault } from "../../graph/faults";
import type { Model } from "../../model/model";
import type { Ratio } from "../../model/ratio";
import type { RunContext } from "../../search/progress";
import type { SizeUnit } from "./counting";
import { type Front, type ParetoOptions, type ParetoPoint, pareto } from "./pareto/pareto";

export interface LeastStorage extends ParetoPoint {
  readonly status: "ok";
  readonly sizeUnit: SizeUnit;
  readonly stoppedBy?: "time-limit";
}

/** "infeasible": no capacities reach the period. "unknown": none were found in time. */
export interface NoStorage extends Pick<Front, "unboundedPeriod" | "stoppedBy"> {
  readonly status: "infeasible" | "unknown";
}

export type LeastStorageResult = LeastStorage | NoStorage | Fault;

function onlyPoint(front: Front | Fault): LeastStorageResult {
  if (isFault(front)) return front;
  const { status, points, sizeUnit, unboundedPeriod, stoppedBy } = front;
  if (status !== "ok") return { status, unboundedPeriod, stoppedBy };
  return { status, ...points[0], sizeUnit, ...(stoppedBy === "time-limit" && { stoppedBy }) };
}

/**
 * Without a period, for full speed: the period with unbounded channels, which is that of the paces if they can be kept.
 * It runs under the caller's time limit, and then gives its best capacities with `proved: false` and their `gap`.
 */
export function leastStorageFor(
  model: Model,
  period?: Ratio,
  options: Pick<ParetoOptions, "lock" | "weighted" | "depths"> = {},
  { progress }: RunContext<LeastStorageResult> = {},
): LeastStorageResult {
  const context = { progress: progress && ((front: Front | Fault) => progress(onlyPoint(front))) };
  return onlyPoint(pareto(model, { ...options, period, fullSpeed: period === undefined }, context));
}
