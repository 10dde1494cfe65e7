import { expect, test } from "vitest";
import { modelOf } from "../../testing/models";
import { buildConstraintGraph } from "./constraint-graph";
import { compile } from "./net";
import { splitIntoParts } from "./parts";
import { limitOfPart } from "./period";
import { solveBalance } from "./repetition";

function partOf(model) {
  const net = compile(model);
  return splitIntoParts(net, solveBalance(net).rounds).parts[0];
}

test("only the firings that can reach a chosen one are built (Theorem 2)", () => {
  // Of the thousand firings of b, a waits for the last alone.
  const part = partOf(modelOf({ a: 1, b: 2 }, ["a>b 1000:1", "b>a 1:1000 tokens=1000"], true));
  const nodesBuilt = (isWhole) => buildConstraintGraph(part, part.rounds, 10_000, isWhole).nodes;
  expect([nodesBuilt(true), nodesBuilt(false)]).toEqual([1001, 2]);
});

test("of parallel channels, one with more tokens is never looked at", () => {
  // More tokens pass the wide channel in an iteration than a double can count.
  const model = modelOf({ a: 1, b: 2 }, ["a>b 10007:10009", "b>a 10009:10007 tokens=20015"], true);
  const withSteps = (count) => {
    const parallel = { ...model.channels[0], id: "wide", produce: 10_007e8, consume: 10_009e8, tokens: count * 1e8 };
    return limitOfPart(partOf({ ...model, channels: [...model.channels, parallel] }), 1).period;
  };
  expect(withSteps(1)).toEqual(limitOfPart(partOf(model), 1).period);
  expect(() => withSteps(0)).toThrow(/above the limit of 2\^53/);
});
