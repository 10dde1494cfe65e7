import { expect, test } from "vitest";
import { modelOf } from "../../../../testing/models";
import { sum } from "../../../graph/integers";
import { validateModel } from "../../../model/validate";
import { withAllCapacities } from "./capacities";
import { paretoRow } from "./row";
import { breakdownChart, breakdownFigure, frontChart } from "./figures";
import { pareto } from "./pareto";

const chain = modelOf({ a: 1, b: 2, c: 2 }, ["a>b 2:3", "b>c 1:2"]);
const wide = { ...chain, channels: chain.channels.map((channel, index) => ({ ...channel, tokenSize: 3 + index })) };

test("the axis of the curve says whether token sizes count", () => {
  expect(frontChart(pareto(wide)).xTitle).toBe("Storage (tokens)");
  expect(frontChart(pareto(wide, { weighted: true })).xTitle).toBe("Storage (bytes)");
});

test.each([false, true])("the bands add up to the size of each point (weighted: %s)", (weighted) => {
  const front = pareto(wide, { weighted });
  const { columns } = breakdownChart(front, wide);
  expect(columns.slice(0, -1).map(({ bands }) => sum(bands))).toEqual(
    front.points.map(({ size }) => size * (weighted ? 4 : 1)),
  );
});

test("the figure by channel has an area and a legend entry for each channel", () => {
  const { shapes } = breakdownFigure(breakdownChart(pareto(chain), chain));
  expect(shapes.filter(({ tag }) => tag === "path")).toHaveLength(2);
  expect(shapes.map(({ text }) => text)).toEqual(expect.arrayContaining(["a→b", "4 to 7", "b→c", "2 to 3"]));
});

test("with units, the curve is drawn in bytes and in the rate of the paced actor", () => {
  const model = validateModel({
    format: 2,
    autoConcurrency: false,
    units: { time: "us", size: "bit" },
    actors: [
      { id: "fir", time: 30 },
      { id: "dac", time: 1, pace: "50 kHz" },
    ],
    channels: [{ from: "fir", to: "dac", produce: 4, tokenSize: 16 }],
  });
  const { xTitle, yTitle, steps, limit } = frontChart(pareto(model, { weighted: true }), model);
  expect([xTitle, yTitle, limit.label]).toEqual(["Storage (bytes)", "Rate at dac (kHz)", "Unbounded: period 80 µs"]);
  expect(steps.map(({ x, y }) => [x, Math.round(y)])).toEqual([
    [8, 44],
    [10, 50],
  ]);
});

test("a front that lists only changes gives the same capacities, chart and table", () => {
  const [full, brief] = [false, true].map((changesOnly) => pareto(chain, { changesOnly }));
  expect(brief.points[1].capacities).toEqual({ "a->b": 6 });
  expect(withAllCapacities(brief)).toEqual(full);
  expect(breakdownChart(brief, chain)).toEqual(breakdownChart(full, chain));
  expect(paretoRow.table(brief).rows()).toEqual(paretoRow.table(full).rows());
});
