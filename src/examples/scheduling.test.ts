import { expect, test } from "vitest";
import { schedule } from "../core/analyses/scheduling/schedule/schedule";
import { processorFront } from "../core/analyses/scheduling/processor-front/processor-front";
import { verify } from "../core/analyses/scheduling/verify/verify";
import { exampleNamed } from "./examples";
import { normalizedLattice } from "./scheduling-filters";

const model = (id) => exampleNamed(id).model;

test.each([
  ["second-order-section", "3", 4, 15],
  ["jaumann", "16", 3, 64],
  ["all-pole-lattice", "14", 3, 48],
  ["elliptic", "16", 4, 33],
  ["fir", "2", 16, 19],
  ["gray-markel", "7", 8, 67],
  ["normalized-lattice", "6", 14, 76],
])("%s runs at period %s on %i processors", (id, iterationPeriod, processors, cutoff) => {
  expect(schedule(model(id))).toMatchObject({ iterationPeriod, processors, cutoff, optimal: true });
});

test("both heuristics reach the published counts", () => {
  for (const method of ["contraction", "cutoff"]) {
    const ids = ["second-order-section", "jaumann", "all-pole-lattice", "elliptic"];
    expect(ids.map((id) => schedule(model(id), { method }).processors)).toEqual([4, 3, 3, 4]);
  }
});

test("contraction takes the thesis's steps", () => {
  const run = (id, options = {}) => schedule(model(id), { method: "contraction", ...options });
  // Two cycles tie at 9. The thesis takes the one that holds both remaining actors; the other leaves one more step.
  expect(run("elliptic").steps.map(({ slack }) => slack)).toEqual([0, 0, 1, 2, 9, 0]);
  expect(run("second-order-section").stages).toEqual([
    { stage: "assignment", processors: 5 },
    { stage: "clustering", processors: 4 },
  ]);
  expect(run("elliptic", { period: "17" }).stages).toEqual([
    { stage: "assignment", processors: 4 },
    { stage: "refining", processors: 3 },
  ]);
});

test("the examples show what their summaries say", () => {
  expect(schedule(model("all-pole-lattice"), { delayOptimal: true })).toMatchObject({
    processors: 4,
    delay: 28,
    optimal: true,
  });
  expect(schedule(model("jaumann"), { processors: 2 }).iterationPeriod).toBe("17");
  expect(processorFront(model("elliptic")).points.map(({ iterationPeriod }) => iterationPeriod)).toEqual([
    "42",
    "22",
    "17",
    "16",
  ]);
  expect([false, true].map((retime) => verify(model("folded-chart"), { retime }).valid)).toEqual([false, true]);
});

test("the normalized lattice of order 42 takes 94 processors", () => {
  expect(schedule(normalizedLattice(42))).toMatchObject({ processors: 94, optimal: true });
});
