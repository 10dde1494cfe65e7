import { type Ratio, toFraction } from "../../../model/ratio";

interface Costed {
  readonly size: number;
  readonly period: Ratio;
}

/** Whether a curve for fewer processors has a design that is as fast, with no more storage. */
export function isDominated(
  design: Costed,
  processors: number,
  curves: readonly { readonly processors: number; readonly designs: readonly Costed[] }[],
): boolean {
  return curves.some((curve) => {
    const competitor = curve.processors < processors && curve.designs.findLast(({ size }) => size <= design.size);
    return competitor ? toFraction(competitor.period).lte(toFraction(design.period)) : false;
  });
}
