// Rows of the shared Gantt chart for hardware: one for each unit, with a bar wherever an actor holds it.
import { INK, line, path, rect, type Shape, seriesColour, text } from "../../figures/shapes";
import { textWidth } from "../../figures/text";
import type { Strip, TimelineRow } from "../../figures/timeline";
import type { Units } from "../../model/units";
import { leastBy } from "../../graph/lists";
import type { Execution } from "../../graph/execution";

export interface Bar {
  /** The id of its actor. */
  readonly actor: string;
  readonly start: number;
  readonly end: number;
  /** A thin tail runs on until then. */
  readonly tail?: number;
  /** A series colour. Without one, the bar is hatched. */
  readonly colour?: number;
  readonly description: readonly string[];
}

export interface UnitTimeline {
  readonly rows: readonly TimelineRow[];
  readonly execution: Execution;
}

const MOST_LANES = 8;
const HATCH_PITCH = 6;

function hatching(left: number, top: number, width: number, height: number): Shape[] {
  let outline = "";
  for (let along = HATCH_PITCH; along < width + height; along += HATCH_PITCH) {
    const [across, down] = [Math.min(along, width), Math.min(along, height)];
    outline += `M${left + along - down} ${top + down}L${left + across} ${top + along - across}`;
  }
  return [
    rect(left, top, width, height, { fill: "none", stroke: INK.muted, strokeOpacity: 0.5 }),
    path(outline, { stroke: INK.muted, strokeOpacity: 0.7, fill: "none" }),
  ];
}

/** Bars that overlap, tails included, stand in lanes. */
function barRow(label: string, given: readonly Bar[]): TimelineRow {
  const freeAt: number[] = [];
  const bars = given
    .toSorted((one, other) => one.start - other.start)
    .map((bar) => {
      const free = freeAt.findIndex((time) => time <= bar.start);
      const lane = free >= 0 ? free : freeAt.length < MOST_LANES ? freeAt.length : leastBy(freeAt, (time) => time);
      freeAt[lane] = Math.max(bar.end, bar.tail ?? 0);
      return { ...bar, lane, last: freeAt[lane] };
    });
  const lanes = Math.max(1, freeAt.length);

  const paint = ({ from, to, x, top, height }: Strip): Shape[] => {
    const pitch = (height - 6) / lanes;
    const thickness = Math.min(28, pitch - 1);
    // A bar on the very pixels of the one before it adds nothing.
    const drawnTo = freeAt.map(() => -Infinity);
    return bars.flatMap(({ actor, start, end, last, colour, lane }): Shape[] => {
      if (last < from || start > to || x(last) < drawnTo[lane] + 1) return [];
      drawnTo[lane] = x(last);
      const [left, y] = [x(start), top + 3 + lane * pitch + (pitch - thickness) / 2];
      const width = Math.max(1.5, x(end) - left - (x(end) - left > 4 ? 1 : 0));
      if (colour === undefined) return hatching(left, y, width, thickness);
      const fill = seriesColour(colour);
      const shapes = [rect(left, y, width, thickness, { fill, rx: 2 })];
      if (last > end)
        shapes.push(
          line(left + width, y + thickness - 1, x(last), y + thickness - 1, { stroke: fill, strokeWidth: 2 }),
        );
      const fontSize = Math.min(12, thickness - 1);
      const needs = textWidth(actor, fontSize) + 4;
      if (fontSize < 8) return shapes;
      if (needs <= width)
        return [
          ...shapes,
          text(left + width / 2, y + thickness / 2, actor, { fontSize, textAnchor: "middle", fill: INK.onActor }),
        ];
      return needs <= x(last) - x(end)
        ? [...shapes, text(x(end) + 2, y + thickness / 2 - 1.5, actor, { fontSize, fill: INK.text })]
        : shapes;
    });
  };
  const barAt = (tick: number, depth: number, blur: number): Bar | undefined => {
    const lane = Math.min(lanes - 1, Math.floor(depth * lanes));
    return bars.findLast((bar) => bar.lane === lane && bar.start - blur <= tick && tick <= bar.last + 2 * blur);
  };
  return {
    label,
    subject: { actors: [...new Set(bars.map(({ actor }) => actor))], channels: [] },
    weight: Math.max(1, 0.55 * lanes),
    paint,
    describe: (...place) => [...(barAt(...place)?.description ?? [label, "Nothing here"])],
    subjectAt: (...place) => {
      const bar = barAt(...place);
      return bar && { actors: [bar.actor], channels: [] };
    },
  };
}

export function unitTimeline(
  rows: readonly (readonly [label: string, bars: readonly Bar[]])[],
  horizon: number,
  { time }: Units,
): UnitTimeline {
  return {
    rows: rows.map(([label, bars]) => barRow(label, bars)),
    execution: { status: "ok", timeScale: 1, timeUnit: time, horizon, truncated: false, actors: [] },
  };
}
