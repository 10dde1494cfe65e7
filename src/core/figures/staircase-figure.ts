// A trade-off curve where there is no page to draw it in.
import { largest, smallest } from "../graph/lists";
import type { Point } from "../model/model";
import { decimalText, grouped } from "../model/ratio";
import { type Figure, INK, line, path, rect, text, ticksBetween } from "./shapes";
import type { StaircaseChart } from "./staircase-chart";

const [WIDTH, HEIGHT] = [720, 380];
const PLOT = { left: 84, right: WIDTH - 24, top: 16, bottom: HEIGHT - 52 };

function axisOver(values: readonly number[], start: number, end: number, count: number, finest: number) {
  const [low, high] = [smallest(values), largest(values)];
  const margin = (high - low || high || 1) * 0.08;
  const [from, to] = [Math.max(0, low - margin), high + margin];
  return {
    place: (value: number): number => Math.round(10 * (start + ((end - start) * (value - from)) / (to - from))) / 10,
    ticks: ticksBetween(from, to, count, finest),
  };
}

/** The steps go by rising x. Nothing if none can be drawn. */
export function staircaseFigure(
  ...given: [StaircaseChart] | [steps: readonly (Point & { readonly isProved: boolean })[], x: string, y: string]
): Figure | undefined {
  const [all, xTitle, yTitle] = given.length === 1 ? [given[0].steps, given[0].xTitle, given[0].yTitle] : given;
  const steps = all.filter(({ y }) => Number.isFinite(y));
  if (steps.length === 0) return undefined;
  const { left, right, top, bottom } = PLOT;
  const across = axisOver(
    steps.map(({ x }) => x),
    left,
    right,
    8,
    1,
  );
  const up = axisOver(
    steps.map(({ y }) => y),
    bottom,
    top,
    6,
    0,
  );
  const placed = steps.map(({ x, y, isProved }) => ({ x: across.place(x), y: up.place(y), isProved }));
  const outline = `M${placed[0].x} ${bottom}${placed.map(({ x, y }) => `H${x}V${y}`).join("")}H${right}`;
  const radius = steps.length > 100 ? 1.5 : 4;
  const middle = (top + bottom) / 2;
  const shapes = [
    ...up.ticks.flatMap((tick) => [
      line(left, up.place(tick), right, up.place(tick)),
      text(left - 8, up.place(tick), decimalText(tick), { textAnchor: "end" }),
    ]),
    ...across.ticks.map((tick) => text(across.place(tick), bottom + 14, grouped(tick), { textAnchor: "middle" })),
    line(left, bottom, right, bottom, { stroke: INK.muted }),
    path(`${outline}V${bottom}z`, { fill: INK.accent, fillOpacity: 0.09 }),
    path(outline, { fill: "none", stroke: INK.accent, strokeWidth: 2 }),
    ...placed.map(({ x, y, isProved }) =>
      rect(x - radius, y - radius, 2 * radius, 2 * radius, {
        rx: radius,
        fill: isProved ? INK.accent : "var(--surface)",
        stroke: INK.accent,
      }),
    ),
    text((left + right) / 2, HEIGHT - 14, xTitle, { textAnchor: "middle", fontSize: 13, fill: INK.text }),
    text(14, middle, yTitle, {
      textAnchor: "middle",
      fontSize: 13,
      fill: INK.text,
      transform: `rotate(-90 14 ${middle})`,
    }),
  ];
  return { width: WIDTH, height: HEIGHT, shapes };
}
