// What `explore` answers.
import type { ById } from "../../../model/model";
import type { Ratio } from "../../../model/ratio";
import type { Mapping } from "../../../model/sections/mapping";
import type { Provenance } from "../../../search/provenance";
import type { SizeUnit } from "../../storage";
import type { BoundCore } from "../bind/result";
import { isDominated } from "./dominance";

export interface FullDesign {
  readonly size: number;
  readonly period: Ratio;
  readonly throughput: Ratio;
  readonly capacities: ById<number>;
  /** Each processor's firings in order, or with whole actors, its actors. */
  readonly mapping: Mapping;
  /** With whole actors: the warm-ups and orders. With the capacities they make a deployment. */
  readonly cores?: readonly BoundCore[];
  /** One of the result's curves does as well with fewer processors. */
  readonly dominated: boolean;
}

export interface Curve {
  readonly processors: number;
  /** Which of the model's own cores those are. Absent where the processors are alike. */
  readonly cores?: readonly string[];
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
  /** The designs place whole actors as `bind` does, and not single firings as `map` does. */
  readonly wholeActors?: true;
  /** Of each design's `size`. */
  readonly sizeUnit: SizeUnit;
  readonly curves: readonly Curve[];
}

type BareCurve = Omit<Curve, "designs"> & { readonly designs: readonly Omit<FullDesign, "dominated">[] };

export function explored(
  curves: readonly BareCurve[],
  facts: Pick<Explored, "settled" | "wholeActors" | "sizeUnit">,
): Explored {
  const hasDesigns = curves.some(({ designs }) => designs.length > 0);
  return {
    status: hasDesigns ? "ok" : "unknown",
    optimal: false,
    producedBy: hasDesigns ? "local-search" : "none",
    ...facts,
    curves: curves.map((curve) => ({
      ...curve,
      designs: curve.designs.map((design) => ({ ...design, dominated: isDominated(design, curve.processors, curves) })),
    })),
  };
}
