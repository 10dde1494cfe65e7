import { describe, expect, test } from "vitest";
import { randomModel } from "../../graph/random-model";
import { withCapacities } from "../../model/edits";
import { OutOfTime, OVERTIME_TO_ANSWER, withTimeLimit } from "../../search/budget";
import { fakeClock } from "../../../testing/clock";
import { modelOf } from "../../../testing/models";
import { replayRuns } from "./testing/slow-storage";
import { throughput } from "../throughput/throughput/throughput";
import { compareBuffers } from "./compare-buffers/compare-buffers";
import { fpgaBuffers } from "./fpga-buffers/fpga-buffers";
import { minBuffers } from "./min-buffers/min-buffers";
import { pareto } from "./pareto/pareto";
import { whatProducedSizing } from "./sentences";
import { whatMinimumShows } from "./min-buffers/sentences";
import { whatComparisonShows } from "./compare-buffers/sentences";
import { whatProducedFront } from "./pareto/sentences";

const bypass = (block) => modelOf({ a: 1, b: 1, c: 1 }, [`a>b 1:${block}`, `b>c ${block}:1`, "a>c"]);
const diamond = modelOf({ n1: 1, n2: 1, n3: 1, n4: 1 }, ["n1>n4 2:2", "n4>n3 4:3", "n1>n2 1:3", "n2>n3 4:1"]);
const tangle = randomModel(1, { actors: 40, extraChannels: 40, mostRounds: 12, feedback: 0 });

/** Runs under a limit of a second, on a clock that moves by `pace` at each reading, and expects a timely end. */
function hurried(pace, work) {
  const clock = fakeClock(pace);
  const result = withTimeLimit(1, work);
  expect(clock.time).toBeLessThanOrEqual(1000 + OVERTIME_TO_ANSWER + 8 * pace);
  return result;
}

function expectLive(model, { capacities, schedule }) {
  expect(replayRuns(model, capacities, schedule)).toEqual(Object.values(throughput(model).repetition));
}

describe("min-buffers", () => {
  test("ends on time inside one long run, with the answer of the quick schedule", () => {
    const result = hurried(10, () => minBuffers(bypass(150_000)));
    expect(result).toMatchObject({
      total: 450_000,
      optimal: false,
      producedBy: "quick-schedule",
      stoppedBy: "time-limit",
    });
    expect(whatProducedSizing(result)).toBe("Found by a quick first schedule. Stopped at the time limit.");
  });

  test("makes room for a whole iteration if even the quick schedule is interrupted", () => {
    const model = bypass(20_000);
    const result = hurried(400, () => minBuffers(model));
    expect(result).toMatchObject({ producedBy: "whole-iteration", stoppedBy: "time-limit", provedBound: 40_001 });
    expectLive(model, result);
  });

  test("has a live answer and a true bound wherever it is stopped", () => {
    const model = bypass(3000);
    for (const pace of [3, 30, 100, 300, 1000]) {
      const result = hurried(pace, () => minBuffers(model));
      expectLive(model, result);
      expect(result.provedBound).toBeLessThanOrEqual(9000);
      expect(result.stoppedBy).toBe(result.optimal ? undefined : "time-limit");
    }
  });

  test("says nothing of stopping when it is finished, or still runs", () => {
    expect(minBuffers(diamond)).toMatchObject({ producedBy: "exact", optimal: true });
    expect(minBuffers(diamond)).not.toHaveProperty("stoppedBy");
    const reports = [];
    hurried(5, () => minBuffers(tangle, {}, { progress: (best) => reports.push(best) }));
    expect(reports.length).toBeGreaterThan(1);
    expect(reports.filter(({ stoppedBy }) => stoppedBy)).toEqual([]);
  });

  test("does not pass off a fall-back as GRAPE's answer", () => {
    const result = withTimeLimit(0, () => minBuffers(diamond, { method: "grape" }));
    expect(result).toMatchObject({ method: "grape", producedBy: "greedy-growth", stoppedBy: "time-limit" });
    expect(`${whatMinimumShows(result, diamond, false)} ${whatProducedSizing(result)}`).not.toMatch(/rule/);
    expectLive(diamond, result);
    expectLive(
      tangle,
      hurried(200, () => minBuffers(tangle, { method: "grape" })),
    );
  });
});

describe("pareto", () => {
  test("has true periods and a true bound wherever it is stopped", () => {
    const model = bypass(3000);
    for (const pace of [20, 100, 250]) {
      const front = hurried(pace, () => pareto(model));
      expect(front).toMatchObject({ status: "ok", optimal: false, stoppedBy: "time-limit" });
      expect(front.points[0].proved || front.lowerBound <= 9000).toBe(true);
      for (const { capacities, period } of front.points)
        expect(throughput(withCapacities(model, capacities)).period).toBe(period);
    }
  });

  test("says which method found its points", () => {
    expect(whatProducedFront(pareto(diamond))).toBe("Found by the search by cuts.");
    expect(whatProducedFront(withTimeLimit(0, () => pareto(diamond)))).toBe(
      "Found by a heuristic. Stopped at the time limit.",
    );
  });

  test("does not report a stop while it still runs", () => {
    const reports = [];
    hurried(5, () => pareto(tangle, {}, { progress: (best) => reports.push(best) }));
    expect(new Set(reports.map(({ stoppedBy }) => stoppedBy))).toEqual(new Set([undefined]));
  });
});

test("compare-buffers lists no fall-back under GRAPE's name", () => {
  const comparison = withTimeLimit(0, () => compareBuffers(diamond));
  expect(comparison).toMatchObject({ stoppedBy: "time-limit", unfinished: ["grape"], sizings: [{ method: "exact" }] });
  expect(whatComparisonShows(comparison)).toContain("no answer from the GRAPE rule");
  expect(compareBuffers(diamond).sizings.map(({ producedBy }) => producedBy)).toEqual(["grape", "exact"]);
});

test("fpga-buffers is interrupted while it measures a long iteration", () => {
  const model = modelOf({ a: 1, b: 1, c: 1 }, ["a>b 1000:1", "b>c 1000:1"]);
  expect(() => hurried(400, () => fpgaBuffers(model))).toThrow(OutOfTime);
});
