// The planning heuristic at one step: the windows still open, and the slots placed so far as arcs on a clock face.
import {
  type Figure,
  INK,
  line,
  path,
  rect,
  type Shape,
  seriesColour,
  text,
  ticksBetween,
} from "../../../../figures/shapes";
import { shortened } from "../../../../figures/text";
import type { PlanningStep } from "./planning";

export interface PlannedTask {
  readonly name: string;
  readonly colour: number;
  readonly time: number;
  readonly start: number;
  readonly processor: number;
}

export interface PlanningTrace {
  readonly tasks: readonly PlannedTask[];
  readonly steps: readonly PlanningStep[];
  readonly period: number;
  readonly cutoff: number;
}

const HEADER = 20;
const LABELS = 56;

/** Before step `step`, whose task is shown in its window and at the start it gets. */
export function windowsFigure(
  { tasks, steps, cutoff }: PlanningTrace,
  step: number,
  width: number,
  room: number,
): Figure {
  const placed = new Set(steps.slice(0, step + 1).map(({ task }) => task));
  const current = steps.at(step);
  const panels = Math.max(1, Math.min(Math.floor(width / 170), Math.ceil((tasks.length * 14) / (room - HEADER))));
  const rows = Math.ceil(tasks.length / panels);
  const rowHeight = Math.min(28, Math.max(13, Math.floor((room - HEADER - 4) / rows)));
  const panelWidth = (width - 8) / panels;
  const height = HEADER + rows * rowHeight + 4;
  const x = (panel: number, time: number): number =>
    panel * panelWidth + LABELS + ((panelWidth - LABELS - 12) * time) / cutoff;
  const axes = Array.from({ length: panels }, (_, panel) => [
    ...ticksBetween(0, cutoff, panelWidth / 70, 1).flatMap((tick) => [
      line(x(panel, tick), HEADER - 3, x(panel, tick), height),
      text(x(panel, tick), 9, String(tick), { textAnchor: "middle", fontSize: 11 }),
    ]),
    line(x(panel, cutoff), HEADER - 3, x(panel, cutoff), height, { stroke: INK.muted, strokeDasharray: "4 3" }),
  ]);
  const bars = tasks.flatMap(({ name, colour, time, start }, task): Shape[] => {
    const [panel, top] = [Math.floor(task / rows), HEADER + (task % rows) * rowHeight];
    const bar = (from: number, to: number, attributes: Shape["attributes"]): Shape =>
      rect(x(panel, from), top + 2, Math.max(2, x(panel, to) - x(panel, from)), rowHeight - 4, {
        rx: 3,
        fill: seriesColour(colour),
        ...attributes,
      });
    const isCurrent = task === current?.task;
    return [
      text(x(panel, 0) - 6, top + rowHeight / 2, shortened(name, 7), {
        textAnchor: "end",
        fontSize: 11,
        ...(isCurrent && { fill: INK.text, fontWeight: 700 }),
      }),
      ...(current ? [bar(current.earliest[task], current.latest[task] + time, { fillOpacity: 0.3 })] : []),
      ...(placed.has(task) ? [bar(start, start + time, isCurrent ? { stroke: INK.text, strokeWidth: 2 } : {})] : []),
    ];
  });
  return { width, height, shapes: [...axes.flat(), ...bars] };
}

/** A ring for each processor, with time 0 at the top. */
export function clockFigure(
  { tasks, steps, period }: PlanningTrace,
  step: number,
  width: number,
  height: number,
): Figure {
  const radius = Math.max(20, Math.min(width, height) / 2 - 24);
  const rings = 1 + Math.max(...tasks.map(({ processor }) => processor));
  const thickness = (0.7 * radius) / rings;
  const at = (time: number, distance: number): [number, number] => {
    const angle = (2 * Math.PI * time) / period;
    return [width / 2 + distance * Math.sin(angle), height / 2 - distance * Math.cos(angle)];
  };
  const arc = (ring: number, from: number, to: number, attributes: Shape["attributes"]): Shape => {
    const corners = 2 + Math.ceil((72 * (to - from)) / period);
    const points = Array.from({ length: corners }, (_, corner) =>
      at(from + ((to - from) * corner) / (corners - 1), radius - (ring + 0.5) * thickness),
    );
    return path(`M${points.map((point) => point.map((value) => value.toFixed(1)).join(" ")).join("L")}`, {
      fill: "none",
      strokeWidth: 0.82 * thickness,
      ...attributes,
    });
  };
  const placed = steps
    .slice(0, step + 1)
    .map(({ task }) => tasks[task])
    .filter(({ time }) => time > 0);
  const shapes = [
    ...Array.from({ length: rings }, (_, ring) => arc(ring, 0, period, { stroke: INK.shade })),
    ...ticksBetween(0, period - 1, period > 999 ? 4 : 16, 1).map((tick) =>
      text(...at(tick, radius + 12), String(tick), { textAnchor: "middle", fontSize: 11 }),
    ),
    ...placed.map(({ processor, start, time, colour }) => {
      const gap = Math.min(time / 8, period / 300);
      return arc(processor, start + gap, start + time - gap, { stroke: seriesColour(colour) });
    }),
    ...placed
      .filter(({ time, name }) => thickness >= 12 && (3 * radius * time) / period >= 5 * Math.min(4, name.length))
      .map(({ processor, start, time, name }) =>
        text(...at(start + time / 2, radius - (processor + 0.5) * thickness), shortened(name, 4), {
          textAnchor: "middle",
          fontSize: 10,
          fill: INK.onActor,
        }),
      ),
  ];
  return { width, height, shapes };
}
