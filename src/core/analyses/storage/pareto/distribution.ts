import type { Limit } from "../../../graph/period";
import type { Fraction } from "../../../model/ratio";
import type { Levels, Sizing } from "../sizing";

/** Capacities that do not deadlock, with their exact period. */
export interface Design {
  readonly levels: Levels;
  readonly size: number;
  readonly period: Fraction;
  /** The channels whose room lies on a critical cycle. */
  readonly binding: readonly number[];
}

export function designOf(sizing: Sizing, levels: Levels, period: Fraction, { cycle }: Limit): Design {
  const binding = new Set<number>();
  for (const { arc } of cycle) if (arc.kind === "room") binding.add(arc.channel);
  return { levels, size: sizing.sizeAt(levels), period, binding: [...binding].sort((one, other) => one - other) };
}

/** The designs that are faster than every smaller one, by rising size. */
export function staircase(designs: readonly Design[]): Design[] {
  const steps: Design[] = [];
  for (const design of designs.toSorted((one, other) => one.size - other.size || one.period.compare(other.period))) {
    if (steps.length === 0 || design.period.lt(steps[steps.length - 1].period)) steps.push(design);
  }
  return steps;
}
