// One actor's row of a Gantt chart: a bar for each firing of a recorded execution.
import { firstIndex } from "../graph/integers";
import type { Arc, Net } from "../graph/net";
import type { Model } from "../model/model";
import { displayName } from "../model/names";
import type { ActorFirings, Execution } from "../graph/execution";
import { awaitedArc } from "../graph/readings";
import { barLabel, barOutline } from "./bars";
import { INK, line, path, type Shape, seriesColour, text } from "./shapes";
import { textWidth } from "./text";
import { type Strip, type TimelineRow, timeText } from "./timeline";

/** An execution with the model it belongs to. */
export interface Recording {
  readonly model: Model;
  readonly net: Net;
  readonly execution: Execution;
}

const MOST_LANES = 6;

/** Overlapping firings stand side by side. Where more overlap than there are lanes, they share. */
function assignLanes({ starts, ends }: ActorFirings): { laneOf: Uint8Array; lanes: number; longest: number } {
  const freeAt = [0];
  const laneOf = new Uint8Array(starts.length);
  let longest = 0;
  starts.forEach((start, firing) => {
    let lane = freeAt.findIndex((time) => time <= start);
    if (lane < 0) lane = freeAt.length < MOST_LANES ? freeAt.length : firing % MOST_LANES;
    freeAt[lane] = Math.max(freeAt[lane] ?? 0, ends[firing]);
    laneOf[firing] = lane;
    longest = Math.max(longest, ends[firing] - start);
  });
  return { laneOf, lanes: freeAt.length, longest };
}

function whatWasAwaited({ channels }: Model, { kind, channel, from, to }: Arc): string {
  if (kind === "pace") return "its pace";
  if (kind === "turn" || from === to) return "its previous firing";
  return `${kind === "room" ? "room" : "tokens"} on ${displayName(channels[channel].id)}`;
}

export function ganttRow({ model, net, execution }: Recording, actor: number, isCritical = false): TimelineRow {
  const firings = execution.actors[actor];
  const { id, starts, ends, firingsPerIteration } = firings;
  const { laneOf, lanes, longest } = assignLanes(firings);
  /** The range of firings that may run between two ticks. */
  const firingsBetween = (from: number, to: number): [number, number] => [
    firstIndex(0, starts.length, (firing) => starts[firing] + longest >= from),
    firstIndex(0, starts.length, (firing) => starts[firing] > to),
  ];

  const paint = ({ from, to, x, top, height, left, right }: Strip): Shape[] => {
    const padding = Math.min(8, height / 6);
    const laneHeight = (height - 2 * padding) / lanes;
    const barHeight = lanes > 1 ? laneHeight - 1 : laneHeight;
    const pixelsPerTick = (right - left) / (to - from);
    // Iterations alternate between two shades, unless they are too narrow to tell apart.
    const [first, last] = firingsBetween(from, to);
    const isShaded = (last - first) / firingsPerIteration < (right - left) / 4;
    const outlines = ["", ""];
    const numbers: Shape[] = [];
    // Bars less than a pixel apart are drawn as one, so the work on screen is bounded by its width.
    const open: { start: number; end: number; shade: number }[] = [];
    const close = (lane: number): void => {
      const { start, end, shade } = open[lane];
      outlines[shade] += barOutline({
        left: x(start),
        right: x(end),
        top: top + padding + lane * laneHeight,
        height: barHeight,
        isCutLeft: start < from,
        isCutRight: end > to,
      });
    };
    for (let firing = first; firing < last; firing++) {
      const start = starts[firing];
      const end = ends[firing];
      if (end < from) continue;
      const lane = laneOf[firing];
      const shade = isShaded ? Math.floor(firing / firingsPerIteration) % 2 : 0;
      const bar = open[lane];
      if (
        bar &&
        (start < bar.end ||
          (bar.shade === shade && (start - bar.end) * pixelsPerTick < 1 && (end - start) * pixelsPerTick <= 3))
      ) {
        bar.end = Math.max(bar.end, end);
        continue;
      }
      if (bar) close(lane);
      open[lane] = { start, end, shade };
      const number = String((firing % firingsPerIteration) + 1);
      if (firingsPerIteration > 1 && laneHeight >= 13 && x(end) - x(start) > textWidth(number, 11) + 10) {
        numbers.push(barLabel((x(start) + x(end)) / 2, top + padding + (lane + 0.5) * laneHeight, number));
      }
    }
    open.forEach((_, lane) => close(lane));
    return [
      ...outlines.map((outline, shade) =>
        path(outline, { fill: seriesColour(actor), fillOpacity: shade === 0 ? 1 : 0.66 }),
      ),
      ...numbers,
    ];
  };

  const describe = (tick: number, depth: number, ticksPerPixel: number): string[] => {
    const [first, last] = firingsBetween(tick - ticksPerPixel, tick + ticksPerPixel);
    const running: number[] = [];
    for (let firing = first; firing < last; firing++) if (ends[firing] >= tick - ticksPerPixel) running.push(firing);
    const lane = Math.min(lanes - 1, Math.floor(depth * lanes));
    const inLane = running.filter((candidate) => laneOf[candidate] === lane);
    const firing = inLane.find((candidate) => ends[candidate] > tick) ?? inLane.at(-1) ?? running.at(-1);
    const awaited =
      last < starts.length || firing !== undefined ? awaitedArc(execution, net, actor, firing ?? last) : undefined;
    if (firing === undefined)
      return [`${id} is idle`, ...(awaited ? [`Waiting for ${whatWasAwaited(model, awaited)}`] : [])];
    const together = running.filter((other) => starts[other] <= tick && ends[other] > tick).length;
    return [
      `${id}, firing ${(firing % firingsPerIteration) + 1} of iteration ${Math.floor(firing / firingsPerIteration) + 1}`,
      `From ${timeText(starts[firing], execution)} to ${timeText(ends[firing], execution)}`,
      ...(awaited ? [`Waited for ${whatWasAwaited(model, awaited)}`] : []),
      ...(together > 1 ? [`One of ${together} running at once`] : []),
    ];
  };

  return {
    label: id,
    subject: { actors: [id], channels: [] },
    isCritical,
    weight: lanes > 2 ? 1.4 : 1,
    paint,
    describe,
  };
}

/** Marks the gaps between an actor's firings with the channel to blame. */
export function withIdleGaps(row: TimelineRow, { model, net, execution }: Recording, actor: number): TimelineRow {
  const { starts, ends } = execution.actors[actor];
  const paint = (strip: Strip): Shape[] => {
    const { from, to, x, top, height } = strip;
    const shapes: Shape[] = [];
    let [markedUpTo, labelledUpTo] = [-Infinity, -Infinity];
    for (
      let firing = firstIndex(1, starts.length, (index) => starts[index] > from);
      firing < starts.length && ends[firing - 1] < to;
      firing++
    ) {
      const [left, right] = [x(ends[firing - 1]), x(starts[firing])];
      if (starts[firing] === ends[firing - 1] || right < markedUpTo + 2) continue;
      markedUpTo = right;
      shapes.push(
        line(left, top + 0.65 * height, Math.max(right - 1, left + 1), top + 0.65 * height, {
          stroke: INK.critical,
          strokeWidth: 4,
        }),
      );
      const awaited = left > labelledUpTo ? awaitedArc(execution, net, actor, firing) : undefined;
      const label = awaited && whatWasAwaited(model, awaited);
      if (!label || left + textWidth(label, 11) > strip.right) continue;
      labelledUpTo = left + textWidth(label, 11) + 8;
      shapes.push(text(left, top + 0.2 * height, label, { fill: INK.critical, fontSize: 11, fontWeight: 600 }));
    }
    return [...row.paint({ ...strip, top: top + 0.3 * height, height: 0.7 * height }), ...shapes];
  };
  return { ...row, weight: 1.6, paint };
}
