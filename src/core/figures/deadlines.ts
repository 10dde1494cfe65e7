// The moments by which a paced actor must start, drawn over its row of a Gantt chart.
import type { ActorFirings } from "../graph/execution";
import { firstIndex } from "../graph/integers";
import { INK, path, type Shape } from "./shapes";
import { type Clock, type Strip, type TimelineRow, timeText } from "./timeline";

/** In ticks. Firing k must start by `first` + k · `pace`. */
export interface Deadlines {
  readonly first: number;
  readonly pace: number;
}

const LEAST_PIXELS_APART = 9;

/** A small triangle marks a deadline that is met, and a cross one that is missed. */
export function withDeadlines(
  row: TimelineRow,
  { starts }: ActorFirings,
  { first, pace }: Deadlines,
  clock: Clock,
): TimelineRow {
  const dueAt = (firing: number): number => first + firing * pace;
  const paint = (strip: Strip): Shape[] => {
    const { from, to, left, right, top, x } = strip;
    // Where they crowd, every so many stand for all.
    const stride = Math.ceil((LEAST_PIXELS_APART * (to - from)) / (pace * (right - left)));
    let [met, missed] = ["", ""];
    const firstShown = stride * Math.max(0, Math.ceil((from - first) / pace / stride));
    for (let firing = firstShown; firing < starts.length && dueAt(firing) <= to; firing += stride) {
      const at = x(dueAt(firing));
      if (starts[firing] > dueAt(firing)) missed += `M${at - 2.5} ${top + 1.5}l5 5m0 -5l-5 5`;
      else met += `M${at - 3} ${top + 1}h6l-3 5z`;
    }
    return [
      ...row.paint({ ...strip, top: top + 4, height: strip.height - 4 }),
      path(met, { fill: INK.text }),
      path(missed, { stroke: INK.error, strokeWidth: 1.5, fill: "none" }),
    ];
  };
  const describe: TimelineRow["describe"] = (tick, depth, ticksPerPixel) => {
    const firing = Math.max(0, firstIndex(0, starts.length, (index) => starts[index] > tick + ticksPerPixel) - 1);
    const delay = starts[firing] - dueAt(firing);
    const due = `Due at ${timeText(dueAt(firing), clock)}`;
    return [...row.describe(tick, depth, ticksPerPixel), delay > 0 ? `${due}: late by ${timeText(delay, clock)}` : due];
  };
  return starts.length > 0 ? { ...row, paint, describe } : row;
}
