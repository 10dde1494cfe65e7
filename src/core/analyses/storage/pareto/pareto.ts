// The trade-off between storage and throughput, as posed by Stuijk, Geilen and Basten, "Exploring trade-offs in buffer
// requirements and throughput constraints for synchronous dataflow graphs".
//
// Three parts take turns in short time slices. An exact search proves points from the smallest size upwards
// (front-search.ts). A heuristic supplies valid points for the sizes that it has not reached (heuristic-front.ts). The
// simulator checks the periods of the points (simulation-checks.ts).
import { limitOfNet } from "../../../graph/period";
import type { ById, Model } from "../../../model/model";
import { type Fraction, inverseRatio, type Ratio, toRatio } from "../../../model/ratio";
import { isLate, now, startTurn, unlessInterrupted } from "../../../search/budget";
import { type RunContext, reporter } from "../../../search/progress";
import { explainDeadlock } from "../../../graph/deadlock";
import { type Fault, prepare } from "../../../graph/faults";
import { type SizeUnit, sizeUnitOf } from "../counting";
import { parseDepths } from "../depths";
import { Sizing } from "../sizing";
import { CutFinder } from "../cuts/cut-finder";
import { type StorageDistribution, paretoOptimal } from "./distribution";
import { FrontSearch } from "./front-search";
import { type FrontGoal, type GoalOptions, goalOf } from "./goal";
import { SimulationChecks } from "./simulation-checks";
import { HeuristicFront } from "./heuristic-front";
import { misses, type Target } from "../evaluation/target";

export interface ParetoOptions extends GoalOptions {
  readonly lock?: readonly string[];
  readonly weighted?: boolean;
  /** "pow2", or a list such as "2,4,16": the only capacities that a channel may get. */
  readonly depths?: string;
  /** Simulates every point, as far as the time limit allows. */
  readonly checkAll?: boolean;
  /** Each point after the first lists only the capacities that differ from the first point's. */
  readonly changesOnly?: boolean;
  /** False to simulate no point. */
  readonly check?: boolean;
}

export interface ParetoPoint {
  readonly size: number;
  readonly period: Ratio;
  readonly throughput: Ratio;
  readonly proved: boolean;
  /** If it is not proved: the least size for its period is at most this much smaller. */
  readonly gap?: number;
  /** If it is not proved: whether time allowed to show that no single channel of it can be smaller. */
  readonly trimmed?: boolean;
  /** The simulator ran these capacities, and found this period too. */
  readonly checked: boolean;
  readonly capacities: ById<number>;
  /** The channels whose room lies on a critical cycle. */
  readonly binding: readonly string[];
}

export type FrontProducer = "cut-search" | "heuristic" | "cut-search-and-heuristic";

export interface Front {
  /** "infeasible" and "unknown" have no points: none meets the options, or none was found in time. */
  readonly status: "ok" | "infeasible" | "unknown";
  /** Every point is proved least. */
  readonly optimal: boolean;
  /** The last point reaches the unbounded period. */
  readonly complete: boolean;
  readonly unboundedPeriod: Ratio;
  /** What every size counts. */
  readonly sizeUnit: SizeUnit;
  /** While points are unproved: none beyond the proved ones is smaller than this. */
  readonly lowerBound?: number;
  readonly producedBy: FrontProducer | "none";
  /** Why there are no more points, where `complete` does not say it. */
  readonly stoppedBy?: "period" | "max-size" | "endless" | "depths" | "time-limit";
  readonly maxSize?: number;
  readonly points: readonly ParetoPoint[];
  /** How many points are not `checked`. */
  readonly unchecked: number;
  readonly evaluations: number;
}

export type ParetoResult = Front | Fault;

/** Milliseconds: most fronts are proved in the first slice, and never need the heuristic. */
const SLICE = 120;
/** The heuristic's turn, as a share of the search's: until it has a fair answer, and after that for one point and for a front. */
const [EARLY_SHARE, POINT_SHARE, FRONT_SHARE] = [3, 0.5, 0.1];
/** Milliseconds after which a front has the smaller share in any case. */
const HEURISTIC_FIRST = 1500;
/** From then on, the milliseconds for which the search may strengthen a cut. */
const LONGEST_CUT = 2000;
/** In firings: what checks may cost for each evaluation while the search runs, and once more when it has ended. */
const [CHECK_PER_EVALUATION, CHECK_AT_THE_END] = [20, 1_000_000];

class FrontExploration {
  private readonly search: FrontSearch;
  private readonly heuristic: HeuristicFront;
  private readonly checks: SimulationChecks;
  private hasEnded = false;
  private readonly sizing: Sizing;
  private readonly finder: CutFinder;
  private readonly goal: FrontGoal;
  private readonly unbounded: Fraction;
  private readonly options: ParetoOptions;
  /** The point whose capacities the others in `described` leave out. */
  private base: StorageDistribution | undefined;
  private described = new WeakMap<StorageDistribution, Omit<ParetoPoint, "proved" | "checked">>();

  constructor(sizing: Sizing, unbounded: Fraction, options: ParetoOptions) {
    this.unbounded = unbounded;
    this.sizing = sizing;
    this.options = options;
    this.finder = new CutFinder(sizing);
    this.goal = goalOf(sizing, unbounded, options);
    this.search = new FrontSearch(sizing, this.finder, this.goal);
    this.heuristic = new HeuristicFront(sizing, this.finder.whole, this.goal, this.search);
    this.checks = new SimulationChecks(sizing, !options.checkAll);
  }

  run(onRound: () => void): void {
    const { search, heuristic, checks } = this;
    unlessInterrupted(() => this.takeTurns(onRound));
    if (!search.isFinished && heuristic.distributions.length === 0)
      unlessInterrupted(() => heuristic.visitTwoIterations());
    if (!search.isFinished) unlessInterrupted(() => heuristic.span());
    if (this.options.check !== false)
      unlessInterrupted(() => checks.check([...search.proved, ...this.unproved()], checks.work + CHECK_AT_THE_END));
    this.hasEnded = true;
  }

  private takeTurns(onRound: () => void): void {
    const { search, heuristic, checks, finder, goal } = this;
    const isShapeDue = startTurn(HEURISTIC_FIRST);
    do {
      const isEarly = !heuristic.hasFairAnswer && (goal.isOnePoint || !isShapeDue());
      const known = goal.isOnePoint ? this.unproved().at(0) : undefined;
      const started = now();
      search.advance(startTurn(SLICE), startTurn(isEarly ? SLICE : LONGEST_CUT), known);
      // On a long iteration, a single cut takes several slices.
      const searched = Math.max(SLICE, now() - started);
      if (!this.options.checkAll && this.options.check !== false)
        checks.check(search.proved, CHECK_PER_EVALUATION * finder.evaluations);
      if (search.isFinished) return;
      heuristic.span();
      const isTurnOver = startTurn(searched * (isEarly ? EARLY_SHARE : goal.isOnePoint ? POINT_SHARE : FRONT_SHARE));
      heuristic.refine(() => isTurnOver() || (isEarly && heuristic.hasFairAnswer));
      onRound();
    } while (!isLate());
  }

  /** The heuristic's points that carry on from the proved ones, under the same rules. */
  private unproved(): StorageDistribution[] {
    const { search, goal } = this;
    if (search.isFinished) return [];
    const last = search.proved.at(-1);
    let target: Target | undefined = last ? goal.targetAfter(last.period) : goal.firstTarget;
    return paretoOptimal([...(search.pending ? [search.pending] : []), ...this.heuristic.distributions]).filter(
      (distribution) => {
        if (!target || misses(distribution.period, target) || distribution.size > goal.maxSize) return false;
        target = goal.targetAfter(distribution.period);
        return true;
      },
    );
  }

  private describe(distribution: StorageDistribution, proved: boolean): ParetoPoint {
    const { channels } = this.sizing.graph.model;
    const point = this.described.get(distribution) ?? {
      size: distribution.size,
      period: toRatio(distribution.period),
      throughput: inverseRatio(distribution.period),
      capacities:
        this.base && this.base !== distribution
          ? this.sizing.changesFrom(this.base.levels, distribution.levels)
          : this.sizing.capacitiesAt(distribution.levels),
      binding: distribution.binding.map((channel) => channels[channel].id),
    };
    this.described.set(distribution, point);
    const gap = distribution.size - this.search.lowerBound;
    const doubts = proved ? {} : { gap, trimmed: gap === 0 || distribution.isTrimmed === true };
    return { ...point, proved, ...doubts, checked: this.checks.isChecked(distribution) };
  }

  private reasonToStop(isComplete: boolean): Front["stoppedBy"] {
    const { search, options, goal } = this;
    if (!search.isFinished) return this.hasEnded ? "time-limit" : undefined;
    if (isComplete) return undefined;
    const last = search.proved.at(-1);
    if (goal.isOnePoint && last) return options.period === undefined ? "depths" : "period";
    if (!goal.isReachable) return goal.isEndless || misses(this.unbounded, goal.firstTarget) ? "period" : "depths";
    if (last && goal.end?.equals(last.period)) return "depths";
    return options.maxSize === undefined ? "endless" : "max-size";
  }

  private producerOf(unproved: readonly StorageDistribution[]): Front["producedBy"] {
    const { proved, pending } = this.search;
    const byHeuristic = unproved.filter((distribution) => distribution !== pending).length;
    const searched = proved.length + unproved.length - byHeuristic;
    if (byHeuristic === 0) return searched === 0 ? "none" : "cut-search";
    return searched === 0 ? "heuristic" : "cut-search-and-heuristic";
  }

  result(): Front {
    const { search, goal } = this;
    const unproved = this.unproved();
    const last = unproved.at(-1) ?? search.proved.at(-1);
    const complete = last?.period.equals(this.unbounded) ?? false;
    const base = this.options.changesOnly ? (search.proved.at(0) ?? unproved.at(0)) : undefined;
    if (base !== this.base) [this.base, this.described] = [base, new WeakMap()];
    const points = [
      ...search.proved.map((distribution) => this.describe(distribution, true)),
      ...unproved.map((distribution) => this.describe(distribution, false)),
    ];
    return {
      status: last ? "ok" : search.isFinished ? "infeasible" : "unknown",
      optimal: search.isFinished,
      complete,
      unboundedPeriod: toRatio(this.unbounded),
      sizeUnit: sizeUnitOf(this.sizing.graph.model, this.options.weighted),
      lowerBound: search.isFinished ? undefined : search.lowerBound,
      producedBy: this.producerOf(unproved),
      stoppedBy: this.reasonToStop(complete),
      maxSize: goal.maxSize === Infinity ? undefined : goal.maxSize,
      points,
      unchecked: points.filter(({ checked }) => !checked).length,
      evaluations: this.finder.evaluations,
    };
  }
}

export function pareto(
  model: Model,
  options: ParetoOptions = {},
  context: RunContext<ParetoResult> = {},
): ParetoResult {
  const graph = prepare(model);
  if (graph.status === "inconsistent") return graph;
  const depths = options.depths === undefined ? undefined : parseDepths(options.depths);
  const sizing = new Sizing(graph, options.lock, options.weighted, depths);
  const unbounded = sizing.netAt(sizing.allAt(Infinity));
  const end = limitOfNet(unbounded, graph.rounds).period;
  if (!end) return explainDeadlock(graph, unbounded);

  const exploration = new FrontExploration(sizing, end, options);
  exploration.run(reporter(context, () => exploration.result()));
  return exploration.result();
}
