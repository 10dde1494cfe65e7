// The ranges and ticks of a staircase chart, which the screen and the file share.
import { largest, smallest } from "../graph/lists";
import { decimalText, grouped } from "../model/ratio";
import { ticksBetween } from "./shapes";
import type { CurveStyle, StaircaseChart } from "./staircase-chart";
import { textWidth } from "./text";

export type Domain = readonly [from: number, to: number];

export interface Axis {
  readonly domain: Domain;
  readonly ticks: readonly number[];
}

export interface Axes {
  readonly x: Axis;
  readonly y: Axis;
}

interface Padding {
  /** Free room at each end, as shares of the values' range. */
  readonly before: number;
  readonly after: number;
  /** The range to take where all values are equal; if 0, the value itself is taken. */
  readonly least: number;
}

/** A marker far beyond the curve would squash it, so it widens the range by half at most and is drawn at the edge. */
function domainOf(curve: readonly number[], markers: readonly number[], { before, after, least }: Padding): Domain {
  const [low, high] = [smallest(curve), largest(curve)];
  const length = high - low || least || high || 1;
  const near = markers.map((value) => Math.min(high + length / 2, Math.max(low - length / 2, value)));
  const [from, to] = [smallest([low, ...near]), largest([high, ...near])];
  const spread = to - from || length;
  return [Math.max(0, from - before * spread), to + after * spread];
}

export const CURVE_NAME_SIZE = 11.5;
/** From a curve's end to its name. */
export const CURVE_NAME_INDENT = 18;
/** The most that the margins take of a chart's width. */
const MARGINS = 40;

/** As a share of the values' range. The names get at most half the plot. */
function roomForNames(curves: readonly CurveStyle[], plotWidth: number): number {
  const needed =
    CURVE_NAME_INDENT +
    largest(
      curves.map(({ label }) => textWidth(label, CURVE_NAME_SIZE)),
      0,
    );
  const share = Math.min(0.5, needed / Math.max(1, plotWidth));
  return Math.max(0.25, (1.05 * share) / (1 - share));
}

/** For a chart of this size in pixels, with at least one step. */
export function staircaseAxes(chart: StaircaseChart, width: number, height: number): Axes {
  const { steps, curves, isCount, isHistory, markers = [], pinned = [], limit } = chart;
  const points = [...steps, ...pinned];
  const up = domainOf(
    [...points, ...(limit ? [limit] : [])].map(({ y }) => y),
    markers.map(({ y }) => y),
    { before: 0.2, after: 0.14, least: isCount ? 4 : 0 },
  );
  const vertical = { domain: up, ticks: ticksBetween(...up, height / 42, isCount ? 1 : 0) };
  const plotWidth = width - verticalAxisWidth(vertical.ticks) - MARGINS;
  const across = domainOf(
    points.map(({ x }) => x),
    markers.map(({ x }) => x),
    // Several curves are named at their right ends, which takes room.
    { before: 0.05, after: isHistory ? 0.03 : curves ? roomForNames(curves, plotWidth) : 0.1, least: 8 },
  );
  return {
    x: { domain: across, ticks: ticksBetween(...across, width / 80, 1) },
    y: vertical,
  };
}

export const tickText = (value: number): string => (Number.isInteger(value) ? grouped(value) : decimalText(value));

/** The room in pixels for a vertical axis's title and tick labels. */
export const verticalAxisWidth = (ticks: readonly number[]): number =>
  30 + 6.5 * Math.max(1, ...ticks.map((tick) => tickText(tick).length));

/** How far along the domain a value lies, from 0 to 1. */
export const shareOf = (value: number, [from, to]: Domain): number =>
  Math.min(1, Math.max(0, (value - from) / (to - from)));
