import { expect, test } from "vitest";
import { removeElements, renameActor } from "../model/edits";
import { validateModel } from "../model/validate";
import { forRandomModels, modelOf } from "../../testing/models";
import { throughput } from "../analyses/throughput/throughput/throughput";
import { expandToSingleRate, isSingleRate, singleRateNet, withWholeTimes } from "./single-rate";

const chain = { ...modelOf({ a: 1, b: 2 }, ["a>b 2:3"]), io: { input: "a", output: "b" } };

test("the expansion is a valid single-rate model with the same period", () => {
  forRandomModels(
    300,
    { actors: 5, mostRounds: 5, mostPhases: 3, bounded: 0.4, overlapping: 0.6, live: false },
    (model) => {
      const expanded = validateModel(expandToSingleRate(model).model);
      const outcome = ({ status, period }) => period ?? status;
      expect([isSingleRate(expanded), outcome(throughput(expanded))]).toEqual([true, outcome(throughput(model))]);
    },
  );
});

test("firings are numbered, and the input and output move to the first and the last", () => {
  const { model } = expandToSingleRate(chain);
  expect(model.actors.map(({ id }) => id)).toEqual(["a#1", "a#2", "a#3", "b#1", "b#2"]);
  expect(model.io).toEqual({ input: "a#1", output: "b#2" });
});

test("other rates and fractions are refused, each with its cure", () => {
  expect(() => singleRateNet(chain)).toThrow(expect.objectContaining({ code: "not-homogeneous" }));
  const fractional = modelOf({ a: "1/3", b: 0.5 }, ["a>b"]);
  expect(() => singleRateNet(fractional)).toThrow(/by 6/);
  expect(singleRateNet(withWholeTimes(fractional)).times).toEqual([[2], [3]]);
});

test("a section follows a renamed actor and its firings, and goes with a deleted one", () => {
  expect(renameActor({ ...chain, io: { input: "a#2", output: "a" } }, "a", "x").io).toEqual({
    input: "x#2",
    output: "x",
  });
  expect(removeElements(chain, { actors: ["b"], channels: [] })).not.toHaveProperty("io");
});
