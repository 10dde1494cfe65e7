// What is drawn over a chart's slots: dependences, faults, shimming delays and the delay from input to output.
import { INK, line, path, rect, type Shape, text } from "../../../figures/shapes";
import { modulo } from "../../../graph/integers";
import type { Slot } from "../../../model/sections/scheduling";
import type { Firing, Violation } from "../verify/violations";
import type { ChartLayout } from "./chart-layout";

/** More would hide the chart. */
const MOST_MARKS = 60;

/** One firing, which starts at `start`, waits for another, which ends at `ready`. */
export interface Wait extends Firing {
  readonly awaited: Firing;
  readonly start: number;
  readonly ready: number;
}

function slotOf({ schedule }: ChartLayout, { actor, iteration }: Firing): Slot | undefined {
  return schedule.slots.find((slot) => slot.actor === actor && slot.copy === modulo(iteration, schedule.unfolding));
}

/** A stretch of the first period's steady state, wrapped at the right edge. */
function wrapped({ x, span, schedule }: ChartLayout, start: number, length: number): [left: number, right: number][] {
  const stretches: [number, number][] = [];
  const shown = Math.min(length, schedule.period);
  for (let from = modulo(start, schedule.period) - schedule.period; from < span; from += schedule.period)
    if (from + shown > 0 && shown > 0) stretches.push([x(from), x(from + shown)]);
  return stretches;
}

function arrow(x1: number, y1: number, x2: number, y2: number, colour: string): Shape[] {
  const bow = y1 === y2 ? 22 : Math.abs(x2 - x1) < 8 ? 0 : 8;
  const control = { x: (x1 + x2) / 2, y: (y1 + y2) / 2 - bow };
  const angle = Math.atan2(y2 - control.y, x2 - control.x);
  const barb = (turn: number): string =>
    `${(x2 - 9 * Math.cos(angle + turn)).toFixed(1)} ${(y2 - 9 * Math.sin(angle + turn)).toFixed(1)}`;
  const shaft = `M${x1} ${y1}Q${control.x.toFixed(1)} ${control.y.toFixed(1)} ${x2} ${y2}`;
  const halo = "var(--surface)";
  return [
    path(shaft, { fill: "none", stroke: halo, strokeWidth: 4.5, strokeOpacity: 0.85 }),
    path(`M${x2} ${y2}L${barb(0.45)}L${barb(-0.45)}z`, { fill: colour, stroke: halo, strokeWidth: 0.75 }),
    path(shaft, { fill: "none", stroke: colour, strokeWidth: 2 }),
    rect(x1 - 3, y1 - 3, 6, 6, { rx: 3, fill: colour, stroke: halo }),
  ];
}

/** From the end of the awaited firing to the start of the one that waits. A broken one points back in time. */
export function waitArrows(layout: ChartLayout, waits: readonly Wait[], colour: string): Shape[] {
  const { x, span, rowTop, rowHeight, isUnrolled, schedule } = layout;
  return waits.slice(0, MOST_MARKS).flatMap((wait) => {
    const [from, to] = [slotOf(layout, wait.awaited), slotOf(layout, wait)];
    if (!from || !to) return [];
    const isAsItRuns = isUnrolled && Math.max(wait.start, wait.ready) <= span;
    const start = isAsItRuns ? wait.start : modulo(wait.start, schedule.period);
    const ready = start + wait.ready - wait.start;
    // A broken wait whose other end is out of sight comes in over the right edge, and so still points back.
    const tail = ready > 0 ? x(ready) : x(modulo(ready - 1, schedule.period) + 1);
    return arrow(
      tail - 4,
      rowTop(from.processor) + rowHeight / 2,
      x(start) + 2,
      rowTop(to.processor) + rowHeight / 2,
      colour,
    );
  });
}

function hatched(left: number, right: number, top: number, height: number): Shape[] {
  let strokes = "";
  for (let foot = left - height; foot < right; foot += 7) {
    const [from, to] = [Math.max(left, foot), Math.min(right, foot + height)];
    strokes += `M${from.toFixed(1)} ${(top + height - (from - foot)).toFixed(1)}L${to.toFixed(1)} ${(top + height - (to - foot)).toFixed(1)}`;
  }
  return [
    rect(left, top, right - left, height, {
      fill: "#ffffff",
      fillOpacity: 0.7,
      stroke: INK.critical,
      strokeWidth: 1.5,
    }),
    path(strokes, { fill: "none", stroke: INK.critical, strokeOpacity: 0.55 }),
  ];
}

export function overlapMarks(layout: ChartLayout, violations: readonly Violation[]): Shape[] {
  const { schedule, timeOf, rowTop, rowHeight } = layout;
  const overlaps = violations.filter((violation) => violation.kind === "overlap").slice(0, MOST_MARKS);
  return overlaps.flatMap(({ firings, time, processor }) => {
    const ends = firings.map((firing) => {
      const lap = Math.floor(firing.iteration / schedule.unfolding);
      return (slotOf(layout, firing)?.start ?? 0) + lap * schedule.period + timeOf(firing.actor);
    });
    return wrapped(layout, time, Math.min(...ends) - time).flatMap(([left, right]) =>
      hatched(left, right, rowTop(processor) + 1, rowHeight - 2),
    );
  });
}

/** For each slot: it may start from `nominal` to `nominal` + `delay`. */
export type Shimming = readonly { readonly nominal: number; readonly delay: number }[];

/** A band along the foot of the row, over all the steps that a flexible slot could take. */
export function shimmingBands(layout: ChartLayout, shimming: Shimming): Shape[] {
  const { schedule, timeOf, rowTop, rowHeight } = layout;
  return shimming.flatMap(({ nominal, delay }, index) => {
    const { actor, processor } = schedule.slots[index];
    return wrapped(layout, nominal, delay > 0 ? timeOf(actor) + delay : 0).map(([left, right]) =>
      rect(left + 1, rowTop(processor) + rowHeight - 7, right - left - 2, 7, {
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
  const { x, top, bottom, timeOf } = layout;
  const end = last.start + timeOf(output);
  const [left, right, y] = [x(first.start), x(end), bottom + 18];
  const dashes = { stroke: INK.accent, strokeDasharray: "3 3" };
  return [
    line(left, top, left, y, dashes),
    line(right, top, right, y, dashes),
    path(`M${left} ${y - 4}v8v-4H${right}v-4v8`, { fill: "none", stroke: INK.accent, strokeWidth: 1.5 }),
    text(left + 4, y + 13, `delay ${end - first.start}, from ${input} to ${output}`, { fill: INK.accent }),
  ];
}
