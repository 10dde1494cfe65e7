import { expect, test } from "vitest";
import { forRandomModels, modelOf } from "../../../../testing/models";
import { prepare } from "../../../graph/faults";
import { sum } from "../../../graph/integers";
import { limitOfNet } from "../../../graph/period";
import { seededIntegers } from "../../../search/random";
import { Evaluator } from "../evaluation/evaluator";
import { misses } from "../evaluation/target";
import { minBuffers } from "../min-buffers/min-buffers";
import { pareto } from "../pareto/pareto";
import { Sizing } from "../sizing";
import { pyramidFilter } from "../testing/pyramid-filter";
import { fewSums } from "./cut-finder";
import { waysOutOf } from "./sum-cut";

/** Moves slots at random, and expects all levels that take no way out of a cycle to be at least as slow as it. */
function expectSoundCuts(model, between, rounds) {
  const sizing = new Sizing(prepare(model));
  const evaluator = new Evaluator(sizing);
  let moves = 0;
  let start = sizing.buffers.map(() => between(0, 1));
  for (let round = 0; round < rounds; round++) {
    const { period, buffers: binding, highest } = evaluator.evaluate(start);
    if (binding.length === 0) break;
    const waits = evaluator.trace();
    const options = waits ? waysOutOf(sizing, start, waits, period !== undefined) : [];
    const sums = options.filter(({ buffers }) => buffers.length > 1);
    const escapes = (levels) =>
      options.some(({ buffers, threshold }) => sum(buffers.map((buffer) => levels[buffer])) >= threshold);
    expect(escapes(start)).toBe(false);
    const bounded = new Set(options.flatMap(({ buffers }) => buffers));
    let levels = start.map((level, buffer) => (bounded.has(buffer) ? level : Infinity));
    for (let step = 0; sums.length > 0 && step < 8; step++) {
      const { buffers } = sums[between(0, sums.length - 1)];
      const [from, to] = [0, 1].map(() => buffers[between(0, buffers.length - 1)]);
      const moved = between(0, levels[from]);
      const next = levels.with(from, levels[from] - moved);
      next[to] += moved + between(0, 1);
      if (escapes(next)) continue;
      levels = next;
      moves++;
      const found = limitOfNet(sizing.netAt(levels), sizing.graph.rounds).period;
      expect(misses(found, { period, isStrict: true })).toBe(true);
    }
    const grown = between(0, binding.length - 1);
    start = start.with(binding[grown], highest[grown] + between(1, 2));
  }
  return moves;
}

test("levels that meet no option of a cut are as slow as its cycle", () => {
  const between = seededIntegers(1);
  let moves = 0;
  for (const mostPhases of [1, 5]) {
    const shape = { actors: 7, extraChannels: 3, mostRounds: mostPhases, mostPhases, mostTime: 9, feedback: 0.1 };
    forRandomModels(
      30,
      { ...shape, overlapping: 0.3, paced: 0.1 },
      (model) => (moves += expectSoundCuts(model, between, 8)),
    );
  }
  for (let seed = 0; seed < 4; seed++)
    moves += expectSoundCuts(pyramidFilter(seed, { width: 6, levels: 1 }), between, 40);
  expect(moves).toBeGreaterThan(150);
});

test("a bypass of three channels round a long block is proved in a few evaluations, however it is split", () => {
  const model = modelOf({ a: 1, block: 1, x: 1, y: 1, z: 1 }, ["a>block 1:900", "block>z 900:1", "a>x", "x>y", "y>z"]);
  const { optimal, evaluations, points } = pareto(model, { fullSpeed: true });
  expect([optimal, points[0].size]).toEqual([true, 2706]);
  expect(evaluations).toBeLessThan(600);
  const { total, blocks } = minBuffers(model, { quickBound: false });
  expect([total, blocks[0].visited < 10]).toEqual([2700, true]);
});

test("the sums of lapped channels are kept only if they are few, and no large sum remains without them", () => {
  const sums = (count, threshold) => Array.from({ length: count }, (_, index) => ({ buffers: [index, 9], threshold }));
  const chosen = (all, unlapped) => fewSums((skipsLaps) => (skipsLaps ? unlapped : all))?.length;
  expect([chosen(sums(3, 500), sums(1, 500)), chosen(sums(3, 500), [])]).toEqual([1, 3]);
  expect([chosen(sums(8, 500), []), chosen(sums(3, 12), [])]).toEqual([undefined, undefined]);
});
