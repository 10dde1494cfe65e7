import type { Recording } from "../../../figures/gantt-rows";
import { INK, rect, type Shape, text } from "../../../figures/shapes";
import type { Strip, TimelineRow } from "../../../figures/timeline";
import { firstIndex } from "../../../graph/integers";
import { subperiodAt } from "./two-actor-model";

/** Shades the subperiods of the two-actor model: one for each firing of the end with the larger rate. */
export function withSubperiods(row: TimelineRow, { net, execution }: Recording, channel: number): TimelineRow {
  const { from: producer, to: consumer, produce, consume, tokens } = net.arcs[channel];
  const rates = { produce: produce.total, consume: consume.total, tokens };
  const { starts } = execution.actors[rates.produce >= rates.consume ? producer : consumer];
  const paint = (strip: Strip): Shape[] => {
    const { from, to, x, top, height, left, right } = strip;
    const [first, last] = [from, to].map((tick) => firstIndex(0, starts.length, (firing) => starts[firing] > tick));
    const bands: Shape[] = [];
    for (let firing = Math.max(0, first - 1); firing < last && last - first < (right - left) / 4; firing++) {
      const [start, end] = [x(starts[firing]), x(starts[firing + 1] ?? to)];
      const type = subperiodAt(rates, firing);
      bands.push(
        rect(start, top + height - 15, end - start - 1, 14, {
          fill: INK.accent,
          fillOpacity: type === "α" ? 0.12 : 0.38,
        }),
      );
      if (end - start > 11)
        bands.push(
          text((start + end) / 2, top + height - 8, type, { textAnchor: "middle", fontSize: 11, fill: INK.text }),
        );
    }
    return [...row.paint({ ...strip, height: height - 16 }), ...bands];
  };
  return { ...row, weight: 2.8, paint };
}
