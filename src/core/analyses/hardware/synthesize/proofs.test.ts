import { afterEach, expect, test, vi } from "vitest";
import { seededIntegers } from "../../../search/random";
import { indicesOf } from "../../../graph/lists";
import { validateModel } from "../../../model/validate";
import { solveMilp } from "../../../solvers/highs";
import { modelOf } from "../../../../testing/models";
import { platformOf } from "../platform";
import { everyChoice } from "../testing/every-choice";
import { spendable } from "./budgets";
import { costOf, isValid } from "./check";
import { withCoarseTimes } from "./coarse-problem";
import { exactProgram } from "./exact-program";
import { searchExactly } from "./exact-search";
import { durationsOf, problemOf, implementationOf, unshared } from "./problem";
import { selectionOf } from "./quick-selection";
import { selectionProgram } from "./selection-program";
import { solveSelection } from "./solve-selection";
import { synthesize } from "./synthesize";

vi.mock("../../../solvers/highs", { spy: true });
afterEach(() => solveMilp.mockReset());

const SEEDS = indicesOf(8).map((seed) => seed + 1);
const HUGE = 1e9;

/** Each time is t·`timeScale` + 0…2 and each cost likewise, where the scale is above 1. */
function randomProblem(seed, timeScale = 1, costScale = 1) {
  const [between, jitter] = [seededIntegers(seed), seededIntegers(-seed)];
  const scaled = (scale) => (least, most) => between(least, most) * scale + jitter(0, 2) * Number(scale > 1);
  const [time, cost] = [scaled(timeScale), scaled(costScale)];
  const sometimes = (value) => (between(0, 2) ? undefined : value);
  const ids = ["a", "b", "c"];
  const row = (id, fields, resource) => ({
    id,
    ...fields,
    resource,
    time: time(between(0, 5) ? 1 : 0, 3),
    units: between(0, 4) ? 1 : 2,
    cost: cost(0, 2),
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
    deadlines: sometimes([{ from: "a", to: "c", within: time(0, 3) }]),
    groups: sometimes([{ id: "group", actors: ["a", "b"] }]),
    branches: sometimes([{ id: "mode", arms: [["b"], ["c"]] }]),
    platform: {
      resources: [
        { id: "cpu", cost: cost(4, 9) },
        { id: "fpga", cost: cost(4, 9), reconfigure: time(0, 2) },
      ],
      implementations,
      links: [{ id: "bus", cost: cost(0, 3), portCost: cost(0, 2), portStep: between(1, 2) }],
      transfers: sometimes([
        { id: "near", channel: "a->b", link: "bus", from: ["fpga0"] },
        { id: "far", channel: "a->b", time: time(1, 1), cost: cost(0, 3) },
      ]),
    },
  });
  return { model, options: { deadline: time(4, 6), period: time(3, 6) } };
}

const UNIT_SETS = [
  [[]],
  [[0], [1], [2], [3], [4]],
  indicesOf(6).flatMap((one) => indicesOf(one).map((other) => [other, one])),
];

const problemFor = ({ model, options }) => problemOf(platformOf(model, {}), options);

function* choicesOf({ candidates, transfers }) {
  for (const implementations of everyChoice(candidates.map((own) => indicesOf(own.length))))
    for (const taken of everyChoice(transfers.map((own) => (own.length ? indicesOf(own.length) : [-1]))))
      yield { implementations, transfers: taken };
}

const everyStart = ({ deadline }, { implementations }) => [
  ...everyChoice(implementations.map(() => indicesOf(deadline + 1))),
];

/** The earliest starts for every stage of each actor, and every order within the period of each two, or none. */
function everyOrder(problem, choice) {
  const { period, deadline, channels, deadlines, budgets, groups, resources } = problem;
  const durations = durationsOf(problem, choice);
  const implementations = durations.map((_, actor) => implementationOf(problem, choice, actor));
  const pairs = implementations.flatMap((implementation, one) =>
    indicesOf(one).flatMap((other) =>
      implementation.resource === implementations[other].resource ? [[one, other]] : [],
    ),
  );
  const limits = [
    ...channels.map(({ from, to, tokens }) => [from, to, durations[from] - tokens * period]),
    ...deadlines.map(({ from, to, within }) => [to, from, -durations[from] - within]),
    ...budgets.flatMap((budget, group) =>
      [...everyChoice([groups[group].actors, groups[group].actors])].map(([last, first]) => [
        last,
        first,
        durations[last] - spendable(budget),
      ]),
    ),
  ];
  const found = new Map();
  for (const stages of everyChoice(implementations.map(() => indicesOf(Math.floor(deadline / period) + 1)))) {
    const inTurn = (first, second) => {
      const reload =
        implementations[first].id === implementations[second].id
          ? 0
          : resources[implementations[first].resource].reconfigure;
      const shift = (stages[second] - stages[first]) * period;
      return [
        [first, second, shift + durations[first] + reload],
        [second, first, durations[second] + reload - shift - period],
      ];
    };
    for (const orders of everyChoice(pairs.map(([one, other]) => [[], inTurn(one, other), inTurn(other, one)]))) {
      const starts = stages.map((stage) => stage * period);
      for (let pass = 0; pass < implementations.length; pass++)
        for (const [from, to, gap] of [...limits, ...orders.flat()])
          starts[to] = Math.max(starts[to], starts[from] + gap);
      if (starts.every((start) => start <= deadline)) found.set(starts.join(), starts);
    }
  }
  return [...found.values()];
}

/** The least cost without sharing and with it, over every choice, every unit, and the starts that `startsFor` gives. */
function leastCosts(problem, startsFor) {
  const least = { selectionCost: Infinity, cost: Infinity };
  for (const choice of choicesOf(problem)) {
    const apart = startsFor(problem, choice)
      .map((starts) => unshared(problem, choice, starts))
      .filter((design) => isValid(problem, design));
    if (apart.length === 0) continue;
    least.selectionCost = Math.min(least.selectionCost, costOf(problem, apart[0]));
    for (const units of everyChoice(
      choice.implementations.map((_, actor) =>
        UNIT_SETS[implementationOf(problem, choice, actor).units].slice(0, actor ? undefined : 1),
      ),
    )) {
      const cost = costOf(problem, { ...apart[0], units });
      if (cost < least.cost && apart.some((design) => isValid(problem, { ...design, units }))) least.cost = cost;
    }
  }
  return least;
}

const proved = (least) =>
  least.cost < Infinity ? { ...least, bounds: least, selectionOptimal: true, optimal: true } : { status: "infeasible" };

/** Without a first design, so that the search must find every one itself. */
function searched(problem, isShared) {
  let cost = Infinity;
  const onFound = (design) => (cost = isValid(problem, design) ? costOf(problem, design) : Number.NaN);
  searchExactly(problem, { isShared, mostNodes: Infinity, costToBeat: () => cost, onFound });
  return cost;
}

async function solvedSelection(problem) {
  let [best, bound] = [undefined, -Infinity];
  await solveSelection(problem, {
    best: () => best,
    onFound: (found) => (best = best && costOf(problem, best) <= costOf(problem, found) ? best : found),
    onBound: (reached) => (bound = Math.max(bound, reached)),
  });
  return [best ? costOf(problem, best) : Infinity, bound];
}

test("trying every order finds the same least costs as trying every start", () => {
  for (const seed of SEEDS.slice(0, 3)) {
    const problem = problemFor(randomProblem(seed));
    expect(leastCosts(problem, everyOrder), `seed ${seed}`).toEqual(leastCosts(problem, everyStart));
  }
});

test.each(SEEDS)(
  "both programs agree with trying every design, and list scheduling lies between (seed %i)",
  async (seed) => {
    const { model, options } = randomProblem(seed);
    const problem = problemFor({ model, options });
    const { selectionCost, cost } = leastCosts(problem, everyOrder);
    expect(await solvedSelection(problem)).toEqual([selectionCost, selectionCost]);
    const { milp, read } = exactProgram(problem, Infinity);
    let design;
    expect((await solveMilp(milp, { onSolution: (values) => (design = read(values)) })).bound).toBe(cost);
    if (cost === Infinity) return;
    expect([isValid(problem, design), costOf(problem, design)]).toEqual([true, cost]);
    const listed = await synthesize(model, options);
    expect(listed.cost).toBeGreaterThanOrEqual(cost);
    expect(listed.cost).toBeLessThanOrEqual(Math.min(selectionCost, listed.onePassCost));
  },
);

test.each(SEEDS)("times and costs of any size get the same proved design (seed %i)", async (seed) => {
  const small = problemFor(randomProblem(seed, 100, 100));
  const leastIfSmall = leastCosts(small, everyOrder);
  for (const scales of [
    [100, 100],
    [HUGE, 100],
    [100, HUGE],
    [HUGE, HUGE],
  ]) {
    const { model, options } = randomProblem(seed, ...scales);
    const problem = problemFor({ model, options });
    const least = scales[1] === HUGE ? leastCosts(problem, everyOrder) : leastIfSmall;
    expect({ selectionCost: searched(problem, false), cost: searched(problem, true) }).toEqual(least);
    expect(await solvedSelection(problem)).toEqual([least.selectionCost, least.selectionCost]);

    const reports = [];
    const result = await synthesize(model, { ...options, method: "exact" }, { progress: (best) => reports.push(best) });
    expect(result).toMatchObject(proved(least));
    expect(result.stoppedBy).toBeUndefined();
    for (const { bounds = least } of reports)
      expect([bounds.cost <= least.cost, bounds.selectionCost <= least.selectionCost]).toEqual([true, true]);
    if (result.status !== "ok") continue;
    // Designs may tie, so "the same" means that its rows, transfers and units are a cheapest design at K = 100 too.
    const built = Object.values(result.design.actors);
    const design = {
      implementations: built.map(({ implementation }, actor) =>
        small.candidates[actor].findIndex(({ id }) => id === implementation),
      ),
      transfers: small.transfers.map((own) => own.findIndex(({ id }) => id === result.design.transfers["a->b"])),
      units: built.map(({ units }) => units),
    };
    expect(costOf(small, design)).toBe(leastIfSmall.cost);
    expect(everyOrder(small, design).some((starts) => isValid(small, { ...design, starts }))).toBe(true);
  }
});

test("coarse times rule out no valid selection", () => {
  for (const seed of indicesOf(60)) {
    const problem = problemFor(randomProblem(seed, 3));
    const valid = [...choicesOf(problem)].filter((choice) => selectionOf(problem, choice));
    for (const step of [1, 2, 3, 4]) {
      const coarse = withCoarseTimes(problem, step);
      expect(
        valid.filter((choice) => !selectionOf(coarse, choice)),
        `seed ${seed}, step ${step}`,
      ).toEqual([]);
    }
  }
});

/** Rows are [time on a cpu, its cost, time on a dsp, its cost]. */
function onTwoDevices(rows, channels) {
  const implementations = Object.entries(rows).flatMap(([actor, figures]) =>
    ["cpu", "dsp"].map((resource, place) => {
      const [time, cost] = figures.slice(2 * place);
      return { id: `${actor}.${resource}`, actor, resource, time, cost };
    }),
  );
  const resources = [
    { id: "cpu", cost: 1500 },
    { id: "dsp", cost: 4000 },
  ];
  const graph = modelOf(Object.fromEntries(Object.keys(rows).map((id) => [id, 1])), channels);
  return { ...graph, platform: { resources, implementations } };
}

test("the selection program keeps each actor within one stage", async () => {
  // On cpus the two would end by 6, but b would lie across the end of the first stage.
  const model = onTwoDevices({ a: [3, 0, 1, 0], b: [3, 0, 1, 0] }, ["a>b"]);
  const { milp } = selectionProgram(problemFor({ model, options: { deadline: 6, period: 4 } }));
  expect((await solveMilp(milp, { onSolution: () => {} })).bound).toBe(1500 + 4000);
});

test("a coarse limit between two actors allows for what rounding took", () => {
  // Only with a at 0 and b at 2 are the limits kept. In steps of 2, a's time and the limit both round to 0.
  const graph = modelOf({ a: 1, tail: 4, head: 2, b: 1 }, ["a>tail", "head>b"]);
  const model = { ...graph, deadlines: [{ from: "a", to: "b", within: 1 }] };
  const problem = problemFor({ model, options: { deadline: 5 } });
  const [choice] = choicesOf(problem);
  expect(selectionOf(problem, choice)).toBeDefined();
  expect(selectionOf(withCoarseTimes(problem, 2), choice)).toBeDefined();
});

const NEAR_TIE = onTwoDevices({ a: [2 * HUGE + 1, 0, HUGE, 5], b: [2 * HUGE + 1, 0, HUGE, 9] }, ["a>b"]);

test("one tick in billions decides the selection, and whether there is one", async () => {
  const results = [];
  for (const deadline of [4 * HUGE + 2, 4 * HUGE + 1, 3 * HUGE, 2 * HUGE - 1])
    results.push(await synthesize(NEAR_TIE, { deadline, method: "exact" }));
  expect(results).toMatchObject([
    proved({ selectionCost: 3000, cost: 1500 }),
    proved({ selectionCost: 5505, cost: 4014 }),
    proved({ selectionCost: 8014, cost: 4014 }),
    { status: "infeasible" },
  ]);
});

test("a far deadline is not approached stage by stage", async () => {
  // The three must run back to back, and then one of them always lies across two stages.
  const deadlines = [
    { from: "a", to: "b", within: 0 },
    { from: "b", to: "c", within: 0 },
  ];
  const model = { ...modelOf({ a: 3, b: 3, c: 3 }, ["a>b", "b>c"]), deadlines };
  expect(await synthesize(model, { deadline: 1e14, period: 4 })).toMatchObject({ status: "infeasible" });
});

test.each([
  ["fails", { status: "stopped", bound: -Infinity, stoppedBy: "solver-failure" }],
  ["denies a known design", { status: "infeasible", bound: Infinity }],
])("when the solver %s, branch and bound gives the proof", async (_, verdict) => {
  solveMilp.mockResolvedValue(verdict);
  const result = await synthesize(NEAR_TIE, { deadline: 4 * HUGE + 1, method: "exact" });
  expect(solveMilp).toHaveBeenCalled();
  expect(result).toMatchObject(proved({ selectionCost: 5505, cost: 4014 }));
});
