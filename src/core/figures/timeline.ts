// Every chart over time: labelled rows that paint themselves along one time axis, and an overlay across the rows.
import type { Elements } from "../model/model";
import { fraction, grouped, toRatio } from "../model/ratio";
import type { Execution } from "../graph/execution";
import { firstIndex, sum } from "../graph/integers";
import { largest } from "../graph/lists";
import { withThousands } from "../text/numbers";
import { timeText as timeWithUnit, unitForLength, unitName } from "../text/quantities";
import { labelOverLines } from "./bars";
import { type Figure, INK, line, rect, type Shape, text, ticksBetween } from "./shapes";
import { shortened, textWidth } from "./text";

/** The time in view, in ticks: the whole units in which an execution is recorded. */
export interface Span {
  readonly from: number;
  readonly to: number;
}

/** Where one row paints. */
export interface Strip extends Span {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly height: number;
  /** Clamped to the strip. */
  readonly x: (tick: number) => number;
}

export interface TimelineRow {
  readonly label: string;
  readonly subject: Elements;
  /** The part of the subject at this tick, `depth` of the way down the row, for a row that has several. */
  readonly subjectAt?: (tick: number, depth: number, ticksPerPixel: number) => Elements | undefined;
  readonly isCritical?: boolean;
  /** It is faster than the periodic phase, and does not repeat with it. */
  readonly runsAhead?: boolean;
  /** The least height, in units of a plain row. */
  readonly weight: number;
  /** In pixels, for a row of weight 0, which does not grow with the chart. */
  readonly fixedHeight?: number;
  readonly paint: (strip: Strip) => Shape[];
  /** Lines for a tooltip at this tick, `depth` of the way down the row. */
  readonly describe: (tick: number, depth: number, ticksPerPixel: number) => string[];
}

export type Clock = Pick<Execution, "timeScale" | "timeUnit" | "periodic" | "stuckAt">;

/** In pixels. */
export interface Spacing {
  /** The room above the rows. The time axis takes its lowest part, and the overlay may use the rest. */
  readonly header: number;
  readonly leastRowHeight: number;
}

/** A chart at one size, zoom and scroll position. As a strip, it reaches from the header to the last row's end. */
export interface TimelineFrame extends Strip {
  readonly width: number;
  /** Where each row starts, and where the last one ends. Rows that are scrolled away lie above `top`. */
  readonly tops: readonly number[];
}

/** From back to front. `body` scrolls, and may reach under the header, so the screen clips it. */
export interface Layers {
  readonly back: readonly Shape[];
  readonly body: readonly Shape[];
  readonly front: readonly Shape[];
}

type RowSize = Pick<TimelineRow, "label" | "weight" | "fixedHeight">;

export interface TimelineChart {
  readonly rows: readonly TimelineRow[];
  readonly spacing: Spacing;
  /** The ticks in a unit of time. */
  readonly timeScale: number;
  readonly timeUnit?: Clock["timeUnit"];
  /** What belongs to no single row. */
  readonly overlay: (frame: TimelineFrame) => Layers;
}

const EXECUTION_SPACING: Spacing = { header: 42, leastRowHeight: 24 };
const MOST_ROW_HEIGHT = 64;
const MOST_LABEL_CHARACTERS = 18;

export function timeText(ticks: number, { timeScale, timeUnit }: Clock): string {
  return timeWithUnit(toRatio(fraction(ticks, timeScale)), { time: timeUnit });
}

/** For a tooltip: a stretch of time as people read it, and under that exactly, if it was rounded. */
export function spanLines(from: number, to: number, clock: Clock): string[] {
  const shown = [from, to].map((ticks) => timeText(ticks, clock));
  const exact = [from, to].map((ticks) => toRatio(fraction(ticks, clock.timeScale)));
  const isExact = shown.every((time, end) => time.replaceAll(",", "").split(" ")[0] === exact[end]);
  const unit = clock.timeUnit ? ` ${unitName(clock.timeUnit)}` : "";
  return [`From ${shown.join(" to ")}`, ...(isExact ? [] : [`Exactly ${exact.join(" to ")}${unit}`])];
}

/** The rows share the height, within limits. Where they need more, `tops` goes beyond it. */
export function layOutTimeline(
  { rows, spacing }: { readonly rows: readonly RowSize[]; readonly spacing: Spacing },
  { width, height }: Pick<Figure, "width" | "height">,
  { from, to }: Span,
  scrollTop = 0,
): TimelineFrame {
  const room = height - spacing.header - 2 - sum(rows.map(({ fixedHeight = 0 }) => fixedHeight));
  const share = Math.floor(room / (sum(rows.map(({ weight }) => weight)) || 1));
  const unit = Math.min(MOST_ROW_HEIGHT, Math.max(spacing.leastRowHeight, share));
  const tops = [spacing.header - scrollTop];
  for (const { weight, fixedHeight } of rows)
    tops.push(tops[tops.length - 1] + (fixedHeight ?? Math.floor(unit * weight)));
  const widths = rows.map(({ label }) => textWidth(shortened(label, MOST_LABEL_CHARACTERS), 13));
  const [left, right] = [Math.ceil(largest(widths, 12)) + 32, width - 16];
  const pixelsPerTick = (right - left) / (to - from);
  const x = (tick: number): number =>
    Math.round(10 * Math.min(right, Math.max(left, left + (tick - from) * pixelsPerTick))) / 10;
  const top = spacing.header;
  return { from, to, width, left, right, top, height: Math.min(height, tops[rows.length]) - top, tops, x };
}

/** The row at this height in the frame. It is out of range in the header and below the last row. */
export const rowAt = ({ top, tops }: TimelineFrame, y: number): number =>
  y < top ? -1 : firstIndex(0, tops.length, (row) => tops[row] > y) - 1;

export function stripOf(frame: TimelineFrame, row: number): Strip {
  return { ...frame, top: frame.tops[row], height: frame.tops[row + 1] - frame.tops[row] };
}

/** Its unit suits the span in view, as that of a caption suits its time. */
function timeAxis(frame: TimelineFrame, { timeScale, timeUnit }: TimelineChart): Shape[] {
  const { from, to, left, right, top, height, width, x } = frame;
  // A span of just over one unit would be all fractions.
  const unit = timeUnit && unitForLength((to - from) / timeScale / 2, timeUnit);
  const ticksPerUnit = timeScale * (unit?.size ?? 1);
  const labelWidth = textWidth(grouped(Math.round(to / ticksPerUnit)), 11) + (unit ? 44 : 28);
  const times = ticksBetween(from / ticksPerUnit, to / ticksPerUnit, (right - left) / labelWidth, 1 / ticksPerUnit);
  const marks = times.flatMap((time) => {
    const [at, label] = [x(time * ticksPerUnit), grouped(time)];
    const fits = at + textWidth(label, 11) / 2 < width;
    return [
      line(at, top - 3, at, top + height),
      ...(fits ? [text(at, top - 10, label, { textAnchor: "middle", fontSize: 11 })] : []),
    ];
  });
  return unit ? [...marks, text(left - 14, top - 10, unit.name, { textAnchor: "end", fontSize: 11 })] : marks;
}

function paintRow({ label, isCritical, paint }: TimelineRow, strip: Strip): Shape[] {
  const { left, right, top, height } = strip;
  const style = {
    textAnchor: "end",
    fontSize: Math.min(13, height - 2),
    fill: isCritical ? INK.critical : INK.text,
    fontWeight: isCritical ? 700 : 450,
  };
  return [
    text(left - 12, top + height / 2, shortened(label, MOST_LABEL_CHARACTERS), style),
    line(left, top + height, right, top + height),
    ...paint(strip),
  ];
}

/** Only the rows in view are painted. */
export function paintTimeline(chart: TimelineChart, frame: TimelineFrame): Layers {
  const { rows, overlay } = chart;
  const { top, height, tops } = frame;
  const { back, body, front } = overlay(frame);
  const painted = rows.flatMap((row, index) =>
    tops[index + 1] < top || tops[index] > top + height ? [] : paintRow(row, stripOf(frame, index)),
  );
  return { back: [...back, ...timeAxis(frame, chart)], body: [...painted, ...body], front };
}

/** All rows of a frame that is not scrolled, however much height they need. */
export function framedFigure(chart: TimelineChart, frame: TimelineFrame): Figure {
  const bottom = frame.tops[chart.rows.length];
  const { back, body, front } = paintTimeline(chart, { ...frame, height: bottom - frame.top });
  return { width: frame.width, height: bottom + 2, shapes: [...back, ...body, ...front] };
}

/** From where to where the neighbouring rows that repeat reach down the chart. */
function repeatingExtents(rows: readonly TimelineRow[], { tops }: TimelineFrame): [top: number, bottom: number][] {
  const extents: [number, number][] = [];
  rows.forEach(({ runsAhead }, row) => {
    if (runsAhead) return;
    if (row > 0 && !rows[row - 1].runsAhead) extents[extents.length - 1][1] = tops[row + 1];
    else extents.push([tops[row], tops[row + 1]]);
  });
  return extents;
}

function aheadLabels(rows: readonly TimelineRow[], { top, height, tops, right }: TimelineFrame): Shape[] {
  return rows.flatMap(({ runsAhead }, row) =>
    runsAhead && tops[row + 1] > top && tops[row] < top + height
      ? labelOverLines(right - 6, tops[row + 1] - 12, "runs ahead", { textAnchor: "end" })
      : [],
  );
}

/** Marks an execution's deadlock, or its transient phase and each repetition of its periodic phase. */
function paintPhases(rows: readonly TimelineRow[], clock: Clock, frame: TimelineFrame): Layers {
  const { from, to, x, left, right, top } = frame;
  const height = top + frame.height;
  if (clock.stuckAt !== undefined) {
    const stuck = x(clock.stuckAt);
    const caption = text(stuck + 8, 11, "Deadlock", { fill: INK.error, fontWeight: 600 });
    return {
      back: [rect(stuck, 0, right - stuck, height, { fill: INK.error, fillOpacity: 0.1 })],
      body: [],
      front: right - stuck > 70 ? [caption] : [],
    };
  }
  const body = aheadLabels(rows, frame);
  if (!clock.periodic) return { back: [], body, front: [] };
  const { from: start, length, iterations } = clock.periodic;
  const every = `repeats every ${withThousands(timeText(length, clock))}${iterations > 1 ? ` (${iterations} iterations)` : ""}`;
  const caption = (first: number, last: number, options: string[], fill: string): Shape[] => {
    const fitting = options.find((option) => textWidth(option, 12) + 6 <= last - first);
    return fitting ? [text(first + 6, 11, fitting, { fill, fontWeight: 500 })] : [];
  };
  const except = rows.some(({ runsAhead }) => runsAhead) ? ", but for the rows that run ahead" : "";
  const front = [
    ...caption(left, x(start), ["Transient"], INK.muted),
    ...caption(x(start), right, [`Periodic: ${every}${except}`, `Periodic: ${every}`, "Periodic"], INK.accent),
  ];
  if (start < to) front.push(line(x(start), 21, right, 21, { stroke: INK.accent, strokeWidth: 1.5 }));
  const pixelsPerRepeat = (length * (right - left)) / (to - from);
  const extents = repeatingExtents(rows, frame);
  const repeats: Shape[] = [];
  const first = Math.max(0, Math.ceil((from - start) / length));
  for (let repeat = first; start + repeat * length <= to && (repeat === 0 || pixelsPerRepeat >= 40); repeat++) {
    const at = x(start + repeat * length);
    front.push(line(at, 18, at, 24, { stroke: INK.accent, strokeWidth: 1.5 }));
    for (const [upper, lower] of extents)
      repeats.push(line(at, upper, at, lower, { stroke: INK.accent, strokeDasharray: "3 3" }));
  }
  return { back: [rect(left, 0, x(start) - left, height, { fill: INK.shade })], body: [...repeats, ...body], front };
}

export function executionChart(rows: readonly TimelineRow[], clock: Clock): TimelineChart {
  return {
    rows,
    spacing: EXECUTION_SPACING,
    timeScale: clock.timeScale,
    timeUnit: clock.timeUnit,
    overlay: (frame) => paintPhases(rows, clock, frame),
  };
}

/** All rows over the whole record. */
export function timelineFigure(rows: readonly TimelineRow[], execution: Execution, width = 900): Figure {
  const chart = executionChart(rows, execution);
  const height = chart.spacing.header + 3 + 32 * sum(rows.map(({ weight }) => weight));
  const figure = framedFigure(chart, layOutTimeline(chart, { width, height }, { from: 0, to: execution.horizon || 1 }));
  return { ...figure, atWidth: (narrower) => timelineFigure(rows, execution, Math.max(400, narrower)) };
}
