import { expect, test } from "vitest";
import { LongestPaths } from "../../../graph/longest-paths";
import { randomModel } from "../../../graph/random-model";
import { singleRateNet } from "../../../graph/single-rate";
import { withTimeLimit } from "../../../search/budget";
import { fakeClock } from "../../../../testing/clock";
import { forRandomModels, modelOf } from "../../../../testing/models";
import { throughput } from "../../throughput/throughput/throughput";
import { packingBound } from "../bounds";
import { refuteByColumns } from "./exact/column-search";
import { searchOrders } from "./exact/order-search";
import { FixedPeriodProblem } from "../problem";
import { SCHEDULE_METHODS, schedule } from "./schedule";
import { replays, slowFewestProcessors } from "../testing/slow-twins";
import { processorFront } from "../processor-front/processor-front";
import { tasksOf } from "../tasks";
import { verify } from "../verify/verify";

const SMALL = { actors: 5, mostRounds: 1, leastTime: 0, mostTime: 3, bounded: 0.3, overlapping: 0.5, feedback: 0.8 };
const atOnce = (work) => {
  fakeClock();
  return withTimeLimit(0, work);
};
const RING = modelOf({ a: 2, b: 2, c: 2 }, ["a>b", "b>c", "c>a tokens=2"], true);

function finish(search) {
  for (;;) {
    const { done, value } = search.next();
    if (done) return value;
  }
}

test("the verifier accepts every schedule of every method, and rejects corrupted ones", () => {
  forRandomModels(25, { ...SMALL, actors: 5, mostTime: 5 }, (model) => {
    for (const method of SCHEDULE_METHODS) {
      for (const options of [{ unfolding: 1 }, { processors: 2 }, { unfolding: 2 }]) {
        const result = schedule(model, { method, ...options });
        const { slots, period, unfolding } = result.schedule;
        const faults = (changed) => verify({ ...model, schedule: { period, unfolding, slots: changed } }).counts;
        expect(verify({ ...model, schedule: result.schedule }).valid).toBe(true);
        expect(replays(model, result.schedule)).toBe(true);
        expect(result.processors).toBeLessThanOrEqual(options.processors ?? Infinity);
        expect(faults(slots.slice(1)).missing).toBe(1);

        const timeOf = (slot) => model.actors.find(({ id }) => id === slot.actor).time;
        const [one, other] = slots.filter((slot) => timeOf(slot) > 0);
        const stacked = slots.map((slot) =>
          slot === other ? { ...slot, processor: one.processor, start: one.start } : slot,
        );
        if (other) expect(faults(stacked).overlap).toBeGreaterThan(0);
        const channel = model.channels.find(({ from, to }) => from !== to);
        const late = slots.map((slot) =>
          slot.actor === channel.from ? { ...slot, start: slot.start + 1000 * period } : slot,
        );
        expect(faults(late).precedence).toBeGreaterThan(0);
        if (method === "cutoff") expect(slots.every((slot) => slot.start + timeOf(slot) <= result.cutoff)).toBe(true);
      }
    }
  });
});

test("the exact method, and each of its proofs alone, agree with trying every chart", () => {
  let aboveTheBound = 0;
  forRandomModels(250, { ...SMALL, leastTime: 2, overlapping: 1 }, (model) => {
    const result = schedule(model, { unfolding: 1 });
    const { period } = result.schedule;
    if (period > 6) return;
    const fewest = slowFewestProcessors(model, period);
    expect(result).toMatchObject({ optimal: true, processors: fewest });
    const problem = new FixedPeriodProblem(tasksOf(singleRateNet(model), 1), period);
    expect(packingBound(problem.times, period)).toBeLessThanOrEqual(fewest);
    expect(finish(refuteByColumns(problem, fewest))).toBeUndefined();
    expect(finish(searchOrders(problem, fewest))).toBeInstanceOf(Array);
    if (fewest === problem.processorBound) return;
    aboveTheBound++;
    expect(finish(searchOrders(problem, fewest - 1))).toBe("refuted");
  });
  expect(aboveTheBound).toBeGreaterThan(5);
});

test("the shortest period is the first at which some chart fits", () => {
  forRandomModels(80, SMALL, (model) => {
    const { optimal, schedule: found } = schedule(model, { processors: 2 });
    expect(optimal).toBe(true);
    if (found.period > 1 && found.period <= 7) expect(slowFewestProcessors(model, found.period - 1)).toBeGreaterThan(2);
  });
});

test("long times are proved as readily as short ones", () => {
  const model = modelOf({ a: 200_003, b: 200_001, c: 199_999 }, ["a>b", "b>c", "c>a tokens=2"], true);
  expect(schedule(model, { processors: 2 })).toMatchObject({ iterationPeriod: "400000", optimal: true });
  for (const method of SCHEDULE_METHODS) expect(schedule(model, { method, unfolding: 1 }).processors).toBe(3);
});

test("the cutoff of one component is a period less one step, plus its span over all pairs", () => {
  forRandomModels(60, { ...SMALL, actors: 12, mostTime: 9, bounded: 1 }, (model) => {
    const { cutoff, schedule: found } = atOnce(() => schedule(model, { unfolding: 1 }));
    const { times, edges } = new FixedPeriodProblem(tasksOf(singleRateNet(model), 1), found.period);
    const spans = new LongestPaths(times.length, edges).allPairs().map((row, from) => times[from] - Math.min(...row));
    expect(cutoff).toBe(found.period - 1 + Math.max(...spans));
  });
});

test("the least delay is held by both methods that offer it", () => {
  forRandomModels(60, { ...SMALL, actors: 7 }, (model) => {
    const [{ from: input, to: output }] = model.channels;
    for (const method of ["exact", "contraction"]) {
      const result = schedule({ ...model, io: { input, output } }, { method, unfolding: 1, delayOptimal: true });
      expect(result.delay).toBe(result.delayBound);
    }
  });
});

test("one more processor never gives a longer period, even with no time to search", () => {
  const model = randomModel(5, { actors: 60, extraChannels: 30, mostRounds: 1, mostTime: 40 });
  const periods = [1, 2, 3, 4, 5, 6, 7, 8].map(
    (processors) => atOnce(() => schedule(model, { processors })).schedule.period,
  );
  expect(periods).toEqual(periods.toSorted((one, other) => other - one));
  const { points } = atOnce(() => processorFront(model, {}));
  expect(points.length).toBeGreaterThan(2);
  points.slice(1).forEach((point, index) => {
    expect(point.processors).toBeGreaterThan(points[index].processors);
    expect(point.schedule.period).toBeLessThan(points[index].schedule.period);
  });
});

test("a multi-rate graph is scheduled through its expansion, at its own period", () => {
  forRandomModels(25, { actors: 3, mostRounds: 3, mostPhases: 2, mostTime: 4, bounded: 0.3 }, (model) => {
    const result = atOnce(() => schedule(model, { expand: true }));
    expect(result.iterationPeriod).toBe(throughput(model).period);
    expect(verify({ ...model, schedule: result.schedule }, { expand: true }).valid).toBe(true);
  });
});

test("the unfolding makes the period whole and long enough", () => {
  const model = modelOf({ a: 9, b: 5 }, ["a>b", "b>a tokens=4"], true);
  expect(schedule(model).schedule).toMatchObject({ unfolding: 4, period: 14 });
  expect([{}, { unfolding: 2 }].map((options) => schedule(RING, options).processors)).toEqual([3, 2]);
});

test("what cannot be done is answered or refused with its cause", () => {
  expect(schedule(RING, { period: "2" }).reason).toBe("iteration-bound");
  expect(schedule(modelOf({ a: 5 }, [], true), { period: "3", unfolding: 1 }).reason).toBe("actor-time");
  expect(schedule(RING, { period: "3", processors: 2 })).toMatchObject({ reason: "processors", lowerBound: 3 });
  expect(schedule(modelOf({ a: 0, b: 0 }, ["a>b", "b>a"])).status).toBe("deadlock");
  expect(() => schedule(RING, { period: "7/2", unfolding: 3 })).toThrow("multiple of 2");
  expect(() => schedule(RING, { delayOptimal: true })).toThrow("io section");
  expect(() => schedule({ ...modelOf({ a: 1, b: 1 }, ["a>b"]), io: { input: "b", output: "a" } })).toThrow("No path");
  expect(() => schedule(modelOf({ a: 1, b: 1 }, ["a>b 6000:1"]), { expand: true })).toThrow(
    "6,001 is above the limit of 5,000",
  );
});
