// FIFO sizes by formula, for a tree of actors that each have their own hardware: Kee, Bhattacharyya and Kornerup,
// "Efficient static buffering to guarantee throughput-optimal FPGA implementation of synchronous dataflow graphs".
//
// The target period is the work of the busiest actor in one iteration. Each channel is sized alone, from its rates and
// the times of its two actors (two-actor-model.ts). The paper's formulas do not always reach the target, so the period
// of the sized graph is always measured.
import { DisjointSets } from "../../../graph/disjoint-sets";
import { sum } from "../../../graph/integers";
import { compile } from "../../../graph/net";
import { withCapacities } from "../../../model/edits";
import { Refusal } from "../../../model/errors";
import { exact } from "../../../model/limits";
import { type ById, byId, isSelfLoop, listOf, type Model } from "../../../model/model";
import { fraction, type Ratio, toFraction, toRatio, ZERO } from "../../../model/ratio";
import type { Fault } from "../../../graph/faults";
import { prepareTimed } from "../../../graph/timing";
import type { RunContext } from "../../../search/progress";
import { type Storage, storageBothWays } from "../counting";
import { leastCapacity } from "../sizing";
import { onOwnHardware, refusePhasedRates } from "../simplified-models";
import { exactSizes } from "./exact-sizes";
import { measuredPeriod } from "./measured-period";
import { capacityOf, describePair, type FpgaMethod, type ActorPair, type PairReport } from "./two-actor-model";

export interface FpgaOptions {
  readonly method?: FpgaMethod | "exact";
}

export interface FpgaBuffers {
  readonly status: "ok";
  readonly method: FpgaMethod | "exact";
  readonly capacities: ById<number>;
  /** By token size, and with the self-loops. */
  readonly total: number;
  /** Counted as the trade-off curve counts. */
  readonly storage: Storage;
  /** No sizes can beat it. In a tree it is the work of the busiest actor in one iteration. */
  readonly targetPeriod: Ratio;
  readonly period: Ratio;
  /** With a formula: the period under the paper's extra firing rule. */
  readonly mstePeriod?: Ratio;
  /** With the exact method: whether the total is proved least, and if not, by how much at most it is too large. */
  readonly optimal?: boolean;
  readonly gap?: number;
  readonly stoppedBy?: "time-limit";
  readonly throughputOptimal: boolean;
  readonly cornerCases: readonly string[];
  readonly bottlenecks: readonly string[];
  /** With a formula: every channel but the self-loops. */
  readonly channels: ById<PairReport>;
}

export type FpgaResult = FpgaBuffers | Fault;

const EXACT = {
  offer: "The exact method finds the least sizes for full speed on any graph.",
  remedy: { option: "method", value: "exact" },
};

function checkShape(model: Model): void {
  const { offer, remedy } = EXACT;
  const phased = model.actors.find(({ time }) => listOf(time).length > 1);
  if (phased) {
    const message = `Actor "${phased.id}" has cyclo-static times, which this method cannot size. ${offer}`;
    throw new Refusal("not-applicable", message, remedy);
  }
  refusePhasedRates(model, EXACT);
  const { arcs } = compile(model);
  const trees = new DisjointSets(model.actors.length);
  const closing = model.channels.find(
    (channel, index) => !isSelfLoop(channel) && !trees.join(arcs[index].from, arcs[index].to),
  );
  if (closing) {
    throw new Refusal(
      "not-a-tree",
      `These formulas need a tree, directions aside, and channel "${closing.id}" closes a cycle. ${offer}`,
      remedy,
    );
  }
  const instant = model.actors.find(({ time }) => toFraction(listOf(time)[0]).lt(1));
  if (instant)
    throw new Refusal(
      "zero-time",
      `These formulas need times of at least 1, and actor "${instant.id}" takes less. ${offer}`,
      remedy,
    );
}

export function fpgaBuffers(
  original: Model,
  { method = "tasm" }: FpgaOptions = {},
  context: RunContext<FpgaResult> = {},
): FpgaResult {
  const model = onOwnHardware(original);
  if (method !== "exact") checkShape(model);
  const graph = prepareTimed(model);
  if (graph.status !== "consistent") return graph;
  if (method === "exact") return exactSizes(graph, context);

  const { net, rounds } = graph;
  const loads = rounds.map((count, actor) => fraction(count).mul(net.times[actor][0]));
  const target = loads.reduce((most, load) => (load.gt(most) ? load : most), ZERO);
  const pairs = model.channels.map((_, channel): ActorPair => {
    const { from, to, produce, consume, tokens } = net.arcs[channel];
    return {
      produce: produce.total,
      consume: consume.total,
      tokens,
      producerTime: net.times[from][0],
      consumerTime: net.times[to][0],
    };
  });
  const sizes = pairs.map((pair, channel) => {
    const arc = net.arcs[channel];
    return arc.from === arc.to
      ? leastCapacity(arc)
      : capacityOf(pair, method, fraction(rounds[arc.from]).mul(pair.produce).div(target)) + (arc.history ?? 0);
  });
  const capacities = byId(model.channels, (channel) => sizes[channel]);

  const sized = compile(withCapacities(model, capacities));
  const period = measuredPeriod(sized, rounds, "usual");
  const mstePeriod = measuredPeriod(sized, rounds, "modified");
  const targetPeriod = target.div(net.timeScale);
  const reports = model.channels.flatMap((channel, index) =>
    isSelfLoop(channel) ? [] : { id: channel.id, report: describePair(pairs[index]) },
  );
  return {
    status: "ok",
    method,
    capacities,
    total: exact(sum(model.channels.map(({ tokenSize }, channel) => tokenSize * sizes[channel])), "The total size"),
    storage: storageBothWays(model, capacities),
    targetPeriod: toRatio(targetPeriod),
    period: toRatio(period),
    mstePeriod: toRatio(mstePeriod),
    throughputOptimal: period.equals(targetPeriod),
    cornerCases: reports.filter(({ report }) => report.saturated === "neither").map(({ id }) => id),
    bottlenecks: model.actors.filter((_, actor) => loads[actor].equals(target)).map(({ id }) => id),
    channels: byId(reports, (index) => reports[index].report),
  };
}
