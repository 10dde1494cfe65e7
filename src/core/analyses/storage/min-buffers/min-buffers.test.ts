import { describe, expect, test } from "vitest";
import { fakeClock } from "../../../../testing/clock";
import { withCapacities } from "../../../model/edits";
import { throughput } from "../../throughput/throughput/throughput";
import { pyramidFilter } from "../testing/pyramid-filter";
import { randomModel } from "../../../graph/random-model";
import { withTimeLimit } from "../../../search/budget";
import { forRandomModels, modelOf, withTokenSizes } from "../../../../testing/models";
import { slowRepetition } from "../../../../testing/slow-period";
import { replayRuns, slowLeastTotal } from "../testing/slow-storage";
import { pareto } from "../pareto/pareto";
import { withoutTime } from "../simplified-models";
import { minBuffers } from "./min-buffers";

const ring = modelOf({ A: 1, B: 1, C: 1 }, ["A>B 11:4 tokens=18", "B>C 5:11 tokens=16", "C>A 4:5 tokens=6"]);
const diamond = modelOf({ n1: 1, n2: 1, n3: 1, n4: 1 }, ["n1>n4 2:2", "n4>n3 4:3", "n1>n2 1:3", "n2>n3 4:1"]);
const TECHNIQUES = ["decomposition", "quickBound", "heavyEdges", "regularEdges", "ringBranching"];

const expectOneIteration = (model, { capacities, schedule }) =>
  expect(replayRuns(model, capacities, schedule)).toEqual(slowRepetition(model));

describe("the exact method", () => {
  test("needs 49 on the ring where growing one channel needs 56", () => {
    expect(minBuffers(ring)).toMatchObject({ optimal: true, total: 49, lowerBound: 42, upperBound: 159, bridges: [] });
  });

  test("matches trying every vector", () => {
    forRandomModels(60, { actors: 4, extraChannels: 2, mostRounds: 3 }, (plain) => {
      const model = withTokenSizes(plain);
      const result = minBuffers(model);
      expect(result).toMatchObject({ optimal: true, total: slowLeastTotal(model) });
      expectOneIteration(model, result);
    });
  });

  test("finds the same total with any technique switched off", () => {
    forRandomModels(60, { actors: 9, extraChannels: 4, mostRounds: 7, feedback: 0.3 }, (plain) => {
      const model = withTokenSizes(plain);
      const { total } = minBuffers(model, Object.fromEntries(TECHNIQUES.map((name) => [name, false])));
      expect(minBuffers(model).total).toBe(total);
      for (const name of TECHNIQUES) expect(minBuffers(model, { [name]: false }).total).toBe(total);
    });
  });

  test("calls a channel a bridge if the graph falls apart without it", () => {
    forRandomModels(100, { actors: 10, extraChannels: 4 }, (model) => {
      const splits = (cut) => {
        const reached = new Set(["a0"]);
        for (const id of reached)
          for (const other of model.channels)
            if (other !== cut && [other.from, other.to].includes(id)) reached.add(other.from).add(other.to);
        return reached.size < model.actors.length;
      };
      expect(minBuffers(model).bridges).toEqual(model.channels.filter(splits).map(({ id }) => id));
    });
  });

  test("decides whether a total is enough", () => {
    expect([48, 49].map((within) => minBuffers(ring, { within }).fits)).toEqual([false, true]);
  });

  test("has live capacities even with no time", () => {
    const model = randomModel(1, { actors: 60, extraChannels: 60, mostRounds: 12 });
    const result = withTimeLimit(0, () => minBuffers(model));
    expect(result.optimal).toBe(false);
    expectOneIteration(model, result);
  });

  test("with phases and history, matches trying every vector", () => {
    forRandomModels(60, { actors: 4, extraChannels: 2, mostRounds: 3, mostPhases: 3, withHistory: 0.3 }, (plain) => {
      const model = withTokenSizes(plain);
      for (const ringBranching of [true, false]) {
        const result = minBuffers(model, { ringBranching });
        expect(result).toMatchObject({ optimal: true, total: slowLeastTotal(model) });
        expectOneIteration(withoutTime(model), result);
      }
    });
  });

  test("counts storage as the trade-off curve does", () => {
    const model = withTokenSizes(modelOf({ a: 1, b: 1 }, ["a>b 2:3 tokens=1", "a>a tokens=1"]));
    const [tokens, words] = [false, true].map((weighted) => pareto(model, { weighted }).points[0].size);
    expect(minBuffers(model)).toMatchObject({ total: 10, storage: { tokens, bytes: 4 * words } });
  });

  test("ignores times", () => {
    expect(minBuffers(modelOf({ a: [1, 2], b: 0 }, ["a>b 2:3 capacity=1"])).total).toBe(4);
  });
});

describe("GRAPE", () => {
  test("grows the paper's diamond for a shortfall of 1/12", () => {
    expect(minBuffers(diamond, { method: "grape" })).toMatchObject({
      total: 17,
      optimal: false,
      steps: [{ shortfall: "1/12", prices: { "n1->n4": 2, "n4->n3": 2 } }],
    });
  });

  test.each([
    ["by listing cycles", { actors: 8, extraChannels: 4 }],
    ["by Bellman–Ford", { actors: 30, extraChannels: 40 }],
  ])("is live, and never below a proved bound, %s", (_, size) => {
    forRandomModels(12, { ...size, mostRounds: 6, feedback: 0 }, (model) => {
      const result = minBuffers(model, { method: "grape" });
      expectOneIteration(model, result);
      expect(result.total).toBeGreaterThanOrEqual(withTimeLimit(0.02, () => minBuffers(model)).provedBound);
    });
  });

  test("adds each channel's history to what it gives without", () => {
    forRandomModels(30, { actors: 6, extraChannels: 4, feedback: 0, withHistory: 0.5 }, (model) => {
      const [withHistory, without] = [model, { ...model, format: 1 }].map((one) =>
        minBuffers(one, { method: "grape" }),
      );
      for (const { id, history = 0 } of model.channels)
        expect(withHistory.capacities[id]).toBe(without.capacities[id] + history);
    });
  });

  test("refuses phases and a directed cycle", () => {
    expect(() => minBuffers(modelOf({ a: 1, b: 1 }, ["a>b 1,0:1"]), { method: "grape" })).toThrow(/exact method/);
    expect(() => minBuffers(ring, { method: "grape" })).toThrow(expect.objectContaining({ code: "cyclic" }));
  });
});

test("no single channel of an unproved answer can be smaller", () => {
  const model = pyramidFilter(2, { width: 16, levels: 2 });
  fakeClock(1);
  const { optimal, capacities } = withTimeLimit(1, () => minBuffers(model));
  expect(optimal).toBe(false);
  const isLiveWith = (changed) => throughput(withCapacities(model, { ...capacities, ...changed })).status === "ok";
  const shrinkable = model.channels.filter(
    ({ id, from, to, tokens }) =>
      from !== to && capacities[id] > Math.max(1, tokens) && isLiveWith({ [id]: capacities[id] - 1 }),
  );
  expect([isLiveWith({}), shrinkable.map(({ id }) => id)]).toEqual([true, []]);
});
