// What a staircase chart draws inside its axes: curves, dots, markers and their labels, on screen and in files.
import { largest } from "../graph/lists";
import type { Point } from "../model/model";
import { type Box, BoxIndex, boundsOf, boxAt, distance } from "./plane";
import { dots, INK, line, path, type Shape, text } from "./shapes";
import { type Axes, CURVE_NAME_INDENT, CURVE_NAME_SIZE, shareOf } from "./staircase-axes";
import type { CurveStyle, Marker, StaircaseChart, Step } from "./staircase-chart";
import { fitted, textWidth } from "./text";

/** The rectangle inside the axes, in pixels. */
export interface PlotArea {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly bottom: number;
}

/** A chart whose coordinates are pixels. */
export type PlacedChart<Item = unknown> = StaircaseChart<Item> & PlotArea;

const LABEL = { fontSize: CURVE_NAME_SIZE, fontWeight: 500 };
const LABEL_HEIGHT = 13;
/** How far below its marker a label may stand, in order of preference. */
const LABEL_DROPS = [14, -14, 28, -28, 42, -42, 56, -56];

const toTenth = (pixels: number): number => Math.round(10 * pixels) / 10;

/** From a point in the chart's units to pixels. What lies outside the axes comes to their edge. */
export function placing({ x, y }: Axes, { left, right, top, bottom }: PlotArea): <T extends Point>(point: T) => T {
  return (point) => ({
    ...point,
    x: toTenth(left + shareOf(point.x, x.domain) * (right - left)),
    y: toTenth(bottom - shareOf(point.y, y.domain) * (bottom - top)),
  });
}

export function placeChart<Item>(chart: StaircaseChart<Item>, axes: Axes, area: PlotArea): PlacedChart<Item> {
  const place = placing(axes, area);
  return {
    ...chart,
    ...area,
    steps: chart.steps.map(place),
    pinned: chart.pinned?.map(place),
    limit: chart.limit && place({ ...chart.limit, x: 0 }),
    markers: chart.markers?.map((marker) => ({
      ...place(marker),
      label: marker.x > axes.x.domain[1] ? `${marker.label} (${marker.x}) ›` : marker.label,
    })),
  };
}

/** Leaves out points that would hide each other, so thousands draw as quickly as a few. */
export function thinned<T extends Point>(points: readonly T[], gap: number): T[] {
  const kept: T[] = [];
  for (const point of points)
    if (kept.length === 0 || point === points.at(-1) || distance(kept[kept.length - 1], point) >= gap) kept.push(point);
  return kept;
}

/** A staircase from the foot of the plot, through its steps, to the right edge. */
export function stairOutline(steps: readonly Point[], { right, bottom }: PlotArea): string {
  return `M${steps[0].x} ${bottom}${steps.map(({ x, y }) => `H${x}V${y}`).join("")}H${right}`;
}

/** The horizontal and vertical lines of `stairOutline`, for labels to keep clear of. */
function stairLines(steps: readonly Point[], { right, bottom }: PlotArea): Box[] {
  return steps.flatMap((step, index) => [
    boundsOf([boxAt(step, 8), boxAt({ x: step.x, y: steps[index - 1]?.y ?? bottom })]),
    boundsOf([boxAt(step, 2), boxAt({ x: steps[index + 1]?.x ?? right, y: step.y })]),
  ]);
}

const dotRadius = ({ length }: readonly Point[]): number => (length > 150 ? 2 : length > 24 ? 3 : 4.5);

function stepDots({ steps }: PlacedChart): Shape[] {
  const visible = thinned(steps, steps.length > 150 ? 3 : 0);
  const outline = (isProved: boolean): string =>
    dots(
      visible.filter((step) => step.isProved === isProved),
      dotRadius(steps),
    );
  return [
    { ...path(outline(true), { fill: INK.accent }), testId: "proved" },
    { ...path(outline(false), { fill: INK.surface, stroke: INK.accent, strokeWidth: 1.5 }), testId: "unproved" },
  ];
}

interface PlacedCurve extends CurveStyle {
  readonly steps: readonly Step<unknown>[];
}

export const curveStroke = ({ colour, isDashed }: CurveStyle): Shape["attributes"] => ({
  fill: "none",
  stroke: colour,
  strokeWidth: 2,
  ...(isDashed && { strokeDasharray: "4 3" }),
});

/** The curve's faded part, then the rest. Its last step runs on to `end`. */
function curveShapes(curve: PlacedCurve, end: number, dotted: PlacedCurve["steps"], radius: number): Shape[] {
  const { steps, colour } = curve;
  return [true, false].flatMap((isFaded) => {
    const belongs = (step: Step<unknown>): boolean => Boolean(step.isFaded) === isFaded;
    const outline = steps.map((step, index) => {
      const next = steps[index + 1] ?? { x: end, y: step.y };
      const start = index > 0 && belongs(steps[index - 1]) ? "" : `M${step.x} ${step.y}`;
      return belongs(step) ? `${start}H${next.x}V${next.y}` : "";
    });
    const stroke = { ...curveStroke(curve), ...(isFaded && { strokeWidth: 1.5, opacity: 0.3 }) };
    return [
      { ...path(outline.join(""), stroke), testId: isFaded ? "faded" : "curve" },
      path(dots(dotted.filter(belongs), isFaded ? radius - 1 : radius), { fill: colour, opacity: isFaded ? 0.3 : 1 }),
    ];
  });
}

/** Each name stands level with its curve's end, or as near as the other names allow. */
function curveLabels(curves: readonly PlacedCurve[], x: number, { top, bottom, right }: PlotArea): Shape[] {
  const spacing = LABEL_HEIGHT + 2;
  const ends = curves.map((curve) => ({ ...curve, y: curve.steps[curve.steps.length - 1].y }));
  let highestFree = top;
  return ends
    .toSorted((one, other) => one.y - other.y)
    .flatMap(({ label, colour, y: wanted }, index) => {
      const y = Math.max(highestFree, Math.min(wanted, bottom - spacing * (curves.length - index - 0.5)));
      highestFree = y + spacing;
      return [
        path(dots([{ x: x + 10, y }], 3.5), { fill: colour }),
        text(x + CURVE_NAME_INDENT, toTenth(y), fitted(label, right - x - CURVE_NAME_INDENT + 1, LABEL.fontSize), {
          ...LABEL,
          fill: INK.text,
        }),
      ];
    });
}

function severalCurves(chart: PlacedChart, styles: readonly CurveStyle[]): Shape[] {
  const curves = styles
    .map((style, index) => ({ ...style, steps: chart.steps.filter(({ curve }) => curve === index) }))
    .filter(({ steps }) => steps.length > 0)
    .toReversed();
  if (chart.isHistory)
    return curves.flatMap((curve) => {
      const last = curve.steps[curve.steps.length - 1];
      return curveShapes(curve, last.x, curve.isDashed ? [] : [last], 3.5);
    });
  // The curves stop short of the right edge, so that no line runs through their names.
  const widest = largest(curves.map(({ label }) => textWidth(label, LABEL.fontSize)));
  const end = toTenth(
    Math.max(chart.right - widest - CURVE_NAME_INDENT, ...curves.map(({ steps }) => steps[steps.length - 1].x)),
  );
  return [
    ...curves.flatMap((curve) => curveShapes(curve, end, curve.steps, dotRadius(chart.steps))),
    ...curveLabels(curves, end, chart),
  ];
}

/** Gives each label the first of its places that is inside the plot and clear of lines, markers and other labels. */
class LabelPlacer {
  private readonly lines = new BoxIndex();
  private readonly taken = new BoxIndex();
  private readonly area: PlotArea;

  constructor(chart: PlacedChart, obstacles: readonly Box[]) {
    const { steps, pinned = [], markers = [], limit, left, right } = chart;
    this.area = chart;
    for (const stair of [steps, pinned]) for (const box of stairLines(thinned(stair, 3), chart)) this.lines.add(box);
    if (limit) this.lines.add(boxAt({ x: (left + right) / 2, y: limit.y }, right - left, 1));
    for (const box of [...obstacles, ...markers.map((marker) => boxAt(marker, 12))]) this.taken.add(box);
  }

  /** Where all places are in the way of something, it is better to cross a line than another label. */
  place(places: readonly Box[]): Box {
    const { left, right, top, bottom } = this.area;
    const free = places.filter(
      (box) =>
        box.y > top - 4 &&
        box.y < bottom - 6 &&
        box.x - box.width / 2 > left &&
        box.x + box.width / 2 < right &&
        !this.taken.hits(box, 0),
    );
    const box = free.find((place) => !this.lines.hits(place, 0)) ?? free[0] ?? places[0];
    this.taken.add(boxAt(box, box.width + 12, box.height));
    return box;
  }
}

/** Text widths are estimates, so a label is anchored at the end that is nearer to what it names. */
function labelIn(box: Box, anchorX: number, label: string, fill: string): Shape {
  const isBefore = box.x < anchorX;
  const x = toTenth(box.x + ((isBefore ? 1 : -1) * box.width) / 2);
  return text(x, toTenth(box.y), label, { ...LABEL, fill, textAnchor: isBefore ? "end" : "start" });
}

function limitShapes({ limit, left, right }: PlacedChart, labels: LabelPlacer): Shape[] {
  if (!limit) return [];
  const width = textWidth(limit.label, LABEL.fontSize);
  const places = [-10, 10].map((drop) => boxAt({ x: left + 6 + width / 2, y: limit.y + drop }, width, LABEL_HEIGHT));
  return [
    line(left, limit.y, right, limit.y, { stroke: INK.muted, strokeDasharray: "5 4" }),
    labelIn(labels.place(places), left, limit.label, INK.muted),
  ];
}

function markerShapes({ x, y, label, isOwn }: Marker<unknown>, { right }: PlotArea, labels: LabelPlacer): Shape[] {
  const width = textWidth(label, LABEL.fontSize);
  const sides = x + width + 12 > right ? [-1] : [1, -1];
  const places = LABEL_DROPS.flatMap((drop) =>
    sides.map((side) => boxAt({ x: x + side * (width / 2 + 6), y: y + drop }, width, LABEL_HEIGHT)),
  );
  const outline = `M${x} ${y}${isOwn ? "m-7 -7h14v14h-14z" : "m0 -8l8 8l-8 8l-8 -8z"}`;
  return [
    path(outline, { fill: "none", stroke: isOwn ? INK.text : INK.wire, strokeWidth: 1.5 }),
    { ...labelIn(labels.place(places), x, label, isOwn ? INK.text : INK.muted), testId: "marker" },
  ];
}

/** All but the axes and the shaded line of a single curve. Labels keep clear of `obstacles`. */
export function staircaseMarks(chart: PlacedChart, obstacles: readonly Box[] = []): Shape[] {
  const { curves, pinned = [], markers = [] } = chart;
  const labels = new LabelPlacer(chart, obstacles);
  const dotted = { fill: "none", stroke: INK.wire, strokeWidth: 1.5, strokeDasharray: "2 3" };
  return [
    ...limitShapes(chart, labels),
    ...(pinned.length > 0 ? [{ ...path(stairOutline(pinned, chart), dotted), testId: "pinned" }] : []),
    ...(curves ? severalCurves(chart, curves) : stepDots(chart)),
    ...markers.flatMap((marker) => markerShapes(marker, chart, labels)),
  ];
}
