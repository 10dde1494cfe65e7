import { afterEach, expect, test, vi } from "vitest";
import { indicesOf } from "../../../graph/lists";
import { withTimeLimit } from "../../../search/budget";
import * as solver from "../../../solvers/highs";
import { fakeClock } from "../../../../testing/clock";
import { modelOf } from "../../../../testing/models";
import { generatedCircuit } from "../testing/generated";
import { everyDesign, randomCircuit, ranked, paretoFront, rescaled, SCALES, withNearTies } from "./testing/every-match";
import { match } from "./match";
import { matchFront } from "../match-front/match-front";
import { whatMatchShows, whatProducedMatch } from "./sentences";
import { whatMatchFrontShows } from "../match-front/sentences";

afterEach(() => vi.restoreAllMocks());

/** Runs `match`, and checks that no bound that it reports on the way passes its answer. */
async function watched(model, options) {
  const seen = [];
  const result = await match(model, options, { progress: (best) => seen.push(best) });
  const first = options.period === undefined ? "period" : "cost";
  for (const { bounds, period, cost } of [...seen, result].filter(({ status }) => status === "ok")) {
    expect(bounds[first]).toBeLessThanOrEqual(Number(result[first]));
    expect([bounds.period <= period, bounds.cost <= cost]).toEqual([true, true]);
  }
  return result;
}

test.each(["arrival", "paths"])(
  "%s: times and costs t·K + 0..2 give one design for K = 100 and 10^9",
  async (method) => {
    for (const seed of indicesOf(12)) {
      const { model, options, between } = randomCircuit(300 + seed);
      const designs = everyDesign(withNearTies(model, seed, 100, 100), options);
      if (designs.length === 0) continue;
      const steps = paretoFront(designs);
      const step = steps[between(0, steps.length - 1)];
      const limits = seed % 2 ? { period: Number(step.period) } : { maxCost: step.cost };
      const [best] = ranked(designs, limits);
      const equals = designs.filter(({ period, cost }) => period === best.period && cost === best.cost);
      for (const [timeScale, costScale] of SCALES) {
        const scaled =
          seed % 2 ? { period: rescaled(limits.period, timeScale) } : { maxCost: rescaled(limits.maxCost, costScale) };
        const result = await watched(withNearTies(model, seed, timeScale, costScale), {
          ...options,
          ...scaled,
          method,
        });
        expect(result, `seed ${seed} at ${timeScale}, ${costScale}`).toMatchObject({
          optimal: true,
          period: String(rescaled(best.period, timeScale)),
          cost: rescaled(best.cost, costScale),
        });
        expect(equals.map(({ rows }) => rows)).toContain(Object.values(result.implementations).join());
      }
    }
  },
);

test("with too many choices for the exact search, rounded programs give the same design", async () => {
  const [small, huge] = [100, 1e9].map((scale) => withNearTies(generatedCircuit(5, 11, true), 5, scale, scale));
  const { period, cost } = await match(small);
  const solves = vi.spyOn(solver, "solveMilp");
  const expected = { optimal: true, period: String(rescaled(period, 1e9)), cost: rescaled(cost, 1e9) };
  expect(await watched(huge, {})).toMatchObject(expected);
  expect(solves).toHaveBeenCalled();
});

test("a ring with times in the millions gets its shortest period, which the solver alone misses", async () => {
  const rows = {
    a: [
      [9_000_001, 1700],
      [18_000_000, 1600],
      [21_000_002, 1301],
    ],
    b: [
      [12_000_002, 1402],
      [24_000_000, 1000],
      [30_000_001, 901],
    ],
    c: [
      [3_000_001, 1502],
      [15_000_001, 1202],
      [24_000_002, 1102],
    ],
    d: [
      [3_000_000, 1502],
      [9_000_002, 1201],
      [18_000_002, 800],
    ],
    e: [
      [3_000_000, 1400],
      [15_000_001, 1100],
      [24_000_000, 500],
    ],
  };
  const implementations = Object.entries(rows).flatMap(([actor, own]) =>
    own.map(([time, cost], row) => ({ id: `${actor}${row}`, actor, time, cost })),
  );
  const graph = modelOf({ a: 1, b: 1, c: 1, d: 1, e: 1 }, ["a>b", "b>c", "b>d", "d>e", "e>a tokens=2"]);
  const result = await match({ ...graph, platform: { implementations } }, { maxCost: 5503 });
  expect(result).toMatchObject({ optimal: true, period: "33000002" });
});

test.each([
  ["fails", { status: "stopped", bound: -Infinity, stoppedBy: "solver-failure" }],
  ["denies a known design", { status: "infeasible", bound: Infinity }],
])("if the solver %s, the exact search proves the answer, under its own name", async (_, verdict) => {
  // Slowing `a` saves the most for its delay, but leaves no room for `b` and `c`, which together save more.
  const implementations = Object.entries({ a: [4, 7], b: [3, 4], c: [3, 4] }).flatMap(([actor, [time, cost]]) => [
    { id: `fast ${actor}`, actor, time: 1, cost },
    { id: `slow ${actor}`, actor, time },
  ]);
  const model = { ...modelOf({ a: 1, b: 1, c: 1 }, ["a>b", "b>c"]), platform: { implementations } };
  const [options, best] = [
    { period: 7, retime: false },
    { optimal: true, period: "7", cost: 7 },
  ];
  expect(await match(model, options)).toMatchObject({ ...best, producedBy: "arrival" });
  expect(await match(model, { ...options, method: "paths" })).toMatchObject({ ...best, producedBy: "paths" });
  vi.spyOn(solver, "solveMilp").mockResolvedValue(verdict);
  expect(await match(model, options)).toMatchObject({ ...best, producedBy: "exact-search" });
});

/** Runs a search on a clock that each reading moves on, and returns its result with the time that it took. */
async function onFakeClock(seconds, tick, search) {
  const clock = fakeClock(tick);
  const result = await withTimeLimit(seconds, search);
  return { result, time: clock.time };
}

test("wherever the time runs out, the answer is valid, no bound passes the optimum, and the result says why", async () => {
  const model = withNearTies(generatedCircuit(3, 8, true), 3, 1e9, 1e9);
  const options = { maxCost: 100e9 };
  const { result: best, time: whole } = await onFakeClock(1e6, 1, () => match(model, options));
  expect(best).not.toHaveProperty("stoppedBy");
  for (const share of [0, 0.01, 0.1, 0.5, 0.8]) {
    const { result, time } = await onFakeClock((share * whole) / 1000, 1, () => match(model, options));
    expect(result).toMatchObject({ status: "ok", optimal: false, stoppedBy: "time-limit" });
    expect(result.bounds.period).toBeLessThanOrEqual(Number(best.period));
    expect(time).toBeLessThan(share * whole + 100);
    expect(whatMatchShows(result)).toContain("not proved");
    expect(whatProducedMatch(result)).toMatch(/^Found by .* Stopped at the time limit\.$/);
  }
});

test("a retiming of thousands of actors is interrupted, and the design before it is the answer", async () => {
  const model = generatedCircuit(1, 2000, true);
  const stopped = { status: "ok", optimal: false, stoppedBy: "time-limit" };
  const [one, front] = [
    await onFakeClock(3, 200, () => match(model)),
    await onFakeClock(3, 200, () => matchFront(model)),
  ];
  expect([one.result, front.result]).toMatchObject([{ ...stopped, producedBy: "fastest-rows" }, stopped]);
  expect(whatMatchFrontShows(front.result)).toContain("Stopped at the time limit.");
});
