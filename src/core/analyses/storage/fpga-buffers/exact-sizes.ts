// For the graphs that the formulas cannot take, and as the measure of those that they can: the least sizes with which
// actors on their own hardware reach full speed. That is the last point of the trade-off curve.
import { sum } from "../../../graph/integers";
import type { Timed } from "../../../graph/timing";
import { exact } from "../../../model/limits";
import { byId, lookUp } from "../../../model/model";
import { fraction } from "../../../model/ratio";
import { hasTimeLimit, OutOfTime, withTimeLimit } from "../../../search/budget";
import type { RunContext } from "../../../search/progress";
import { storageBothWays } from "../counting";
import { type LeastStorage, leastStorageFor, type LeastStorageResult } from "../least-storage";
import { leastCapacity } from "../sizing";
import type { FpgaBuffers } from "./fpga-buffers";

/** The formulas need no time limit, so the command may have been given none. */
const DEFAULT_SECONDS = 60;

function describe({ model, net, rounds, timing }: Timed, found: LeastStorage): FpgaBuffers {
  const { period, proved, gap, stoppedBy } = found;
  const sizes = model.channels.map(({ id }, index) => lookUp(found.capacities, id) ?? leastCapacity(net.arcs[index]));
  const capacities = byId(model.channels, (channel) => sizes[channel]);
  const workOf = (actor: number) => fraction(sum(net.times[actor]), net.timeScale).mul(rounds[actor]);
  return {
    status: "ok",
    method: "exact",
    capacities,
    total: exact(sum(model.channels.map(({ tokenSize }, channel) => tokenSize * sizes[channel])), "The total size"),
    storage: storageBothWays(model, capacities),
    targetPeriod: period,
    period,
    throughputOptimal: true,
    optimal: proved,
    gap,
    stoppedBy,
    cornerCases: [],
    bottlenecks: model.actors.filter((_, actor) => workOf(actor).equals(timing.period)).map(({ id }) => id),
    channels: {},
  };
}

export function exactSizes(graph: Timed, { progress }: RunContext<FpgaBuffers>): FpgaBuffers {
  const report = (best: LeastStorageResult): void => {
    if (best.status === "ok") progress?.(describe(graph, best));
  };
  const found = withTimeLimit(hasTimeLimit() ? Infinity : DEFAULT_SECONDS, () =>
    leastStorageFor(graph.model, undefined, { weighted: true }, { progress: progress && report }),
  );
  // A live graph in which no actor overlaps itself reaches its unbounded period, so only time can be lacking.
  if (found.status !== "ok") throw new OutOfTime();
  return describe(graph, found);
}
