import { expect, test } from "vitest";
import { forRandomModels, modelOf } from "../../../../testing/models";
import { prepare } from "../../../graph/faults";
import { firingCounts } from "../../../graph/repetition";
import { runToRecurrence } from "../../../graph/state-space";
import { fraction } from "../../../model/ratio";
import { seededIntegers } from "../../../search/random";
import { Sizing } from "../sizing";
import { PacedRun } from "./paced-run";

const runFor = ({ graph }) => new PacedRun(firingCounts(graph.net, graph.rounds));

test.each([
  ["multi-rate", { mostRounds: 6, overlapping: 0.5 }],
  ["with zero times, and firings that overtake", { mostRounds: 3, mostPhases: 4, leastTime: 0, overlapping: 0.6 }],
  ["with paces and history", { mostRounds: 4, mostPhases: 2, paced: 0.4, withHistory: 0.4 }],
])("it confirms the period of the self-timed run, and no other: %s", (_, shape) => {
  forRandomModels(20, { actors: 4, extraChannels: 3, mostTime: 7, ...shape }, (model) => {
    const sizing = new Sizing(prepare(model));
    const [run, between] = [runFor(sizing), seededIntegers(model.channels.length)];
    for (const most of [0, 2, 12]) {
      const net = sizing.netAt(sizing.buffers.map(() => between(0, most)));
      const { period } = runToRecurrence(net, sizing.graph.rounds);
      const tried = [-1, 0, 1].map((off) => (period ?? fraction(1000)).add(fraction(off, 64)));
      const confirmed = tried.filter((one) => one.gte(0) && run.confirms(net, one));
      expect(confirmed.map(String)).toEqual(period ? [String(period)] : []);
    }
  });
});

test("it needs a few iterations where the self-timed run needs a thousand", () => {
  const sizing = new Sizing(prepare(modelOf({ a: 999, b: 1000 }, ["a>b"])));
  const [net, run] = [sizing.netAt([2]), runFor(sizing)];
  expect(runToRecurrence(net, sizing.graph.rounds).states).toBeGreaterThan(900);
  expect([run.confirms(net, fraction(1000)), run.work < 40]).toEqual([true, true]);
});

test("it confirms nothing with numbers that doubles would round", () => {
  const sizing = new Sizing(prepare(modelOf({ a: 1e12, b: 1e12 }, ["a>b 1:9999"])));
  expect(runFor(sizing).confirms(sizing.netAt([0]), fraction(10n ** 16n))).toBe(false);
});
