import { firingBars, inLanes } from "../../../figures/firing-bars";
import { ganttRow, type Recording } from "../../../figures/gantt-rows";
import { INK, type Shape, seriesColour, text } from "../../../figures/shapes";
import { textWidth } from "../../../figures/text";
import type { Strip, TimelineRow } from "../../../figures/timeline";
import { firstIndex, sum } from "../../../graph/integers";
import type { ActorFirings } from "../../../graph/execution";
import type { Mapping } from "../../../model/sections/mapping";
import { processorName } from "../../../text/processors";

function namesOnBars({ id, starts, ends }: ActorFirings, { from, to, x, top, height, left, right }: Strip): Shape[] {
  const needed = textWidth(id, 11) + 3;
  if ((ends[0] - starts[0]) * (right - left) < needed * (to - from)) return [];
  const names: Shape[] = [];
  for (let firing = firstIndex(0, ends.length, (at) => ends[at] > from); starts[firing] < to; firing++) {
    const [start, end] = [x(starts[firing]), x(ends[firing])];
    const style = { textAnchor: "middle", fontSize: 11, fontWeight: 500, fill: INK.onActor };
    if (end - start >= needed) names.push(text((start + end) / 2, top + height / 2, id, style));
  }
  return names;
}

/** The firings of several actors as one series, so that a band shows how busy their processor is. */
function together(actors: readonly ActorFirings[]): Omit<ActorFirings, "id"> {
  const firings = actors
    .flatMap(({ starts, ends }) => starts.map((start, firing) => ({ start, end: ends[firing] })))
    .sort((one, other) => one.start - other.start || one.end - other.end);
  return {
    firingsPerIteration: sum(actors.map(({ firingsPerIteration }) => firingsPerIteration)),
    starts: firings.map(({ start }) => start),
    ends: firings.map(({ end }) => end),
  };
}

/** A row for each processor, with the firings of its actors in the processor's colour. */
export function processorRows(recording: Recording, mapping: Mapping): TimelineRow[] {
  const firings = recording.execution.actors;
  const indices = new Map(firings.map(({ id }, actor) => [id, actor]));
  return mapping.flatMap((order, processor) => {
    const members = order.flatMap((id) => indices.get(id) ?? []);
    if (members.length === 0) return [];
    const rows = members.map((actor) => ganttRow(recording, actor));
    const bars = inLanes(together(members.map((actor) => firings[actor])));
    const paint = (strip: Strip): Shape[] => [
      ...firingBars(bars, strip, seriesColour(processor)),
      ...members.flatMap((actor) => namesOnBars(firings[actor], strip)),
    ];
    // The actor that runs at this tick, or else the one that will run next.
    const describe: TimelineRow["describe"] = (tick, depth, blur) => {
      const nextEnds = members.map((actor) => {
        const { ends } = firings[actor];
        return ends[firstIndex(0, ends.length, (firing) => ends[firing] > tick)] ?? Infinity;
      });
      return rows[nextEnds.indexOf(Math.min(...nextEnds))].describe(tick, depth, blur);
    };
    const { runsAhead } = rows[0];
    return {
      label: processorName(processor),
      subject: { actors: order, channels: [] },
      runsAhead,
      weight: 1,
      paint,
      describe,
    };
  });
}
