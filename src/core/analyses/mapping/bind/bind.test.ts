import { expect, test } from "vitest";
import { fakeClock } from "../../../../testing/clock";
import { forRandomModels, modelOf } from "../../../../testing/models";
import { sum } from "../../../graph/integers";
import { randomModel } from "../../../graph/random-model";
import { listOf } from "../../../model/model";
import { approximate } from "../../../model/ratio";
import { validateModel } from "../../../model/validate";
import { withTimeLimit } from "../../../search/budget";
import { seededIntegers } from "../../../search/random";
import { ANALYSES } from "../../table";
import { everyCombination, slowBestPeriod } from "../testing/slow-mapping";
import { bind, pinsFor } from "./bind";
import { alikeCores } from "./cores";
import { withDeployment } from "./deployment";
import { searchFirings } from "./firings";
import { fold } from "./folding";
import { leastCutBindings } from "./least-cut";
import { bindProblem, prepareLive } from "./problem";
import { leastBusiestLoad, simulatedPeriod } from "./testing/slow-bind";

const CORES = [
  { id: "big", type: "fast" },
  { id: "a", type: "slow" },
  { id: "b", type: "slow" },
];

function withMixedCores(model) {
  const [first, ...others] = model.actors;
  const slow = ({ time }, place) => listOf(time).map((phase) => phase * (2 + (place % 2)));
  const times = Object.fromEntries(
    others.map((actor, place) => [actor.id, { fast: actor.time, slow: slow(actor, place) }]),
  );
  return { ...model, multicore: { cores: CORES, times, allowed: { [first.id]: ["a", "big"] } } };
}

test("a simulation of each design, token by token, has its period, and so has the stored design", () => {
  const shape = { actors: 5, mostRounds: 3, mostPhases: 2, leastTime: 0, bounded: 0.3, paced: 0.15, withHistory: 0.3 };
  let run = 0;
  forRandomModels(15, shape, (plain) => {
    const [model, options] = ++run % 3 === 0 ? [withMixedCores(plain), {}] : [plain, { processors: 1 + (run % 4) }];
    const result = bind(model, { ...options, quick: run % 5 > 0 });
    expect(simulatedPeriod(model, result)).toBeCloseTo(approximate(result.period), 9);
    expect(approximate(result.lowerBound)).toBeLessThanOrEqual(approximate(result.period));
    for (const { id, from, to, capacity = Infinity } of model.channels)
      if (from !== to) expect(result.capacities[id]).toBeLessThanOrEqual(capacity);
    const stored = bind(withDeployment(model, result), { evaluate: true });
    expect(stored).toMatchObject({
      period: result.period,
      size: result.size,
      binding: result.binding,
      producedBy: "model",
    });
  });
});

test("without feedback the period is the least load of any binding, on mixed cores too", () => {
  forRandomModels(20, { actors: 6, mostRounds: 4, mostPhases: 2, mostTime: 30, feedback: 0 }, (plain) => {
    const model = plain.channels.length % 2 === 0 ? withMixedCores(plain) : { ...plain, multicore: { cores: CORES } };
    const { period, optimal } = bind(model, { quick: true });
    expect([Number(period), optimal]).toEqual([leastBusiestLoad(model, ["big", "a", "b"]), true]);
  });
});

test("what is called optimal is, whether near ties are 1 in 100 or 1 in 10^9", () => {
  for (let seed = 0; seed < 8; seed++) {
    for (const scale of [100, 1e9]) {
      const between = seededIntegers(seed);
      const plain = randomModel(seed, { actors: 7, mostRounds: 1, mostTime: 4, feedback: 0 });
      const actors = plain.actors.map((actor) => ({ ...actor, time: actor.time * scale + between(0, 2) }));
      const { period, optimal } = bind({ ...plain, actors }, { processors: 3, quick: true });
      expect([Number(period), optimal]).toEqual([leastBusiestLoad({ ...plain, actors }, ["P0", "P1", "P2"]), true]);
    }
  }
});

test("with feedback it is as fast as the best of all static orders without a warm-up", () => {
  for (let seed = 0; seed < 4; seed++) {
    const model = randomModel(seed, { actors: 5, extraChannels: 3, mostRounds: 1, feedback: 0.8 });
    expect(approximate(bind(model, { processors: 2 }).period)).toBeLessThanOrEqual(slowBestPeriod(model, 2));
  }
});

test("a chain gets the storage that it needs with a core for each actor", () => {
  const model = modelOf({ a: 1, b: 2, c: 2 }, ["a>b 2:3", "b>c 1:2"]);
  expect(bind(model, { processors: 3 })).toMatchObject({ period: "4", optimal: true, size: 10, bytes: 40 });
  expect(bind(model, { processors: 1 })).toMatchObject({ period: "9", size: 6, critical: { core: "P0" } });
});

test("of the bindings that fit under a load, it finds one with the least flow between cores", () => {
  forRandomModels(15, { actors: 6, mostRounds: 4, feedback: 0 }, (model) => {
    const { firings } = searchFirings(bindProblem(prepareLive(model), alikeCores(3)));
    const cut = (binding) =>
      sum(firings.buffers.map(({ data }) => (binding[data.from] === binding[data.to] ? 0 : firings.flowOf(data))));
    const all = everyCombination(model.actors.map(() => [0, 1, 2]));
    const mostLoad = 1.1 * Math.min(...all.map((binding) => firings.busiestLoad(binding)));
    const fitting = all.filter((binding) => firings.busiestLoad(binding) <= mostLoad);
    expect(cut(leastCutBindings(firings, mostLoad)[0])).toBe(Math.min(...fitting.map(cut)));
  });
});

test("such a binding saves storage that local moves do not reach, which end at 317", () => {
  const model = randomModel(12, { actors: 12, extraChannels: 1, mostRounds: 30, mostPhases: 3, feedback: 0 });
  expect(bind(model, { processors: 2 }).size).toBeLessThan(290);
});

test.each([
  ["orders from a steady state", 26, 821],
  ["another binding", 30, 605],
])("a quick search saves a quarter of the storage by %s", (_, seed, without) => {
  const shape = { actors: 9, extraChannels: 4, mostRounds: 40, mostPhases: 3, mostTime: 9, feedback: 0 };
  expect(bind(randomModel(seed, shape), { processors: 2, quick: true }).size).toBeLessThan(0.75 * without);
});

test("paces, history and fractions of time count", () => {
  const model = validateModel({
    format: 2,
    actors: [
      { id: "__proto__", time: "1/3", pace: "5/2" },
      { id: "fir", time: 2 },
    ],
    channels: [{ id: "in", from: "__proto__", to: "fir", consume: 2, history: 31, tokenSize: 2 }],
  });
  const result = bind(model, { processors: 2, weighted: true });
  expect(result).toMatchObject({ period: "5", optimal: true, capacities: { in: 33 }, size: 66 });
  expect(Object.keys(result.binding)).toEqual(["__proto__", "fir"]);
});

test("a core's times may be formulas, and any id may be __proto__", () => {
  const model = validateModel(
    JSON.parse(`{
      "format": 2, "units": { "time": "us" }, "parameters": { "N": 4 },
      "actors": [{ "id": "__proto__" }, { "id": "b" }], "channels": [{ "id": "__proto__", "from": "__proto__", "to": "b" }],
      "multicore": { "cores": [{ "id": "x", "type": "__proto__" }], "times": { "__proto__": { "__proto__": "N / 2 ms" } } }
    }`),
  );
  const result = bind(model);
  expect(result.period).toBe("2001");
  expect(bind(withDeployment(model, result), { evaluate: true }).period).toBe("2001");
});

test("annealing reaches a bound that list scheduling misses, also on a loop that runs for each sample of a block", () => {
  const shape = {
    actors: 4,
    extraChannels: 1,
    mostRounds: 3,
    mostPhases: 3,
    mostTime: 20,
    bounded: 1,
    withHistory: 0.2,
    feedback: 0.9,
  };
  const loop = randomModel(218, shape);
  expect(bind(loop, { processors: 2, quick: true }).optimal).toBe(false);
  expect(bind(loop, { processors: 2 })).toMatchObject({ period: "64", optimal: true, producedBy: "annealing" });

  const [source] = modelOf({ source: 0 }, []).actors;
  const feed = { id: "feed", from: "source", to: "a0", produce: 360, consume: 1, tokens: 0, tokenSize: 1 };
  const blocks = { ...loop, actors: [...loop.actors, source], channels: [...loop.channels, feed] };
  const { folded, repeats } = fold(searchFirings(bindProblem(prepareLive(blocks), alikeCores(2))).firings);
  expect([folded.counts.length, repeats >= 40]).toEqual([4, true]);
  const reports = [];
  const stop = ({ period, optimal }) => {
    reports.push(period);
    if (optimal) throw new Error("reached");
  };
  fakeClock(1);
  expect(() => bind(blocks, { processors: 2 }, { progress: stop })).toThrow("reached");
  expect(reports.at(-1)).toBe(String(64 * repeats));
});

test("pins hold, and a whole binding gets its own period", () => {
  const model = modelOf({ a: 4, b: 4, "c=d": 1 }, ["a>b"]);
  const binding = { a: "P1", b: "P1", "c=d": "P0" };
  expect(bind(model, { processors: 2, pin: pinsFor(binding) })).toMatchObject({ binding, period: "8", optimal: true });
  expect(bind(model, { processors: 2, pin: ["a=P1"] })).toMatchObject({ binding: { a: "P1", b: "P0" }, period: "5" });
  expect(() => bind(model, { processors: 2, pin: ["z=P1"] })).toThrow("there is no actor z");
  expect(() => bind(model, { processors: 2, pin: ["a=P2"] })).toThrow("the cores are P0 and P1");
});

test.each([
  [{ cores: [] }, "Say how many cores"],
  [{ cores: [{ id: "x" }, { id: "x" }] }, "two cores are named x"],
  [{ cores: CORES, times: { z: {} } }, "there is no actor z"],
  [{ cores: CORES, times: { a: { dsp: 1 } } }, "no core can run a, since it has times for dsp"],
  [{ cores: CORES, times: { a: { fast: [1, 2] } } }, "a has 1 phase, but 2 times"],
  [{ cores: CORES, times: { a: { fast: -1 } } }, "the time -1 of a is -1, but must not be negative"],
])("the cores %j are refused", (multicore, message) => {
  expect(() => bind({ ...modelOf({ a: 1 }, []), multicore })).toThrow(message);
});

test("faults are answers, and so is a graph without work", () => {
  expect(bind(modelOf({ a: 1, b: 1 }, ["a>b", "b>a"]), { processors: 2 }).status).toBe("deadlock");
  expect(bind(modelOf({ a: 1, b: 1 }, ["a>b", "a>b 2:1"]), { processors: 2 }).status).toBe("inconsistent");
  expect(bind(modelOf({}, []), { processors: 2 })).toMatchObject({ period: "0", optimal: true, size: 0 });
  expect(bind(modelOf({ a: 0, b: 0 }, ["a>b 2:3"]), { processors: 2 })).toMatchObject({ period: "0", size: 4 });
});

test("without time it gives its first design, and says so", () => {
  fakeClock(1);
  const model = randomModel(1, { actors: 12 });
  const result = withTimeLimit(0, () => bind(model, { processors: 3 }));
  expect(result).toMatchObject({ producedBy: "list-scheduling", stoppedBy: "time-limit" });
  expect(simulatedPeriod(model, result)).toBeCloseTo(approximate(result.period), 9);
});

test.each(["map", "schedule"])("%s leads to bind where it refuses other rates or too many firings", async (name) => {
  const model = modelOf({ a: 1, b: 1 }, ["a>b 30000:1"]);
  const refusal = (code) => ({ code, remedy: { analysis: "bind" } });
  await expect(ANALYSES[name].run(model, { processors: 2 })).rejects.toMatchObject(refusal("not-homogeneous"));
  await expect(ANALYSES[name].run(model, { processors: 2, expand: true })).rejects.toMatchObject(refusal("too-large"));
});
