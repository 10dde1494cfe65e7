import { expect, test } from "vitest";
import { randomModel } from "../../graph/random-model";
import { OutOfTime, OVERTIME_TO_ANSWER, withTimeLimit } from "../../search/budget";
import { fakeClock } from "../../../testing/clock";
import { modelOf } from "../../../testing/models";
import { SCHEDULE_METHODS, schedule } from "./schedule/schedule";
import { isFallBack, whatScheduled } from "./sentences";
import { processorFront } from "./processor-front/processor-front";
import { retime, unfold } from "./transformations/transformations";
import { verify } from "./verify/verify";

const LARGE = randomModel(1, { actors: 1000, extraChannels: 300, mostRounds: 1 });
const RING = modelOf({ a: 2, b: 2, c: 2 }, ["a>b", "b>c", "c>a tokens=2"], true);

/** The clock moves only as the work reads it, so the limit falls at the same place on every machine. */
function underLimit(seconds, millisecondsPerReading, work) {
  const clock = fakeClock(millisecondsPerReading);
  const result = withTimeLimit(seconds, work);
  expect(clock.time).toBeLessThan(1000 * seconds + OVERTIME_TO_ANSWER);
  return result;
}

test.each([
  ["cutoff", { processors: 8 }],
  ["contraction", { processors: 8 }],
  ["cutoff", { unfolding: 1 }],
  ["contraction", { unfolding: 1 }],
])("%s with %o, out of time, gives the list schedule under its own name", (method, options) => {
  const result = underLimit(0.1, 20, () => schedule(LARGE, { method, ...options }));
  expect(result).toMatchObject({ status: "ok", method, producedBy: "list", stoppedBy: "time-limit" });
  expect(result.processors).toBeGreaterThan(1);
  expect(isFallBack(result)).toBe(true);
  expect(whatScheduled(result)).toBe("Found by list scheduling. Stopped at the time limit.");
});

test("a method that ends in time is named, and so is the sequence that stands in where it fits nothing", () => {
  for (const method of ["contraction", "cutoff"]) {
    const [own, alone] = [{}, { processors: 1 }].map((options) => schedule(RING, { method, ...options }));
    expect([own.producedBy, alone.producedBy]).toEqual([method, "sequence"]);
    expect([own.stoppedBy, alone.stoppedBy]).toEqual([undefined, undefined]);
  }
});

test("the exact search says that it stopped only if its answer is still open", () => {
  fakeClock();
  // The times alone fit two processors at period 4, but b, c and d must all run between two firings of a.
  const model = modelOf({ a: 2, b: 2, c: 2, d: 2 }, [
    "a>b",
    "b>a tokens=1",
    "a>c",
    "a>d",
    "c>a tokens=1",
    "d>a tokens=1",
  ]);
  const atOnce = (options) => withTimeLimit(0, () => schedule(model, options));
  expect(atOnce({})).toMatchObject({ optimal: false, producedBy: "list", stoppedBy: "time-limit" });
  expect(atOnce({ period: "4", processors: 2 })).toMatchObject({ status: "unknown", stoppedBy: "time-limit" });
  expect(atOnce({ processors: 1 })).toMatchObject({ optimal: true, producedBy: "sequence" });
  expect(atOnce({ processors: 1 })).not.toHaveProperty("stoppedBy");
});

test("wherever the limit falls, the answer is a valid schedule that has been reported or is better", () => {
  const model = randomModel(2, { actors: 80, extraChannels: 40, mostRounds: 1, mostTime: 40, bounded: 1 });
  const clock = fakeClock(50);
  for (const method of SCHEDULE_METHODS) {
    for (const seconds of [0.2, 1.5]) {
      const reported = [];
      const started = clock.time;
      const progress = (best) => reported.push(best.schedule.period);
      const result = withTimeLimit(seconds, () => schedule(model, { method, processors: 6 }, { progress }));
      expect(clock.time - started).toBeLessThan(1000 * seconds + OVERTIME_TO_ANSWER);
      expect(verify({ ...model, schedule: result.schedule }).valid).toBe(true);
      expect(result.schedule.period).toBeLessThanOrEqual(Math.min(...reported));
    }
  }
});

test("a trade-off that is interrupted among its first charts keeps those that it has", () => {
  const front = underLimit(0, 10, () => processorFront(LARGE));
  expect(front).toMatchObject({ optimal: false, producedBy: "list", stoppedBy: "time-limit" });
  expect(front.points.length).toBeGreaterThan(1);
  for (const point of front.points) expect(verify({ ...LARGE, schedule: point.schedule }).valid).toBe(true);
});

test("a trade-off that is proved leaves out no number of processors", () => {
  const times = Object.fromEntries(Array.from({ length: 650 }, (_, index) => [`a${index}`, 1]));
  const front = processorFront(modelOf(times, [], true));
  expect(front).not.toHaveProperty("stoppedBy");
  expect(front.points.map(({ processors }) => processors).slice(22, 26)).toEqual([23, 24, 25, 26]);
});

test("verifying, retiming and unfolding a large graph are interrupted", () => {
  const unfolded = unfold(LARGE, 12);
  const slots = unfolded.actors.map(({ id }, processor) => ({ actor: id, processor, start: 0 }));
  fakeClock(1000);
  for (const work of [
    () => unfold(LARGE, 50),
    () => retime(unfolded, []),
    () => verify(unfolded),
    () => verify({ ...unfolded, original: undefined, schedule: { period: 1000, slots } }),
  ])
    expect(() => withTimeLimit(0, work)).toThrow(OutOfTime);
});
