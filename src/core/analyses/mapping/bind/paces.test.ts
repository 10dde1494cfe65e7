import { expect, test } from "vitest";
import resampler from "../../../../../samples/resampler/resampler.json";
import { modelOf } from "../../../../testing/models";
import { randomModel } from "../../../graph/random-model";
import { applyChanges } from "../../../model/edits";
import { approximate } from "../../../model/ratio";
import { validateModel } from "../../../model/validate";
import { everyCombination } from "../testing/slow-mapping";
import { bind } from "./bind";
import { firstBound, sharpened } from "./bounds";
import { CoreLoads, demandsOf } from "./core-loads";
import { alikeCores } from "./cores";
import { dispatch, evenUrgency } from "./dispatch";
import { searchFirings } from "./firings";
import { runDeployment } from "./gantt";
import { bindProblem, prepareLive } from "./problem";
import { leastPacedPeriod } from "./testing/slow-bind";

const paced = (model, pace) => applyChanges(model, [{ actor: "adc", set: { pace } }]);

test("with paces, the period is the best of all bindings and orders, and the bound is never above it", () => {
  for (let seed = 0; seed < 12; seed++) {
    const model = randomModel(seed, { actors: 4, mostRounds: 2, mostTime: 12, feedback: 0, paced: 0.4 });
    const { period, lowerBound } = bind(model, { processors: 2, quick: true });
    const best = leastPacedPeriod(model, ["P0", "P1"]);
    expect(approximate(lowerBound)).toBeLessThanOrEqual(best);
    expect(approximate(period)).toBeCloseTo(best, 9);
  }
});

test("balancing finds and proves the least load that paces allow", () => {
  for (let seed = 0; seed < 25; seed++) {
    const model = randomModel(seed, { actors: 6, mostRounds: 3, mostPhases: 2, mostTime: 5, feedback: 0, paced: 0.3 });
    const problem = bindProblem(prepareLive(model), alikeCores(2 + (seed % 2)));
    const demands = demandsOf(problem, problem.cores.length);
    const busiest = (binding) => new CoreLoads(demands, binding).busiest;
    const least = Math.min(...everyCombination(model.actors.map(() => [...problem.cores.keys()])).map(busiest));
    const { binding, bound } = sharpened(problem, searchFirings(problem).firings, firstBound(problem));
    expect([busiest(binding), bound.valueOf()]).toEqual([least, least]);
  }
});

test("a firing that is longer than a pace's gap keeps off its core, or is proved to cost the difference", () => {
  const model = paced(modelOf({ adc: 1, a: 40, b: 30 }, ["adc>a 1:10", "a>b"]), 10);
  expect(bind(model, { processors: 2, quick: true })).toMatchObject({ period: "100", optimal: true });
  expect(bind(model, { processors: 1, quick: true })).toMatchObject({ period: "152", optimal: true });
});

test("a firing that would delay a paced actor waits for the next gap", () => {
  const model = paced(modelOf({ adc: 1, a: 6, b: 6 }, ["adc>a 1:2", "a>b"]), 10);
  const { firings, stepsPerTick } = searchFirings(bindProblem(prepareLive(model), alikeCores(1)));
  const rule = { binding: [0, 0, 0], arcs: firings.arcs, urgency: evenUrgency(firings), runIn: 2 };
  const periodWith = (guardsPaces) => dispatch(firings, { ...rule, guardsPaces }).period / stepsPerTick;
  expect([periodWith(true), periodWith(false)]).toEqual([20, 26]);
});

test("two paced actors keep their paces on one core only if their times together fit in the gcd of the paces", () => {
  const model = validateModel(resampler);
  const { binding, period } = bind(model, { processors: 2, quick: true });
  expect(Object.keys(binding).filter((actor) => binding[actor] === binding.adc)).toEqual(["adc", "dac"]);
  expect(period).toBe("20000/3");
  const slower = applyChanges(model, [{ actor: "adc", set: { time: "1/10" } }]);
  expect(bind(slower, { processors: 2, quick: true }).optimal).toBe(false);
});

test.each([2, 3])(
  "on %i cores the resampler's converters start exactly one pace apart from the first",
  (processors) => {
    const model = validateModel(resampler);
    const { cores } = runDeployment(model, bind(model, { processors, quick: true }));
    for (const converter of [0, 4]) {
      const own = cores.flatMap(({ bars }) => bars).filter(({ actor }) => actor === converter);
      expect(new Set(own.slice(1).map(({ start }, at) => start - own[at].start)).size).toBe(1);
    }
  },
);
