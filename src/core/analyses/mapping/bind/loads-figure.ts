// Each core as one bar, in which its actors are as wide as their work, against the period.
import { barLabel, barOutline } from "../../../figures/bars";
import { type Figure, INK, line, path, rect, type Shape, seriesColour, text } from "../../../figures/shapes";
import { shortened, textWidth } from "../../../figures/text";
import { lookUp, type Model } from "../../../model/model";
import { approximate } from "../../../model/ratio";
import { unitsOf } from "../../../model/units";
import { timeText } from "../../../text/quantities";
import { fitted } from "./gantt";
import type { Bound } from "./result";
import { shareOf } from "./sentences";

const WIDTH = 800;
const HEADER = 28;
const ROW_HEIGHT = 38;
const BAR_HEIGHT = 28;

export function loadsFigure({ cores, binding, work, period, lowerBound, critical }: Bound, model: Model): Figure {
  const units = unitsOf(model);
  const labels = cores.map(({ id, type }) => shortened(type === undefined ? id : `${id} (${type})`, 24));
  const loads = cores.map(({ load }) => `${shareOf(load, period)} · ${timeText(load, units)}`);
  const left = Math.max(...labels.map((label) => textWidth(label, 13))) + 24;
  const right = WIDTH - Math.max(...loads.map((load) => textWidth(load, 12))) - 20;
  const pixelsPerTime = (right - left) / (approximate(period) || 1);
  const bottom = HEADER + ROW_HEIGHT * cores.length;

  const rows = cores.flatMap(({ id }, core): Shape[] => {
    const top = HEADER + ROW_HEIGHT * core + (ROW_HEIGHT - BAR_HEIGHT) / 2;
    const middle = top + BAR_HEIGHT / 2;
    const members = model.actors
      .map((actor, index) => ({
        name: actor.id,
        index,
        width: pixelsPerTime * approximate(lookUp(work, actor.id) ?? "0"),
      }))
      .filter(({ name, width }) => width > 0 && lookUp(binding, name) === id)
      .sort((one, other) => other.width - one.width);
    let end = left;
    const bars = members.flatMap(({ name, index, width }) => {
      const box = { left: end, right: (end += width), top, height: BAR_HEIGHT };
      const label = fitted([name], width, 11);
      const bar = path(barOutline(box), { fill: seriesColour(index) });
      return label ? [bar, barLabel(end - width / 2, middle, label)] : [bar];
    });
    const ink = id === critical.core ? { fill: INK.critical, fontWeight: 700 } : { fill: INK.text, fontWeight: 450 };
    return [
      rect(left, top, right - left, BAR_HEIGHT, { fill: INK.shade }),
      text(left - 12, middle, labels[core], { textAnchor: "end", fontSize: 13, ...ink }),
      ...bars,
      text(right + 10, middle, loads[core], ink),
    ];
  });
  const marks = [
    line(right, HEADER - 4, right, bottom, { stroke: INK.critical, strokeWidth: 1.5 }),
    text(right, 12, `Period ${timeText(period, units)}`, { textAnchor: "end", fill: INK.critical, fontWeight: 600 }),
  ];
  if (lowerBound !== period) {
    const at = left + pixelsPerTime * approximate(lowerBound);
    marks.push(
      line(at, HEADER, at, bottom + 4, { stroke: INK.muted, strokeDasharray: "3 3" }),
      text(at, bottom + 14, `Lower bound ${timeText(lowerBound, units)}`, {
        textAnchor: at > WIDTH / 2 ? "end" : "start",
      }),
    );
  }
  return { width: WIDTH, height: bottom + (lowerBound === period ? 6 : 26), shapes: [...rows, ...marks] };
}
