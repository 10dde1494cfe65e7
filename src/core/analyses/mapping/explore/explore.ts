// Processors and storage together. Every period is exact; which designs are tried is a heuristic's choice.
import { withoutCapacities } from "../../../model/edits";
import { Refusal } from "../../../model/errors";
import { refuseAbove } from "../../../model/limits";
import type { Model } from "../../../model/model";
import { inverseRatio, toRatio } from "../../../model/ratio";
import { type Multicore, multicoreOf } from "../../../model/sections/multicore";
import { isLate, unlessInterrupted } from "../../../search/budget";
import { type RunContext, reporter } from "../../../search/progress";
import { provenance } from "../../../search/provenance";
import { Sizing, sizeUnitOf } from "../../storage";
import type { Fault } from "../../../graph/faults";
import { isSingleRate } from "../../../graph/single-rate";
import { coresOf } from "../bind/cores";
import { prepareLive } from "../bind/problem";
import { prepareTimed } from "../../../graph/timing";
import { Checker } from "../checker";
import { ordersOf } from "../list-scheduling";
import { namedOrders } from "../orders";
import { periodOf } from "../tick-ratio";
import { confirmPeriod } from "../platform-model";
import { countsUpTo } from "./counts";
import { CurveSearch } from "./curve-search";
import { type RatedDesign, sizedAt, staircaseOf } from "./designs";
import { type Explored, explored } from "./result";
import { exploreWholeActors } from "./whole-actors";

export const DEFAULT_PROCESSORS = 4;
export const MOST_PROCESSORS = 64;

export interface ExploreOptions {
  /** There is a curve for each count up to so many that are alike. Without it, whole actors use the model's cores. */
  readonly processors?: number;
  /** The same for whole actors on the model's own cores. */
  readonly cores?: number;
  /** Only a first design for each count. */
  readonly quick?: boolean;
  /** Only the curve for that very count. */
  readonly only?: boolean;
  readonly maxSize?: number;
  readonly weighted?: boolean;
  /** Place the single firings of a graph with other rates. */
  readonly expand?: boolean;
  /** Place whole actors in a single-rate graph too. */
  readonly wholeActors?: boolean;
}

export type { Curve, Explored, FullDesign } from "./result";

export type ExploreResult = Explored | Fault;

export const usesWholeActors = (model: Model, { expand, wholeActors, cores }: ExploreOptions): boolean =>
  wholeActors === true || cores !== undefined || !(expand || isSingleRate(model));

/** The model's cores, if the curves are for those. */
function ownCoresFor(model: Model, options: ExploreOptions): Multicore | undefined {
  const { processors, cores, expand } = options;
  if (cores === undefined) {
    const mayUseOwn = processors === undefined && usesWholeActors(model, options);
    return mayUseOwn && multicoreOf(model)?.cores.length ? coresOf(model) : undefined;
  }
  if (processors !== undefined || expand)
    throw new Refusal(
      "invalid-option",
      "The model's own cores take whole actors, and no number of processors besides.",
    );
  if (!multicoreOf(model)?.cores.length)
    throw new Refusal("invalid-option", "The model lists no cores. Say how many processors there are.", {
      option: "processors",
    });
  return coresOf(model);
}

export function explore(model: Model, options: ExploreOptions, context: RunContext<ExploreResult> = {}): ExploreResult {
  const { processors = DEFAULT_PROCESSORS, cores = Infinity, maxSize = Infinity, quick = false } = options;
  refuseAbove(MOST_PROCESSORS, processors, "The number of processors");
  const multicore = ownCoresFor(model, options);
  const most = multicore ? Math.min(cores, multicore.cores.length) : processors;
  const counts = options.only ? [most] : countsUpTo(most, MOST_PROCESSORS);
  if (usesWholeActors(model, options)) {
    const live = prepareLive(withoutCapacities(model));
    return live.status === "consistent" ? exploreWholeActors(live, counts, { ...options, multicore }, context) : live;
  }
  const graph = prepareTimed(withoutCapacities(model));
  if (graph.status !== "consistent") return graph;
  const sizing = new Sizing(graph, [], options.weighted);
  const problem = sizedAt(sizing, sizing.allAt(Infinity));
  const searches = counts.map((count) => new CurveSearch(sizing, problem, count, maxSize));
  const stepsOf = ({ archive }: CurveSearch) => archive.steps.filter(({ size }) => size <= maxSize);

  const describe = (staircases: readonly (readonly RatedDesign[])[], settled = false): Explored => {
    const curves = searches.map((search, curve) => ({
      processors: search.processors,
      lowerBound: toRatio(periodOf(search.bound, problem.timeScale)),
      designs: staircases[curve].map((design) => ({
        size: design.size,
        period: toRatio(periodOf(design.ratio, problem.timeScale)),
        throughput: inverseRatio(periodOf(design.ratio, problem.timeScale)),
        capacities: sizing.capacitiesAt(design.levels),
        mapping: namedOrders(problem, ordersOf(design)),
      })),
    }));
    return explored(curves, { settled, sizeUnit: sizeUnitOf(model, options.weighted) });
  };

  const checker = new Checker<RatedDesign>((design) =>
    confirmPeriod(sizedAt(sizing, design.levels), ordersOf(design), periodOf(design.ratio, problem.timeScale)),
  );
  const report = reporter(context, () => describe(searches.map(stepsOf)));
  const advance = (search: CurveSearch): void => {
    search.advance();
    report();
    checker.keepUp(searches.flatMap(stepsOf));
  };
  const isSettled = unlessInterrupted(() => {
    // Each curve gets its first design, however late.
    searches.forEach(advance);
    if (quick) return true;
    for (let open = searches; open.length > 0; open = open.filter(({ isFinished }) => !isFinished)) {
      for (const search of open) {
        if (isLate()) return false;
        advance(search);
      }
    }
    return true;
  });
  const settled = checker.finish(searches.flatMap(stepsOf)) && isSettled === true;
  const checked = searches.map(({ archive }) =>
    staircaseOf([...checker.passed].filter((design) => archive.hasHeld(design))),
  );
  const result = describe(checked, settled);
  return { ...result, ...provenance(result.producedBy, !settled && "time-limit") };
}
