import { expect, test } from "vitest";
import { exampleNamed } from "../../../../examples/examples";
import { indicesOf } from "../../../graph/lists";
import { OVERTIME_TO_ANSWER, withTimeLimit } from "../../../search/budget";
import { fakeClock } from "../../../../testing/clock";
import { modelOf } from "../../../../testing/models";
import { generatedTasks } from "../testing/generated";
import { synthesisChart } from "./figures";
import { synthesizeRow } from "./row";
import { howSynthesisWent, whatSynthesisShows } from "./sentences";
import { synthesize } from "./synthesize";

function on(graph, resource, sections = {}) {
  const implementations = graph.actors.map(({ id }) => ({ id, actor: id, resource: "unit" }));
  return { ...graph, ...sections, platform: { resources: [{ id: "unit", cost: 10, ...resource }], implementations } };
}

const CHAIN = modelOf({ a: 4, b: 4, c: 4 }, ["a>b", "b>c"]);
/** Without reruns, which could make up for a rule that is missing. */
const inOnePass = (model, options) => synthesize(model, { ...options, method: "one-pass" });
const costFor = async (model, options) => (await inOnePass(model, options)).cost;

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
  expect(await inOnePass(model, { deadline: 4 })).toMatchObject({ selectionCost: 40, cost: 30, units: { unit: 3 } });
});

test("the scheduler takes another candidate whose units are free", async () => {
  const model = on(modelOf({ a: 3, b: 3 }, ["a>b"]), {});
  model.platform.resources.push({ id: "asic", cost: 6 });
  model.platform.implementations.push({ id: "b.asic", actor: "b", resource: "asic" });
  expect(await inOnePass(model, { deadline: 6 })).toMatchObject({
    selectionCost: 16,
    cost: 10,
    design: { actors: { b: { implementation: "b" } } },
  });
});

test("a link is paid once, and its ports in steps", async () => {
  const model = on(CHAIN, {});
  model.platform.links = [{ id: "bus", cost: 7, portCost: 1, portStep: 2 }];
  model.platform.transfers = ["a->b", "b->c"].map((channel) => ({ id: channel, channel, link: "bus" }));
  expect(await inOnePass(model, { deadline: 12 })).toMatchObject({ selectionCost: 30 + 7 + 4, cost: 10 + 7 + 2 });
});

test("a task waits for an owned unit, and buys only at its latest start", async () => {
  const model = on(modelOf({ a: 4, b: 4 }, []), {});
  expect(await costFor(model, { deadline: 8 })).toBe(10);
  const { onePass } = await inOnePass(on(modelOf({ a: 4 }, []), {}), { deadline: 7 });
  expect(onePass.actors.a.start).toBe(3);
});

test("of two free units, a task takes the one that is attached to its link", async () => {
  const model = on(modelOf({ plain: 4, linked: 4, last: 4 }, ["plain>last", "linked>last"]), {});
  model.platform.links = [{ id: "bus", portCost: 3 }];
  for (const row of model.platform.implementations.slice(1)) row.link = "bus";
  expect(await costFor(model, { deadline: 8 })).toBe(20 + 3);
});

test("a task takes a row whose link has a spare port, before it pays for another step", async () => {
  const model = on(modelOf({ a: 4, b: 4, c: 4 }, ["a>b"]), {});
  model.platform.links = [
    { id: "bus", portCost: 2, portStep: 2 },
    { id: "wire", portCost: 1 },
  ];
  // Unshared, a and b fill a step of the bus, so c is cheaper on the wire. Shared, they leave a port spare.
  const [a, b, c] = model.platform.implementations;
  model.platform.implementations = [
    ...[a, b].map((row) => ({ ...row, link: "bus" })),
    ...["wire", "bus"].map((link) => ({ ...c, id: `c.${link}`, link, time: 8 })),
  ];
  expect(await inOnePass(model, { deadline: 8 })).toMatchObject({ selectionCost: 30 + 4 + 1, cost: 20 + 4 });
});

test("of two free units, a task takes the one that is loaded for it", async () => {
  const graph = modelOf({ other: 4, same: 4, pause: 2, again: 4, end: 2 }, [
    "other>pause",
    "same>pause",
    "pause>again",
    "again>end",
  ]);
  const model = {
    ...graph,
    actors: graph.actors.map((actor) => (["same", "again"].includes(actor.id) ? { ...actor, type: "filter" } : actor)),
    platform: {
      resources: [{ id: "fpga", cost: 10, reconfigure: 2 }],
      implementations: [
        { id: "other", actor: "other", resource: "fpga" },
        { id: "filter", type: "filter", resource: "fpga" },
      ],
    },
  };
  const { actors } = (await inOnePass(model, { deadline: 12 })).design;
  expect([actors.other.units, actors.same.units, actors.again.units]).toEqual([[0], [1], [1]]);
});

test("a transfer is swapped for one that sharing has made cheaper", async () => {
  const model = on(modelOf({ a: 4, b: 4 }, ["a>b"]), {});
  model.platform.links = [{ id: "bus", portCost: 2 }];
  model.platform.transfers = [
    { id: "direct", channel: "a->b", cost: 3 },
    { id: "overBus", channel: "a->b", link: "bus" },
  ];
  expect(await inOnePass(model, { deadline: 8 })).toMatchObject({
    selectionCost: 20 + 3,
    cost: 10 + 2,
    design: { transfers: { "a->b": "overBus" } },
  });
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

test("an actor weighs the lower median of its candidates' times", async () => {
  const model = on(modelOf({ a: 2, b: 6 }, ["a>b"]), {}, { groups: [{ id: "first", actors: ["a"] }] });
  for (const time of [1, 3, 9]) model.platform.implementations.push({ id: `a${time}`, actor: "a", time });
  expect((await synthesize(model, { deadline: 16 })).budgets).toEqual({ first: "4" });
});

test("the paper's one pass is reported beside the best of the reruns, and can be asked for", async () => {
  const { model } = exampleNamed("radar");
  const limits = { deadline: 400, period: 200 };
  const best = await synthesize(model, limits);
  expect(best).toMatchObject({ onePassCost: 181, cost: 127, producedBy: "list" });
  expect(best.stoppedBy).toBeUndefined();
  expect(howSynthesisWent(best)).toMatch(/^Found by rerunning .* paper's rule gives 181\.$/);
  expect(await inOnePass(model, limits)).toMatchObject({ cost: 181, design: best.onePass, producedBy: "one-pass" });
  const drawn = synthesizeRow.figures.map(({ draw }) => JSON.stringify(draw(best, model)));
  expect(new Set(drawn.filter(Boolean)).size).toBe(3);
});

test.each(["list", "exact", "one-pass"])(
  "with no time, %s has a design that does not carry its name",
  async (method) => {
    fakeClock();
    const result = await withTimeLimit(0, () => synthesize(generatedTasks(1, 30, 3), { deadline: 1500, method }));
    expect(result).toMatchObject({ selectionOptimal: false, producedBy: "quick-list", stoppedBy: "time-limit" });
    expect(howSynthesisWent(result)).toContain("preliminary selection. Stopped at the time limit.");
  },
);

test.each([
  ["the greedy selection", generatedTasks(1, 1000, 10), { deadline: 50_000 }],
  [
    "the one pass",
    on(modelOf(Object.fromEntries(indicesOf(1000).map((id) => [`t${id}`, 3])), []), {}),
    { deadline: 900 },
  ],
  ["the reruns", on(CHAIN, {}), { deadline: 12, period: 8 }],
  ["branch and bound", generatedTasks(1, 12, 3), { deadline: 1e10, period: 900, method: "exact" }, 20],
])("the time limit ends %s with the best design so far", async (_, model, options, seconds = 1) => {
  const clock = fakeClock(20);
  const result = await withTimeLimit(seconds, () => synthesize(model, options));
  expect(result).toMatchObject({ status: "ok", optimal: false, stoppedBy: "time-limit" });
  expect(clock.time).toBeLessThan(1000 * seconds + OVERTIME_TO_ANSWER);
});

test("without a design or a proof in time, the answer is unknown", async () => {
  fakeClock();
  const result = await withTimeLimit(0, () => synthesize(on(CHAIN, {}), { deadline: 11 }));
  expect(result).toMatchObject({ status: "unknown", producedBy: "none", stoppedBy: "time-limit" });
  expect(whatSynthesisShows(result)).toContain("Stopped at the time limit.");
});

test("a model too large for the exact method keeps its list schedule, and says why", async () => {
  const ids = indicesOf(180).map((task) => `t${task}`);
  const channels = ids.slice(1).map((id, before) => `${ids[before]}>${id}`);
  const model = on(modelOf(Object.fromEntries(ids.map((id) => [id, 1])), channels), {});
  const result = await synthesize(model, { deadline: 180, period: 10, method: "exact" });
  expect(result).toMatchObject({ cost: 180, optimal: false, stoppedBy: "size-limit" });
});

test("a deadline must be given", async () => {
  await expect(synthesize(CHAIN, {})).rejects.toMatchObject({ code: "invalid-option" });
});
