// The throughput of a small graph, for a thread that must not be held up. It takes less than a message to a worker does.
import { prepare } from "../../../graph/faults";
import { sum } from "../../../graph/integers";
import { firingCounts } from "../../../graph/repetition";
import { timingOf } from "../../../graph/timing";
import { Refusal } from "../../../model/errors";
import type { Model } from "../../../model/model";
import { OVERTIME_TO_FINISH_A_STEP, OutOfTime, withTimeLimit } from "../../../search/budget";
import { type ThroughputResult, throughputFrom } from "./throughput";

const MOST_ELEMENTS = 1500;
const MOST_FIRINGS = 20_000;
const MOST_MILLISECONDS = 5;

function unlessLarge(model: Model): ThroughputResult | undefined {
  const graph = prepare(model);
  if (graph.status === "inconsistent") return graph;
  if (sum(firingCounts(graph.net, graph.rounds)) > MOST_FIRINGS) return undefined;
  return throughputFrom(graph, timingOf(graph), {});
}

/** What `throughput` gives. Nothing if it would refuse, or take more than a few milliseconds. */
export function quickThroughput(model: Model): ThroughputResult | undefined {
  if (model.actors.length + model.channels.length > MOST_ELEMENTS) return undefined;
  try {
    return withTimeLimit((MOST_MILLISECONDS - OVERTIME_TO_FINISH_A_STEP) / 1000, () => unlessLarge(model));
  } catch (error) {
    if (error instanceof Refusal || error instanceof OutOfTime) return undefined;
    throw error;
  }
}
