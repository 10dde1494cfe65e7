// Times of t·K + 0..2 put many designs within a hair of each other. Which is best must not depend on K.
import { expect, test } from "vitest";
import { randomModel } from "../../graph/random-model";
import { seededIntegers } from "../../search/random";
import { withoutCapacities } from "../../model/edits";
import { approximate, toFraction } from "../../model/ratio";
import { withTimeLimit } from "../../search/budget";
import { fakeClock } from "../../../testing/clock";
import { explore } from "./explore/explore";
import { map } from "./map/map";
import { pipelinedModel } from "./testing/random-graphs";
import { resync } from "./resync/resync";
import { slowBestPeriod } from "./testing/slow-mapping";

const SCALES = [100, 1e9];

function scaled(model, seed, scale) {
  const between = seededIntegers(seed);
  const stretch = (time) => time * scale + between(0, 2);
  const actors = model.actors.map((actor) => ({ ...actor, time: stretch(actor.time) }));
  return { ...model, actors, ...(model.network && { network: { time: stretch(model.network.time) } }) };
}

function nearTies(seed, actors) {
  const shape = { actors, extraChannels: seed % 3, mostRounds: 1, leastTime: 1, mostTime: 3, bounded: 0.4 };
  const model = { ...randomModel(seed, shape), ...(seed % 2 && { network: { time: 1 } }) };
  return SCALES.map((scale) => scaled(model, seed, scale));
}

const isAtMost = (one, other) => toFraction(one).lte(toFraction(other));

test.each([
  { method: "integrated" },
  { method: "lbbd" },
  { method: "integrated", warmStart: false },
  { method: "lbbd", warmStart: false, bounds: false },
])("the mapping that %o proves at one scale is the best at the other", async (options) => {
  for (let seed = 0; seed < 20; seed++) {
    const [models, processors] = [nearTies(seed, 4 + (seed % 5)), 2 + (seed % 3)];
    const results = [
      await map(models[0], { processors, ...options }),
      await map(models[1], { processors, ...options }),
    ];
    for (const [scale, { period, optimal, lowerBound, history }] of results.entries()) {
      expect([optimal, lowerBound]).toEqual([true, period]);
      expect(history.every((step) => isAtMost(step.lowerBound, period))).toBe(true);
      // Mappings can tie exactly, so the two are compared by their periods.
      const other = await map({ ...models[scale], mapping: results[1 - scale].mapping }, { evaluate: true });
      expect(other.period).toBe(period);
    }
  }
});

test("with times near 10^9, a small graph gets the period of trying every mapping, and explore's bound keeps below it", async () => {
  fakeClock(1);
  for (let seed = 0; seed < 12; seed++) {
    const [, model] = nearTies(seed, 4);
    const { period, optimal } = await map(model, { processors: 2 });
    expect([approximate(period), optimal]).toEqual([slowBestPeriod(model, 2), true]);
    const [{ lowerBound, designs }] = withTimeLimit(0.2, () => explore(model, { processors: 2, only: true })).curves;
    const unbounded = await map(withoutCapacities(model), { processors: 2 });
    expect([isAtMost(lowerBound, unbounded.period), isAtMost(unbounded.period, designs.at(-1).period)]).toEqual([
      true,
      true,
    ]);
  }
});

test.each(["exact", "greedy", "interval", "chain"])("resync by %s gives the same syncs at both scales", (method) => {
  let proved = 0;
  for (let seed = 0; seed < 25; seed++) {
    const model = method === "interval" ? pipelinedModel(seed, 10, 2, 12) : pipelinedModel(seed, 9, 3, 12, 0.2);
    const [small, large] = SCALES.map((scale) => {
      const result = resync(scaled(model, seed, scale), { method, front: method !== "chain" });
      expect(result.lowerBound).toBeLessThanOrEqual(result.syncCount);
      const points = (result.front ?? [result]).map(({ syncs, latency }) => [
        syncs,
        Math.floor(latency / scale),
        latency % scale,
      ]);
      return { optimal: result.optimal, points };
    });
    expect(large).toEqual(small);
    if (large.optimal) proved++;
  }
  expect(proved).toBeGreaterThanOrEqual(method === "greedy" ? 1 : 25);
});
