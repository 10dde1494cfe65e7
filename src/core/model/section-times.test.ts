import { expect, test } from "vitest";
import { removeParameter, renameParameter } from "./formulas/rewrite";
import { allInTimeUnit } from "./section-times";
import { validateModel } from "./validate";

const model = validateModel({
  format: 2,
  units: { time: "us" },
  parameters: { N: 4 },
  actors: [
    { id: "a", time: 0.5 },
    { id: "b", built: { implementation: "x", start: 1 } },
  ],
  channels: [{ from: "a", to: "b", lag: 2 }],
  network: { time: 3 },
  deadlines: [{ from: "a", to: "b", within: 7 }],
  platform: { implementations: [{ id: "x", actor: "a", time: 4, interval: 1, cost: 9 }] },
  multicore: { cores: [{ id: "c", type: "dsp" }], times: { a: { dsp: "2 * N" }, b: { dsp: 5, arm: "(" } } },
  schedule: { period: 3, slots: [{ actor: "b", processor: 0, start: 1 }] },
});

test("another unit of time converts the sections too, and a schedule from its half steps", () => {
  expect(allInTimeUnit(model, "ns")).toMatchObject({
    actors: [{ time: 500 }, { built: { start: 500 } }],
    channels: [{ lag: 2000 }],
    network: { time: 3000 },
    deadlines: [{ within: 7000 }],
    platform: { implementations: [{ time: 4000, interval: 1000, cost: 9 }] },
    multicore: { times: { a: { dsp: "2 * N us" }, b: { dsp: 5000, arm: "(" } } },
    schedule: { period: 1500, slots: [{ start: 500 }] },
  });
  expect(() => allInTimeUnit(model, "ms")).toThrow("network.time is 3, which would be no whole number");
});

test("the times on cores follow a renamed or removed parameter", () => {
  expect(renameParameter(model, "N", "size").multicore.times.a).toEqual({ dsp: "2 * size" });
  expect(removeParameter(model, "N").multicore.times.a).toEqual({ dsp: "2 * 4" });
});
