import { expect, test } from "vitest";
import { compile } from "../../../graph/net";
import { withCapacities } from "../../../model/edits";
import { fraction, toRatio } from "../../../model/ratio";
import { forRandomModels, modelOf } from "../../../../testing/models";
import { slowPeriod, slowRepetition } from "../../../../testing/slow-period";
import { pareto } from "../pareto/pareto";
import { fpgaBuffers } from "./fpga-buffers";
import { periodByCycleRatio } from "./measured-period";

const trees = { actors: 6, extraChannels: 0, mostRounds: 6, mostTime: 5 };

/** The modified execution, one clock step at a time, until a state comes back. */
function steppedPeriod(model, capacities) {
  const links = model.channels.map((channel) => ({ ...channel, free: capacities[channel.id] - channel.tokens }));
  const actors = model.actors.map(({ id, time }) => ({
    time,
    left: 0,
    fired: 0,
    ins: links.filter(({ to }) => to === id),
    outs: links.filter(({ from }) => from === id),
  }));
  const mayStart = ({ left, ins, outs }) =>
    left === 0 &&
    ins.every((link) => link.tokens >= link.consume) &&
    outs.every((link) => link.free >= link.produce && link.tokens < Math.max(link.produce, link.consume));
  const seen = new Map();
  for (let clock = 0; ; clock++) {
    for (let actor = actors.find(mayStart); actor; actor = actors.find(mayStart)) {
      for (const link of actor.ins) link.tokens -= link.consume;
      for (const link of actor.outs) link.free -= link.produce;
      actor.left = actor.time;
      actor.fired++;
    }
    const state = String([links.map(({ tokens }) => tokens), actors.map(({ left }) => left)]);
    if (seen.has(state)) {
      const [then, fired] = seen.get(state);
      return toRatio(fraction((clock - then) * slowRepetition(model)[0], actors[0].fired - fired));
    }
    seen.set(state, [clock, actors[0].fired]);
    for (const actor of actors.filter(({ left }) => left > 0)) {
      if (--actor.left > 0) continue;
      for (const link of actor.ins) link.free += link.consume;
      for (const link of actor.outs) link.tokens += link.produce;
    }
  }
}

test("a corner case misses the target, and says so", () => {
  expect(fpgaBuffers(modelOf({ a: 3, b: 2 }, ["a>b 3:2"]))).toMatchObject({
    capacities: { "a->b": 7 },
    targetPeriod: "6",
    period: "7",
    throughputOptimal: false,
    cornerCases: ["a->b"],
    channels: { "a->b": { saturated: "neither", gamma: 0, subperiods: "αβ", beta: { producer: 1, consumer: 2 } } },
  });
});

test("two actors outside the corner case reach the target under both rules", () => {
  forRandomModels(300, { ...trees, actors: 2, mostRounds: 12, mostTime: 9 }, (model) => {
    const { cornerCases, period, mstePeriod, targetPeriod } = fpgaBuffers(model);
    if (cornerCases.length === 0) expect([period, mstePeriod]).toEqual([targetPeriod, targetPeriod]);
  });
});

test("the periodic method always reaches the target", () => {
  forRandomModels(100, { ...trees, actors: 12 }, (model) =>
    expect(fpgaBuffers(model, { method: "periodic" }).throughputOptimal).toBe(true),
  );
});

test.each(["tasm", "untimed", "periodic"])("both periods of %s match slow runs", (method) => {
  forRandomModels(60, trees, (model) => {
    const { capacities, period, mstePeriod } = fpgaBuffers(model, { method });
    expect([period, mstePeriod]).toEqual([
      slowPeriod(withCapacities(model, capacities)),
      steppedPeriod(model, capacities),
    ]);
  });
});

test("the cycle ratio gives both periods too, with many initial tokens as well", () => {
  forRandomModels(80, trees, (plain) => {
    const channels = plain.channels.map((channel, index) => ({
      ...channel,
      tokens: channel.tokens + 17 * (index % 2),
    }));
    const model = { ...plain, channels };
    const { capacities } = fpgaBuffers(model);
    const sized = withCapacities(model, capacities);
    expect(
      ["usual", "modified"].map((rule) => toRatio(periodByCycleRatio(compile(sized), slowRepetition(model), rule))),
    ).toEqual([slowPeriod(sized), steppedPeriod(model, capacities)]);
  });
});

test("loads that differ by one part in a billion are measured without running through the transient", () => {
  const model = modelOf({ a: 3e9 + 1, b: 1e9 + 2, c: 2e9 + 2, d: 1e9 + 2 }, ["a>b 3:2", "b>c 3:3", "c>d"]);
  expect(fpgaBuffers(model, { method: "periodic" })).toMatchObject({ period: "6000000006", throughputOptimal: true });
});

test.each([
  ["a fast producer", { a: 1, b: 2 }, "a>b 7:2", { tasm: 11, untimed: 15 }, { saturated: "sink", gamma: 2 }],
  ["a slow producer", { a: 9, b: 2 }, "a>b 7:2", { tasm: 15, untimed: 15 }, { saturated: "source", gamma: 0 }],
  ["a fast consumer", { a: 2, b: 3 }, "a>b 2:7", { tasm: 12, untimed: 15 }, { saturated: "source", delta: 2 }],
  ["a slow consumer", { a: 1, b: 9 }, "a>b 2:7", { tasm: 15, untimed: 15 }, { saturated: "sink", delta: 9 }],
  ["initial tokens", { a: 1, b: 2 }, "a>b 4:2 tokens=3", { tasm: 7, untimed: 9 }, { saturated: "sink", gamma: 1 }],
])("the formulas for %s", (_, times, channel, totals, report) => {
  for (const [method, total] of Object.entries(totals))
    expect(fpgaBuffers(modelOf(times, [channel]), { method })).toMatchObject({ total, channels: { "a->b": report } });
});

test("the bottlenecks are the actors with most work in an iteration", () => {
  const model = modelOf({ a: 2, b: 5, c: 3 }, ["a>b 1:3", "b>c 2:1"]);
  expect(fpgaBuffers(model)).toMatchObject({ bottlenecks: ["a", "c"], targetPeriod: "6" });
});

test.each([
  ["not-a-tree", modelOf({ a: 1, b: 1 }, ["a>b", "b>a tokens=1"])],
  ["zero-time", modelOf({ a: 0, b: 1 }, ["a>b"])],
  ["not-applicable", modelOf({ a: [1, 2], b: 1 }, ["a>b"])],
])("refuses with %s", (code, model) => {
  expect(() => fpgaBuffers(model)).toThrow(expect.objectContaining({ code }));
});

test("a graph that the formulas refuse is led to the exact sizes for full speed", () => {
  const diamond = modelOf({ a: 1, b: [2, 4], c: 1 }, ["a>b", "b>c", "a>c", "a>a tokens=1"], true);
  expect(() => fpgaBuffers(diamond)).toThrow(expect.objectContaining({ remedy: { option: "method", value: "exact" } }));
  const [last] = pareto({ ...diamond, autoConcurrency: false }).points.slice(-1);
  expect(fpgaBuffers(diamond, { method: "exact" })).toMatchObject({
    period: "6",
    optimal: true,
    bottlenecks: ["b"],
    storage: { tokens: last.size },
    total: last.size + 2,
  });
});

test("history adds to a formula's size, and leaves its period as it is", () => {
  forRandomModels(20, { actors: 4, extraChannels: 0, withHistory: 0.6 }, (model) => {
    const [withHistory, without] = [model, { ...model, format: 1 }].map((one) => fpgaBuffers(one));
    const history = model.channels.reduce((total, channel) => total + (channel.history ?? 0), 0);
    expect(withHistory).toMatchObject({ total: without.total + history, period: without.period });
  });
});
