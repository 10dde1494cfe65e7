import { afterEach, expect, test, vi } from "vitest";
import { seededIntegers } from "../search/random";
import { indicesOf } from "../graph/lists";
import { withTimeLimit } from "../search/budget";
import { fakeClock } from "../../testing/clock";
import { loadHighs, solveMilp } from "./highs";
import { Milp, valueOf } from "./milp";
import { isInSolverRange, SOLVER_RANGE, SOLVER_TOLERANCE } from "./milp-range";

afterEach(() => vi.restoreAllMocks());

const BINARIES = 9;

/**
 * Near ties with factors up to `largest`: two knapsack rows, and a chain of times that big-M rows switch off.
 * Each limit is what some choice needs, or one less. `least` is the optimum, from trying every choice.
 */
function nearTies(seed, largest) {
  const between = seededIntegers(seed);
  const milp = new Milp();
  const binaries = indicesOf(BINARIES).map((index) => milp.binary(`x${index}`));
  const nearTie = (most) => between(1, 5) * Math.floor(most / 5) - between(0, 2);
  const weighted = () => binaries.map((binary) => [nearTie(largest), binary]);
  const choices = indicesOf(2 ** BINARIES).map((bits) => binaries.map((binary) => (bits >> binary) & 1));
  const aim = choices[between(0, choices.length - 1)];
  const [cost, weight, worth] = [weighted(), weighted(), weighted()];
  const [most, needed] = [valueOf(weight, aim) - between(0, 1), valueOf(worth, aim) + between(0, 1)];
  milp.atLeast([most], weight);
  milp.atLeast(worth, [needed]);
  const delays = binaries.map(() => nearTie(largest * 0.625));
  const times = binaries.map((binary) => milp.real(`t${binary}`, delays[binary], largest));
  for (const next of binaries.slice(1))
    milp.atLeast(
      [
        [1, times[next]],
        [largest, next],
      ],
      [[1, times[next - 1]], delays[next]],
    );
  milp.minimise(cost);
  const fits = (choice) => {
    let time = 0;
    return delays.every((delay, index) => (time = delay + (choice[index] ? 0 : time)) <= largest);
  };
  const feasible = choices.filter((one) => valueOf(weight, one) <= most && valueOf(worth, one) >= needed && fits(one));
  return { milp, cost, least: Math.min(...feasible.map((one) => valueOf(cost, one))) };
}

async function solved(milp, options = {}) {
  const [solutions, bounds] = [[], []];
  const verdict = await solveMilp(milp, {
    onSolution: (values) => solutions.push(values),
    onBound: (bound) => bounds.push(bound),
    ...options,
  });
  return { verdict, solutions, bounds };
}

test("at the edge of the range, verdicts and bounds agree with trying every choice", async () => {
  const statuses = new Set();
  for (const seed of indicesOf(60)) {
    const { milp, least } = nearTies(seed, SOLVER_RANGE.factor);
    const { verdict, bounds } = await solved(milp);
    expect(verdict, `seed ${seed}`).toEqual({ status: least < Infinity ? "optimal" : "infeasible", bound: least });
    expect(Math.max(...bounds)).toBeLessThanOrEqual(least);
    statuses.add(verdict.status);
  }
  expect(statuses.size).toBe(2);
});

test("outside the range there are checked solutions, but no proof and no bound", async () => {
  let found = 0;
  for (const seed of indicesOf(12)) {
    const { milp, cost, least } = nearTies(seed, [SOLVER_RANGE.factor + 1, 1e7, 1e12][seed % 3]);
    const { verdict, solutions, bounds } = await solved(milp);
    expect([verdict, bounds]).toEqual([{ status: "stopped", bound: -Infinity, stoppedBy: "solver-range" }, []]);
    for (const values of solutions) expect(valueOf(cost, values)).toBeGreaterThanOrEqual(least);
    found += solutions.length;
  }
  expect(found).toBeGreaterThan(0);
});

test("the range limits each factor, their sum and each bound, in rows and in the objective", () => {
  const { factor, factorSum, bound } = SOLVER_RANGE;
  const holds = (change) => {
    const milp = new Milp();
    change(
      milp,
      indicesOf(11).map((index) => milp.binary(`x${index}`)),
    );
    return isInSolverRange(milp);
  };
  const longSum = (all, extra) => all.map((one) => [one > 0 ? -factorSum / 10 : extra, one]);
  for (const extra of [0, 1]) {
    const verdicts = [
      (milp) => milp.atLeast([[factor + extra, 0]], [1]),
      (milp) => milp.atLeast([[1 + extra / 2, 0]], [1]),
      (milp) => milp.minimise([1e15, [-factor - extra, 0]]),
      (milp, all) => milp.atLeast(longSum(all, extra), [-1]),
      (milp, all) => milp.minimise(longSum(all, extra)),
      (milp) => milp.atLeast([bound + extra], [[1, 0]]),
      (milp) => milp.real("t", -bound - extra, Infinity),
    ].map((change) => holds(change));
    expect(verdicts).toEqual(verdicts.map(() => extra === 0));
  }
  expect(factorSum * SOLVER_TOLERANCE).toBeLessThanOrEqual(0.1);
});

/** Minimises 10^15 + x + y with x + y ≥ 1. */
function eitherOne() {
  const milp = new Milp();
  const both = ["x", "y"].map((name) => [1, milp.binary(name)]);
  milp.atLeast(both, [1]);
  milp.minimise([1e15, ...both]);
  return milp;
}

/** A model that ends with this status and solution, whatever the program. */
const answering = (modelStatus, values, objective) => (_, use) =>
  use({
    options: { set: () => {} },
    info: { get: () => 2 },
    run: () => ({ modelStatus }),
    getSolution: () => ({ colValue: Float64Array.from(values) }),
    getObjectiveValue: () => objective,
  });

test.each([
  [
    "an abort",
    () => () => {
      throw new WebAssembly.RuntimeError("Aborted");
    },
  ],
  ["an odd status", ({ solveError }) => answering(solveError, [0, 0], 0)],
  ["a solution that breaks a row", ({ optimal }) => answering(optimal, [0, 0], 0)],
  ["an optimum that its solution does not have", ({ optimal }) => answering(optimal, [1, 1], 1)],
])("%s is a failure, and the next solve works", async (_, broken) => {
  const highs = await loadHighs();
  const fault = vi.spyOn(highs, "withModel").mockImplementation(broken(highs.constants.modelStatus));
  const { verdict, solutions } = await solved(eitherOne());
  expect(verdict).toEqual({ status: "stopped", bound: -Infinity, stoppedBy: "solver-failure" });
  expect(solutions.every(([x, y]) => x + y >= 1)).toBe(true);
  // A solver that threw stays broken, and must be replaced.
  if (fault.mock.results[0].type !== "throw") fault.mockRestore();
  expect((await solved(eitherOne())).verdict).toEqual({ status: "optimal", bound: 1e15 + 1 });
});

test("a listener's error reaches the caller, and the next solve works", async () => {
  const onSolution = () => {
    throw new Error("from the listener");
  };
  await expect(solved(eitherOne(), { onSolution })).rejects.toThrow("from the listener");
  expect((await solved(eitherOne())).verdict.status).toBe("optimal");
});

test("a time limit that passes during a solve stops it, with a bound that holds", async () => {
  const clock = fakeClock();
  const reasons = [];
  for (const seed of indicesOf(8)) {
    const { milp, least } = nearTies(seed, SOLVER_RANGE.factor);
    const { verdict } = await withTimeLimit(1, () => solved(milp, { onBound: () => (clock.time += 2000) }));
    expect(verdict.bound).toBeLessThanOrEqual(least);
    reasons.push(verdict.stoppedBy);
  }
  expect(reasons).toContain("time-limit");
  expect(reasons).not.toContain("solver-failure");
});
