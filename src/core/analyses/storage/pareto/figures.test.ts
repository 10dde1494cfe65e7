import { expect, test } from "vitest";
import { modelOf } from "../../../../testing/models";
import { sum } from "../../../graph/integers";
import { breakdownChart, breakdownFigure, frontChart } from "./figures";
import { pareto } from "./pareto";

const chain = modelOf({ a: 1, b: 2, c: 2 }, ["a>b 2:3", "b>c 1:2"]);
const wide = { ...chain, channels: chain.channels.map((channel, index) => ({ ...channel, tokenSize: 3 + index })) };

test("the axis of the curve says whether token sizes count", () => {
  expect(frontChart(pareto(wide)).xTitle).toBe("Storage (tokens)");
  expect(frontChart(pareto(wide, { weighted: true })).xTitle).toBe("Storage (tokens × token size)");
});

test.each([false, true])("the bands add up to the size of each point (weighted: %s)", (weighted) => {
  const { points } = pareto(wide, { weighted });
  const { columns } = breakdownChart(points, wide);
  expect(columns.slice(0, -1).map(({ bands }) => sum(bands))).toEqual(points.map(({ size }) => size));
});

test("the figure by channel has an area and a legend entry for each channel", () => {
  const { shapes } = breakdownFigure(breakdownChart(pareto(chain).points, chain));
  expect(shapes.filter(({ tag }) => tag === "path")).toHaveLength(2);
  expect(shapes.map(({ text }) => text)).toEqual(expect.arrayContaining(["a→b", "4 to 7", "b→c", "2 to 3"]));
});
