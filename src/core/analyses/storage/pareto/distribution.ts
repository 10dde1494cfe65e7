import type { Fraction } from "../../../model/ratio";
import type { Cycle } from "../evaluation/evaluator";
import type { Levels, Sizing } from "../sizing";

/** A storage distribution, in the term of Stuijk, Geilen and Basten: capacities that do not deadlock, with their exact period. */
export interface StorageDistribution {
  readonly levels: Levels;
  readonly size: number;
  readonly period: Fraction;
  /** The channels whose room lies on a critical cycle. */
  readonly binding: readonly number[];
  /** No single buffer can shrink without a longer period. */
  readonly isTrimmed?: boolean;
}

export function distributionOf(sizing: Sizing, levels: Levels, period: Fraction, cycle: Cycle): StorageDistribution {
  const locked = cycle.fixed.map((arc) => sizing.fixedArcs[arc]).filter(({ kind }) => kind === "room");
  const binding = [...locked, ...cycle.buffers.map((buffer) => sizing.buffers[buffer].data)].map(
    ({ channel }) => channel,
  );
  return { levels, size: sizing.sizeAt(levels), period, binding: binding.sort((one, other) => one - other) };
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
