import type { Limit } from "../../../graph/period";
import type { Fraction } from "../../../model/ratio";
import type { Levels, Sizing } from "../sizing";

/** A storage distribution, in the term of Stuijk, Geilen and Basten: capacities that do not deadlock, with their exact period. */
export interface StorageDistribution {
  readonly levels: Levels;
  readonly size: number;
  readonly period: Fraction;
  /** The channels whose room lies on a critical cycle. */
  readonly binding: readonly number[];
}

export function distributionOf(
  sizing: Sizing,
  levels: Levels,
  period: Fraction,
  { cycle }: Limit,
): StorageDistribution {
  const binding = new Set<number>();
  for (const { arc } of cycle) if (arc.kind === "room") binding.add(arc.channel);
  return { levels, size: sizing.sizeAt(levels), period, binding: [...binding].sort((one, other) => one - other) };
}

/** The distributions that are faster than every smaller one, by rising size. */
export function paretoOptimal(distributions: readonly StorageDistribution[]): StorageDistribution[] {
  const steps: StorageDistribution[] = [];
  for (const distribution of distributions.toSorted(
    (one, other) => one.size - other.size || one.period.compare(other.period),
  )) {
    if (steps.length === 0 || distribution.period.lt(steps[steps.length - 1].period)) steps.push(distribution);
  }
  return steps;
}
