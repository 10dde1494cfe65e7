// Processors and storage together. Every period is exact; which designs are tried is a heuristic's choice.
import { withoutCapacities } from "../../../model/edits";
import { refuseAbove } from "../../../model/limits";
import type { ById, Model } from "../../../model/model";
import { inverseRatio, type Ratio, toRatio } from "../../../model/ratio";
import { isLate, unlessInterrupted } from "../../../search/budget";
import { type RunContext, reporter } from "../../../search/progress";
import { type Provenance, provenance } from "../../../search/provenance";
import { Sizing } from "../../storage";
import type { Fault } from "../../../graph/faults";
import { prepareTimed } from "../../../graph/timing";
import { Checker } from "../checker";
import { ordersOf } from "../list-scheduling";
import { namedOrders } from "../orders";
import { periodOf } from "../tick-ratio";
import { confirmPeriod } from "../platform-model";
import { refuseOtherRates } from "../problem";
import type { Mapping } from "../../../model/sections/mapping";
import { CurveSearch } from "./curve-search";
import { type RatedDesign, sizedAt, staircaseOf } from "./designs";
import { isDominated } from "./dominance";

export const DEFAULT_PROCESSORS = 4;
export const MOST_PROCESSORS = 64;

export interface ExploreOptions {
  /** There is a curve for each count up to this. */
  readonly processors?: number;
  /** Only the curve for that very count. */
  readonly only?: boolean;
  readonly maxSize?: number;
  readonly weighted?: boolean;
  readonly expand?: boolean;
}

export interface FullDesign {
  readonly size: number;
  readonly period: Ratio;
  readonly throughput: Ratio;
  readonly capacities: ById<number>;
  readonly mapping: Mapping;
  /** One of the result's curves does as well with fewer processors. */
  readonly dominated: boolean;
}

export interface Curve {
  readonly processors: number;
  /** No storage gives this many processors a shorter period. */
  readonly lowerBound: Ratio;
  /** By rising size and falling period. */
  readonly designs: readonly FullDesign[];
}

export interface Explored extends Provenance<"local-search"> {
  /** "unknown" if no design within the largest size was found, or none in time. */
  readonly status: "ok" | "unknown";
  readonly optimal: false;
  /** The search ended by itself, before the time limit. */
  readonly settled: boolean;
  readonly curves: readonly Curve[];
}

export type ExploreResult = Explored | Fault;

export function explore(model: Model, options: ExploreOptions, context: RunContext<ExploreResult> = {}): ExploreResult {
  const { processors: most = DEFAULT_PROCESSORS, maxSize = Infinity } = options;
  refuseOtherRates(model, options.expand);
  refuseAbove(MOST_PROCESSORS, most, "The number of processors");
  const graph = prepareTimed(withoutCapacities(model));
  if (graph.status !== "consistent") return graph;
  const sizing = new Sizing(graph, [], options.weighted);
  const problem = sizedAt(sizing, sizing.allAt(Infinity));
  const counts = options.only ? [most] : Array.from({ length: most }, (_, index) => index + 1);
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
    const hasDesigns = staircases.some(({ length }) => length > 0);
    return {
      status: hasDesigns ? "ok" : "unknown",
      optimal: false,
      producedBy: hasDesigns ? "local-search" : "none",
      settled,
      curves: curves.map((curve) => ({
        ...curve,
        designs: curve.designs.map((design) => ({
          ...design,
          dominated: isDominated(design, curve.processors, curves),
        })),
      })),
    };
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
