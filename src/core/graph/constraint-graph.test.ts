import { expect, test } from "vitest";
import { forRandomModels, modelOf } from "../../testing/models";
import { slowPeriod } from "../../testing/slow-period";
import { toRatio } from "../model/ratio";
import { buildConstraintGraph } from "./constraint-graph";
import { compile, withArcs, withTokens } from "./net";
import { splitIntoParts } from "./parts";
import { limitOfNet, limitOfPart } from "./period";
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

test("ever shorter phases that overlap cost a few edges each", () => {
  const times = Array.from({ length: 2000 }, (_, phase) => 2000 - phase);
  const part = partOf(modelOf({ a: times, b: 1 }, ["a>b capacity=3", "b>b tokens=1"], true));
  const { nodes, firstEdge } = buildConstraintGraph(part, part.rounds, 1e7);
  expect(firstEdge[nodes]).toBeLessThan(8 * times.length);
});

test("with many overlapping phases, the period is that of the full expansion, and lasts as long as its slacks say", () => {
  forRandomModels(
    60,
    { actors: 3, mostRounds: 12, mostPhases: 7, mostTime: 30, bounded: 0.8, overlapping: 0.9 },
    (model) => {
      const net = compile(model);
      const { rounds } = solveBalance(net);
      const { period, cycle } = limitOfNet(net, rounds);
      expect(toRatio(period)).toBe(slowPeriod(model));
      const gain = (arc) => Math.min(1000, ...cycle.filter((wait) => wait.arc === arc).map(({ slack }) => slack));
      const fuller = net.arcs.map((arc) => withTokens(arc, arc.tokens + gain(arc)));
      expect(limitOfNet(withArcs(net, fuller), rounds).period).toEqual(period);
    },
  );
});
