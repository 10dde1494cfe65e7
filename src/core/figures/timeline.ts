// The frame of every chart over time: an axis, the transient and periodic phases, and labelled rows that paint themselves.
import type { Elements } from "../model/model";
import { fraction, grouped, toRatio } from "../model/ratio";
import type { Execution } from "../graph/execution";
import { type Figure, INK, line, rect, type Shape, text, ticksBetween } from "./shapes";
import { shortened, textWidth } from "./text";

/** The ticks in view. */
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
  readonly isCritical?: boolean;
  /** The least height, in units of a plain row. */
  readonly weight: number;
  readonly paint: (strip: Strip) => Shape[];
  /** Lines for a tooltip at this tick, `depth` of the way down the row. `blur` is the ticks in a pixel. */
  readonly describe: (tick: number, depth: number, blur: number) => string[];
}

export type Clock = Pick<Execution, "timeScale" | "periodic" | "stuckAt">;

export interface TimelineLayout {
  readonly width: number;
  readonly height: number;
  readonly left: number;
  readonly right: number;
  /** Where each row starts, below the header and before scrolling, and where the last one ends. */
  readonly tops: readonly number[];
}

export const HEADER_HEIGHT = 42;
const MOST_LABEL_CHARACTERS = 18;

export const timeText = (ticks: number, { timeScale }: Clock): string => toRatio(fraction(ticks, timeScale));

export function layOutTimeline(rows: readonly TimelineRow[], width: number, height: number): TimelineLayout {
  const weights = rows.reduce((total, { weight }) => total + weight, 0);
  const unit = Math.min(64, Math.max(24, Math.floor((height - HEADER_HEIGHT - 2) / weights)));
  const tops = [0];
  for (const { weight } of rows) tops.push(tops[tops.length - 1] + Math.floor(unit * weight));
  const widest = rows.reduce(
    (most, { label }) => Math.max(most, textWidth(shortened(label, MOST_LABEL_CHARACTERS), 13)),
    12,
  );
  return { width, height, left: Math.ceil(widest) + 32, right: width - 16, tops };
}

function paintPhases(
  clock: Clock,
  { from, to, x, left, right }: Strip,
  height: number,
): { behind: Shape[]; ahead: Shape[] } {
  if (clock.stuckAt !== undefined) {
    const stuck = x(clock.stuckAt);
    const caption = text(stuck + 8, 11, "Deadlock", { fill: INK.critical, fontWeight: 600 });
    return {
      behind: [rect(stuck, 0, right - stuck, height, { fill: INK.critical, fillOpacity: 0.1 })],
      ahead: right - stuck > 70 ? [caption] : [],
    };
  }
  if (!clock.periodic) return { behind: [], ahead: [] };
  const { from: start, length, iterations } = clock.periodic;
  const every = `repeats every ${timeText(length, clock)}${iterations > 1 ? ` (${iterations} iterations)` : ""}`;
  const caption = (first: number, last: number, options: string[], fill: string): Shape[] => {
    const fitting = options.find((option) => textWidth(option, 12) + 6 <= last - first);
    return fitting ? [text(first + 6, 11, fitting, { fill, fontWeight: 500 })] : [];
  };
  const ahead = [
    ...caption(left, x(start), ["Transient"], INK.muted),
    ...caption(x(start), right, [`Periodic: ${every}`, "Periodic"], INK.accent),
  ];
  if (start < to) ahead.push(line(x(start), 21, right, 21, { stroke: INK.accent, strokeWidth: 1.5 }));
  const pixelsPerRepeat = (length * (right - left)) / (to - from);
  const first = Math.max(0, Math.ceil((from - start) / length));
  for (let repeat = first; start + repeat * length <= to && (repeat === 0 || pixelsPerRepeat >= 40); repeat++) {
    const at = x(start + repeat * length);
    ahead.push(
      line(at, 15, at, 21, { stroke: INK.accent, strokeWidth: 1.5 }),
      line(at, HEADER_HEIGHT, at, height, { stroke: INK.accent, strokeDasharray: "3 3" }),
    );
  }
  return { behind: [rect(left, 0, x(start) - left, height, { fill: INK.shade })], ahead };
}

/** Only the rows in view are painted. They may reach under the header, so the caller clips `body` to below it. */
export function paintTimeline(
  rows: readonly TimelineRow[],
  clock: Clock,
  layout: TimelineLayout,
  { from, to }: Span,
  scrollTop = 0,
): { back: Shape[]; body: Shape[]; front: Shape[] } {
  const { left, right, tops } = layout;
  const height = Math.min(layout.height, HEADER_HEIGHT + tops[rows.length] - scrollTop);
  const pixelsPerTick = (right - left) / (to - from);
  const x = (tick: number): number =>
    Math.round(10 * Math.min(right, Math.max(left, left + (tick - from) * pixelsPerTick))) / 10;
  const whole = { from, to, left, right, x, top: 0, height };
  const { behind: back, ahead: front } = paintPhases(clock, whole, height);

  const labelWidth = textWidth(grouped(Math.round(to / clock.timeScale)), 11) + 44;
  for (const time of ticksBetween(
    from / clock.timeScale,
    to / clock.timeScale,
    (right - left) / labelWidth,
    1 / clock.timeScale,
  )) {
    const at = x(time * clock.timeScale);
    const label = grouped(time);
    back.push(line(at, HEADER_HEIGHT - 3, at, height));
    if (at + textWidth(label, 11) / 2 < layout.width)
      back.push(text(at, 32, label, { textAnchor: "middle", fontSize: 11 }));
  }

  const body: Shape[] = [];
  rows.forEach((row, index) => {
    const [top, bottom] = [HEADER_HEIGHT + tops[index] - scrollTop, HEADER_HEIGHT + tops[index + 1] - scrollTop];
    if (bottom < HEADER_HEIGHT || top > height) return;
    const style = {
      textAnchor: "end",
      fontSize: 13,
      fill: row.isCritical ? INK.critical : INK.text,
      fontWeight: row.isCritical ? 700 : 450,
    };
    body.push(
      text(left - 12, (top + bottom) / 2, shortened(row.label, MOST_LABEL_CHARACTERS), style),
      line(left, bottom, right, bottom),
    );
    for (const shape of row.paint({ ...whole, top, height: bottom - top })) body.push(shape);
  });
  return { back, body, front };
}

/** All rows over the whole record. */
export function timelineFigure(rows: readonly TimelineRow[], execution: Execution, width = 900): Figure {
  const layout = layOutTimeline(
    rows,
    width,
    HEADER_HEIGHT + 2 + 32 * rows.reduce((total, { weight }) => total + weight, 0),
  );
  const { back, body, front } = paintTimeline(rows, execution, layout, { from: 0, to: execution.horizon || 1 });
  return { width, height: layout.height, shapes: [...back, ...body, ...front] };
}
