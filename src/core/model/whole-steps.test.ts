import { expect, test } from "vitest";
import { resolveTime } from "../analyses/time-options";
import { validateModel } from "./validate";
import { inWholeSteps } from "./whole-steps";

const modelOf = (times, units?) =>
  validateModel({ format: 2, units, actors: times.map((time, id) => ({ id: `a${id}`, time, pace: 10 })) });
const timesOf = (model) => validateModel(model).actors.map(({ time }) => time);
const microsecond = (model) => resolveTime(model, "1 us", { isPeriod: false });

test("whole times are left alone", () => {
  const model = modelOf([1, 2], { time: "us", clock: "50 MHz" });
  expect(inWholeSteps(model)).toBe(model);
});

test("a step is a cycle of the model's clock where that makes all times whole", () => {
  const stepped = inWholeSteps(modelOf(["10 cycles", 1], { time: "us", clock: "50 MHz" }));
  expect([timesOf(stepped), microsecond(stepped)]).toEqual([[10, 50], "50"]);
});

test("otherwise it is the longest that does, and durations and paces stay", () => {
  const stepped = inWholeSteps(modelOf(["500 ns", ["1/3", 2]], { time: "us", clock: "50 MHz" }));
  expect([timesOf(stepped), stepped.actors[0].pace, microsecond(stepped)]).toEqual([[3, [2, 12]], 60, "6"]);
  expect(timesOf(inWholeSteps(modelOf([0.5, "1/3"])))).toEqual([3, 2]);
});
