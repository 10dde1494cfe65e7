import { expect, test } from "vitest";
import { exampleNamed } from "../../../examples/examples";
import { seededIntegers } from "../../graph/random-model";
import { indicesOf } from "../../lists";
import { validateModel } from "../../model/validate";
import { solveMilp } from "../../solvers/highs";
import { modelOf } from "../../testing/models";
import { generatedTasks } from "../generated";
import { platformOf } from "../platform";
import { everyChoice } from "../testing/every-choice";
import { costOf, isValid } from "./check";
import { exactProgram } from "./exact-program";
import { synthesisChart } from "./figures";
import { problemOf, rowOf, unshared } from "./problem";
import { synthesize } from "./synthesize";
import { timeRangeOf } from "./time-range";

const SEEDS = 10;

function randomProblem(seed) {
  const between = seededIntegers(seed);
  const sometimes = (value) => (between(0, 2) ? undefined : value);
  const ids = ["a", "b", "c"];
  const row = (id, fields, resource) => ({
    id,
    ...fields,
    resource,
    time: between(between(0, 5) ? 1 : 0, 3),
    units: between(0, 4) ? 1 : 2,
    cost: between(0, 2),
    link: sometimes("bus"),
  });
  const servers = between(0, 1) ? ids.map((actor) => ({ actor })) : [{ actor: "a" }, { type: "op" }];
  const implementations = servers.flatMap((fields, index) =>
    ["cpu", "fpga"].map((resource) => row(`${resource}${index}`, fields, resource)),
  );
  const model = validateModel({
    actors: ids.map((id) => ({ id, type: "op" })),
    channels: [
      { from: "a", to: "b" },
      between(0, 1) ? { from: "a", to: "c" } : { from: "b", to: "c", tokens: between(0, 1) },
    ],
    deadlines: sometimes([{ from: "a", to: "c", within: between(0, 3) }]),
    groups: sometimes([{ id: "group", actors: ["a", "b"] }]),
    branches: sometimes([{ id: "mode", arms: [["b"], ["c"]] }]),
    platform: {
      resources: [
        { id: "cpu", cost: between(4, 9) },
        { id: "fpga", cost: between(4, 9), reconfigure: between(0, 2) },
      ],
      implementations,
      links: [{ id: "bus", cost: between(0, 3), portCost: between(0, 2), portStep: between(1, 2) }],
      transfers: sometimes([
        { id: "near", channel: "a->b", link: "bus", from: ["fpga0"] },
        { id: "far", channel: "a->b", time: 1, cost: between(0, 3) },
      ]),
    },
  });
  const deadline = between(4, 6);
  return { model, options: { deadline, period: between(3, deadline) } };
}

const UNIT_SETS = [
  [[]],
  [[0], [1], [2], [3], [4]],
  indicesOf(6).flatMap((one) => indicesOf(one).map((other) => [other, one])),
];

/** The least cost without sharing and with it, over every choice, every start and every unit. */
function leastCosts(problem) {
  const least = { selectionCost: Infinity, cost: Infinity };
  for (const rows of everyChoice(problem.candidates.map((own) => indicesOf(own.length)))) {
    for (const transfers of everyChoice(problem.transfers.map((own) => (own.length ? indicesOf(own.length) : [-1])))) {
      const choice = { rows, transfers };
      const apart = [...everyChoice(rows.map(() => indicesOf(problem.deadline + 1)))]
        .map((starts) => unshared(problem, choice, starts))
        .filter((design) => isValid(problem, design));
      if (apart.length === 0) continue;
      least.selectionCost = Math.min(least.selectionCost, costOf(problem, apart[0]));
      for (const units of everyChoice(
        rows.map((_, actor) => UNIT_SETS[rowOf(problem, choice, actor).units].slice(0, actor ? undefined : 1)),
      )) {
        const cost = costOf(problem, { ...apart[0], units });
        if (cost < least.cost && apart.some((design) => isValid(problem, { ...design, units }))) least.cost = cost;
      }
    }
  }
  return least;
}

test("both costs agree with trying every design, and the list scheduler lies between them", async () => {
  for (const seed of indicesOf(SEEDS)) {
    const { model, options } = randomProblem(seed);
    const problem = problemOf(platformOf(model, {}), options);
    const { selectionCost, cost } = leastCosts(problem);
    const listed = await synthesize(model, options);
    expect(listed, `seed ${seed}`).toMatchObject(
      cost < Infinity ? { selectionCost, selectionOptimal: true } : { status: "infeasible" },
    );
    // Without a start, so that the program must find the design itself.
    const { milp, read } = exactProgram(problem, Infinity);
    let design;
    expect((await solveMilp(milp, { onSolution: (values) => (design = read(values)) })).bound, `seed ${seed}`).toBe(
      cost,
    );
    if (cost === Infinity) continue;
    expect([isValid(problem, design), costOf(problem, design)], `seed ${seed}`).toEqual([true, cost]);
    expect(listed.cost >= cost && listed.cost <= selectionCost, `seed ${seed}`).toBe(true);
  }
});

function on(graph, resource, sections = {}) {
  const implementations = graph.actors.map(({ id }) => ({ id, actor: id, resource: "unit" }));
  return { ...graph, ...sections, platform: { resources: [{ id: "unit", cost: 10, ...resource }], implementations } };
}

const CHAIN = modelOf({ a: 4, b: 4, c: 4 }, ["a>b", "b>c"]);
const costFor = async (model, options) => (await synthesize(model, options)).cost;

test("a unit is free only if it is free modulo the period", async () => {
  const costs = await Promise.all([12, 8, 4].map((period) => costFor(on(CHAIN, {}), { deadline: 12, period })));
  expect(costs).toEqual([10, 20, 30]);
});

test("reconfiguration needs a gap before each task, the first one too, and is drawn", async () => {
  const model = on(CHAIN, { reconfigure: 2 });
  expect(await synthesize(model, { deadline: 17, method: "exact" })).toMatchObject({ cost: 20, optimal: true });
  const result = await synthesize(model, { deadline: 18 });
  expect(result.cost).toBe(10);
  const [row] = synthesisChart(model, result).rows;
  expect(indicesOf(18).filter((tick) => row.describe(tick + 0.5, 0, 0)[0].startsWith("Loading"))).toHaveLength(6);
});

test("exclusive arms share units, also some of a task's", async () => {
  const model = on(modelOf({ x: 4, y: 4 }, []), {}, { branches: [{ id: "mode", arms: [["x"], ["y"]] }] });
  model.platform.implementations[1].units = 3;
  expect(await synthesize(model, { deadline: 4 })).toMatchObject({ selectionCost: 40, cost: 30, units: { unit: 3 } });
});

test("the scheduler takes another candidate whose units are free", async () => {
  const model = on(modelOf({ a: 3, b: 3 }, ["a>b"]), {});
  model.platform.resources.push({ id: "asic", cost: 6 });
  model.platform.implementations.push({ id: "b.asic", actor: "b", resource: "asic" });
  expect(await synthesize(model, { deadline: 6 })).toMatchObject({
    selectionCost: 16,
    cost: 10,
    design: { actors: { b: { implementation: "b" } } },
  });
});

test("a link is paid once, and its ports in steps", async () => {
  const model = on(CHAIN, {});
  model.platform.links = [{ id: "bus", cost: 7, portCost: 1, portStep: 2 }];
  model.platform.transfers = ["a->b", "b->c"].map((channel) => ({ id: channel, channel, link: "bus" }));
  expect(await synthesize(model, { deadline: 12 })).toMatchObject({ selectionCost: 30 + 7 + 4, cost: 10 + 7 + 2 });
});

test("a group's budget is its least share of any limit", async () => {
  const graph = modelOf({ a: 1, b: 2, c: 3, d: 4, e: 1 }, ["a>b", "b>c", "c>d", "d>e"]);
  const model = { ...graph, groups: [{ id: "inner", actors: ["b", "c"] }] };
  expect((await synthesize(model, { deadline: 30 })).budgets).toEqual({ inner: "150/11" });
  const limited = { ...model, deadlines: [{ from: "a", to: "e", within: 20 }] };
  expect((await synthesize(limited, { deadline: 30 })).budgets).toEqual({ inner: "100/9" });
  expect((await synthesize(limited, { deadline: 30, propagate: false })).budgets).toBeUndefined();
  await expect(
    synthesize({ ...graph, groups: [{ id: "torn", actors: ["a", "c"] }] }, { deadline: 30 }),
  ).rejects.toThrow(/"torn".*leaves it and comes back/);
});

test("the radar example shares units at the suggested deadline", async () => {
  const { model } = exampleNamed("radar");
  const { cost, selectionCost } = await synthesize(model, { deadline: timeRangeOf(model).suggested });
  expect(cost).toBeLessThan(selectionCost);
});

test("with no time at all there is still a design, and a deadline must be given", async () => {
  const model = generatedTasks(1, 30, 3);
  expect(await synthesize(model, { deadline: 1500 }, { deadline: 0 })).toMatchObject({
    status: "ok",
    selectionOptimal: false,
  });
  await expect(synthesize(model, {})).rejects.toMatchObject({ code: "invalid-option" });
});
