// Times in nanoseconds or cycles get the same designs as small ones, proved, in as few steps.
import { expect, test } from "vitest";
import { withTimeLimit } from "../../search/budget";
import { fakeClock } from "../../../testing/clock";
import { forRandomModels } from "../../../testing/models";
import { schedule } from "./schedule/schedule";
import { processorFront } from "./processor-front/processor-front";

const SHAPE = { actors: 6, mostRounds: 1, leastTime: 1, mostTime: 5, bounded: 0.3, overlapping: 0.8, feedback: 0.8 };
const [SMALL, LARGE] = [100, 1e9];

/** Times t·K + 0..2, which are full of near ties. */
const scaled = (model, scale) => ({
  ...model,
  actors: model.actors.map((actor, index) => ({ ...actor, time: actor.time * scale + ((index + actor.time) % 3) })),
});

/**
 * A period is ⌈(a·K + b) / d⌉, for the times and tokens of some cycle. Both scales leave the same remainder by any d up
 * to 6, so the one period gives the other exactly.
 */
const atSmallScale = (period) => period - (Math.round((60 * period) / LARGE) * (LARGE - SMALL)) / 60;

/** The clock moves by a millisecond for each round of the search, so a search by single steps runs out of time. */
function inFewRounds(clock, work) {
  clock.time = 0;
  return withTimeLimit(3, work);
}

test("the shortest period and the fewest processors are the same designs at any size of time", () => {
  const clock = fakeClock(1);
  let searched = 0;
  forRandomModels(60, SHAPE, (model) => {
    for (const options of [{ processors: 2 }, { processors: 3 }, { unfolding: 1 }]) {
      const [small, large] = [SMALL, LARGE].map((scale) =>
        inFewRounds(clock, () => schedule(scaled(model, scale), options)),
      );
      expect([small.optimal, large.optimal]).toEqual([true, true]);
      expect(atSmallScale(large.schedule.period)).toBe(small.schedule.period);
      if (!options.processors) expect(large.processors).toBe(small.processors);
      expect(large.lowerBound).toBe(options.processors ? large.schedule.period : large.processors);
      searched += Number(large.producedBy === "exact");
    }
  });
  expect(searched).toBeGreaterThan(10);
});

test("no heuristic's bound passes the optimum, and none claims a proof without meeting it", () => {
  forRandomModels(20, SHAPE, (small) => {
    const model = scaled(small, LARGE);
    for (const options of [{ processors: 2 }, { unfolding: 1 }]) {
      const valueOf = (result) => (options.processors ? result.schedule.period : result.processors);
      const optimum = valueOf(schedule(model, options));
      for (const method of ["contraction", "cutoff"]) {
        const result = schedule(model, { ...options, method });
        expect(result.lowerBound).toBeLessThanOrEqual(optimum);
        expect(valueOf(result)).toBeGreaterThanOrEqual(optimum);
        if (result.optimal) expect(valueOf(result)).toBe(optimum);
      }
    }
  });
});

test("the trade-off has the same designs at any size of time", () => {
  const clock = fakeClock(1);
  forRandomModels(40, SHAPE, (model) => {
    const [small, large] = [SMALL, LARGE].map((scale) =>
      inFewRounds(clock, () => processorFront(scaled(model, scale))),
    );
    expect([small.optimal, large.optimal]).toEqual([true, true]);
    expect(large.points.map((point) => [point.processors, atSmallScale(point.schedule.period)])).toEqual(
      small.points.map((point) => [point.processors, point.schedule.period]),
    );
  });
});
