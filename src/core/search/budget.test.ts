import { expect, test } from "vitest";
import { fakeClock } from "../../testing/clock";
import {
  checkTime,
  isLate,
  millisecondsLeft,
  OutOfTime,
  OVERTIME_TO_ANSWER,
  OVERTIME_TO_FINISH_A_STEP,
  startTurn,
  unlessInterrupted,
  withTimeLimit,
} from "./budget";
import { reporter } from "./progress";
import { provenance, whatProduced } from "./provenance";

const longStep = () => checkTime(1e6);

test("past the limit a search is late, then its step is interrupted, and then its answer", () => {
  const clock = fakeClock();
  withTimeLimit(2, () => {
    clock.time = 1999;
    expect([isLate(), millisecondsLeft()]).toEqual([false, 1]);
    clock.time = 2000;
    expect(isLate()).toBe(true);
    expect(longStep).not.toThrow();
    clock.time = 2000 + OVERTIME_TO_FINISH_A_STEP;
    expect(unlessInterrupted(() => [longStep()])).toBeUndefined();
    expect(longStep).not.toThrow();
    clock.time = 2000 + OVERTIME_TO_ANSWER;
    expect(longStep).toThrow(OutOfTime);
  });
  expect(isLate()).toBe(false);
});

test("a few steps are never interrupted, however slow the machine", () => {
  const clock = fakeClock();
  withTimeLimit(0, () => {
    clock.time = 1e6;
    expect(() => checkTime(1000)).not.toThrow();
  });
});

test("a limit lasts until its promise settles, and neither a turn nor an inner limit extends it", async () => {
  const clock = fakeClock();
  await withTimeLimit(1, async () => {
    await Promise.resolve();
    const [isShortTurnOver, isLongTurnOver] = [startTurn(10), startTurn(5000)];
    clock.time = 10;
    expect([isShortTurnOver(), isLongTurnOver()]).toEqual([true, false]);
    clock.time = 1000;
    expect([isLongTurnOver(), withTimeLimit(60, isLate)]).toEqual([true, true]);
  });
  expect(isLate()).toBe(false);
});

test("a better answer is sent at once, lesser news a few times a second, and nothing twice", () => {
  const clock = fakeClock();
  const sent = [];
  let best = 0;
  const report = reporter({ progress: (result) => sent.push(result) }, () => best);
  for (const [time, value, isBetter] of [
    [0, 1, false],
    [10, 2, false],
    [20, 3, true],
    [300, 3, false],
    [600, 4, false],
  ]) {
    [clock.time, best] = [time, value];
    report(isBetter);
  }
  expect(sent).toEqual([1, 3, 4]);
});

test("a result says who made it, and why it stopped", () => {
  const names = { list: "list scheduling" };
  expect(whatProduced(provenance("list", false), names)).toBe("Found by list scheduling.");
  expect(whatProduced(provenance("none", "time-limit"), names)).toBe("Stopped at the time limit.");
});
