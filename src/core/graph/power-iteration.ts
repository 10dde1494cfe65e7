// The period of a part whose constraint graph is too large to store: the power iteration of max-plus algebra, with the
// matrix left implicit.
//
// The firing times at one moment are compared with those of whole iterations earlier. In the long run no time grows
// faster than the largest difference says, nor slower than the smallest, so the two bound the period. Where they meet,
// the times repeat for ever, which proves it.
import { type Fraction, fraction } from "../model/ratio";
import { FiringTimes, type Moment } from "./firing-times";
import type { Part } from "./parts";
import { areEqual, RememberedRounds } from "./remembered-rounds";

/** Where in an iteration the times are compared. The early points catch a short transient after little more than one. */
const COMPARED_AT = [1 / 256, 1 / 64, 1 / 16, 1 / 4, 1 / 2, 1];

function growthBetween(earlier: Moment, later: Moment): [least: number, most: number] {
  let [least, most] = [Infinity, -Infinity];
  later.times.forEach((time, index) => {
    least = Math.min(least, time - earlier.times[index]);
    most = Math.max(most, time - earlier.times[index]);
  });
  return [least, most];
}

/**
 * The time per iteration of the whole net, with no period for a deadlock. Nothing at all if too many times would have
 * to be kept. It runs until the times repeat, so it needs a time limit.
 */
export function periodByPowerIteration(
  part: Part,
  timeScale: number,
  onBounds?: (lower: Fraction, upper: Fraction) => void,
): { readonly period: Fraction | undefined } | undefined {
  const times = new FiringTimes(part);
  const run = new RememberedRounds(times);
  const points = [0, ...new Set(COMPARED_AT.map((share) => Math.ceil(share * part.rounds[times.leader])))];
  const samples: { readonly moment: Moment; readonly ticks: number }[] = [];
  // The times may repeat only after several iterations. As in Brent's cycle detection, those to compare with are
  // renewed at ever longer intervals.
  for (let iteration = 0, renewed = 0; ; iteration++) {
    const renews = iteration >= 2 * renewed;
    for (let point = 1; point < points.length; point++) {
      const obstacle = run.advance(points[point] - points[point - 1]);
      if (obstacle) return obstacle === "deadlock" ? { period: undefined } : undefined;
      const { moment, ticks } = run;
      const earlier = iteration > 0 ? samples[point] : undefined;
      if (earlier && areEqual(earlier.moment.layout, moment.layout) && areEqual(earlier.moment.drifts, moment.drifts)) {
        const perIteration = fraction(part.scale, timeScale).div(iteration - renewed);
        const [lower, upper] = growthBetween(earlier.moment, moment).map((growth) =>
          fraction(ticks - earlier.ticks + growth).mul(perIteration),
        );
        if (lower.equals(upper)) return { period: lower };
        onBounds?.(lower, upper);
      }
      if (renews) samples[point] = { moment, ticks };
    }
    if (renews) renewed = iteration;
  }
}
