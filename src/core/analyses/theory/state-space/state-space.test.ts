import { describe, expect, test } from "vitest";
import { forRandomModels, modelOf } from "../../../../testing/models";
import { throughput } from "../../throughput/throughput/throughput";
import { example, MIXED } from "../testing/firing-graphs";
import { whatStatesShow } from "./sentences";
import { stateChain } from "./state-chain";
import { stateSpace } from "./state-space";

describe("the state space", () => {
  test("a cycle through all states, and shorter than an iteration, is said so", () => {
    const space = stateSpace(modelOf({ a: 1, b: 5 }, ["a>b 3:1"]));
    expect(whatStatesShow(space)).toMatch(/^1 state on a cycle that takes 5 for 1\/3 of an iteration: period 15/);
  });

  test("the first example has a transient and a cycle of 7", () => {
    const space = stateSpace(example("chain"));
    expect(space).toMatchObject({ whole: true, period: "7", cycle: { time: "7", iterations: "1" } });
    expect(space.states[0]).toMatchObject({ time: "0", tokens: [0, 0], running: [{ count: 1, remaining: "1" }] });
    expect(stateChain(space, 300).boxes).toHaveLength(space.states.length);
  });

  test("a deadlock ends in a state where nothing runs", () => {
    const { status, states, cycle } = stateSpace(example("deadlock"));
    expect([status, states.at(-1).running, cycle]).toEqual(["deadlock", [], undefined]);
  });

  test("where a channel fills for ever, the slowest part stands for the graph", () => {
    expect(stateSpace(modelOf({ a: 1, b: 3 }, ["a>b 2:1"]))).toMatchObject({
      whole: false,
      actors: ["b"],
      period: "6",
    });
    expect(() => stateSpace(modelOf({ a: 1 }, [], true))).toThrow("no cycle");
  });

  test("it agrees with the throughput", () => {
    forRandomModels(300, { ...MIXED, live: false, overlapping: 0.3, bounded: 0.6 }, (model) => {
      const bounded = { ...model, actors: model.actors.with(0, { ...model.actors[0], autoConcurrency: false }) };
      const [{ status, period }, expected] = [stateSpace(bounded), throughput(bounded)];
      expect([status, period]).toEqual([expected.status, expected.period]);
    });
  });
});
