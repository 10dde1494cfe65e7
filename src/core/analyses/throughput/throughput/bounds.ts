// The answer at the time limit: bounds on the period, from graph/period-bounds.ts.
import { prepare, repetitionOf } from "../../../graph/faults";
import { KnownBounds } from "../../../graph/period-bounds";
import { timingOf } from "../../../graph/timing";
import type { ById, Model } from "../../../model/model";
import { INFINITY, type Ratio, toRatio } from "../../../model/ratio";
import { hasTimeLimit, unlessInterrupted } from "../../../search/budget";
import { type ThroughputOptions, type ThroughputResult, throughputFrom } from "./throughput";

export interface PeriodBounds {
  readonly status: "unknown";
  readonly stoppedBy: "time-limit";
  readonly lowerBound: Ratio;
  /** Infinite if a deadlock is not ruled out. */
  readonly upperBound: Ratio;
  readonly repetition: ById<number>;
}

export const isPeriodBounds = (result: object): result is PeriodBounds =>
  "status" in result && result.status === "unknown" && "upperBound" in result && "repetition" in result;

export function throughputOrBounds(model: Model, options: ThroughputOptions = {}): ThroughputResult | PeriodBounds {
  const graph = prepare(model);
  if (graph.status === "inconsistent") return graph;
  const known = new KnownBounds();
  const solved = unlessInterrupted(() => ({
    timing: timingOf(graph, hasTimeLimit(), (part, lower, upper) => known.narrow(part, lower, upper)),
  }));
  if (solved) return throughputFrom(graph, solved.timing, options);
  const { lower, upper } = known.ofNet(graph.net, graph.rounds);
  return {
    status: "unknown",
    stoppedBy: "time-limit",
    lowerBound: toRatio(lower),
    upperBound: upper ? toRatio(upper) : INFINITY,
    repetition: repetitionOf(graph),
  };
}
