// Finds the mapping with the shortest period, or rates the one in the model, after Liu, Yuan, He, Gu and Liu,
// "Efficient SAT-based mapping and scheduling of homogeneous synchronous dataflow graphs for throughput optimization".
// The search is in search.ts. Its answer is checked on a graph with all network actors written out.
import { Refusal } from "../../../model/errors";
import { type ById, byId, type Model } from "../../../model/model";
import { inverseRatio, type Ratio, toRatio } from "../../../model/ratio";
import { OutOfTime } from "../../../search/budget";
import { type RunContext, reporter } from "../../../search/progress";
import { type Provenance, provenance, type StopReason } from "../../../search/provenance";
import { loadSat } from "../../../solvers/sat";
import type { Fault } from "../../../graph/faults";
import { type BadMapping, cycleOf } from "../bad-mapping";
import { Checker } from "../checker";
import { actorProcessors, namedOrders, type Orders, readOrders } from "../orders";
import { isFaster, type TickRatio, periodOf } from "../tick-ratio";
import { rate } from "../platform-graph";
import { confirmPeriod } from "../platform-model";
import { liveSingleRate, type MappingProblem, problemOf } from "../problem";
import type { Mapping } from "../../../model/sections/mapping";
import { simpleBound } from "../bounds";
import type { CutGenerator, Statistics } from "./cuts";
import { integrated, lbbd, type MapMethod, type Prover, type Switches } from "./provers";
import { type FoundMapping, type MappingProducer, MappingSearch } from "./search";

export { MAP_METHODS, type MapMethod } from "./provers";

export interface MapOptions extends Partial<Switches> {
  readonly processors?: number;
  readonly method?: MapMethod;
  /** Rates the model's own mapping, and searches nothing. */
  readonly evaluate?: boolean;
  readonly warmStart?: boolean;
  readonly bounds?: boolean;
  readonly expand?: boolean;
}

export interface Mapped extends Provenance<MappingProducer> {
  readonly status: "ok";
  readonly optimal: boolean;
  readonly period: Ratio;
  readonly throughput: Ratio;
  readonly mapping: Mapping;
  /** For each bounded channel that crosses the network, the sender's and the receiver's part of its capacity. */
  readonly splits: ById<readonly [sender: number, receiver: number]>;
  readonly lowerBound: Ratio;
  readonly criticalCycle: readonly string[];
  readonly criticalChannels: readonly string[];
  readonly statistics: Statistics;
  /** The best period and the lower bound, each time one of them moved. */
  readonly history: readonly { readonly theoryCalls: number; readonly period: Ratio; readonly lowerBound: Ratio }[];
}

export type MapResult = Mapped | BadMapping | Fault;

function crossingChannels({ model, channelEdges, network }: MappingProblem, orders: Orders) {
  const processorOf = actorProcessors(orders);
  return (network?.crossings ?? []).flatMap((crossing, channel) =>
    processorOf[channelEdges[channel].from] === processorOf[channelEdges[channel].to]
      ? []
      : { ...model.channels[channel], ...crossing },
  );
}

function describe(
  problem: MappingProblem,
  { orders, rating, producedBy }: FoundMapping,
  { bound, statistics, history }: Pick<MappingSearch, "bound" | "statistics" | "history">,
  stoppedBy?: StopReason,
): Mapped {
  const shown = (ratio: TickRatio): Ratio => toRatio(periodOf(ratio, problem.timeScale));
  const optimal = !isFaster(bound, rating.ratio);
  const { actors, channels } = cycleOf(problem, rating);
  const split = crossingChannels(problem, orders).flatMap(({ id, parts }) => (parts ? { id, parts } : []));
  return {
    status: "ok",
    optimal,
    ...provenance(producedBy, !optimal && stoppedBy),
    period: shown(rating.ratio),
    throughput: inverseRatio(periodOf(rating.ratio, problem.timeScale)),
    mapping: namedOrders(problem, orders),
    splits: byId(split, (index) => split[index].parts),
    lowerBound: shown(bound),
    criticalCycle: actors,
    criticalChannels: channels,
    statistics: { ...statistics },
    history: history
      .filter(({ best }) => !isFaster(best, rating.ratio))
      .map((step) => ({
        theoryCalls: step.theoryCalls,
        period: shown(step.best),
        lowerBound: shown(step.bound),
      })),
  };
}

function evaluate(problem: MappingProblem): Mapped | BadMapping {
  const orders = readOrders(problem);
  const mapping = namedOrders(problem, orders);
  const unsplittable = crossingChannels(problem, orders).filter(({ ratio }) => ratio.tokens === 0);
  if (unsplittable.length > 0) {
    const actors = [...new Set(unsplittable.flatMap(({ from, to }) => [from, to]))];
    const cycle = { actors, channels: unsplittable.map(({ id }) => id) };
    return { status: "infeasible", producedBy: "none", mapping, cycle };
  }
  const rating = rate(problem, orders);
  if (rating.ratio.tokens === 0)
    return { status: "deadlock", producedBy: "none", mapping, cycle: cycleOf(problem, rating) };
  const bound = simpleBound(problem, Math.max(1, orders.length));
  const statistics = { theoryCalls: 1, completeMappings: 1, cuts: 0, conflicts: 0 };
  return describe(problem, { orders, rating, producedBy: "model" }, { bound, statistics, history: [] });
}

async function proverFor(
  problem: MappingProblem,
  options: MapOptions,
): Promise<(cutGenerator: CutGenerator) => Prover> {
  const { symmetry = true, loadCuts = true, eagerOrders = true, rateEvery = problem.ticks.length } = options;
  const switches = { symmetry, loadCuts, eagerOrders, rateEvery };
  if (options.method !== "lbbd") return (cutGenerator) => integrated(cutGenerator, switches);
  const solverOver = await loadSat();
  return (cutGenerator) => lbbd(cutGenerator, switches, solverOver(cutGenerator.encoding.variables));
}

export async function map(model: Model, options: MapOptions, context: RunContext<MapResult> = {}): Promise<MapResult> {
  const expansion = liveSingleRate(model, options.expand);
  if ("status" in expansion) return expansion;
  const problem = problemOf(expansion.model, expansion.origins);
  if (options.evaluate) return evaluate(problem);
  const { processors, method = "integrated", warmStart = true, bounds = true } = options;
  if (processors === undefined)
    throw new Refusal(
      "invalid-option",
      "Give the number of processors, unless the model's own mapping is to be rated.",
      { option: "processors" },
    );

  const checker = new Checker<FoundMapping>(({ orders, rating }) =>
    confirmPeriod(problem, orders, periodOf(rating.ratio, problem.timeScale)),
  );
  let best: FoundMapping;
  const report = reporter(context, () => describe(problem, best, search));
  const onTick = (found: FoundMapping): void => {
    const isBetter = found !== best;
    best = found;
    report(isBetter);
    checker.keepUp([found]);
  };
  const prover = await proverFor(problem, options);
  const search: MappingSearch = new MappingSearch(problem, { processors, method, warmStart, bounds, prover, onTick });
  const stoppedBy = search.run();
  const isChecked = search.found !== undefined && checker.finish([search.found]);
  const answer = [...checker.passed].at(-1);
  if (!answer) throw new OutOfTime();
  return describe(problem, answer, search, isChecked ? stoppedBy : "time-limit");
}
