// Each way to prove a cost, on its own. Inside `match` the quick guesses and the exact search would cover up its
// faults.
import { expect, test } from "vitest";
import { sum } from "../../../graph/integers";
import { indicesOf } from "../../../graph/lists";
import { solveMilp } from "../../../solvers/highs";
import { modelOf } from "../../../../testing/models";
import { platformOf } from "../platform";
import { everyDesign, randomCircuit, ranked, paretoFront, withNearTies } from "./testing/every-match";
import { circuitOf, implementationsOf } from "./circuit";
import { searchExactly } from "./exact-search";
import { programFor } from "./matcher";
import { retimeWithin } from "./retime";
import { solveRounded } from "./rounded-program";

const circuitFor = (model, options = {}) => circuitOf(platformOf(model, options), options);
const costGoal = (longest) => ({ minimise: "cost", shortest: 0, longest, maxCost: Infinity });
const boundOf = async ({ milp }) => (await solveMilp(milp, { onSolution: () => {} })).bound;

/** Seeded circuits, each with the periods at and just below the steps of its staircase, and their least costs. */
function questions(seeds, change = (model) => model) {
  return indicesOf(seeds).flatMap((seed) => {
    const { model: plain, options } = randomCircuit(200 + seed);
    const model = change(plain, seed);
    const designs = everyDesign(model, options);
    return paretoFront(designs)
      .slice(0, 2)
      .flatMap((step) => [Number(step.period), step.period - 1])
      .map((period) => ({
        name: `seed ${seed}, period ${period}`,
        circuit: circuitFor(model, options),
        designs,
        period,
        cost: ranked(designs, { period })[0]?.cost ?? Infinity,
      }));
  });
}

const SMALL = questions(12);
const HUGE = questions(8, (model, seed) => withNearTies(model, seed, 1e9, 1e9));

test.each(["arrival", "paths"])("the %s program alone has the least cost as its optimum", async (method) => {
  for (const { name, circuit, period, cost } of SMALL)
    expect(await boundOf(programFor(circuit, method, costGoal(period))), name).toBe(cost);
});

test("the arrival program alone has the shortest period as its optimum", async () => {
  for (const { name, circuit, designs, cost } of SMALL.filter((_, index) => index % 2 === 0)) {
    const goal = { minimise: "period", shortest: 0, longest: 60, maxCost: cost };
    expect(await boundOf(programFor(circuit, "arrival", goal)), name).toBe(
      ranked(designs, { maxCost: cost })[0].period,
    );
  }
});

test("the paths program drops a path that always fits, and forces a token onto one that never does", () => {
  const implementations = ["a", "b", "c"].flatMap((actor) =>
    [2, 3].map((time) => ({ id: `${actor}${time}`, actor, time })),
  );
  const circuit = circuitFor({ ...modelOf({ a: 1, b: 1, c: 1 }, ["a>b", "b>c"]), platform: { implementations } });
  const undecided = (period) =>
    programFor(circuit, "paths", costGoal(period))
      .milp.variables.map(({ name }) => name)
      .filter((name) => name.startsWith("long"));
  expect([9, 6, 5, 3].map((period) => undecided(period))).toEqual([
    [],
    ["long 0 to 2"],
    ["long 0 to 1", "long 1 to 2"],
    [],
  ]);
});

test("the paths program counts tokens in unary, so that each count has one pattern of binaries", async () => {
  const circuit = circuitFor(modelOf({ a: 1, b: 1, c: 1 }, ["a>b", "b>c", "c>a tokens=2"]), { maxTokens: 2 });
  const costWith = (pattern) => {
    const program = programFor(circuit, "paths", costGoal(3));
    const { milp } = program;
    for (const [bit, value] of pattern.entries())
      milp.equal([[1, milp.variables.findIndex(({ name }) => name === `token ${bit} on a->b`)]], [value]);
    return boundOf(program);
  };
  expect([await costWith([0, 1]), await costWith([1, 1]), await costWith([1, 0])]).toEqual([0, 0, Infinity]);
});

const rounded = (method) => (circuit, question, onBound) =>
  solveRounded(circuit, question, (coarse, goal) => programFor(coarse, method, goal), onBound);

test.each([
  ["the exact search", searchExactly],
  ["the rounded arrival program", rounded("arrival")],
  ["the rounded paths program", rounded("paths")],
])("%s alone proves the least cost among near ties in the billions", async (_, prove) => {
  for (const { name, circuit, period, cost } of HUGE) {
    let best = Infinity;
    const offer = (choice) => {
      const rows = implementationsOf(circuit, choice);
      if (retimeWithin(circuit, rows, period)) best = Math.min(best, sum(rows.map(({ price }) => price)));
    };
    const onBound = (bound) => expect(bound, name).toBeLessThanOrEqual(cost);
    expect([await prove(circuit, { period, costLimit: () => best - 1, offer }, onBound), best], name).toEqual([
      true,
      cost,
    ]);
  }
});
