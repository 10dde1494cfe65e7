// The row under a schedule's chart that shows how many processors are busy at each time.
import { labelOverLines } from "../../../figures/bars";
import { INK, line, path, type Shape, text } from "../../../figures/shapes";
import { textWidth } from "../../../figures/text";
import type { Strip } from "../../../figures/timeline";
import { sum } from "../../../graph/integers";
import { largest } from "../../../graph/lists";
import { columnLoads } from "../rows";
import type { ChartRows } from "./chart-layout";

/** The dashed line is the processor bound: the work of a period, divided by the period and rounded up. */
export function paintLoad({ model, schedule, timeOf, periods = 1 }: ChartRows, strip: Strip): Shape[] {
  const { left, right, top, height, x } = strip;
  const { period } = schedule;
  const slots = schedule.slots.map(({ actor, start }) => ({ start, time: timeOf(actor) }));
  const bound = Math.max(1, Math.ceil((schedule.unfolding * sum(model.actors.map(({ id }) => timeOf(id)))) / period));
  const columns = columnLoads(slots, period).filter(({ load }, index, all) => load !== all[index - 1]?.load);
  const stretches = Array.from({ length: periods }, (_, repeat) =>
    columns.map(({ from, load }, index) => ({
      load,
      from: x(from + repeat * period),
      to: x((columns[index + 1]?.from ?? period) + repeat * period),
    })),
  ).flat();
  const foot = top + height;
  const highest = largest(
    columns.map(({ load }) => load),
    bound,
  );
  const y = (load: number): number => Math.round(foot - ((height - 16) * load) / highest);
  const bars = (isOver: boolean): string =>
    stretches
      .filter(({ load }) => load > bound === isOver)
      .map(({ from, to, load }) => `M${from} ${foot}V${y(load)}H${to}V${foot}z`)
      .join("");
  return [
    path(bars(false), { fill: INK.muted, fillOpacity: 0.16 }),
    path(bars(true), { fill: INK.accent, fillOpacity: 0.25 }),
    line(left, y(bound), right, y(bound), { stroke: INK.muted, strokeDasharray: "4 3" }),
    ...labelOverLines(right - 6, top + 8, `bound ${bound}`, { textAnchor: "end" }),
    ...stretches
      .filter(({ from, to, load }) => load > 0 && to - from > textWidth(String(load), 11) + 4)
      .map(({ from, to, load }) =>
        text((from + to) / 2, foot - 7, String(load), { textAnchor: "middle", fontSize: 11, fill: INK.text }),
      ),
  ];
}
