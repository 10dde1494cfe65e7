import { expect, test } from "vitest";
import { exampleNamed } from "../../../../examples/examples";
import { seededIntegers } from "../../../search/random";
import { indicesOf } from "../../../graph/lists";
import { validateModel } from "../../../model/validate";
import { withTimeLimit } from "../../../search/budget";
import { solveMilp } from "../../../solvers/highs";
import { modelOf } from "../../../../testing/models";
import { generatedLoop } from "../testing/generated";
import { platformOf } from "../platform";
import { everyChoice } from "../testing/every-choice";
import { bodyOf } from "./body";
import { isValid, waitingChannels } from "./check";
import { boundsOf, networkOf } from "./network";
import { pipeline } from "./pipeline";
import { placeInOrder } from "./placing";
import { periodProgram } from "./program";
import { PIPELINE_METHODS } from "./result";
import { whatProgramDid } from "./sentences";

const SEEDS = 18;

function randomLoop(seed) {
  const between = seededIntegers(seed);
  const [hasLoop, hasSplit] = [seed % 3 === 0, seed % 3 === 1];
  const repeat = between(1, 2);
  const actors = indicesOf(3).map((actor) => ({
    id: `a${actor}`,
    repeat: hasSplit && actor === 2 ? 3 : repeat,
    splittable: hasSplit && actor === 2,
  }));
  const channel = (from, to, tokens) => ({
    from: `a${from}`,
    to: `a${to}`,
    tokens,
    lag: between(0, 2) ? undefined : between(0, 4),
    fixed: !between(0, 4),
    elementwise: !(hasSplit && (from === 2 || to === 2)) && !between(0, 2),
  });
  const channels = [channel(0, 1, 0), channel(between(0, 1), 2, 0), channel(2, 0, 1)];
  if (hasLoop && between(0, 1)) channels.push({ from: "a1", to: "a0", carry: 1 });
  if (!between(0, 3)) channels[0].capacity = 1;
  const implementations = actors.map(({ id }) => ({
    id,
    actor: id,
    resource: between(0, 5) ? "unit" : undefined,
    time: between(0, 2),
    interval: between(0, 5) ? 1 : 2,
  }));
  const loops = hasLoop ? [{ id: "loop", count: 2, actors: ["a0", "a1"] }] : [];
  return validateModel({
    actors,
    channels,
    loops,
    platform: { resources: [{ id: "unit", count: between(0, 3) ? 1 : 2 }], implementations },
  });
}

/** Every valid schedule. The feedback keeps the actors on it within a period of the first. */
function* everySchedule(body, period) {
  const ways = body.tasks.map(({ resource, isSplittable, repeat, interval }, actor) =>
    indicesOf([1, body.channels[1].from === 1 ? period + 1 : period + 10, period + 1][actor]).flatMap((start) => {
      const splits = indicesOf(isSplittable ? repeat - 1 : 0).flatMap((index) =>
        indicesOf(period - start + 1).map((pause) => ({
          after: index + 1,
          resume: start + (index + 1) * interval + pause,
        })),
      );
      const units = indicesOf(resource < 0 || actor === 0 ? 1 : body.resources[resource].count);
      return [undefined, ...splits].flatMap((split) => units.map((unit) => ({ start, unit, split })));
    }),
  );
  for (const steps of everyChoice(
    body.loops.map(({ count }) => indicesOf(Math.floor(period / count)).map((step) => step + 1)),
  ))
    for (const placements of everyChoice(ways))
      if (isValid(body, { period, steps, placements })) yield { period, steps, placements };
}

const LONGEST = 12;

test("the shortest period and the fewest waiting values agree with trying every schedule", async () => {
  for (const seed of indicesOf(SEEDS)) {
    const model = randomLoop(seed);
    const body = bodyOf(platformOf(model, {}));
    const period = indicesOf(LONGEST + 1).find((tried) => tried > 0 && !everySchedule(body, tried).next().done);
    const stored =
      period && Math.min(...[...everySchedule(body, period)].map((schedule) => waitingChannels(body, schedule).length));
    for (const method of PIPELINE_METHODS)
      expect(
        await pipeline(model, { method, maxPeriod: LONGEST, minStored: true }),
        `seed ${seed}, ${method}`,
      ).toMatchObject(period ? { optimal: true, period: String(period), stored } : { status: "infeasible" });
  }
});

test("the program alone decides each period as trying every schedule does", async () => {
  for (const seed of indicesOf(SEEDS)) {
    const body = bodyOf(platformOf(randomLoop(1000 + seed), {}));
    const period = 6 + (seed % 5);
    const { milp, scheduleIn } = periodProgram(networkOf(body), period, {});
    let found;
    await solveMilp(milp, { onSolution: (values) => (found = isValid(body, scheduleIn(values))) });
    expect(found, `seed ${seed}`).toBe(everySchedule(body, period).next().done ? undefined : true);
  }
});

test("the search of orders agrees with the program", async () => {
  const verdicts = new Set();
  for (const seed of indicesOf(SEEDS / 3)) {
    const network = networkOf(bodyOf(platformOf(generatedLoop(seed, 6 + (seed % 4)), {})));
    const { cycle, load } = boundsOf(network, 0);
    for (const period of [0, 3].map((more) => Math.max(cycle, load) + more)) {
      const found = placeInOrder(network, period);
      const { status } = await solveMilp(periodProgram(network, period, {}).milp, { onSolution: () => {} });
      expect(typeof found === "string" ? found : isValid(network.body, found) && "optimal", `seed ${seed}`).toBe(
        status,
      );
      verdicts.add(status);
    }
  }
  expect(verdicts.size).toBe(2);
});

function onUnits(model, count, row) {
  const implementations = [{ id: "op", type: "op", resource: "unit", ...row }];
  return {
    ...model,
    actors: model.actors.map((actor) => ({ ...actor, type: "op" })),
    platform: { resources: [{ id: "unit", count }], implementations },
  };
}

test("with fixed channels a longer period can fail", async () => {
  const graph = modelOf({ a: 1, b: 1, c: 1 }, ["a>b lag=12", "b>c lag=7"], true);
  const model = onUnits({ ...graph, channels: graph.channels.map((channel) => ({ ...channel, fixed: true })) }, 1, {});
  const statuses = await Promise.all([5, 6, 7, 8].map(async (period) => (await pipeline(model, { period })).status));
  expect(statuses).toEqual(["ok", "infeasible", "infeasible", "ok"]);
  for (const method of PIPELINE_METHODS)
    expect(await pipeline(model, { method })).toMatchObject({
      period: "5",
      optimal: true,
      tried: expect.arrayContaining([{ from: 3, to: 4, outcome: "infeasible" }]),
    });
});

test("actors do not rotate between units", async () => {
  expect(await pipeline(onUnits(modelOf({ a: 2, b: 2, c: 2 }, []), 2, {}))).toMatchObject({
    period: "4",
    loadBound: 3,
    optimal: true,
  });
});

test("the checker refuses a clash modulo the period, and an early read", () => {
  const body = bodyOf(platformOf(onUnits(modelOf({ a: 3, b: 3 }, ["a>b"], true), 1, { interval: 2 }), {}));
  const valid = (start) =>
    isValid(body, { period: 4, steps: [], placements: [0, start].map((at) => ({ start: at, unit: 0 })) });
  expect([2, 3, 4, 5, 6, 7].map(valid)).toEqual([false, false, false, false, true, false]);
});

test("the program leaves out an actor between two others, and a pair that a tight cycle keeps apart", () => {
  const model = onUnits(modelOf({ a: 2, free: 3, b: 2 }, ["a>free", "free>b", "b>a tokens=1"], true), 1, {});
  const actors = model.actors.map((actor) => (actor.id === "free" ? { ...actor, type: undefined } : actor));
  const { milp, size } = periodProgram(networkOf(bodyOf(platformOf({ ...model, actors }, {}))), 8, {});
  expect(size).toEqual({ removedActors: 1, pairs: 1, removedPairs: 1 });
  expect(milp.variables.map(({ name }) => name)).toEqual(["start a", "start b"]);
  // From a to b through the actor left out, and back.
  expect(milp.rows.map(({ lower }) => lower)).toEqual([5, -6]);
});

test("the load of a unit refutes a period before the solver is asked", () => {
  const network = networkOf(bodyOf(platformOf(onUnits(modelOf({ a: 2, b: 2, c: 2 }, []), 1, {}), {})));
  expect([5, 6].map((period) => periodProgram(network, period, {}).milp.isContradictory)).toEqual([true, false]);
});

test("the libraries differ, and actors and pairs that never conflict leave the program", async () => {
  const { model } = exampleNamed("power-iteration");
  const [hsla, fp32] = [await pipeline(model, { library: "hsla" }), await pipeline(model, { library: "fp32" })];
  expect([hsla.optimal, fp32.optimal]).toEqual([true, true]);
  expect(Number(hsla.period)).toBeLessThan(Number(fp32.period));
  expect([hsla.steps.rows < 4, fp32.steps.rows >= 4]).toEqual([true, true]);
  expect(hsla.program.removedActors).toBeGreaterThan(0);
  expect(hsla.program.removedPairs).toBeGreaterThan(0);
});

test("the paper's method solves its programs, and no other claims to have", async () => {
  const { model } = exampleNamed("power-iteration");
  const quickest = await pipeline(model, { library: "hsla" });
  const paper = await pipeline(model, { library: "hsla", method: "ilp" });
  expect(paper).toMatchObject({ period: quickest.period, optimal: true, producedBy: "ilp", program: { solved: true } });
  expect(quickest).toMatchObject({ programsSolved: 0, program: { ...paper.program, solved: false } });
  expect(whatProgramDid(quickest.program)).toContain("was not solved");
  expect(whatProgramDid(paper.program)).toContain("was solved");
});

test("the paper's method solves its program even where the serial schedule is best", async () => {
  const model = onUnits(modelOf({ a: 2, b: 2 }, ["a>b"], true), 1, {});
  expect(await pipeline(model)).toMatchObject({ period: "4", producedBy: "serial" });
  for (const minStored of [false, true])
    expect(await pipeline(model, { method: "ilp", minStored })).toMatchObject({
      period: "4",
      producedBy: "ilp",
      programsSolved: 1,
      program: { solved: true },
    });
});

test("periods are bisected where that is sound", async () => {
  const result = await pipeline(onUnits(modelOf({ a: 200, b: 200, c: 200 }, []), 2, {}), { method: "ilp" });
  expect(result).toMatchObject({ period: "400", loadBound: 300, optimal: true, producedBy: "ilp" });
  expect(result.programsSolved).toBeLessThan(12);
});

test("a split vector lets another actor in, and an elementwise channel overlaps two vectors", async () => {
  const periodOf = async (actors, channels) => {
    const implementations = [{ id: "op", type: "op", resource: "unit", time: 1, interval: 1 }];
    const platform = { resources: [{ id: "unit", count: 1 }], implementations };
    return (await pipeline(validateModel({ actors, channels, platform }), { method: "ilp" })).period;
  };
  const scalars = ["a", "b"].map((id) => ({ id, type: "op" }));
  const ring = [
    { from: "a", to: "b", lag: 3 },
    { from: "b", to: "a", lag: 3, tokens: 1 },
  ];
  const withVector = (splittable) => periodOf([...scalars, { id: "v", type: "op", repeat: 4, splittable }], ring);
  expect([await withVector(false), await withVector(true)]).toEqual(["8", "6"]);
  const vectors = ["a", "b"].map((id) => ({ id, repeat: 5 }));
  const joined = (elementwise) =>
    periodOf(
      vectors,
      ring.map((channel) => ({ ...channel, elementwise })),
    );
  expect([await joined(false), await joined(true)]).toEqual(["14", "6"]);
});

test("an approximated loop has fewer pairs, gives valid schedules, and refutes nothing", async () => {
  const loops = [{ id: "loop", count: 8, actors: ["a"] }];
  const model = { ...onUnits(modelOf({ a: 2, b: 2 }, ["a>b"], true), 1, { interval: 1 }), loops };
  const network = networkOf(bodyOf(platformOf(model, {})));
  const [whole, { milp, size, scheduleIn }] = [undefined, 1].map((approximate) =>
    periodProgram(network, 9, { approximate }),
  );
  expect([whole.size.pairs, size.pairs]).toEqual([8, 3]);
  let found;
  await solveMilp(milp, { onSolution: (values) => (found = scheduleIn(values)) });
  expect(isValid(network.body, found)).toBe(true);
  const clashing = { ...model, channels: [{ ...model.channels[0], fixed: true, lag: 0 }] };
  expect(await pipeline(clashing, { period: 9 })).toMatchObject({ status: "infeasible" });
  expect(await pipeline(clashing, { period: 9, approximate: 1 })).toMatchObject({ status: "unknown" });
});

test("with no time at all there is still a schedule", async () => {
  expect(await withTimeLimit(0, () => pipeline(generatedLoop(1, 47)))).toMatchObject({
    status: "ok",
    optimal: false,
    producedBy: "serial",
    stoppedBy: "time-limit",
  });
});

test.each([
  [{ channels: [{ from: "a", to: "b", carry: 1 }] }, /only a channel without tokens inside one loop/],
  [{ channels: [{ from: "a", to: "b", elementwise: true }] }, /the same repeat/],
  [{ channels: [{ from: "a", to: "b", lag: -1 }] }, /"a->b": lag must be a whole number/],
  [{ loops: [{ id: "l", count: 2, actors: ["b"] }] }, /splittable actor cannot be in a loop/],
  [{ loops: ["l", "m"].map((id) => ({ id, count: 2, actors: ["a"] })) }, /more than one loop/],
])("a broken rule is named: %j", async (fields, message) => {
  const model = validateModel({ actors: [{ id: "a" }, { id: "b", repeat: 2, splittable: true }], ...fields });
  await expect(pipeline(model)).rejects.toThrow(message);
});
