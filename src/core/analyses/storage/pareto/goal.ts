// Which points of the front the options ask for.
import { limitOfNet } from "../../../graph/period";
import { type Fraction, type Ratio, toFraction } from "../../../model/ratio";
import { growUntilLive } from "../live-levels";
import type { Sizing } from "../sizing";
import { ANY_PERIOD, misses, type Target } from "../evaluation/target";

export interface GoalOptions {
  /** Wants only the least point with this period or a shorter one. */
  readonly period?: Ratio;
  /** Wants only the last point. */
  readonly fullSpeed?: boolean;
  readonly maxSize?: number;
  /** Skips points that raise the throughput by less than this fraction. */
  readonly tolerance?: Ratio;
}

export interface FrontGoal {
  /** The shortest period that the allowed capacities reach, or come as near to as one likes. Absent if all deadlock. */
  readonly end: Fraction | undefined;
  /** More storage always helps. */
  readonly isEndless: boolean;
  readonly isOnePoint: boolean;
  /** Whether any capacities meet the first target. */
  readonly isReachable: boolean;
  readonly maxSize: number;
  readonly firstTarget: Target;
  /** What the point after one with this period must meet; nothing if no more are wanted. */
  readonly targetAfter: (period: Fraction) => Target | undefined;
}

/** Where the unbounded period is 0, the front stops at this multiple of a size that is just live. */
const ENDLESS_SIZE_FACTOR = 4;

export function goalOf(sizing: Sizing, unbounded: Fraction, options: GoalOptions): FrontGoal {
  const { highest, graph } = sizing;
  const isCapped = highest.some((level) => level < Infinity);
  const end = !isCapped
    ? unbounded
    : highest.every((level) => level >= 0)
      ? limitOfNet(sizing.netAt(highest), graph.rounds).period
      : undefined;
  const wanted = options.period !== undefined ? toFraction(options.period) : options.fullSpeed ? end : undefined;
  const live = end?.n === 0n ? sizing.allowedFrom(growUntilLive(sizing, sizing.allAt(0))) : undefined;
  const isEndless = live !== undefined && !isCapped && limitOfNet(sizing.netAt(live), graph.rounds).period?.n !== 0n;
  const firstTarget = wanted ? { period: wanted } : ANY_PERIOD;
  const gain = toFraction(options.tolerance ?? 0).add(1);
  return {
    end,
    isEndless,
    isOnePoint: options.period !== undefined || options.fullSpeed === true,
    isReachable: !misses(end, firstTarget) && !(isEndless && wanted?.n === 0n),
    maxSize: options.maxSize ?? (isEndless && !wanted ? ENDLESS_SIZE_FACTOR * sizing.sizeAt(live) : Infinity),
    firstTarget,
    targetAfter: (period) => {
      if (wanted || !end || period.equals(end)) return undefined;
      if (gain.equals(1)) return { period, isStrict: true };
      const needed = period.div(gain);
      return { period: needed.gt(end) ? needed : end };
    },
  };
}
