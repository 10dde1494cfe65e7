import { expect, test } from "vitest";
import { withCapacities } from "../../model/edits";
import { validateModel } from "../../model/validate";
import { OutOfTime, OVERTIME_TO_ANSWER, withTimeLimit } from "../../search/budget";
import { fakeClock } from "../../../testing/clock";
import { modelOf } from "../../../testing/models";
import { Checker } from "./checker";
import { explore } from "./explore/explore";
import { listSchedules } from "./list-scheduling";
import { map } from "./map/map";
import { problemOf } from "./problem";
import { paperLikeModel, pipelinedModel } from "./testing/random-graphs";
import { resync } from "./resync/resync";

/** Runs a search of 1 s, in which each reading of the clock takes 1 ms, and holds it to its limit. */
async function withinLimit(search) {
  const clock = fakeClock(1);
  const result = await withTimeLimit(1, search);
  expect(clock.time).toBeLessThan(1000 + OVERTIME_TO_ANSWER);
  expect(result).toMatchObject({ status: "ok", optimal: false, stoppedBy: "time-limit" });
  return result;
}

/** The clock jumps far past the limit at the first report that passes the test, so that nothing more can be checked. */
async function cutOff(search, isTime) {
  const clock = fakeClock();
  let last;
  const progress = (best) => {
    if (isTime(best)) [clock.time, last] = [1e6, best];
  };
  const result = await withTimeLimit(100, () => search({ progress }));
  expect(result).toMatchObject({ status: "ok", optimal: false, stoppedBy: "time-limit" });
  return { result, last };
}

const periodOf = async (model, mapping) => (await map({ ...model, mapping }, { evaluate: true })).period;

test.each([
  ["annealing", paperLikeModel(1, 300), { processors: 16 }],
  ["integrated", paperLikeModel(1, 40), { processors: 4, warmStart: false }],
  ["lbbd", paperLikeModel(1, 40), { processors: 4, warmStart: false, method: "lbbd" }],
])("map ends at its limit while it is in %s", async (_phase, model, options) => {
  const result = await withinLimit(() => map(model, options));
  expect(await periodOf(model, result.mapping)).toBe(result.period);
});

test("writing a formula of millions of clauses is interrupted, and the fall-back is named", async () => {
  const clock = fakeClock(20);
  const result = await withTimeLimit(1, () => map(paperLikeModel(1, 200), { processors: 200, warmStart: false }));
  expect(result).toMatchObject({ producedBy: "one-processor", stoppedBy: "time-limit" });
  expect(clock.time).toBeLessThan(1000 + OVERTIME_TO_ANSWER);
});

test("list scheduling onto many processors is interrupted", () => {
  const problem = problemOf(paperLikeModel(1, 300));
  fakeClock(1000);
  expect(() => withTimeLimit(0, () => [...listSchedules(problem, 300)])).toThrow(OutOfTime);
});

test.each([{ method: "greedy", front: true }, { front: true }, { maxLatency: 900 }])(
  "resync ends at its limit with %o",
  async (options) => {
    const result = await withinLimit(() => resync(pipelinedModel(1, 200, 8, 400), options));
    expect(result.syncCount).toBeLessThan(result.reducedCount);
  },
);

test("explore ends at its limit, with designs that have their periods", async () => {
  const model = paperLikeModel(1, 60);
  const { curves, settled } = await withinLimit(() => explore(model, {}));
  expect(settled).toBe(false);
  for (const { capacities, mapping, period } of curves.map(({ designs }) => designs.at(-1)))
    expect(await periodOf(withCapacities(model, capacities), mapping)).toBe(period);
});

test("an answer that cannot be checked in time gives way to an earlier one that was", async () => {
  let reports = 0;
  const model = pipelinedModel(1, 400, 8, 800);
  const { result, last } = await cutOff(
    (context) => resync(model, { method: "greedy" }, context),
    () => ++reports === 2,
  );
  expect([last.producedBy, result.producedBy]).toEqual(["greedy", "reduction"]);
  expect(result.syncCount).toBe(result.reducedCount);

  const large = paperLikeModel(1, 300);
  const mapped = await cutOff(
    (context) => map(large, { processors: 16 }, context),
    ({ producedBy }) => producedBy === "annealing",
  );
  expect(mapped.result.producedBy).toBe("list-scheduling");
  expect(mapped.result.history.at(-1).period).toBe(mapped.result.period);
  expect(await periodOf(large, mapped.result.mapping)).toBe(mapped.result.period);
});

test("checks wait for the end unless they would not fit there", () => {
  const clock = fakeClock();
  const checker = new Checker(() => (clock.time += 100));
  checker.keepUp(["unlimited"]);
  withTimeLimit(1, () => {
    checker.keepUp(["first"]);
    checker.keepUp(["early"]);
    clock.time = 900;
    checker.keepUp(["late"]);
    expect(checker.finish(["late", "last"])).toBe(true);
  });
  expect([...checker.passed]).toEqual(["first", "late", "last"]);
});

test("a search that is too large says so, and one that ends by itself says nothing", async () => {
  const times = Object.fromEntries(Array.from({ length: 201 }, (_, actor) => [`a${actor}`, 2]));
  expect(await map(modelOf(times, []), { processors: 1, bounds: false })).toMatchObject({
    period: "402",
    optimal: false,
    producedBy: "list-scheduling",
    stoppedBy: "size-limit",
  });
  // A new sync could hold any number of tokens up to the 1,000 by which the output lags.
  const stages = pipelinedModel(1, 24, 3, 30);
  const lagging = validateModel({
    actors: [{ id: "input", time: 1 }, ...stages.actors],
    channels: [{ from: "input", to: "a0", tokens: 1000 }, ...stages.channels],
    mapping: [["input"], ...stages.mapping],
    latency: { from: "input", to: "a23" },
  });
  const { initialLatency } = resync(lagging, { method: "chain" });
  expect(resync(lagging, { maxLatency: initialLatency })).toMatchObject({ optimal: false, stoppedBy: "size-limit" });

  const small = pipelinedModel(1, 12, 4, 16);
  const ended = [await map(small, { processors: 2 }), resync(small, { method: "greedy", front: true })];
  for (const result of [...ended, explore(modelOf({ a: 1, b: 2 }, ["a>b"]), {})])
    expect(result).not.toHaveProperty("stoppedBy");
});
