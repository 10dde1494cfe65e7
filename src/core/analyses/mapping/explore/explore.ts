// Processors and storage together. Every period is exact; which designs are tried is a heuristic's choice.
import { withoutCapacities } from "../../../model/edits";
import { refuseAbove } from "../../../model/limits";
import type { Model } from "../../../model/model";
import { inverseRatio, toRatio } from "../../../model/ratio";
import { isLate, unlessInterrupted } from "../../../search/budget";
import { type RunContext, reporter } from "../../../search/progress";
import { provenance } from "../../../search/provenance";
import { Sizing } from "../../storage";
import type { Fault } from "../../../graph/faults";
import { isSingleRate } from "../../../graph/single-rate";
import { prepareLive } from "../bind/problem";
import { prepareTimed } from "../../../graph/timing";
import { Checker } from "../checker";
import { ordersOf } from "../list-scheduling";
import { namedOrders } from "../orders";
import { periodOf } from "../tick-ratio";
import { confirmPeriod } from "../platform-model";
import { CurveSearch } from "./curve-search";
import { type RatedDesign, sizedAt, staircaseOf } from "./designs";
import { type Explored, explored } from "./result";
import { exploreWholeActors } from "./whole-actors";

export const DEFAULT_PROCESSORS = 4;
export const MOST_PROCESSORS = 64;

export interface ExploreOptions {
  /** There is a curve for each count up to this. */
  readonly processors?: number;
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

export const usesWholeActors = (model: Model, { expand, wholeActors }: ExploreOptions): boolean =>
  wholeActors === true || !(expand || isSingleRate(model));

export function explore(model: Model, options: ExploreOptions, context: RunContext<ExploreResult> = {}): ExploreResult {
  const { processors: most = DEFAULT_PROCESSORS, maxSize = Infinity } = options;
  refuseAbove(MOST_PROCESSORS, most, "The number of processors");
  const counts = options.only ? [most] : Array.from({ length: most }, (_, index) => index + 1);
  if (usesWholeActors(model, options)) {
    const live = prepareLive(withoutCapacities(model));
    return live.status === "consistent" ? exploreWholeActors(live, counts, options, context) : live;
  }
  const graph = prepareTimed(withoutCapacities(model));
  if (graph.status !== "consistent") return graph;
  const sizing = new Sizing(graph, [], options.weighted);
  const problem = sizedAt(sizing, sizing.allAt(Infinity));
  const searches = counts.map((processors) => new CurveSearch(sizing, problem, processors, maxSize));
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
    return explored(curves, { settled });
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
  unlessInterrupted(() => {
    // Each curve gets its first design, however late.
    searches.forEach(advance);
    for (let open = searches; open.length > 0; open = open.filter(({ isFinished }) => !isFinished)) {
      for (const search of open) {
        if (isLate()) return;
        advance(search);
      }
    }
  });
  const settled = checker.finish(searches.flatMap(stepsOf)) && searches.every(({ isFinished }) => isFinished);
  const checked = searches.map(({ archive }) =>
    staircaseOf([...checker.passed].filter((design) => archive.hasHeld(design))),
  );
  const result = describe(checked, settled);
  return { ...result, ...provenance(result.producedBy, !settled && "time-limit") };
}
