import { expect, test } from "vitest";
import { prepare } from "../../../graph/faults";
import { limitOfNet } from "../../../graph/period";
import { randomModel } from "../../../graph/random-model";
import { CutFinder } from "../cuts/cut-finder";
import { Sizing } from "../sizing";
import { FrontSearch } from "./front-search";
import { goalOf } from "./goal";

/** Without the heuristic and the clock, so the same on every machine. */
function searchFor(model, options, evaluations) {
  const sizing = new Sizing(prepare(model));
  const finder = new CutFinder(sizing);
  const { period } = limitOfNet(sizing.netAt(sizing.allAt(Infinity)), sizing.graph.rounds);
  const search = new FrontSearch(sizing, finder, goalOf(sizing, period, options));
  search.advance(
    () => finder.evaluations > evaluations,
    () => false,
  );
  return search;
}

test("cycles kept from earlier targets spare evaluations, and each point is that of a search for its period alone", () => {
  const shape = { actors: 8, extraChannels: 4, mostRounds: 10, overlapping: 1, feedback: 0.5, mostTime: 10 };
  const model = randomModel(6, shape);
  // Without them it takes 1,139.
  const { proved, isFinished } = searchFor(model, {}, 1000);
  expect(isFinished).toBe(true);
  for (const { size, period } of proved.filter((_, index) => index % 8 === 7)) {
    const [alone] = searchFor(model, { period: period.toFraction() }, Infinity).proved;
    expect([alone.size, alone.period]).toEqual([size, period]);
  }
});
