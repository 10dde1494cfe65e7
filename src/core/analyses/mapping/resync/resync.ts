// Finds the fewest synchronizations (syncs) that keep a mapping correct at the same period, after Bhattacharyya, Sriram
// and Lee, "Resynchronization for multiprocessor DSP systems". Redundant syncs go first. The chosen method then
// replaces those on no cycle by fewer new ones, which may cost latency.
import { sum } from "../../../graph/integers";
import { LongestPaths } from "../../../graph/longest-paths";
import { singleRateNet } from "../../../graph/single-rate";
import { Refusal } from "../../../model/errors";
import { exact, refuseAbove } from "../../../model/limits";
import type { Model } from "../../../model/model";
import { type Ratio, toRatio } from "../../../model/ratio";
import { readSection, withSection } from "../../../model/section";
import { isLate, OutOfTime, unlessInterrupted } from "../../../search/budget";
import { type RunContext, reporter } from "../../../search/progress";
import { type Provenance, provenance, type StopReason } from "../../../search/provenance";
import type { Fault } from "../../../graph/faults";
import { listed } from "../../../text/counts";
import { Checker } from "../checker";
import { type BadMapping, cycleOf } from "../bad-mapping";
import { namedOrders, readOrders } from "../orders";
import { periodOf } from "../tick-ratio";
import { rate } from "../platform-graph";
import { liveSingleRate, type MappingProblem, problemOf } from "../problem";
import { type PrecedenceEdge } from "../../../graph/edge-list";
import { LATENCY, type Mapping, NETWORK } from "../../../model/sections/mapping";
import { chain } from "./chain";
import { intervalObstacle } from "./interval";
import { Latency, type LatencyOutput } from "./latency";
import { SyncGraph } from "./sync-graph";
import { type ResyncMethod, type ResyncProducer, type ResyncStep, TradeOff } from "./trade-off";
import { confirmStep } from "./witness";

export { RESYNC_METHODS, type ResyncMethod } from "./trade-off";

/** The table of distances grows with the square of this. */
export const MOST_RESYNCHRONIZED = 2500;
const MOST_FIRINGS_BEFORE_OUTPUT = 200_000;

export interface ResyncOptions {
  readonly method?: ResyncMethod;
  readonly maxLatency?: number;
  readonly front?: boolean;
  readonly expand?: boolean;
}

export interface Sync {
  readonly from: string;
  readonly to: string;
  readonly tokens: number;
}

export interface FrontPoint {
  readonly latency: number;
  readonly syncCount: number;
  /** No fewer syncs reach this latency, and no shorter latency has this few. */
  readonly proved: boolean;
  readonly producedBy: ResyncProducer;
  readonly syncs: readonly Sync[];
}

export interface Resynchronized extends Provenance<ResyncProducer> {
  readonly status: "ok";
  readonly optimal: boolean;
  readonly initialCount: number;
  readonly reducedCount: number;
  readonly syncCount: number;
  readonly lowerBound: number;
  /** How many of `syncs`, from the first, lie on cycles. */
  readonly feedbackCount: number;
  readonly syncs: readonly Sync[];
  readonly initialSyncs: readonly Sync[];
  readonly mapping: Mapping;
  readonly period: Ratio;
  readonly initialLatency?: number;
  readonly latency?: number;
  /** The latency ends with this firing of this actor, counted from 1. */
  readonly output?: { readonly actor: string; readonly firing: number };
  readonly front?: readonly FrontPoint[];
}

export type ResyncResult =
  | Resynchronized
  | { readonly status: "infeasible"; readonly producedBy: "none"; readonly initialLatency: number }
  | (BadMapping & { readonly status: "deadlock" })
  | Fault;

/** An actor that the expansion split stands for its first firing as the input, and for its last as the output. */
function outputOf({ model, channelEdges, actorIndex }: MappingProblem): LatencyOutput | undefined {
  const ends = readSection(model, LATENCY);
  if (!ends) return undefined;
  singleRateNet(model);
  const [from, to] = [ends.from, ends.to].map((id, end) => {
    let firing = 1;
    if (end > 0) while (actorIndex(`${id}#${firing + 1}`) >= 0) firing++;
    const actor = actorIndex(id) >= 0 ? actorIndex(id) : actorIndex(`${id}#${firing}`);
    if (actor < 0) throw new Refusal("invalid-model", `The latency names "${id}", which is no actor of this graph.`);
    return actor;
  });
  const channels = channelEdges.flatMap((channelEdge) =>
    channelEdge.isRoom ? [] : { ...channelEdge, length: -channelEdge.tokens },
  );
  const lag = Math.abs(new LongestPaths(model.actors.length, channels).from(from)?.[to] ?? Infinity);
  if (lag === Infinity)
    throw new Refusal("invalid-model", `There is no latency: no channels lead from "${ends.from}" to "${ends.to}".`);
  refuseAbove(MOST_FIRINGS_BEFORE_OUTPUT, (lag + 1) * model.actors.length, "The number of firings before the output");
  return { from, to, lag };
}

function chainOrRefuse({ model }: MappingProblem, graph: SyncGraph): readonly PrecedenceEdge[] {
  const chained = chain(graph);
  if ("syncs" in chained) return chained.syncs;
  const names = listed(chained.hubless.map((actor) => model.actors[actor].id));
  throw new Refusal(
    "not-applicable",
    `The component of ${names} has no hub through which all its syncs could pass, so it cannot be chained. The greedy and exact methods need none.`,
  );
}

export function resync(given: Model, options: ResyncOptions, context: RunContext<ResyncResult> = {}): ResyncResult {
  const { method = "exact", maxLatency: most = Infinity, front = false } = options;
  const expansion = liveSingleRate(given, options.expand);
  if ("status" in expansion) return expansion;
  const { model } = expansion;
  refuseAbove(MOST_RESYNCHRONIZED, model.actors.length, "The number of actors or firings to resynchronize");
  const problem = problemOf(withSection(model, NETWORK, undefined));
  const orders = readOrders(problem);
  const output = outputOf(problem);
  if (method === "chain" && (front || most < Infinity))
    throw new Refusal("not-applicable", "Chaining takes no account of latency. The other methods keep a limit.");
  if (!output && (front || most < Infinity))
    throw new Refusal("invalid-model", 'A latency needs its ends: add "latency": { "from": …, "to": … } to the model.');

  const mapping = namedOrders(problem, orders);
  const rating = rate(problem, orders);
  if (rating.ratio.tokens === 0)
    return { status: "deadlock", producedBy: "none", mapping, cycle: cycleOf(problem, rating) };
  const graph = new SyncGraph(problem, orders);
  if (output) exact(sum(problem.ticks) * (output.lag + 1), "The longest possible latency");
  const latency = output && Latency.over(problem.ticks, [...graph.orderEdges, ...graph.original], output);
  const obstacle = method === "interval" && intervalObstacle(graph, latency);
  if (obstacle) throw new Refusal("not-applicable", `Interval covering needs ${obstacle}.`);
  if (latency && latency.value > most)
    return { status: "infeasible", producedBy: "none", initialLatency: latency.value };

  const idOf = (actor: number): string => model.actors[actor].id;
  const named = ({ from, to, tokens }: PrecedenceEdge): Sync => ({ from: idOf(from), to: idOf(to), tokens });
  const syncsOf = ({ forward }: ResyncStep): Sync[] => [...graph.feedback, ...forward].map(named);
  const shown = (): readonly ResyncStep[] =>
    front ? tradeOff.steps.filter((step) => step.latency <= most) : [tradeOff.bestWithin(most)];
  const pointOf = (step: ResyncStep, place: number): FrontPoint => ({
    latency: step.latency,
    syncCount: graph.feedback.length + step.forward.length,
    proved:
      tradeOff.isProved(step.latency) && (place === 0 || tradeOff.leastWithin(step.latency - 1) > step.forward.length),
    producedBy: step.producedBy,
    syncs: syncsOf(step),
  });
  const describe = (stoppedBy?: StopReason): Resynchronized => {
    const best = tradeOff.bestWithin(most);
    const points = front ? shown().map(pointOf) : undefined;
    // Two proved points can still have a third between them, unless the limit just below the second is proved too.
    const isWhole = (points ?? []).every(
      ({ proved, latency: at }, place) => proved && (place === 0 || tradeOff.isProved(at - 1)),
    );
    const optimal = tradeOff.isProved(most) && isWhole;
    return {
      status: "ok",
      optimal,
      ...provenance(best.producedBy, !optimal && stoppedBy),
      initialCount: graph.original.length,
      reducedCount: graph.feedback.length + graph.forward.length,
      syncCount: graph.feedback.length + best.forward.length,
      lowerBound: graph.feedback.length + tradeOff.leastWithin(most),
      feedbackCount: graph.feedback.length,
      syncs: syncsOf(best),
      initialSyncs: graph.original.map(named),
      mapping,
      period: toRatio(periodOf(rating.ratio, problem.timeScale)),
      initialLatency: latency?.value,
      latency: latency && best.latency,
      output: output && { actor: idOf(output.to), firing: output.lag + 1 },
      front: points,
    };
  };

  const checker = new Checker<ResyncStep>((step) => confirmStep(graph, step, output));
  const report = reporter(context, describe);
  let reported: ResyncStep | undefined;
  const onTick = (): void => {
    const best = tradeOff.bestWithin(most);
    // A front gains a point at almost every step, and is long to describe.
    report(!front && best !== reported);
    reported = best;
    checker.keepUp(shown());
  };
  const tradeOff = new TradeOff(graph, latency, onTick);
  const chained = method === "chain" ? chainOrRefuse(problem, graph) : undefined;
  const run = (visit: (limit: number) => void): void => (front ? tradeOff.sweep(most, visit) : visit(most));
  unlessInterrupted(() => {
    onTick();
    if (chained) tradeOff.offer(chained, "chain");
    else if (method === "interval") run((limit) => tradeOff.runInterval(limit));
    else if (method === "greedy") run((limit) => tradeOff.runGreedy(limit));
    else {
      run((limit) => tradeOff.runQuick(limit));
      run((limit) => tradeOff.runExact(limit));
    }
  });
  const stoppedBy = isLate() ? "time-limit" : tradeOff.stoppedBy;
  if (checker.finish(shown().toReversed())) return describe(stoppedBy);
  if (checker.passed.size === 0) throw new OutOfTime();
  tradeOff.restrictTo(checker.passed);
  return describe("time-limit");
}
