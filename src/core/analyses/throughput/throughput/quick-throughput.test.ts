import { expect, test } from "vitest";
import { fakeClock } from "../../../../testing/clock";
import { forRandomModels, modelOf } from "../../../../testing/models";
import { quickThroughput } from "./quick-throughput";
import { throughput } from "./throughput";

test("a small graph gets the whole answer, faults included", () => {
  forRandomModels(30, { actors: 6, mostPhases: 2, bounded: 0.5, live: false }, (model) =>
    expect(quickThroughput(model)).toEqual(throughput(model)),
  );
});

test("a graph with many firings is not tried, and one that takes too long is given up", () => {
  fakeClock(0);
  const withRates = (made, taken) => modelOf({ a: 3, b: 2 }, [`a>b ${made}:${taken} capacity=${made + taken}`]);
  expect(quickThroughput(withRates(30_011, 30_013))).toBeUndefined();
  expect(quickThroughput(withRates(9001, 9007)).status).toBe("ok");
  fakeClock(10);
  expect(quickThroughput(withRates(9001, 9007))).toBeUndefined();
});
