import { expect, test } from "vitest";
import { fakeClock } from "../../testing/clock";
import { forRandomModels, modelOf } from "../../testing/models";
import { slowPeriod } from "../../testing/slow-period";
import { throughputRow } from "../analyses/throughput/throughput/row";
import { toFraction, toRatio } from "../model/ratio";
import { prepare } from "./faults";
import { FiringTimes } from "./firing-times";
import { splitIntoParts } from "./parts";
import { limitOfPart } from "./period";
import { KnownBounds } from "./period-bounds";
import { periodByPowerIteration } from "./power-iteration";
import { RememberedRounds } from "./remembered-rounds";

const MIXED = { actors: 4, mostPhases: 3, leastTime: 0, bounded: 1, overlapping: 0.5, paced: 0.2, live: false };

function partOf(model) {
  const { net, rounds } = prepare(model);
  return splitIntoParts(net, rounds).parts[0];
}

function powerPeriod(model) {
  const bounds = [];
  const { period } = periodByPowerIteration(partOf(model), 1, (...pair) => bounds.push(pair));
  for (const [lower, upper] of bounds) expect([lower.lte(period), upper.gte(period)]).toEqual([true, true]);
  return period ? toRatio(period) : "deadlock";
}

test("the power iteration gives the period of the full expansion, within the bounds that it reports", () => {
  forRandomModels(70, { ...MIXED, mostRounds: 6 }, (model) => expect(powerPeriod(model)).toBe(slowPeriod(model)));
});

test("it agrees with the constraint graph on long iterations, where most rounds are remembered", () => {
  forRandomModels(30, { ...MIXED, mostRounds: 200, overlapping: 0.2 }, (model) => {
    const { period } = limitOfPart(partOf(model), 1);
    expect(powerPeriod(model)).toBe(period ? toRatio(period) : "deadlock");
  });
});

test("of 50,000 rounds few are worked out, and they lead where all would", () => {
  const part = partOf(
    modelOf({ a: 3, b: [2, 1], c: 1 }, ["a>b 500009:300000,400001 capacity=1400100", "b>c capacity=3"]),
  );
  const [plain, run] = [new FiringTimes(part), new RememberedRounds(new FiringTimes(part))];
  run.advance(50_000);
  expect(run.workedOut).toBeLessThan(100);
  expect(plain.advance(plain.first, 50_000)).toMatchObject({ moment: run.moment, ticks: run.ticks });
});

test("it gives up where millions of ends would have to be kept", () => {
  const model = modelOf(
    { a: 1, b: 1 },
    ["a>b 1:20000000", "a>b 1:20000000 tokens=1", "b>a 20000000:1 tokens=20000000"],
    true,
  );
  expect(periodByPowerIteration(partOf(model), 1)).toBeUndefined();
});

test("the quick bounds enclose the period, and often meet it", () => {
  const met = { lower: 0, upper: 0 };
  forRandomModels(150, { ...MIXED, mostRounds: 5, bounded: 0.6, overlapping: 0.8 }, (model) => {
    const { net, rounds } = prepare(model);
    const { lower, upper } = new KnownBounds().ofNet(net, rounds);
    const slow = slowPeriod(model);
    if (slow === "deadlock") return expect(upper).toBeUndefined();
    const period = toFraction(slow);
    expect([lower.lte(period), upper?.gte(period) ?? true]).toEqual([true, true]);
    met.lower += Number(lower.equals(period));
    met.upper += Number(upper?.equals(period) ?? false);
  });
  expect(Math.min(met.lower, met.upper)).toBeGreaterThan(20);
});

test("at its time limit, throughput answers with bounds", async () => {
  const model = modelOf({ a: 3, b: 2 }, ["a>b 200003:200009 capacity=400100"]);
  fakeClock(100);
  const result = await throughputRow.run(model, { timeLimit: 0 });
  expect(result).toMatchObject({ status: "unknown", stoppedBy: "time-limit", repetition: { a: 200_009 } });
  expect(throughputRow.report(result, model)).toEqual([
    "Stopped at the time limit. The period is at least 600027, and at most 1000033.",
  ]);
});
