// The pictures of a schedule on pipelined units: three iterations over time, one period as a wheel, and the periods tried.
import { INK, line, path, rect, type Shape, seriesColour, text } from "../../../figures/shapes";
import { shortened, textWidth } from "../../../figures/text";
import { modulo } from "../../../graph/integers";
import { gathered, indicesOf, largest, smallest } from "../../../graph/lists";
import { lookUp, type Model } from "../../../model/model";
import { type Units, unitsOf } from "../../../model/units";
import { unitName } from "../../../text/quantities";
import { type Bar, type UnitTimeline, unitTimeline } from "../unit-chart";
import { platformOf } from "../platform";
import { type Body, bodyOf } from "./body";
import { type Burst, burstsOf } from "./check";
import type { NoPipeline, Pipeline } from "./pipeline";

export const ITERATIONS_SHOWN = 3;
const MOST_RINGS = 6;
const MOST_ARCS = 2000;

export interface Occupancy {
  readonly body: Body;
  readonly period: number;
  readonly units: Units;
  /** The units, and then the actors that have hardware of their own. */
  readonly rows: readonly { readonly label: string; readonly bursts: readonly Burst[]; readonly isUnit: boolean }[];
}

export function occupancyOf(model: Model, result: Pipeline): Occupancy {
  const body = bodyOf(platformOf(model, result.question));
  const { tasks, loops, resources } = body;
  const period = Number(result.period);
  const placements = tasks.map(({ id }) => lookUp(result.schedule, id) ?? { start: 0 });
  const bursts = burstsOf(body, { period, placements, steps: loops.map(({ id }) => lookUp(result.steps, id) ?? 1) });
  const rowsOf = (isUnit: boolean, labelOf: (actor: number) => string) =>
    gathered(
      bursts.filter(({ actor }) => tasks[actor].resource >= 0 === isUnit).map((burst) => [labelOf(burst.actor), burst]),
    ).map(([label, own]) => ({ label, bursts: own, isUnit }));
  const unitLabel = (actor: number): string => {
    const { id, count } = resources[tasks[actor].resource];
    return count > 1 ? `${id} ${placements[actor].unit}` : id;
  };
  return {
    body,
    period,
    units: unitsOf(model),
    rows: [...rowsOf(true, unitLabel), ...rowsOf(false, (actor) => tasks[actor].id)],
  };
}

export function pipelineChart({ body, period, rows, units }: Occupancy): UnitTimeline {
  const barsOf = ({ actor, pass, start: first, length }: Burst): Bar[] =>
    indicesOf(ITERATIONS_SHOWN).map((iteration) => {
      const { id, time, interval, passes, implementation } = body.tasks[actor];
      const start = first + iteration * period;
      const [end, tail] = [start + length, start + length - interval + time];
      const description = [
        `${id}, ${passes > 1 ? `pass ${pass + 1} of ` : ""}iteration ${iteration + 1}`,
        `${implementation}: held from ${start} to ${end}`,
        `Result at ${tail}`,
      ];
      return { actor: id, start, end, tail, colour: iteration, description };
    });
  const barred = rows.map(({ label, bursts }) => [label, bursts.flatMap(barsOf)] as const);
  const last = largest(barred.flatMap(([, bars]) => bars.map(({ end, tail = end }) => Math.max(end, tail))));
  return unitTimeline(barred, Math.max(last, ITERATIONS_SHOWN * period), units);
}

/** A ring for each unit, clockwise from the top, in the actors' own colours. */
export function wheelShapes({ period, rows, units: { time } }: Occupancy, width: number, height: number): Shape[] {
  const units = rows.filter(({ isUnit }) => isUnit);
  const rings = (units.length > 0 ? units : rows).slice(0, MOST_RINGS);
  const [x, y, outer] = [width / 2, height / 2, Math.min(width, height) / 2 - 18];
  const pitch = Math.min(24, (outer * 0.68) / Math.max(1, rings.length));
  const at = (tick: number, radius: number): [number, number] => {
    const angle = (2 * Math.PI * tick) / period;
    return [Number((x + radius * Math.sin(angle)).toFixed(1)), Number((y - radius * Math.cos(angle)).toFixed(1))];
  };
  const arc = (from: number, to: number, radius: number, stroke: string): Shape => {
    const halves = [(from + to) / 2, to].map((tick) => `A${radius} ${radius} 0 0 1 ${at(tick, radius).join(" ")}`);
    return path(`M${at(from, radius).join(" ")}${halves.join("")}`, { fill: "none", stroke, strokeWidth: pitch - 3 });
  };
  const radiusOf = (ring: number): number => Math.max(1, Math.round(outer - pitch * (ring + 0.5)));
  const quarters = [...new Set(indicesOf(4).map((quarter) => Math.floor((quarter * period) / 4)))];
  return [
    ...rings.flatMap(({ bursts }, ring) => {
      const radius = radiusOf(ring);
      const seam = period / (2 * Math.PI * radius);
      const arcs = bursts
        .slice(0, MOST_ARCS)
        .filter(({ length }) => length > 0)
        .map(({ actor, start, length }) => {
          const from = modulo(start, period);
          return arc(from, from + Math.max(length / 2, Math.min(length, period) - seam), radius, seriesColour(actor));
        });
      return [arc(0, period, radius, INK.shade), ...arcs];
    }),
    ...rings.map(({ label }, ring) =>
      text(x - 3, y - radiusOf(ring), shortened(label, 12), {
        fontSize: Math.min(11, pitch),
        textAnchor: "end",
        fill: INK.text,
        className: "chart-label",
      }),
    ),
    ...quarters.map((tick) => text(...at(tick, outer + 9), String(tick), { textAnchor: "middle", fontSize: 11 })),
    text(x, y, String(period), { textAnchor: "middle", fontSize: 17, fontWeight: 600, fill: INK.text }),
    ...(time ? [text(x, y + 15, unitName(time), { textAnchor: "middle", fontSize: 11 })] : []),
  ];
}

export const TRIALS_HEIGHT = 74;

interface Bound {
  readonly x: number;
  /** The longest first. */
  readonly labels: readonly string[];
}

/** A flag on a line for each bound. The lower flag takes a side on which it does not cross the upper one's line. */
function boundShapes(bounds: readonly Bound[], width: number, foot: number): Shape[] {
  const flagsOf = ({ x, labels }: Bound, avoided = x) =>
    labels.flatMap((label) =>
      [1, -1].flatMap((side) => {
        const end = x + side * (textWidth(label, 11) + 4);
        const isClear = end >= 0 && end <= width && (avoided - x) * (avoided - end) >= 0;
        return isClear ? { label, side } : [];
      }),
    );
  const isWhole = ([upper, lower]: readonly Bound[]): boolean =>
    !lower || flagsOf(lower, upper.x).at(0)?.label === lower.labels[0];
  const stacked = isWhole(bounds) ? bounds : bounds.toReversed();
  return stacked.flatMap((bound, level) => {
    const { x, labels } = bound;
    const { label, side } = flagsOf(bound, stacked[0].x).at(0) ?? { label: labels[1], side: x < width / 2 ? 1 : -1 };
    const top = 8 + 15 * level;
    return [
      line(x, top - 5, x, foot, { stroke: INK.muted }),
      text(x + 4 * side, top, label, { textAnchor: side > 0 ? "start" : "end", fontSize: 11 }),
    ];
  });
}

/** A dot is feasible, a cross refuted and a ring undecided. The bounds rule out the shaded part. */
export function trialShapes(
  { cycleBound, loadBound, lowerBound, tried }: Pipeline | NoPipeline,
  width: number,
): Shape[] {
  const periods = [cycleBound, ...(loadBound > 0 ? [loadBound] : []), ...tried.flatMap(({ from, to }) => [from, to])];
  const [first, last] = [smallest(periods) - 1, largest(periods) + 1];
  const [left, right, y] = [10, width - 10, 42];
  const x = (period: number): number => left + ((right - left) * (period - first)) / (last - first);
  const bound = (name: string, period: number): Bound => ({
    x: x(period),
    labels: [`${name} bound ${period}`, `${name} ${period}`],
  });
  const bounds = [bound("cycle", cycleBound), ...(loadBound > 0 ? [bound("load", loadBound)] : [])];
  const marks = tried.flatMap(({ from, to, outcome }) =>
    [...new Set([from, to])].map((period) => ({ period, outcome })),
  );
  const labelled: number[] = [];
  return [
    line(left, y, right, y, { stroke: INK.muted }),
    rect(left, y - 4, Math.min(right, x(lowerBound)) - left, 8, { fill: INK.error, fillOpacity: 0.18 }),
    ...boundShapes(bounds, width, y),
    ...marks.map(({ period, outcome }) =>
      outcome === "infeasible"
        ? path(`M${x(period) - 4} ${y - 4}l8 8m0 -8l-8 8`, { stroke: INK.error, strokeWidth: 2, fill: "none" })
        : rect(x(period) - 4, y - 4, 8, 8, {
            rx: 4,
            stroke: INK.accent,
            fill: outcome === "feasible" ? INK.accent : "var(--surface)",
          }),
    ),
    ...marks
      .toSorted(
        (one, other) =>
          Number(other.outcome === "feasible") - Number(one.outcome === "feasible") || one.period - other.period,
      )
      .flatMap(({ period }) => {
        if (labelled.some((other) => Math.abs(other - x(period)) < 28)) return [];
        labelled.push(x(period));
        return text(x(period), y + 16, String(period), { textAnchor: "middle", fontSize: 11, fill: INK.text });
      }),
  ];
}
