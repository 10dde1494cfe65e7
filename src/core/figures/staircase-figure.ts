// A staircase chart as a file. On screen, Recharts draws the axes and the shaded line that are drawn here.
import { type Figure, INK, line, path, type Shape, text } from "./shapes";
import { type Axes, staircaseAxes, tickText, verticalAxisWidth } from "./staircase-axes";
import type { CurveStyle, StaircaseChart } from "./staircase-chart";
import {
  curveStroke,
  type PlacedChart,
  placeChart,
  placing,
  staircaseMarks,
  stairOutline,
  thinned,
} from "./staircase-marks";
import { textWidth } from "./text";

const [WIDTH, HEIGHT] = [720, 380];
const LEGEND_HEIGHT = 22;

function axisShapes(chart: PlacedChart, axes: Axes): Shape[] {
  const { left, right, top, bottom, xTitle, yTitle } = chart;
  const place = placing(axes, chart);
  const title = { textAnchor: "middle", fontSize: 13, fill: INK.text };
  const middle = (top + bottom) / 2;
  return [
    ...axes.y.ticks.flatMap((tick) => {
      const { y } = place({ x: 0, y: tick });
      return [line(left, y, right, y), text(left - 8, y, tickText(tick), { textAnchor: "end" })];
    }),
    ...axes.x.ticks.map((x) => text(place({ x, y: 0 }).x, bottom + 14, tickText(x), { textAnchor: "middle" })),
    line(left, bottom, right, bottom, { stroke: INK.axis }),
    text((left + right) / 2, bottom + 38, xTitle, title),
    text(14, middle, yTitle, { ...title, transform: `rotate(-90 14 ${middle})` }),
  ];
}

function shadedLine(chart: PlacedChart): Shape[] {
  const outline = stairOutline(thinned(chart.steps, 0.25), chart);
  return [
    path(`${outline}V${chart.bottom}z`, { fill: INK.accent, fillOpacity: 0.09 }),
    path(outline, { fill: "none", stroke: INK.accent, strokeWidth: 2 }),
  ];
}

/** One row above the plot, with a piece of each curve's line before its name. */
function legend(curves: readonly CurveStyle[]): Shape[] {
  let next = 14;
  return curves.flatMap((curve) => {
    const x = next;
    next += Math.round(textWidth(curve.label, 11)) + 28;
    return [path(`M${x} 16h18`, curveStroke(curve)), text(x + 23, 16, curve.label, { fill: INK.text, fontSize: 11 })];
  });
}

/** Steps of infinite height are left out. Nothing if no step remains. */
export function staircaseFigure(whole: StaircaseChart, width = WIDTH): Figure | undefined {
  const height = Math.min(HEIGHT, Math.round(0.72 * width));
  const chart = { ...whole, steps: whole.steps.filter(({ y }) => Number.isFinite(y)) };
  if (chart.steps.length === 0) return undefined;
  const axes = staircaseAxes(chart, width, height);
  const placed = placeChart(chart, axes, {
    left: verticalAxisWidth(axes.y.ticks) + 16,
    right: width - 24,
    top: 16 + (chart.isHistory ? LEGEND_HEIGHT : 0),
    bottom: height - 52,
  });
  const shapes = [
    ...axisShapes(placed, axes),
    ...(chart.curves ? [] : shadedLine(placed)),
    ...staircaseMarks(placed),
    ...(chart.isHistory ? legend(chart.curves ?? []) : []),
  ];
  // A legend is one row, and needs the whole width.
  const atWidth = chart.isHistory ? undefined : (narrower: number) => staircaseFigure(whole, Math.max(320, narrower));
  return { width, height, shapes: shapes.filter(({ attributes }) => attributes.d !== ""), atWidth };
}
