// Cycles that were met while cuts were strengthened, and were not slow enough at the time. Along a front the target gets
// shorter, and once it passes such a cycle's period, that gives a cut without an evaluation. The cut is a strong one too,
// since the cycle is then only just too slow.
import { firstIndex } from "../../../graph/integers";
import type { Cycle } from "../evaluation/evaluator";
import { misses, type Target } from "../evaluation/target";

export class DeferredCycles {
  /** By rising period. Rounding can only make a cycle wait longer. */
  private readonly waiting: { readonly cycle: Cycle; readonly period: number }[] = [];

  add(cycle: Cycle): void {
    const { waiting } = this;
    const period = cycle.period?.valueOf() ?? Infinity;
    const place = firstIndex(0, waiting.length, (index) => waiting[index].period > period);
    waiting.splice(place, 0, { cycle, period });
  }

  /** Removes and returns those that miss the target. */
  takeDue(target: Target): Cycle[] {
    const { waiting } = this;
    const first = waiting.findLastIndex(({ cycle }) => !misses(cycle.period, target)) + 1;
    return waiting.splice(first).map(({ cycle }) => cycle);
  }
}
