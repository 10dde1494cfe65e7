import { describe, expect, test } from "vitest";
import { randomModel } from "../../../graph/random-model";
import { applyChanges, withCapacities } from "../../../model/edits";
import { toFraction } from "../../../model/ratio";
import { withTimeLimit } from "../../../search/budget";
import { forRandomModels, modelOf, withTokenSizes } from "../../../../testing/models";
import { slowPeriod } from "../../../../testing/slow-period";
import { slowFront, slowFrontOver } from "../testing/slow-storage";
import { throughput } from "../../throughput/throughput/throughput";
import { leastStorageFor } from "../least-storage";
import { pareto } from "./pareto";

const chain = modelOf({ a: 1, b: 2, c: 2 }, ["a>b 2:3", "b>c 1:2"]);
const steps = ({ points }) => points.map(({ size, period }) => ({ size, period }));
const pairs = ({ points }) => points.map(({ size, period }) => `${size}@${period}`).join(" ");
const small = { actors: 3, extraChannels: 2, mostRounds: 3, overlapping: 0.2 };
const medium = { actors: 7, extraChannels: 3, mostRounds: 6, mostTime: 30 };

function expectHonestPoints(model, { points }) {
  for (const { capacities, period } of points)
    expect(throughput(withCapacities(model, capacities)).period).toBe(period);
}

describe("the front", () => {
  test("of Stuijk's example has the paper's four points", () => {
    const front = pareto(chain);
    expect(pairs(front)).toBe("6@7 8@6 9@5 10@4");
    expect(front).toMatchObject({ optimal: true, complete: true, unboundedPeriod: "4" });
    expect(front.points[0]).toMatchObject({
      capacities: { "a->b": 4, "b->c": 2 },
      binding: ["a->b"],
      throughput: "1/7",
    });
  });

  test.each([
    ["multi-rate", small, false],
    ["single-rate", { actors: 5, extraChannels: 2, mostRounds: 1, overlapping: 0.6 }, false],
    ["cyclo-static", { ...small, mostPhases: 2 }, false],
    ["with zero times", { ...small, leastTime: 0, mostTime: 2 }, false],
    ["weighted", small, true],
    ["with paces and history", { ...small, mostPhases: 2, paced: 0.4, withHistory: 0.4 }, false],
  ])("matches trying every vector: %s", (_, shape, weighted) => {
    forRandomModels(20, shape, (plain) => {
      const model = withTokenSizes(plain);
      const maxSize = pareto(model, { weighted, period: "1000000" }).points[0].size + 5;
      const front = pareto(model, { weighted, maxSize });
      expect(steps(front)).toEqual(slowFront(model, maxSize, weighted));
      expectHonestPoints(model, front);
    });
  });

  test("ignores the model's capacities unless they are locked", () => {
    const model = withCapacities(chain, { "a->b": 5, "b->c": 9 });
    expect(pairs(pareto(model))).toBe("6@7 8@6 9@5 10@4");
    const locked = pareto(model, { lock: ["b->c"] });
    expect(locked.points.map(({ capacities }) => capacities["b->c"])).toEqual([9, 9, 9, 9]);
    expect(steps(locked)).toEqual(
      [4, 5, 6, 7].map((room) => ({ size: room + 9, period: slowPeriod(withCapacities(model, { "a->b": room })) })),
    );
  });

  test("cannot lock what has no capacity, and reports a lock that deadlocks", () => {
    expect(() => pareto(chain, { lock: ["a->b"] })).toThrow(/no capacity to lock/);
    const cramped = applyChanges(chain, [{ channel: "a->b", set: { capacity: 3 } }]);
    expect(pareto(cramped, { lock: ["a->b"] })).toMatchObject({ status: "deadlock", mend: [{ set: { capacity: 4 } }] });
  });

  test("stops at four times the least size where storage always helps", () => {
    const model = modelOf({ a: 2, b: 3 }, ["a>b"], true);
    expect(pareto(model)).toMatchObject({ stoppedBy: "endless", complete: false, optimal: true, maxSize: 4 });
    expect(pairs(pareto(model))).toBe("1@5 2@5/2 3@5/3 4@5/4");
    expect(pareto(model, { period: "0" }).status).toBe("infeasible");
    expect(pairs(pareto(model, { period: "1/1000" }))).toBe("5000@1/1000");
  });

  test("of a graph without channels is one point of size 0", () => {
    expect(pairs(pareto(modelOf({ a: 5 }, [])))).toBe("0@5");
    expect(pairs(pareto(modelOf({}, [])))).toBe("0@0");
  });
});

describe("with allowed depths", () => {
  test.each([
    ["2,5,6,11", [2, 5, 6, 11], undefined],
    ["pow2", [1, 2, 4, 8, 16, 32], 33],
  ])("%s matches trying them all", (depths, allowed, maxSize) => {
    forRandomModels(25, { ...small, extraChannels: 1, mostPhases: 2, withHistory: 0.3 }, (plain) => {
      const [model, weighted] = [withTokenSizes(plain), plain.channels.length % 2 === 0];
      const expected = slowFrontOver(model, allowed, weighted).filter(({ size }) => size <= (maxSize ?? Infinity));
      expect(steps(pareto(model, { depths, weighted, maxSize }))).toEqual(expected);
      for (const point of expected)
        expect(steps(pareto(model, { depths, weighted, period: point.period }))).toEqual([point]);
    });
  });

  test("says where they end the curve, and keeps a locked capacity", () => {
    expect(pareto(chain, { depths: "2, 6" })).toMatchObject({ stoppedBy: "depths", complete: false, optimal: true });
    expect(pareto(chain, { depths: "2,3" })).toMatchObject({ status: "infeasible", stoppedBy: "depths" });
    expect(pareto(chain, { depths: "6", period: "4" })).toMatchObject({ status: "infeasible", stoppedBy: "depths" });
    expect(pairs(pareto(withCapacities(chain, { "b->c": 3 }), { depths: "pow2", lock: ["b->c"] }))).toBe("7@7 11@4");
    for (const depths of ["", "0", "2,,4", "1.5", "pow3"])
      expect(() => pareto(chain, { depths })).toThrow(/depths must/);
  });
});

test("the least storage for a period, or for full speed, is one point of the front", () => {
  expect(leastStorageFor(chain, "11/2")).toMatchObject({ status: "ok", size: 9, proved: true });
  expect(leastStorageFor(chain)).toMatchObject({ size: 10, period: "4", capacities: { "a->b": 7, "b->c": 3 } });
  expect(leastStorageFor(chain, "3")).toMatchObject({ status: "infeasible", unboundedPeriod: "4" });
});

describe("a part of the front", () => {
  test("for one period is the front's own point", () => {
    forRandomModels(10, medium, (model) => {
      const front = pareto(model);
      for (const point of steps(front)) expect(steps(pareto(model, { period: point.period }))).toEqual([point]);
    });
    expect(pairs(pareto(chain, { period: "11/2" }))).toBe("9@5");
    expect(pareto(chain, { period: "3" })).toMatchObject({ status: "infeasible", stoppedBy: "period" });
    expect(pareto(chain, { period: "4", maxSize: 9 })).toMatchObject({ status: "infeasible", stoppedBy: "max-size" });
  });

  test("for one period does not walk the points before it", () => {
    const model = modelOf({ a: 1500, b: 13, c: 1 }, ["a>b 150:1", "b>c"]);
    expect(pareto(model).points.length).toBeGreaterThan(100);
    expect(pareto(model, { period: "1950" }).evaluations).toBeLessThan(60);
  });

  test("with a tolerance keeps each point that gains enough, and the last", () => {
    forRandomModels(15, medium, (model) => {
      const all = steps(pareto(model));
      const kept = [];
      for (const point of all) {
        const gainsEnough =
          !kept.length ||
          toFraction(point.period)
            .mul(toFraction("1.1"))
            .lte(toFraction(kept.at(-1).period));
        if (gainsEnough || point === all.at(-1)) kept.push(point);
      }
      expect(steps(pareto(model, { tolerance: "0.1" }))).toEqual(kept);
    });
  });
});

test("out of time, it still gives a valid curve from end to end, marked as unproved", () => {
  const model = randomModel(3, { actors: 25, extraChannels: 12, mostRounds: 12 });
  const front = withTimeLimit(0, () => pareto(model));
  expect(front).toMatchObject({ status: "ok", optimal: false, complete: true, stoppedBy: "time-limit" });
  expect(front.points.every(({ proved }) => !proved)).toBe(true);
  expect(front.lowerBound).toBeLessThanOrEqual(front.points[0].size);
  expectHonestPoints(model, front);
});
