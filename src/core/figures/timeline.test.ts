import { expect, test } from "vitest";
import { compile } from "../graph/net";
import { forRandomModels, modelOf } from "../../testing/models";
import { execution } from "../graph/execution";
import { fillLevels } from "../graph/readings";
import { ganttRow } from "./gantt-rows";
import { executionChart, layOutTimeline, paintTimeline } from "./timeline";

const record = (model, options) => ({ model, net: compile(model), execution: execution(model, options) });
const chain = modelOf({ a: 1, b: 2, c: 2 }, ["a>b 2:3 capacity=4", "b>c 1:2 capacity=2"]);

function barsOf(recording, span = { from: 0, to: recording.execution.horizon }) {
  const rows = recording.model.actors.map((_, actor) => ganttRow(recording, actor));
  const chart = executionChart(rows, recording.execution);
  const { body } = paintTimeline(chart, layOutTimeline(chart, { width: 1000, height: 300 }, span));
  return body.filter(({ tag }) => tag === "path").flatMap(({ attributes }) => attributes.d.match(/M/g) ?? []).length;
}

test("a short run has a bar for each firing, and a long one no more than pixels", () => {
  const short = record(chain);
  expect(barsOf(short)).toBe(short.execution.actors.flatMap(({ starts }) => starts).length);
  const long = record(chain, { iterations: 20_000 });
  expect(barsOf(long)).toBeLessThan(3000);
  expect(barsOf(long, { from: 70_002.5, to: 70_008.5 })).toBe(6);
});

test("a tooltip says what a firing, or an idle actor, waits for", () => {
  const row = ganttRow(record(chain), 0);
  expect(row.describe(4.5, 0.5, 0.01)).toEqual(["a, firing 3 of iteration 1", "From 4 to 5", "Waited for room on a→b"]);
  expect(row.describe(3, 0.5, 0.01)).toEqual(["a is idle", "Waiting for room on a→b"]);
});

test("fill levels stay between empty and the capacity", () => {
  forRandomModels(80, { actors: 4, mostPhases: 3, bounded: 1, overlapping: 0.5 }, (model) => {
    const { net, execution: run } = record(model);
    model.channels.forEach(({ capacity }, channel) => {
      const { waiting, inUse } = fillLevels(run, net.arcs[channel]);
      expect([Math.min(...waiting.levels) >= 0, waiting.peak <= inUse.peak, inUse.peak <= capacity]).toEqual([
        true,
        true,
        true,
      ]);
    });
  });
});

const STRIP = { left: 0, right: 100, top: 0, height: 30 };

/** The height of each solid bar of an actor's row, as a share of a full bar's. */
function heightsOf(recording, actor) {
  const to = recording.execution.horizon;
  const shapes = ganttRow(recording, actor).paint({ ...STRIP, from: 0, to, x: (tick) => (100 * tick) / to });
  const bars = shapes.filter(({ attributes }) => attributes.fillOpacity > 0.5).map(({ attributes }) => attributes.d);
  return bars
    .flatMap((outline) => outline.split("M").slice(1))
    .map((bar) => (25 - Math.min(...[...bar.matchAll(/ ([\d.]+)[LQz]/g)].map(([, y]) => Number(y)))) / 20);
}

test("firings too close to tell apart fill their band as high as they are busy", () => {
  const recording = record(modelOf({ a: 25, b: 19, c: 0 }, ["a>b", "a>c"]), { iterations: 2000 });
  expect([0, 1, 2].map((actor) => heightsOf(recording, actor))).toEqual([[1], [expect.closeTo(0.76)], [0.05]]);
  expect(ganttRow(recording, 1).describe(20_010, 0.5, 500)).toContain("Busy 76% of the time around here");
});

test("a band changes its height where the actor's load does", () => {
  const heights = heightsOf(record(modelOf({ a: 4, b: 2 }, ["a>b tokens=1000"]), { iterations: 2000 }), 1);
  expect([heights[0], heights.at(-1)]).toEqual([1, expect.closeTo(0.5, 1)]);
});

test("the marks of the periodic phase leave out the rows that run ahead", () => {
  const recording = record(modelOf({ a: 2, b: 5 }, ["a>b"]));
  const chart = executionChart([ganttRow(recording, 0), ganttRow(recording, 1)], recording.execution);
  const frame = layOutTimeline(chart, { width: 1000, height: 300 }, { from: 0, to: recording.execution.horizon });
  const { body, front } = paintTimeline(chart, frame);
  const dashed = [...body, ...front].filter(({ attributes }) => attributes.strokeDasharray);
  expect(new Set(dashed.map(({ attributes }) => attributes.y1))).toEqual(new Set([frame.tops[1]]));
  expect(body.filter(({ text }) => text === "runs ahead")).toHaveLength(1);
});

test("a tooltip gives an awkward time as a decimal, and then exactly", () => {
  const row = ganttRow(record(modelOf({ a: "22543/13230" }, [])), 0);
  expect(row.describe(5, 0.5, 0.01).slice(1, 3)).toEqual(["From 0 to ≈ 1.7", "Exactly 0 to 22543/13230"]);
});

test("the time axis takes the unit that suits the span in view", () => {
  const axisOver = (to, timeUnit) => {
    const chart = executionChart([], { timeScale: 1, timeUnit });
    const { back } = paintTimeline(chart, layOutTimeline(chart, { width: 400, height: 100 }, { from: 0, to }));
    return back.flatMap(({ text }) => text ?? []).join(" ");
  };
  expect(axisOver(60_000, "ns")).toBe("0 20 40 60 µs");
  expect(axisOver(600, "ns")).toBe("0 200 400 600 ns");
  expect(axisOver(6000, "cycles")).toBe("0 2,000 4,000 6,000 cycles");
});
