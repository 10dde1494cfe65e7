import { expect, test } from "vitest";
import { withCapacities } from "../../model/edits";
import { fraction, toRatio } from "../../model/ratio";
import { forRandomModels, modelOf } from "../../testing/models";
import { slowPeriod, slowRepetition } from "../../testing/slow-period";
import { fpgaBuffers } from "./fpga-buffers";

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
  forRandomModels(300, { ...trees, actors: 12 }, (model) =>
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

test.each([
  ["not-a-tree", modelOf({ a: 1, b: 1 }, ["a>b", "b>a tokens=1"])],
  ["zero-time", modelOf({ a: 0, b: 1 }, ["a>b"])],
  ["not-applicable", modelOf({ a: [1, 2], b: 1 }, ["a>b"])],
])("refuses with %s", (code, model) => {
  expect(() => fpgaBuffers(model)).toThrow(expect.objectContaining({ code }));
});
