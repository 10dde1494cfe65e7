// Each step of Shatnawi's method, on a case that can be worked by hand.
import { expect, test } from "vitest";
import { modelOf } from "../../../../../testing/models";
import { EMPTY_ROW, occupied } from "../../rows";
import { schedule } from "../schedule";
import { assign, inAssignmentOrder } from "./assign";

const contracted = (model, options) => schedule(model, { method: "contraction", ...options });
const request = (task, time, nominal, shim) => ({ task, time, nominal, shim });

/** A row from its cells, where # is busy. */
const rowOf = (cells) =>
  cells.split("").reduce((row, cell, start) => (cell === "#" ? occupied(row, start, 1, cells.length) : row), EMPTY_ROW);
const firstSlot = (rows, ...requests) => assign(rows.map(rowOf), requests, rows[0].length).slots[0];

test("a cycle's slack goes to its actors, longest first, each share rounded up", () => {
  const ring = modelOf({ a: 1, b: 3, c: 2 }, ["a>b", "b>c", "c>a tokens=1"], true);
  const { steps, shimming } = contracted(ring, { period: "10" });
  expect(steps).toMatchObject([{ slack: 4 }]);
  expect(shimming.map(({ delay }) => delay)).toEqual([1, 2, 1]);
  expect(shimming.map(({ nominal }) => nominal - shimming[0].nominal)).toEqual([0, 2, 7]);
});

test("the cycle of least slack is contracted first, and its actors take no more slack", () => {
  const model = modelOf({ a: 1, b: 1, c: 5 }, ["a>b", "b>a tokens=1", "b>c", "c>b tokens=1"], true);
  expect(contracted(model, { period: "8" }).steps).toMatchObject([
    {
      slack: 2,
      shims: [
        { task: 2, delay: 1 },
        { task: 1, delay: 1 },
      ],
    },
    { slack: 5, shims: [{ task: 0, delay: 5 }] },
  ]);
});

test("the time schedule starts a cluster when the one that feeds it has ended, shimming delay included", () => {
  const model = modelOf({ a: 2, b: 2, c: 1 }, ["a>b", "b>a tokens=1", "b>c"], true);
  const { shimming, stages } = contracted(model, { period: "20" });
  expect(stages).toHaveLength(1);
  expect(shimming[2].nominal - shimming[1].nominal).toBe(2 + 8);
});

test("rigid tasks are assigned first, and then long ones", () => {
  const requests = [request(0, 5, 0, 1), request(1, 1, 0, 0), request(2, 2, 0, 0)];
  expect(inAssignmentOrder(requests).map(({ task }) => task)).toEqual([2, 1, 0]);
});

test("a task prefers a tight fit, then a row that stays usable, then no unusable gap, then the fullest row", () => {
  expect(firstSlot(["...###", "..#..#"], request(0, 2, 0, 0), request(1, 1, 2, 0)).row).toBe(1);
  expect(firstSlot(["..####", "...###"], request(0, 1, 0, 0), request(1, 2, 1, 0)).row).toBe(1);
  expect(firstSlot(["....##"], request(0, 1, 1, 2), request(1, 2, 0, 2)).start).toBe(3);
  expect(firstSlot(["....##", "...###"], request(0, 1, 0, 0)).row).toBe(1);
});
