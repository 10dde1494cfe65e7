import { expect, test } from "vitest";
import { fakeClock } from "../../../../testing/clock";
import { forRandomModels, modelOf } from "../../../../testing/models";
import { prepare } from "../../../graph/faults";
import { limitOfNet } from "../../../graph/period";
import { randomModel } from "../../../graph/random-model";
import { withCapacities } from "../../../model/edits";
import { fraction, toFraction } from "../../../model/ratio";
import { withTimeLimit } from "../../../search/budget";
import { throughput } from "../../throughput/throughput/throughput";
import { parseDepths } from "../depths";
import { Evaluator } from "../evaluation/evaluator";
import { misses } from "../evaluation/target";
import { Sizing } from "../sizing";
import { pareto } from "./pareto";
import { paretoRow } from "./row";
import { Trimmer } from "./trimming";

const finish = (steps) => [...steps];

test.each([undefined, "pow2"])(
  "repaired levels meet the target, and no one of them can be lower (depths: %s)",
  (depths) => {
    forRandomModels(20, { actors: 6, extraChannels: 3, mostPhases: 2 }, (model) => {
      const sizing = new Sizing(prepare(model), [], false, depths && parseDepths(depths));
      const periodAt = (levels) => limitOfNet(sizing.netAt(levels), sizing.graph.rounds).period;
      const loose = sizing.allowedFrom(sizing.allAt(60));
      const target = { period: periodAt(loose) };
      const trimmer = new Trimmer(sizing, new Evaluator(sizing), target, loose);
      finish(trimmer.repair(sizing.allAt(0), loose));
      finish(trimmer.exchange());
      const { best } = trimmer;
      expect(misses(periodAt(best), target)).toBe(false);
      for (const [buffer, level] of best.entries())
        if (level > 0)
          expect(misses(periodAt(best.with(buffer, sizing.roundDown(buffer, level - 1))), target)).toBe(true);
    });
  },
);

test("an exchange moves storage to where it is cheaper", () => {
  const model = modelOf({ a: 1, block: 1, x: 1, z: 1 }, ["a>block 1:40", "block>z 40:1", "a>x tokenSize=5", "x>z"]);
  const sizing = new Sizing(prepare(model), [], true);
  const trimmer = new Trimmer(sizing, new Evaluator(sizing), { period: fraction(40) }, [9, 9, 60, 1]);
  finish(trimmer.trim(trimmer.best));
  expect(trimmer.best[2]).toBeGreaterThan(30);
  finish(trimmer.exchange());
  expect(trimmer.best[2]).toBe(1);
});

test("an unproved answer is trimmed, and gives its gap", () => {
  const model = randomModel(1, { actors: 30, extraChannels: 60, mostRounds: 12 });
  fakeClock(1);
  const front = withTimeLimit(2, () => pareto(model, { fullSpeed: true }));
  const [{ size, gap, proved, trimmed, capacities, period }] = front.points;
  expect([proved, trimmed, size - gap]).toEqual([false, true, front.lowerBound]);
  expect(paretoRow.report(front, model).join("\n")).toMatch(
    /a gap of \d+ \(.*%\)[^]*No single channel of it can be smaller/,
  );
  for (const { id, tokens } of model.channels.filter(({ id, tokens }) => capacities[id] > tokens)) {
    const result = throughput(withCapacities(model, { ...capacities, [id]: Math.max(tokens, capacities[id] - 1) }));
    expect(result.status === "deadlock" || toFraction(result.period).gt(toFraction(period))).toBe(true);
  }
});
