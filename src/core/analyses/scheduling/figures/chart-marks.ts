// What is drawn over a chart's slots: dependences, faults, shimming delays and the delay from input to output.
import { hatchOutline, labelOverLines } from "../../../figures/bars";
import type { Strip } from "../../../figures/timeline";
import { INK, line, path, rect, type Shape } from "../../../figures/shapes";
import { modulo } from "../../../graph/integers";
import type { Slot } from "../../../model/sections/scheduling";
import type { Firing, Violation } from "../verify/violations";
import type { ChartLayout, ChartRows } from "./chart-layout";

/** More would hide the chart. */
const MOST_MARKS = 60;

/** One firing, which starts at `start`, waits for another, which ends at `ready`. */
export interface Wait extends Firing {
  readonly awaited: Firing;
  readonly start: number;
  readonly ready: number;
}

function slotOf({ schedule }: ChartRows, { actor, iteration }: Firing): Slot | undefined {
  return schedule.slots.find((slot) => slot.actor === actor && slot.copy === modulo(iteration, schedule.unfolding));
}

/** The places in view of a stretch of time that recurs every period. */
function recurring(
  { from, to, x }: Strip,
  period: number,
  start: number,
  length: number,
): [left: number, right: number][] {
  const stretches: [number, number][] = [];
  const shown = Math.min(length, period);
  for (let begin = modulo(start, period) - period; begin < to; begin += period)
    if (begin + shown > from && shown > 0) stretches.push([x(begin), x(begin + shown)]);
  return stretches;
}

function arrow(x1: number, y1: number, x2: number, y2: number, colour: string): Shape[] {
  const bow = y1 === y2 ? 22 : Math.abs(x2 - x1) < 8 ? 0 : 8;
  const control = { x: (x1 + x2) / 2, y: (y1 + y2) / 2 - bow };
  const angle = Math.atan2(y2 - control.y, x2 - control.x);
  const barb = (turn: number): string =>
    `${(x2 - 9 * Math.cos(angle + turn)).toFixed(1)} ${(y2 - 9 * Math.sin(angle + turn)).toFixed(1)}`;
  const shaft = `M${x1} ${y1}Q${control.x.toFixed(1)} ${control.y.toFixed(1)} ${x2} ${y2}`;
  const halo = INK.surface;
  return [
    path(shaft, { fill: "none", stroke: halo, strokeWidth: 4.5, strokeOpacity: 0.85 }),
    path(`M${x2} ${y2}L${barb(0.45)}L${barb(-0.45)}z`, { fill: colour, stroke: halo, strokeWidth: 0.75 }),
    path(shaft, { fill: "none", stroke: colour, strokeWidth: 2 }),
    rect(x1 - 3, y1 - 3, 6, 6, { rx: 3, fill: colour, stroke: halo }),
  ];
}

/** From the end of the awaited firing to the start of the one that waits. A broken one points back in time. */
export function waitArrows(layout: ChartLayout, waits: readonly Wait[], colour: string): Shape[] {
  const { frame, span, top, rowHeight, processors, isUnrolled, schedule } = layout;
  const middleOf = ({ processor }: Slot): number => top + (processors.indexOf(processor) + 0.5) * rowHeight;
  return waits.slice(0, MOST_MARKS).flatMap((wait) => {
    const [from, to] = [slotOf(layout, wait.awaited), slotOf(layout, wait)];
    if (!from || !to) return [];
    const isAsItRuns = isUnrolled && Math.max(wait.start, wait.ready) <= span;
    const start = isAsItRuns ? wait.start : modulo(wait.start, schedule.period);
    const ready = start + wait.ready - wait.start;
    // A broken wait whose other end is out of sight comes in over the right edge, and so still points back.
    const tail = Math.min(span, ready > 0 ? ready : modulo(ready - 1, schedule.period) + 1);
    if (Math.max(tail, start) < frame.from || Math.min(tail, start) > frame.to) return [];
    return arrow(frame.x(tail) - 4, middleOf(from), frame.x(start) + 2, middleOf(to), colour);
  });
}

function hatched(left: number, right: number, top: number, height: number): Shape[] {
  return [
    rect(left, top, right - left, height, {
      fill: "#ffffff",
      fillOpacity: 0.7,
      stroke: INK.error,
      strokeWidth: 1.5,
    }),
    path(hatchOutline({ left, right, top, height }), { fill: "none", stroke: INK.error, strokeOpacity: 0.55 }),
  ];
}

/** Hatches the times at which two firings need this processor. */
export function overlapMarks(
  chart: ChartRows,
  processor: number,
  strip: Strip,
  violations: readonly Violation[],
): Shape[] {
  const { period, unfolding } = chart.schedule;
  const endOf = (firing: Firing): number =>
    (slotOf(chart, firing)?.start ?? 0) +
    Math.floor(firing.iteration / unfolding) * period +
    chart.timeOf(firing.actor);
  return violations
    .filter((violation) => violation.kind === "overlap")
    .slice(0, MOST_MARKS)
    .filter((overlap) => overlap.processor === processor)
    .flatMap(({ firings, time }) => recurring(strip, period, time, Math.min(...firings.map(endOf)) - time))
    .flatMap(([left, right]) => hatched(left, right, strip.top + 1, strip.height - 2));
}

/** For each slot: it may start from `nominal` to `nominal` + `delay`. */
export type Shimming = readonly { readonly nominal: number; readonly delay: number }[];

/** A band along the foot of the row, over all the steps that a flexible slot could take. */
export function shimmingBands(
  { schedule, timeOf }: ChartRows,
  processor: number,
  strip: Strip,
  shimming: Shimming,
): Shape[] {
  return shimming.flatMap(({ nominal, delay }, index) => {
    const slot = schedule.slots[index];
    if (slot.processor !== processor || delay <= 0) return [];
    return recurring(strip, schedule.period, nominal, timeOf(slot.actor) + delay).map(([left, right]) =>
      rect(left + 1, strip.top + strip.height - 7, right - left - 2, 7, {
        rx: 2,
        fill: INK.text,
        fillOpacity: 0.4,
      }),
    );
  });
}

export function delayBracket(layout: ChartLayout, { input, output }: { input: string; output: string }): Shape[] {
  const [first, last] = [input, output].map((actor) => slotOf(layout, { actor, iteration: 0 }));
  if (!first || !last) return [];
  const { frame, top, bottom, timeOf } = layout;
  const { from, to, x } = frame;
  const end = last.start + timeOf(output);
  if (Math.max(first.start, end) < from || Math.min(first.start, end) > to) return [];
  const [left, right, y] = [x(first.start), x(end), bottom + 18];
  const dashes = { stroke: INK.accent, strokeDasharray: "3 3" };
  return [
    ...[first.start, end]
      .filter((time) => time >= from && time <= to)
      .map((time) => line(x(time), top, x(time), y, dashes)),
    path(`M${left} ${y - 4}v8v-4H${right}v-4v8`, { fill: "none", stroke: INK.accent, strokeWidth: 1.5 }),
    ...labelOverLines(left + 4, y + 13, `delay ${end - first.start}, from ${input} to ${output}`, { fill: INK.accent }),
  ];
}
