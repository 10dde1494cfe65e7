import { expect, test } from "vitest";
import { INK } from "../../../figures/shapes";
import { singleRateNet } from "../../../graph/single-rate";
import { withTimeLimit } from "../../../search/budget";
import { forRandomModels, modelOf } from "../../../../testing/models";
import { waitsAround, withSlot } from "../editing";
import { columnLoads } from "../rows";
import { schedule } from "../schedule/schedule";
import { retime, retimingSteps } from "../transformations/transformations";
import { checkSchedule } from "../verify/direct";
import { chartFigure } from "./chart";
import { layOutChart } from "./chart-layout";

const PAIR = modelOf({ a: "4/2", b: 1 }, ["a>b"], true);
const slot = (actor, processor, start) => ({ actor, copy: 0, processor, start });
const chart = (...slots) => ({ period: 4, unfolding: 1, slots });

test("a slot over the edge is split, and each part names its iteration", () => {
  const subject = { model: PAIR, schedule: chart(slot("a", 0, 3), slot("b", 1, 9)) };
  expect(layOutChart(subject, 468, 200).pieces).toMatchObject([
    { actor: "a", left: 52, right: 152, iteration: -1, isCutLeft: true },
    { actor: "a", left: 352, right: 452, iteration: 0, isCutRight: true },
    { actor: "b", left: 152, right: 252, iteration: -2 },
  ]);
  expect(chartFigure(subject).shapes.map(({ text }) => text)).toEqual(expect.arrayContaining(["n", "n−1", "n−2"]));
});

test("only a broken schedule has marks in the critical colour", () => {
  const marks = (given) => {
    const violations = checkSchedule(PAIR, singleRateNet(PAIR), given);
    const { shapes } = chartFigure({ model: PAIR, schedule: given }, { violations });
    return shapes.filter(({ attributes }) => attributes.stroke === INK.critical).map(({ tag }) => tag);
  };
  expect(marks(chart(slot("a", 0, 0), slot("b", 0, 2)))).toEqual([]);
  expect(marks(chart(slot("a", 0, 0), slot("b", 1, 1)))).toEqual(["path"]);
  expect(marks(chart(slot("a", 0, 0), slot("b", 0, 5)))).toEqual(["rect", "path"]);
});

test("column loads agree with counting each step", () => {
  forRandomModels(20, { actors: 8, mostRounds: 1, leastTime: 0 }, (model) => {
    const { period, slots } = withTimeLimit(0, () => schedule(model, { unfolding: 1 })).schedule;
    const timed = slots.map(({ start }, index) => ({ start, time: model.actors[index].time }));
    const counts = Array(period).fill(0);
    for (const { start, time } of timed) for (let step = 0; step < time; step++) counts[(start + step) % period]++;
    expect(columnLoads(timed, period).flatMap(({ from, to, load }) => Array(to - from).fill(load))).toEqual(counts);
  });
});

test("a slot moved before time 0 takes all others a period later", () => {
  const moved = withSlot(chart(slot("a", 0, 0), slot("b", 0, 2)), slot("a", 0, -1));
  expect(moved.slots.map(({ start }) => start)).toEqual([3, 6]);
  expect(waitsAround(PAIR, singleRateNet(PAIR), moved, slot("b"))).toMatchObject([{ ready: 5, start: 6 }]);
});

test("the steps of a retiming keep every channel within its tokens, and end at the retimed graph", () => {
  const ring = modelOf({ b: 1, a: 1, c: 1 }, ["a>b capacity=1", "b>c", "c>a tokens=2"]);
  const steps = retimingSteps(ring, { a: 2, b: 1, c: 0 }, 10);
  expect(steps.map(({ actor }) => actor)).toEqual([undefined, "a", "b", "a"]);
  const { channels } = retime(ring, Object.entries({ a: 2, b: 1 }));
  expect(Object.values(steps.at(-1).tokens)).toEqual(channels.map(({ tokens }) => tokens));
});
