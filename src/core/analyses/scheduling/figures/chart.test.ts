import { expect, test } from "vitest";
import { INK } from "../../../figures/shapes";
import { layOutTimeline } from "../../../figures/timeline";
import { singleRateNet } from "../../../graph/single-rate";
import { withTimeLimit } from "../../../search/budget";
import { forRandomModels, modelOf } from "../../../../testing/models";
import { waitsAround, withSlot } from "../editing";
import { columnLoads } from "../rows";
import { schedule } from "../schedule/schedule";
import { retime, retimingSteps } from "../transformations/transformations";
import { checkSchedule } from "../verify/direct";
import { chartFigure } from "./chart";
import { chartRows, layOutChart, pieceAt, rowPieces } from "./chart-layout";

const PAIR = modelOf({ a: "4/2", b: 1 }, ["a>b"], true);
const slot = (actor, processor, start) => ({ actor, copy: 0, processor, start });
const chart = (...slots) => ({ period: 4, unfolding: 1, slots });

test("a slot over the edge is split, and each part names its iteration", () => {
  const subject = { model: PAIR, schedule: chart(slot("a", 0, 3), slot("b", 1, 9)) };
  const layout = layOutChart(subject, 477, 200);
  expect([0, 1].flatMap((processor) => rowPieces(layout, processor, layout.frame))).toMatchObject([
    { actor: "a", left: 61, right: 161, iteration: -1, isCutLeft: true },
    { actor: "a", left: 361, right: 461, iteration: 0, isCutRight: true },
    { actor: "b", left: 161, right: 261, iteration: -2 },
  ]);
  expect(chartFigure(subject).shapes.map(({ text }) => text)).toEqual(expect.arrayContaining(["n", "n−1", "n−2"]));
});

test("where all slots work on one iteration, none names it", () => {
  const { shapes } = chartFigure({ model: PAIR, schedule: chart(slot("a", 0, 0), slot("b", 1, 3)) });
  expect(shapes.map(({ text }) => text)).not.toContain("n");
});

test("a zoomed and scrolled chart finds the slot under the pointer, and none outside the view", () => {
  const rows = chartRows({ model: PAIR, schedule: chart(slot("a", 0, 0), slot("b", 9, 3)) });
  const frame = layOutTimeline(rows, { width: 477, height: 100 }, { from: 2, to: 4 }, 9 * 13);
  expect(pieceAt(rows, frame, { x: 300, y: 28 })).toMatchObject({ actor: "b", left: 261, right: 461 });
  expect(pieceAt(rows, frame, { x: 200, y: 28 })).toBeUndefined();
  expect(rowPieces(rows, 0, frame)).toEqual([]);
});

test("only a broken schedule has marks in the error colour", () => {
  const marks = (given) => {
    const violations = checkSchedule(PAIR, singleRateNet(PAIR), given);
    const { shapes } = chartFigure({ model: PAIR, schedule: given }, { violations });
    return shapes.filter(({ attributes }) => attributes.stroke === INK.error).map(({ tag }) => tag);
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

test("a selected slot is outlined only if that leaves its colour in sight", () => {
  const outlines = (period) =>
    chartFigure(
      { model: PAIR, schedule: { ...chart(slot("b", 0, 0)), period } },
      { isSelected: () => true },
    ).shapes.filter(({ attributes }) => attributes.stroke === INK.text);
  expect([outlines(4).length, outlines(400).length]).toEqual([1, 0]);
});

test("firings too narrow for their names are named together, and actors that share a colour differ in tone", () => {
  const ids = ["left", "right"].flatMap((actor) => Array.from({ length: 200 }, (_, index) => `${actor}#${index + 1}`));
  const model = modelOf(Object.fromEntries(ids.map((id) => [id, 1])), []);
  const given = { period: 400, unfolding: 1, slots: ids.map((id, start) => slot(id, 0, start)) };
  const { shapes } = chartFigure({ model, schedule: given }, { colourOf: (id) => (id.startsWith("left") ? 0 : 8) });
  expect(shapes.flatMap(({ text }) => (/left|right/.test(text) ? text : []))).toEqual(["left", "right"]);
  const bars = shapes.filter(({ attributes }) => attributes.fill === "var(--series-0)");
  expect(new Set(bars.map(({ attributes }) => attributes.fillOpacity)).size).toBe(2);
});

test("slots too narrow for a name look different for each of 64 actors", () => {
  const ids = Array.from({ length: 64 }, (_, index) => `a${index}`);
  const model = modelOf(Object.fromEntries(ids.map((id) => [id, 1])), []);
  const looks = ids.map((id) => {
    const { shapes } = chartFigure({ model, schedule: { period: 200, unfolding: 1, slots: [slot(id, 0, 0)] } });
    return JSON.stringify(shapes.filter(({ tag }) => tag === "path").map(({ attributes }) => attributes));
  });
  expect(new Set(looks).size).toBe(64);
});
