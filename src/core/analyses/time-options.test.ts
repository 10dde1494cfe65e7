import { expect, test } from "vitest";
import { validateModel } from "../model/validate";
import { ANALYSES } from "./table";
import { resolveTime, resolveTimeOption } from "./time-options";

const model = validateModel({
  units: { time: "us", clock: "200 MHz" },
  parameters: { N: 3 },
  autoConcurrency: false,
  actors: [{ id: "adc" }, { id: "out: left" }],
  channels: [{ from: "adc", to: "out: left", produce: "N" }],
});

test.each([
  ["7/2", "7/2"],
  ["2 * N ms", "6000"],
  ["100 cycles", "1/2"],
  ["adc: 1 kHz", "1000"],
  ["out: left: 44.1 kHz", "10000/147"],
  ["out: left: 2us", "6"],
])("the period %s is %s", (text, ratio) => {
  expect(resolveTime(model, text, { isPeriod: true })).toBe(ratio);
});

test.each([
  ["44.1 kHz", /whose rate/],
  ["dac: 1 kHz", /"dac", which is no actor/],
  ["M", /"M", which is no parameter/],
  ["1 - N", /negative/],
])("the period %s is refused", async (period, message) => {
  await expect(ANALYSES.pareto.run(model, { period })).rejects.toMatchObject({
    code: "invalid-option",
    message: expect.stringMatching(message),
  });
});

test("an analysis gets the plain time", async () => {
  const [given, plain] = await Promise.all(["adc: 250 kHz", 4].map((period) => ANALYSES.pareto.run(model, { period })));
  expect(given).toEqual(plain);
  expect(given).toMatchObject({ points: [{ size: 3, period: "4" }] });
});

test("whole steps round a limit with a unit down, and refuse any other fraction", () => {
  const steps = (text: string, whole: "limit" | "exact") =>
    resolveTimeOption(model, "period", text, { isPeriod: true, whole });
  expect(steps("adc: 44.1 kHz", "limit")).toBe(22);
  expect(steps("30", "exact")).toBe(30);
  expect(() => steps("adc: 44.1 kHz", "exact")).toThrow(/must be a whole number/);
  expect(() => steps("N / 2", "limit")).toThrow(/must be a whole number/);
});
