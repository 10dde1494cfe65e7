// One actor's row of a Gantt chart: a bar for each firing of a recorded execution.
import { firstIndex } from "../graph/integers";
import type { Arc, Net } from "../graph/net";
import type { Model } from "../model/model";
import { displayName } from "../model/names";
import type { Execution } from "../graph/execution";
import { awaitedArc } from "../graph/readings";
import { barLabel, labelOverLines } from "./bars";
import { firingBars, inLanes, laneBox } from "./firing-bars";
import { INK, line, type Shape, seriesColour } from "./shapes";
import { textWidth } from "./text";
import { spanLines, type Strip, type TimelineRow } from "./timeline";

/** An execution with the model it belongs to. */
export interface Recording {
  readonly model: Model;
  readonly net: Net;
  readonly execution: Execution;
}

/** A tooltip says how busy an actor is over this many pixels to either side, if it fires more often than once in four. */
const BUSY_REACH = 16;

function whatWasAwaited({ channels }: Model, { kind, channel, from, to }: Arc): string {
  if (kind === "pace") return "its pace";
  if (kind === "turn" || from === to) return "its previous firing";
  return `${kind === "room" ? "room" : "tokens"} on ${displayName(channels[channel].id)}`;
}

export function ganttRow({ model, net, execution }: Recording, actor: number, isCritical = false): TimelineRow {
  const firings = execution.actors[actor];
  const { id, starts, ends, firingsPerIteration } = firings;
  const laned = inLanes(firings);
  const { laneOf, lanes, between: firingsBetween } = laned;

  const paint = (strip: Strip): Shape[] => {
    const { from, to, x } = strip;
    const shapes = firingBars(laned, strip, seriesColour(actor));
    if (firingsPerIteration === 1 || laneBox(strip, lanes, 0).height < 12) return shapes;
    const labelledUpTo = Array.from({ length: lanes }, () => -Infinity);
    const [first, last] = firingsBetween(from, to);
    const leastTicks = (12 * (to - from)) / (strip.right - strip.left);
    for (let firing = first; firing < last; firing++) {
      const lane = laneOf[firing];
      if (ends[firing] - starts[firing] < leastTicks || starts[firing] < labelledUpTo[lane]) continue;
      labelledUpTo[lane] = ends[firing];
      const [left, right, number] = [x(starts[firing]), x(ends[firing]), String((firing % firingsPerIteration) + 1)];
      const { top, height } = laneBox(strip, lanes, lane);
      if (right - left > textWidth(number, 11) + 10)
        shapes.push(barLabel((left + right) / 2, top + height / 2, number));
    }
    return shapes;
  };

  const howBusy = (tick: number, ticksPerPixel: number): string[] => {
    const [first, last] = firingsBetween(tick - BUSY_REACH * ticksPerPixel, tick + BUSY_REACH * ticksPerPixel);
    const length = starts[last - 1] - starts[first];
    if (last - first <= BUSY_REACH / 2 || length === 0) return [];
    let busy = 0;
    for (let firing = first; firing < last - 1; firing++) busy += ends[firing] - starts[firing];
    return lanes > 1 ? [] : [`Busy ${Math.round((100 * busy) / length)}% of the time around here`];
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
    const busy = howBusy(tick, ticksPerPixel);
    if (firing === undefined && last === starts.length && firings.runsAhead)
      return [`${id} runs ahead of the slowest actors`, "Its later firings are not recorded"];
    if (firing === undefined)
      return [`${id} is idle`, ...(awaited ? [`Waiting for ${whatWasAwaited(model, awaited)}`] : []), ...busy];
    const together = running.filter((other) => starts[other] <= tick && ends[other] > tick).length;
    return [
      `${id}, firing ${(firing % firingsPerIteration) + 1} of iteration ${Math.floor(firing / firingsPerIteration) + 1}`,
      ...spanLines(starts[firing], ends[firing], execution),
      ...(awaited ? [`Waited for ${whatWasAwaited(model, awaited)}`] : []),
      ...(together > 1 ? [`One of ${together} running at once`] : []),
      ...busy,
    ];
  };

  return {
    label: id,
    subject: { actors: [id], channels: [] },
    isCritical,
    runsAhead: firings.runsAhead,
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
      shapes.push(...labelOverLines(left, top + 0.2 * height, label, { fill: INK.critical, fontWeight: 600 }));
    }
    return [...row.paint({ ...strip, top: top + 0.3 * height, height: 0.7 * height }), ...shapes];
  };
  return { ...row, weight: 1.6, paint };
}
