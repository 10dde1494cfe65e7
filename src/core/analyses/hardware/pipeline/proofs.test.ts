import { describe, expect, onTestFinished, test, vi } from "vitest";
import { indicesOf } from "../../../graph/lists";
import { validateModel } from "../../../model/validate";
import { withTimeLimit } from "../../../search/budget";
import { loadHighs } from "../../../solvers/highs";
import { fakeClock } from "../../../../testing/clock";
import { generatedLoop } from "../testing/generated";
import { scaledLoop } from "../testing/random-loop";
import { pipeline } from "./pipeline";
import { PIPELINE_METHODS } from "./result";

function expectProved(result, name) {
  expect(result.stoppedBy, name).toBeUndefined();
  if (result.status === "infeasible") return;
  expect(result, name).toMatchObject({ optimal: true, lowerBound: Number(result.period), storedBound: result.stored });
  expect(Math.max(result.cycleBound, result.loadBound), name).toBeLessThanOrEqual(result.lowerBound);
}

test("times t·K + 0..2 give the same design for K = 100 and K = 10^9, and no bound passes its answer", async () => {
  for (const seed of indicesOf(40)) {
    const [small, large] = [
      await pipeline(scaledLoop(seed, 4, 100), { minStored: true }),
      await pipeline(scaledLoop(seed, 4, 1e9), { minStored: true }),
    ];
    for (const result of [small, large]) expectProved(result, `seed ${seed}`);
    expect([large.status, large.stored], `seed ${seed}`).toEqual([small.status, small.stored]);
    if (small.status !== "ok") continue;
    // Both periods are a·K + b, with one small b, and one a whose denominator is a count of tokens or passes.
    const sixtieths = Math.round((60 * Number(large.period)) / 1e9);
    expect(60 * (large.period - small.period), `seed ${seed}`).toBe(sixtieths * (1e9 - 100));
  }
});

test("exact search and the integer program agree within the solver's range", async () => {
  for (const seed of indicesOf(12)) {
    const model = scaledLoop(100 + seed, 4, 1);
    const question = { minStored: true, maxPeriod: 30 };
    const exact = await pipeline(model, question);
    const { status, period, stored } = await pipeline(model, { ...question, method: "ilp" });
    expect(exact.programsSolved).toBe(0);
    expect([exact.status, exact.period, exact.stored], `seed ${seed}`).toEqual([status, period, stored]);
  }
});

/** Three actors that hold one unit for `scale` each, at fixed distances of 12 and 7 times that. */
function fixedChain(scale, lags = [12, 7]) {
  return validateModel({
    actors: ["a", "b", "c"].map((id) => ({ id, type: "op" })),
    channels: lags.map((lag, index) => ({ from: "ab"[index], to: "bc"[index], lag: lag * scale, fixed: true })),
    platform: {
      resources: [{ id: "unit", count: 1 }],
      implementations: [{ id: "op", type: "op", resource: "unit", time: scale }],
    },
  });
}

describe.each(PIPELINE_METHODS)("outside the solver's range, %s", (method) => {
  test("proves a period without trying each one", async () => {
    const result = await pipeline(fixedChain(3e9), { method, minStored: true });
    expectProved(result);
    expect(result).toMatchObject({ period: String(13e9), program: { solved: false } });
    expect(result.producedBy).not.toBe("ilp");
  });

  test("proves that no period works", async () => {
    expect(await pipeline(fixedChain(1e9, [0, 7]), { method })).toMatchObject({ status: "infeasible" });
    expect(await pipeline(fixedChain(1e9), { method, period: 6e9 })).toMatchObject({ status: "infeasible" });
  });
});

test("a schedule that the solver finds outside its range is no proof, and exact search gives one", async () => {
  const result = await pipeline(fixedChain(30_000), { method: "ilp" });
  expect(result).toMatchObject({
    period: "130000",
    optimal: true,
    program: { solved: false, stoppedBy: "solver-range" },
  });
});

test("a capacity too large to multiply by the period is no obstacle", async () => {
  const model = scaledLoop(3, 4, 1e9);
  const roomy = { ...model, channels: model.channels.map((channel) => ({ ...channel, capacity: 1e12 })) };
  expect(await pipeline(roomy)).toMatchObject({ optimal: true, period: (await pipeline(model)).period });
});

test("when the solver fails, exact search answers under its own name", async () => {
  const failing = vi.spyOn(await loadHighs(), "withModel").mockImplementation(() => {
    throw new Error("Aborted");
  });
  onTestFinished(() => failing.mockRestore());
  expect(await pipeline(fixedChain(1), { method: "ilp", period: 5 })).toMatchObject({
    optimal: true,
    producedBy: "branch-and-bound",
  });
});

describe("the time limit", () => {
  const longLoop = validateModel({
    ...fixedChain(1),
    channels: [],
    loops: [
      { id: "l", count: 200, actors: ["a"] },
      { id: "m", count: 200, actors: ["b"] },
    ],
  });

  test.each([
    ["greedy scheduling", generatedLoop(1, 700), {}],
    ["exact search", generatedLoop(2, 60), { minStored: true }],
    ["building the program", longLoop, { method: "ilp" }],
  ])("holds in %s, and keeps the best schedule", async (_, model, question) => {
    const clock = fakeClock();
    // The clock stands still until there is a first answer, and then races.
    const progress = () => vi.spyOn(performance, "now").mockImplementation(() => (clock.time += 50));
    const result = await withTimeLimit(1, () => pipeline(model, question, { progress }));
    expect(result).toMatchObject({ status: "ok", stoppedBy: "time-limit" });
    expect(result.producedBy).not.toBe("ilp");
    expect(clock.time).toBeLessThan(2200);
  });

  test("too many pairs are not searched, and the result says so", async () => {
    const loops = longLoop.loops.map((loop) => ({ ...loop, count: 300 }));
    expect(await pipeline({ ...longLoop, loops }, { method: "ilp" })).toMatchObject({
      producedBy: "serial",
      stoppedBy: "size-limit",
    });
  });
});
