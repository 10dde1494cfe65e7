import { expect, test } from "vitest";
import { forRandomModels, modelOf } from "../../../../testing/models";
import { edgesSwept } from "../../../graph/cycle-ratio";
import { prepare } from "../../../graph/faults";
import { limitOfNet } from "../../../graph/period";
import { fraction } from "../../../model/ratio";
import { seededIntegers } from "../../../search/random";
import { levelsKeeping } from "../cuts/cut-finder";
import { Sizing } from "../sizing";
import { Evaluator } from "./evaluator";
import { ANY_PERIOD, misses } from "./target";

const periodAt = (sizing, levels) => limitOfNet(sizing.netAt(levels), sizing.graph.rounds).period;
const text = (period) => period?.toFraction();

test.each([
  ["multi-rate", { mostRounds: 6, overlapping: 0.5 }],
  ["cyclo-static, with zero times", { mostRounds: 4, mostPhases: 4, leastTime: 0, mostTime: 3, overlapping: 0.2 }],
  ["with paces and history", { mostRounds: 4, mostPhases: 2, paced: 0.4, withHistory: 0.4 }],
  ["with huge times", { mostRounds: 40, leastTime: 1e12 - 9, mostTime: 1e12 }],
])("along a random walk of levels it agrees with a period computed afresh: %s", (_, shape) => {
  forRandomModels(12, { actors: 5, extraChannels: 3, ...shape }, (model) => {
    const sizing = new Sizing(prepare(model));
    const evaluator = new Evaluator(sizing);
    const between = seededIntegers(model.channels.length);
    let [levels, last] = [sizing.allAt(0), fraction(1)];
    for (let step = 0; step < 15; step++) {
      levels = levels.with(between(0, levels.length - 1), between(0, 7) === 0 ? Infinity : between(0, 9));
      const period = periodAt(sizing, levels);
      for (const target of [ANY_PERIOD, { period: last }, { period: last, isStrict: true }]) {
        const cycle = evaluator.findSlowCycle(levels, target);
        expect(cycle !== undefined).toBe(misses(period, target));
        if (cycle) expect(misses(periodAt(sizing, levelsKeeping(sizing, cycle)), target)).toBe(true);
      }
      expect(text(evaluator.evaluate(levels).period)).toBe(text(period));
      if (period?.gt(0)) last = period;
    }
  });
});

test("it stops computing afresh where folding saves nothing, and goes on where it does", () => {
  const laterSweeps = (model, levelsAt) => {
    const evaluator = new Evaluator(new Sizing(prepare(model)));
    for (let step = 0; step < 5; step++) evaluator.evaluate(levelsAt(step));
    const before = edgesSwept();
    evaluator.evaluate(levelsAt(5));
    return edgesSwept() - before;
  };
  expect(laterSweeps(modelOf({ a: 900, b: 1 }, ["a>b 2000:1"]), (step) => [step])).toBe(0);
  expect(
    laterSweeps(modelOf({ a: 1, b: 1, c: 1 }, ["a>b 100000:1", "b>c"]), (step) => [Infinity, step]),
  ).toBeGreaterThan(0);
});

test("it agrees where paths span many iterations, so that a few sweeps are not enough", () => {
  const between = seededIntegers(1);
  for (let graph = 0; graph < 10; graph++) {
    const ids = Array.from({ length: 30 }, (_, index) => `a${index}`);
    const ring = ids.map((id, index) => `${id}>${ids[(index + 1) % 30]} tokens=1`);
    const chords = [0, 1, 2, 3].map((chord) => `a${between(15, 29)}>a${3 * chord} tokens=${between(1, 3)}`);
    const times = Object.fromEntries(ids.map((id) => [id, between(1, 50)]));
    const sizing = new Sizing(prepare(modelOf(times, [...ring, ...chords], true)));
    const evaluator = new Evaluator(sizing);
    for (const level of [Infinity, 9, 3, 1]) {
      const [levels, period] = [sizing.allAt(level), periodAt(sizing, sizing.allAt(level))];
      expect(evaluator.findSlowCycle(levels, { period })).toBeUndefined();
      expect(text(evaluator.evaluate(levels).period)).toBe(text(period));
    }
  }
});
