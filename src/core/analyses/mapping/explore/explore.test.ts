import { expect, test } from "vitest";
import { randomModel } from "../../../graph/random-model";
import { expandToSingleRate } from "../../../graph/single-rate";
import { withCapacities, withoutCapacities } from "../../../model/edits";
import { isSelfLoop } from "../../../model/model";
import { approximate } from "../../../model/ratio";
import { withTimeLimit } from "../../../search/budget";
import { modelOf } from "../../../../testing/models";
import { throughput } from "../../throughput/throughput/throughput";
import { bind, rateDeployment } from "../bind/bind";
import { map } from "../map/map";
import { everyCombination, slowBestPeriod } from "../testing/slow-mapping";
import { explore } from "./explore";
import { exploreRow } from "./row";

/** The staircase of trying all capacities up to a total, with every mapping and order for each. */
function slowCurve(model, processors, maxSize) {
  const sized = model.channels.filter((channel) => !isSelfLoop(channel));
  const choices = sized.map(({ id, tokens }) =>
    Array.from({ length: maxSize }, (_, more) => [id, Math.max(1, tokens) + more]),
  );
  const designs = everyCombination(choices)
    .map((pairs) => ({ pairs, size: pairs.reduce((total, [, capacity]) => total + capacity, 0) }))
    .filter(({ size }) => size <= maxSize)
    .toSorted((one, other) => one.size - other.size);
  const steps = new Map();
  const periodUnder = (capacities) =>
    slowBestPeriod(expandToSingleRate(withCapacities(model, capacities)).model, processors);
  // Once a size is as fast as the largest capacities together, no larger size is a step.
  const shortest = periodUnder(Object.fromEntries(choices.map((own) => own.at(-1))));
  let best = Infinity;
  for (const { pairs, size } of designs) {
    const capacities = Object.fromEntries(pairs);
    if (best <= shortest || throughput(withCapacities(model, capacities)).status === "deadlock") continue;
    const period = periodUnder(capacities);
    if (period < best) steps.set(size, (best = period));
  }
  return [...steps];
}

function expectEveryDesign(model, processors, slack) {
  const [smallest] = withTimeLimit(0, () => explore(model, { processors: 1, expand: true })).curves[0].designs;
  const maxSize = smallest.size + slack;
  for (let count = 2; count <= processors; count++) {
    const [curve] = explore(model, { processors: count, only: true, maxSize, expand: true }).curves;
    const found = curve.designs.map(({ size, period }) => [size, approximate(period)]);
    expect(found).toEqual(slowCurve(model, curve.processors, maxSize));
  }
}

test("on tiny graphs it finds the curves that trying every design gives", () => {
  for (let seed = 0; seed < 6; seed++) {
    const model = randomModel(seed, { actors: 3 + (seed % 2), extraChannels: seed % 3 === 0 ? 0 : 1, mostRounds: 1 });
    expectEveryDesign({ ...model, ...(seed % 4 === 0 && { network: { time: 1 } }) }, 3, 3);
  }
  expectEveryDesign(modelOf({ a: 2, b: 3 }, ["a>b 2:3"]), 2, 4);
  expectEveryDesign(modelOf({ a: 3, b: 2, c: 4 }, ["a>b 2:1", "b>c 1:2"]), 3, 3);
});

test("each design, put in the model, has its period; one that fewer processors match is dominated", async () => {
  const model = modelOf({ a: 1, b: 2, c: 2 }, ["a>b 2:3 capacity=1", "b>c 1:2"]);
  const { curves, settled, optimal } = explore(model, { processors: 3, expand: true });
  expect([settled, optimal]).toEqual([true, false]);
  for (const { processors, designs } of curves) {
    for (const { capacities, mapping, period, size, dominated } of designs) {
      expect(mapping.length).toBeLessThanOrEqual(processors);
      const rated = await map({ ...withCapacities(model, capacities), mapping }, { evaluate: true, expand: true });
      expect(rated.period).toBe(period);
      const rivals = curves.slice(0, processors - 1).flatMap((curve) => curve.designs);
      const matches = (competitor) => competitor.size <= size && approximate(competitor.period) <= approximate(period);
      expect(dominated).toBe(rivals.some(matches));
    }
  }
  expect(curves.map(({ designs }) => designs.at(-1).period)).toEqual(["9", "5", "4"]);
});

test("it gives a design without time, and says what is wrong otherwise", () => {
  const model = modelOf({ a: 1, b: 2 }, ["a>b 2:3"]);
  const late = withTimeLimit(0, () => explore(model, { processors: 2, only: true, expand: true }));
  expect(late).toMatchObject({
    settled: false,
    producedBy: "local-search",
    stoppedBy: "time-limit",
    curves: [{ processors: 2, designs: [{ size: 4 }] }],
  });
  expect(explore(model, { expand: true, maxSize: 3 }).status).toBe("unknown");
  expect(explore(modelOf({ a: 1, b: 1 }, ["a>b", "b>a"]), {}).status).toBe("deadlock");
  expect(explore(modelOf({}, []), { processors: 1 }).curves[0].designs).toMatchObject([{ size: 0, period: "0" }]);
  const apart = explore(modelOf({ a: 3, b: 3, c: 2 }, []), { processors: 2 });
  expect(apart.curves.map(({ designs }) => designs[0].period)).toEqual(["8", "5"]);
});

test("with other rates it places whole actors, and each curve ends at the period of bind", () => {
  const model = modelOf({ a: 1, b: 2, c: 2 }, ["a>b 2:3 capacity=1", "b>c 1:2"]);
  const free = withoutCapacities(model);
  const { curves, settled, wholeActors } = explore(model, { processors: 3 });
  expect([settled, wholeActors]).toEqual([true, true]);
  for (const { processors, lowerBound, designs } of curves) {
    expect(bind(free, { processors })).toMatchObject({ period: designs.at(-1).period, lowerBound });
    for (const design of designs)
      expect(rateDeployment(free, design)).toMatchObject({ period: design.period, size: design.size });
  }
  // With a core for each actor, this is the graph's own trade-off.
  expect(curves[2].designs.map(({ size, period }) => `${size}: ${period}`)).toEqual(["6: 7", "8: 6", "9: 5", "10: 4"]);
});

const TYPED = {
  ...modelOf({ read: 9, filter: 9, write: 9 }, ["read>filter 2:1 tokenSize=12", "filter>write 1:2 tokenSize=12"]),
  units: { size: "bit" },
  multicore: {
    cores: ["io", "cpu", "dsp"].map((id) => ({ id, type: id })),
    times: { read: { io: 1, cpu: 2 }, filter: { cpu: 5, dsp: 2 }, write: { cpu: 3 } },
  },
};

test("on the model's own cores, each count takes the best set of them, and ends where bind does", () => {
  const { curves } = explore(TYPED, {});
  expect(curves.map(({ cores, designs }) => `${cores}: ${designs.at(-1).period}`)).toEqual([
    "cpu: 15",
    "cpu,dsp: 5",
    "io,cpu,dsp: 4",
  ]);
  const { period, size, lowerBound } = bind(TYPED);
  expect([curves[2].lowerBound, curves[2].designs.at(-1)]).toMatchObject([lowerBound, { period, size }]);
  for (const design of curves.flatMap(({ designs }) => designs))
    expect(rateDeployment(TYPED, design).period).toBe(design.period);
  expect(explore(TYPED, { cores: 2, only: true }).curves).toMatchObject([{ cores: ["cpu", "dsp"] }]);
  expect(explore(TYPED, { processors: 1 }).curves[0].designs[0].period).toBe("36");
});

test("too few cores for the actors get no curve, and cores that the model lacks are refused", () => {
  const multicore = { ...TYPED.multicore, allowed: { read: ["io"] } };
  expect(explore({ ...TYPED, multicore }, { quick: true }).curves.map(({ processors }) => processors)).toEqual([2, 3]);
  expect(() => explore(TYPED, { cores: 2, processors: 2 })).toThrow("no number of processors besides");
  expect(() => explore(modelOf({ a: 1 }, []), { cores: 2 })).toThrow("lists no cores");
});

test("every count has a design before any is refined, and a quick search ends there", () => {
  const reports = [];
  explore(TYPED, {}, { progress: ({ curves }) => reports.push(curves.map(({ designs }) => designs.length)) });
  expect(reports[2]).toEqual([1, 1, 1]);
  const quick = explore(TYPED, { quick: true });
  expect([quick.settled, quick.curves.map(({ designs }) => designs.length)]).toEqual([true, [1, 1, 1]]);
});

test("weighted sizes are shown in bytes", async () => {
  const result = explore(TYPED, { cores: 1, weighted: true });
  expect([result.sizeUnit, result.curves[0].designs[0].size]).toEqual(["bit", 48]);
  expect(exploreRow.report(result, TYPED).join("\n")).toMatch(/bytes.*\n1 +6 /);
  expect((await exploreRow.figures[0].draw(result, TYPED)).shapes.map(({ text }) => text)).toContain("Storage (bytes)");
});

test("whole actors keep their paces, and single firings say that they do not", async () => {
  const plain = modelOf({ a: 1, b: 1 }, ["a>b 1:2"]);
  const model = { ...plain, format: 2, actors: plain.actors.with(0, { ...plain.actors[0], pace: 10 }) };
  const [whole, single] = await Promise.all(
    [false, true].map((expand) => exploreRow.run(model, { processors: 1, expand })),
  );
  expect([whole.curves[0].designs[0].period, whole.ignoredPaces]).toEqual(["20", undefined]);
  expect([single.curves[0].designs[0].period, single.ignoredPaces]).toEqual(["3", ["a"]]);
});

test("the report leaves out capacities that would fill the screen", () => {
  const reportFor = (actors) => {
    const model = randomModel(1, { actors, mostRounds: 1, feedback: 0 });
    return exploreRow.report(explore(model, { processors: 1, wholeActors: true }), model).at(-1);
  };
  expect(reportFor(3)).toMatch(/a0->a1=\d/);
  expect(reportFor(45)).toMatch(/^1 .* see --json$/);
});
