import { expect, test } from "vitest";
import { forRandomModels, modelOf } from "../../testing/models";
import { slowStarts } from "../../testing/slow-period";
import { MOST_RECORDED_FIRINGS } from "../model/limits";
import { execution } from "./execution";

const bounded = { actors: 4, mostRounds: 4, mostPhases: 3, bounded: 1, overlapping: 0.5 };

test("Stuijk's example at capacities 4 and 2 repeats every 7 from time 2", () => {
  const { periodic, actors } = execution(modelOf({ a: 1, b: 2, c: 2 }, ["a>b 2:3 capacity=4", "b>c 1:2 capacity=2"]));
  expect(periodic).toEqual({ from: 2, length: 7, iterations: 1 });
  expect(actors.map(({ starts }) => starts.slice(0, 2))).toEqual([
    [0, 1],
    [2, 5],
    [7, 14],
  ]);
});

test("firings start when the single-rate expansion says", () => {
  forRandomModels(120, { ...bounded, bounded: 0.6, leastTime: 0 }, (model) => {
    const { actors, horizon } = execution(model, { iterations: 3 });
    slowStarts(model, 3).forEach((starts, actor) => {
      const early = starts.filter((start) => start < horizon);
      expect(actors[actor].starts.slice(0, early.length)).toEqual(early);
    });
  });
});

test("the periodic phase goes on far beyond what was looked at", () => {
  forRandomModels(80, bounded, (model) => {
    const { from, length, iterations } = execution(model).periodic;
    const { actors } = execution(model, { iterations: 400 });
    for (const { starts, firingsPerIteration } of actors) {
      const gap = iterations * firingsPerIteration;
      const late = starts.filter((start) => start >= from);
      expect(late.length).toBeGreaterThan(gap);
      expect(new Set(late.slice(gap).map((start, index) => start - late[index]))).toEqual(new Set([length]));
    }
  });
});

test("a fast source keeps firing to the end of the record", () => {
  const { actors, horizon } = execution(modelOf({ a: 1, b: 10 }, ["a>b"]));
  expect(actors[0].starts).toHaveLength(horizon);
});

test("a deadlock is recorded up to where it stops", () => {
  const result = execution(modelOf({ a: 1, b: 1 }, ["a>b 2:3", "b>a 3:2 tokens=3"]));
  expect(result).toMatchObject({ status: "deadlock", horizon: 1, actors: [{ starts: [0] }, { starts: [] }] });
});

test("a billion firings are cut short, and it says so", () => {
  const { truncated, actors } = execution(modelOf({ a: 1, b: 1 }, ["a>b 1000000000:1"]));
  expect(truncated).toBe(true);
  expect(actors.flatMap(({ starts }) => starts)).toHaveLength(MOST_RECORDED_FIRINGS);
});
