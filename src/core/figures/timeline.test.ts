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
