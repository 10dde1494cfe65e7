// One channel's row of a timeline: the tokens that wait on it, and the slots of its buffer that are in use.
import { firstIndex } from "../graph/integers";
import { fillLevels, type Steps } from "../graph/readings";
import { displayName } from "../model/names";
import { counted } from "../text/counts";
import { labelOverLines } from "./bars";
import type { Recording } from "./gantt-rows";
import { INK, line, path, seriesColour, type Shape } from "./shapes";
import type { Strip, TimelineRow } from "./timeline";

const stepAt = ({ times }: Steps, tick: number): number =>
  Math.max(0, firstIndex(0, times.length, (step) => times[step] > tick) - 1);

/** Within a pixel only the highest level shows, so no peak is lost. */
function area(steps: Steps, { from, to, x, left, right }: Strip, y: (level: number) => string): string {
  const { times, levels } = steps;
  const last = stepAt(steps, to);
  const ticksPerPixel = (to - from) / (right - left);
  let outline = `M${left} ${y(0)}`;
  for (let step = stepAt(steps, from); step <= last; step++) {
    const start = Math.max(from, times[step]);
    let highest = levels[step];
    while (step < last && times[step + 1] < start + ticksPerPixel) highest = Math.max(highest, levels[++step]);
    const end = x(times[step + 1] ?? to);
    outline +=
      highest > levels[step]
        ? `V${y(highest)}H${Math.min(end, x(start) + 1)}V${y(levels[step])}H${end}`
        : `V${y(highest)}H${end}`;
  }
  return `${outline}V${y(0)}z`;
}

export function fillRow({ model, net, execution }: Recording, channel: number, isCritical = false): TimelineRow {
  const { id, capacity } = model.channels[channel];
  const data = net.arcs[channel];
  let cached: ReturnType<typeof fillLevels> | undefined;
  const levels = (): ReturnType<typeof fillLevels> => (cached ??= fillLevels(execution, data));

  const paint = (strip: Strip): Shape[] => {
    const { waiting, inUse } = levels();
    const { top, height, left, right } = strip;
    const highest = Math.max(1, capacity ?? inUse.peak);
    const y = (level: number): string => (top + height - (level / highest) * (height - 16)).toFixed(1);
    const fill = seriesColour(data.from);
    return [
      path(area(inUse, strip, y), { fill, fillOpacity: 0.3 }),
      path(area(waiting, strip, y), { fill }),
      ...(capacity === undefined
        ? []
        : [
            line(left, top + 16, right, top + 16, {
              stroke: isCritical ? INK.critical : INK.muted,
              strokeDasharray: "5 3",
            }),
          ]),
      ...labelOverLines(right - 6, top + 8, capacity === undefined ? `peak ${inUse.peak}` : `capacity ${capacity}`, {
        textAnchor: "end",
      }),
    ];
  };
  const describe = (tick: number): string[] => {
    const [waiting, inUse] = [levels().waiting, levels().inUse].map((steps) => steps.levels[stepAt(steps, tick)]);
    return [
      displayName(id),
      `${counted(waiting, "token")} waiting`,
      `${counted(inUse, "slot")} in use${capacity === undefined ? "" : ` of ${capacity}`}`,
    ];
  };
  const runsAhead = execution.actors[data.from].runsAhead;
  return {
    label: displayName(id),
    subject: { actors: [], channels: [id] },
    isCritical,
    runsAhead,
    weight: 1.8,
    paint,
    describe,
  };
}
