// Numbers t·K + 0..2 order every choice alike for any large K, so a proof must not depend on K.
import { expect, test } from "vitest";
import { seededIntegers } from "../../search/random";
import { toFraction } from "../../model/ratio";
import { withTimeLimit } from "../../search/budget";
import { forRandomModels } from "../../../testing/models";
import { fpgaBuffers } from "./fpga-buffers/fpga-buffers";
import { minBuffers } from "./min-buffers/min-buffers";
import { pareto } from "./pareto/pareto";

const SCALES = [100, 1e9];

function scaler(model, scale) {
  const between = seededIntegers(Number(model.name.replace("random-", "")));
  return (value) => value * scale + between(0, 2);
}

function withTimes(model, scale) {
  const scaled = scaler(model, scale);
  return { ...model, actors: model.actors.map((actor) => ({ ...actor, time: scaled(actor.time) })) };
}

function withSizes(model, scale) {
  const scaled = scaler(model, scale);
  const channels = model.channels.map((channel, index) => ({ ...channel, tokenSize: scaled(1 + (index % 3)) }));
  return { ...model, channels };
}

/** A total as its multiple of K and the rest. Designs that tie may differ in their capacities, but not in this. */
const split = (total, scale) => [Math.floor(total / scale), total % scale];

function splitTotal(model, capacities, scale) {
  const parts = model.channels.map(({ id, tokenSize }) =>
    split(tokenSize, scale).map((part) => part * (capacities[id] ?? 0)),
  );
  return [0, 1].map((place) => parts.reduce((total, part) => total + part[place], 0));
}

test("pareto has the same points at any scale of time, and no bound passes them", () => {
  forRandomModels(15, { actors: 4, extraChannels: 2, mostRounds: 3, mostTime: 4 }, (model) => {
    const [small, large] = SCALES.map((scale) => pareto(withTimes(model, scale)));
    expect(large.points.map(({ size }) => size)).toEqual(small.points.map(({ size }) => size));
    large.points.forEach(({ capacities }, place) => {
      const channels = model.channels.map((channel) => ({ ...channel, capacity: capacities[channel.id] }));
      const atSmall = pareto({ ...withTimes(model, SCALES[0]), channels }, { lock: Object.keys(capacities) });
      expect(atSmall.points[0].period).toBe(small.points[place].period);
    });
    expect([small.optimal, large.optimal]).toEqual([true, true]);
    expect(large.points.every(({ period }) => toFraction(period).gte(toFraction(large.unboundedPeriod)))).toBe(true);
    expect(withTimeLimit(0, () => pareto(withTimes(model, SCALES[1]))).lowerBound).toBeLessThanOrEqual(
      large.points[0].size,
    );
  });
});

test("min-buffers and the weighted curve find the same design at any scale of token size", () => {
  forRandomModels(25, { actors: 6, extraChannels: 3, mostRounds: 5 }, (plain) => {
    const [small, large] = SCALES.map((scale) => {
      const model = withSizes(plain, scale);
      const result = minBuffers(model);
      const hurried = withTimeLimit(0, () => minBuffers(model));
      const [first] = pareto(model, { weighted: true, period: "1000000" }).points;
      expect(result).toMatchObject({ optimal: true, provedBound: result.total });
      expect(Math.max(result.lowerBound, hurried.provedBound)).toBeLessThanOrEqual(result.total);
      return [result, first].map(({ capacities }) => splitTotal(model, capacities, scale));
    });
    expect(large).toEqual(small);
  });
});

test.each(["tasm", "untimed", "periodic"])(
  "fpga-buffers by %s has the same sizes and verdict at any scale",
  (method) => {
    forRandomModels(60, { actors: 4, extraChannels: 0, mostRounds: 3, mostTime: 3 }, (model) => {
      const [small, large] = SCALES.map((scale) => fpgaBuffers(withTimes(model, scale), { method }));
      expect([large.capacities, large.throughputOptimal]).toEqual([small.capacities, small.throughputOptimal]);
      expect(toFraction(large.targetPeriod).lte(toFraction(large.period))).toBe(true);
    });
  },
);
