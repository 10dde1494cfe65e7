// What a drag or a key does to one slot.
import type { Point } from "../../core/model/model";
import { withoutSlot, withSlot } from "../../core/analyses/scheduling/editing";
import { type ChartLayout, type Copy, isSameCopy } from "../../core/analyses/scheduling/figures/chart-layout";
import type { Schedule } from "../../core/model/sections/scheduling";

/** A drag works from the chart as it was when the slot was taken. */
export interface Drag {
  readonly copy: Copy;
  readonly from: Point;
  readonly layout: ChartLayout;
}

/** Where a step is narrower than this many pixels, a slot snaps to the edges within that distance. */
const SNAP_REACH = 5;

/** The nearest start within reach at which the slot touches another, or is back in its own column. */
function snapped({ schedule, timeOf }: ChartLayout, copy: Copy, start: number, reach: number): number {
  const { period, slots } = schedule;
  const edges = slots.flatMap((slot) =>
    isSameCopy(slot, copy) ? slot.start : [slot.start + timeOf(slot.actor), slot.start - timeOf(copy.actor)],
  );
  const nearest = edges
    .map((edge) => edge - start - period * Math.round((edge - start) / period))
    .reduce((one, other) => (Math.abs(other) < Math.abs(one) ? other : one), Infinity);
  return Math.abs(nearest) < reach ? start + nearest : start;
}

export function dragged({ copy, from, layout }: Drag, to: Point): Schedule {
  const { schedule, span, left, right, top, rowHeight, processors } = layout;
  const slot = schedule.slots.find((item) => isSameCopy(item, copy));
  const steps = (pixels: number): number => (pixels * span) / (right - left);
  const processor = processors[Math.min(processors.length - 1, Math.max(0, Math.floor((to.y - top) / rowHeight)))];
  if (!slot) {
    const start = Math.min(span - 1, Math.max(0, Math.floor(steps(to.x - left))));
    return to.y < top
      ? schedule
      : withSlot(schedule, { ...copy, processor, start: snapped(layout, copy, start, steps(SNAP_REACH)) });
  }
  const start = snapped(layout, copy, slot.start + Math.round(steps(to.x - from.x)), steps(SNAP_REACH));
  return start === slot.start && processor === slot.processor
    ? schedule
    : withSlot(schedule, { ...slot, processor, start });
}

/** Nothing for a key that means nothing here. */
export function keyed(layout: ChartLayout, copy: Copy, key: string, byPeriod: boolean): Schedule | undefined {
  const { schedule, processors } = layout;
  const slot = schedule.slots.find((item) => isSameCopy(item, copy));
  if (key === "Delete" || key === "Backspace") return slot ? withoutSlot(schedule, copy) : schedule;
  const [across, down] = { ArrowLeft: [-1, 0], ArrowRight: [1, 0], ArrowUp: [0, -1], ArrowDown: [0, 1] }[key] ?? [0, 0];
  if (across === 0 && down === 0) return undefined;
  if (!slot) return withSlot(schedule, { ...copy, processor: processors[0], start: 0 });
  const row = processors.indexOf(slot.processor) + down;
  if (row < 0 || row >= processors.length) return schedule;
  return withSlot(schedule, {
    ...slot,
    processor: processors[row],
    start: slot.start + across * (byPeriod ? schedule.period : 1),
  });
}
