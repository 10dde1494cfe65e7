import { expect, test } from "vitest";
import { randomModel } from "../../../graph/random-model";
import { removeElements, renameActor } from "../../../model/edits";
import { approximate } from "../../../model/ratio";
import { withTimeLimit } from "../../../search/budget";
import { modelOf } from "../../../../testing/models";
import { isFaster } from "../tick-ratio";
import { paperLikeModel } from "../testing/random-graphs";
import { everyMapping, slowBestPeriod, slowMappedPeriod } from "../testing/slow-mapping";
import { bestSplit } from "../split";
import { map } from "./map";

const BARE = { warmStart: false, bounds: false, loadCuts: false, symmetry: false };

function smallModel(seed, actors) {
  const shape = { actors, extraChannels: seed % 3, mostRounds: 1, leastTime: 0, bounded: 0.5, live: seed % 4 > 0 };
  return { ...randomModel(seed, shape), ...(seed % 5 > 1 && { network: { time: seed % 7 } }) };
}

test("a mapping is rated as its whole platform graph is, under the best of all splits", async () => {
  const statuses = new Set();
  for (let seed = 0; seed < 25; seed++) {
    const model = smallModel(seed, 4);
    for (const mapping of everyMapping(["a0", "a1", "a2", "a3"], 3).filter((_, index) => (index + seed) % 3 === 0)) {
      const result = await map({ ...model, mapping }, { evaluate: true });
      statuses.add(result.status);
      expect(result.status === "ok" ? approximate(result.period) : Infinity).toBe(slowMappedPeriod(model, mapping));
    }
  }
  expect(statuses).toEqual(new Set(["deadlock", "infeasible", "ok"]));
});

test("both methods find what trying every mapping finds, with the additions and without", async () => {
  const variants = [{}, BARE, { warmStart: false }, { ...BARE, loadCuts: true, eagerOrders: false, rateEvery: 1 }];
  for (let seed = 0; seed < 28; seed++) {
    const [model, processors] = [smallModel(seed, 2 + (seed % 4)), 2 + (seed % 3)];
    const best = slowBestPeriod(model, processors);
    for (const method of ["integrated", "lbbd"]) {
      for (const variant of variants) {
        const result = await map(model, { processors, method, ...variant });
        if (best === Infinity) expect(result.status).toBe("deadlock");
        else expect([approximate(result.period), result.optimal]).toEqual([best, true]);
      }
    }
  }
});

test("on larger graphs the methods agree, and the two ends close in on the period", async () => {
  let raised = 0;
  for (let seed = 0; seed < 9; seed++) {
    const [model, processors] = [paperLikeModel(seed, 9), 2 + (seed % 3)];
    const { period, history, mapping } = await map(model, { processors });
    expect(mapping.length).toBeLessThanOrEqual(processors);
    expect((await map(model, { processors, method: "lbbd" })).period).toBe(period);
    expect((await map(model, { processors, ...BARE, symmetry: true })).period).toBe(period);
    for (const step of history) expect(approximate(step.lowerBound)).toBeLessThanOrEqual(approximate(period));
    expect(history.at(-1)).toMatchObject({ period, lowerBound: period });
    if (history[0].lowerBound !== period) raised++;
  }
  expect(raised).toBeGreaterThan(2);
});

test("load cuts and symmetry breaking save ratings", async () => {
  const model = modelOf({ a: 5, b: 5, c: 5, d: 5, e: 5, f: 5, g: 5 }, []);
  const effort = async (options) => (await map(model, { processors: 3, ...BARE, ...options })).statistics;
  const bare = await effort({});
  expect((await effort({ loadCuts: true })).theoryCalls).toBeLessThan(bare.theoryCalls);
  expect((await effort({ symmetry: true })).conflicts).toBeLessThan(bare.conflicts);
});

test("the split is the best of all, and ratios are compared exactly", () => {
  for (let capacity = 2; capacity < 9; capacity++) {
    for (const [sender, receiver] of [
      [0, 0],
      [0, 9],
      [25, 15],
      [7, 100],
      [12, 12],
    ]) {
      const all = Array.from({ length: capacity - 1 }, (_, part) =>
        Math.max(sender / (part + 1), receiver / (capacity - part - 1)),
      );
      const { ratio } = bestSplit(capacity, sender, receiver);
      expect(ratio.ticks / ratio.tokens).toBe(Math.min(...all));
    }
  }
  expect(isFaster({ ticks: 1e12 + 1, tokens: 1e12 }, { ticks: 1e12, tokens: 1e12 - 1 })).toBe(true);
});

test("the paper's pair of actors", async () => {
  const pair = (capacity) => ({ ...modelOf({ A: 20, B: 10 }, [`A>B capacity=${capacity}`]), network: { time: 5 } });
  const results = await Promise.all([1, 2, 3].map((capacity) => map(pair(capacity), { processors: 2 })));
  expect(results.map(({ period }) => period)).toEqual(["30", "25", "20"]);
  expect(results[2].splits).toEqual({ "A->B": [2, 1] });
  expect(results[1]).toMatchObject({ criticalCycle: ["A", "B"], criticalChannels: ["A->B"] });
});

test("a search without time still gives a mapping, and reports one before it searches", async () => {
  const model = paperLikeModel(3, 30);
  const late = await withTimeLimit(0, () => map(model, { processors: 4 }));
  expect(late).toMatchObject({ status: "ok", optimal: false, producedBy: "list-scheduling", stoppedBy: "time-limit" });
  expect((await map({ ...model, mapping: late.mapping }, { evaluate: true })).period).toBe(late.period);
  const reports = [];
  await map(paperLikeModel(3, 8), { processors: 3 }, { progress: (best) => reports.push(best) });
  expect(reports[0].statistics.theoryCalls).toBe(0);
});

test("other rates need the expansion; fractions, empty graphs and large ones need nothing", async () => {
  const model = modelOf({ a: 1, b: 2 }, ["a>b 1:2"]);
  await expect(map(model, { processors: 2 })).rejects.toMatchObject({ code: "not-homogeneous" });
  const expanded = await map(model, { processors: 2, expand: true });
  expect([expanded.period, expanded.mapping.flat().toSorted()]).toEqual(["2", ["a#1", "a#2", "b"]]);
  const thirds = { ...modelOf({ a: "4/3", b: 1.5 }, ["a>b capacity=2"]), network: { time: 1 } };
  expect((await map(thirds, { processors: 2 })).period).toBe("5/2");
  expect(await map(modelOf({}, []), { processors: 2 })).toMatchObject({ period: "0", mapping: [], optimal: true });
  const wide = modelOf({ a: 1, b: 300 }, ["a>b 1:300"]);
  expect(await map(wide, { processors: 2, expand: true })).toMatchObject({ period: "300", optimal: true });
});

test("a wrong mapping is refused by name, and a right one follows edits", async () => {
  const model = modelOf({ a: 1, b: 1 }, ["a>b"]);
  const rated = (sections) => map({ ...model, ...sections }, { evaluate: true });
  await expect(rated({})).rejects.toThrow("is missing");
  await expect(rated({ mapping: [["a"]] })).rejects.toThrow('leaves out "b"');
  await expect(rated({ mapping: [["a", "b"], ["a"]] })).rejects.toThrow('"a" twice');
  await expect(rated({ mapping: [["a", "b", "c"]] })).rejects.toThrow('names "c"');
  await expect(rated({ mapping: [["a", "b"]], network: { time: -1 } })).rejects.toThrow("network.time");
  await expect(map(model, {})).rejects.toMatchObject({ code: "invalid-option" });
  expect(await rated({ mapping: [[], ["b", "a"]] })).toMatchObject({
    status: "deadlock",
    producedBy: "none",
    cycle: { channels: ["a->b"] },
  });

  const mapped = { ...model, mapping: [["a"], ["b"]], latency: { from: "a", to: "b" } };
  expect(renameActor(mapped, "a", "z")).toMatchObject({ mapping: [["z"], ["b"]], latency: { from: "z" } });
  const smaller = removeElements(mapped, { actors: ["b"], channels: [] });
  expect([smaller.mapping, smaller.latency]).toEqual([[["a"], []], undefined]);
});
