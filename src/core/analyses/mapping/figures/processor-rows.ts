import { ganttRow, type Recording } from "../../../figures/gantt-rows";
import { INK, path, type Shape, seriesColour, text } from "../../../figures/shapes";
import { textWidth } from "../../../figures/text";
import type { Strip, TimelineRow } from "../../../figures/timeline";
import { firstIndex } from "../../../graph/integers";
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

/** The Gantt rows of each processor's actors, laid over each other in the processor's colour. */
export function processorRows(recording: Recording, mapping: Mapping): TimelineRow[] {
  const firings = recording.execution.actors;
  const indices = new Map(firings.map(({ id }, actor) => [id, actor]));
  return mapping.flatMap((order, processor) => {
    const members = order.flatMap((id) => indices.get(id) ?? []);
    if (members.length === 0) return [];
    const rows = members.map((actor) => ganttRow(recording, actor));
    const paint = (strip: Strip): Shape[] => {
      const byShade = new Map<number | string, string>();
      for (const { attributes } of rows.flatMap((row) => row.paint(strip)))
        byShade.set(attributes.fillOpacity, `${byShade.get(attributes.fillOpacity) ?? ""}${attributes.d}`);
      const bars = [...byShade].map(([fillOpacity, outline]) =>
        path(outline, { fill: seriesColour(processor), fillOpacity }),
      );
      return [...bars, ...members.flatMap((actor) => namesOnBars(firings[actor], strip))];
    };
    // The actor that runs at this tick, or else the one that will run next.
    const describe: TimelineRow["describe"] = (tick, depth, blur) => {
      const nextEnds = members.map((actor) => {
        const { ends } = firings[actor];
        return ends[firstIndex(0, ends.length, (firing) => ends[firing] > tick)] ?? Infinity;
      });
      return rows[nextEnds.indexOf(Math.min(...nextEnds))].describe(tick, depth, blur);
    };
    return { label: processorName(processor), subject: { actors: order, channels: [] }, weight: 1, paint, describe };
  });
}
