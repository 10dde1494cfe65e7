// The Gantt chart of a deployment: a row for each core, a named bar for each run of one actor, and in each gap what the
// core waits for.
import { barLabel, barOutline, mergedPaths } from "../../../figures/bars";
import { type Figure, INK, line, path, rect, type Shape, seriesColour, text } from "../../../figures/shapes";
import { shortened, textWidth } from "../../../figures/text";
import {
  framedFigure,
  layOutTimeline,
  type Span,
  type Strip,
  type TimelineChart,
  type TimelineRow,
} from "../../../figures/timeline";
import { firstIndex, sum } from "../../../graph/integers";
import type { Model } from "../../../model/model";
import { displayName } from "../../../model/names";
import { fraction, toRatio } from "../../../model/ratio";
import type { Deployment } from "../../../model/sections/multicore";
import { unitsOf } from "../../../model/units";
import { timeText } from "../../../text/quantities";
import { coresUnder, numberedDeployment } from "./deployment";
import { firstStarts } from "./first-starts";
import { bindProblem, prepareLive } from "./problem";
import { type CoreRecord, replay, whatIsAwaited } from "./replay";

/** Firings of one actor with no gap between them. Times are in ticks. */
export interface Bar {
  /** Its index in the model. */
  readonly actor: number;
  /** How often the actor has fired before. */
  readonly number: number;
  readonly count: number;
  readonly start: number;
  readonly end: number;
  /** Why the core stood idle before it, such as "room on a->b". */
  readonly wait?: { readonly kind: "tokens" | "room" | "pace"; readonly what: string; readonly channel?: string };
}

/** The first rounds of a deployment, as plain data. */
export interface DeploymentRun {
  readonly timeScale: number;
  readonly cores: readonly { readonly id: string; readonly bars: readonly Bar[] }[];
  /** When the last warm-up ends. */
  readonly warmupEnd: number;
  /** When the last recorded firing ends. */
  readonly horizon: number;
  /** A stretch in which the bars are wide enough for their names. */
  readonly firstView: Span;
}

const MOST_FIRINGS_RECORDED = 100_000;
const MOST_ROUNDS = 3;
const BARS_IN_FIRST_VIEW = 16;
const SPACING = { header: 42, leastRowHeight: 30 };
const FIGURE_WIDTH = 1000;

function barsOf(model: Model, { actors, numbers, starts, ends, waits }: CoreRecord): Bar[] {
  const bars: Bar[] = [];
  for (let first = 0, last = 0; first < actors.length; first = ++last) {
    while (actors[last + 1] === actors[first] && !waits[last + 1]) last++;
    const cause = waits[first];
    const wait: Bar["wait"] =
      cause === "pace"
        ? {
            kind: "pace",
            what: `the ${numbers[first] === 0 ? "start" : "pace"} of ${displayName(model.actors[actors[first]].id)}`,
          }
        : cause && {
            kind: cause.kind === "room" ? "room" : "tokens",
            what: whatIsAwaited({ model }, cause),
            channel: model.channels[cause.channel].id,
          };
    const count = last - first + 1;
    bars.push({ actor: actors[first], number: numbers[first], count, start: starts[first], end: ends[last], wait });
  }
  return bars;
}

/** Nothing for a graph with a fault. Refuses a deployment that does not fit. */
export function runDeployment(model: Model, deployment: Deployment): DeploymentRun | undefined {
  const graph = prepareLive(model);
  if (graph.status !== "consistent") return undefined;
  const problem = bindProblem(graph, coresUnder(model, deployment));
  const numbered = numberedDeployment(problem, deployment);
  const rounds = Math.max(1, Math.min(MOST_ROUNDS, Math.floor(MOST_FIRINGS_RECORDED / sum(problem.counts))));
  const records = replay(problem, numbered, rounds, firstStarts(problem, numbered));
  const cores = records.map((record, core) => ({ id: problem.cores[core].id, bars: barsOf(model, record) }));
  const warmupEnd = Math.max(
    0,
    ...records.map(({ ends }, core) => ends[numbered.programs[core].warmup.length - 1] ?? 0),
  );
  const horizon = Math.max(1, ...records.map(({ ends }) => ends.at(-1) ?? 0));
  const endOfView = (bars: readonly Bar[], from: number): number => {
    const first = firstIndex(0, bars.length, (at) => bars[at].end > from);
    return first < bars.length ? bars[Math.min(bars.length - 1, first + BARS_IN_FIRST_VIEW)].end : horizon;
  };
  const viewEnd = (from: number): number => Math.min(...cores.map(({ bars }) => endOfView(bars, from)));
  const from = viewEnd(0) >= 2 * warmupEnd ? 0 : warmupEnd;
  const firstView = { from, to: Math.max(from + 1, viewEnd(from)) };
  return { timeScale: problem.timeScale, cores, warmupEnd, horizon, firstView };
}

/** The name, or as much of it as fits and still says something. */
export function fitted(names: readonly string[], width: number, fontSize: number): string | undefined {
  const whole = names.find((name) => textWidth(name, fontSize) + 4 <= width);
  const letters = Math.floor((width - 8) / (0.66 * fontSize));
  return whole ?? (letters >= 5 ? shortened(names[names.length - 1], letters) : undefined);
}

function paintBars(model: Model, bars: readonly Bar[], { from, to, x, top, height, left, right }: Strip): Shape[] {
  const [barTop, barHeight] = [top + 0.12 * height, 0.76 * height];
  const middle = top + height / 2;
  const ticksPerPixel = (to - from) / (right - left);
  const [outlines, labels]: Shape[][] = [[], []];
  for (let at = firstIndex(0, bars.length, (bar) => bars[bar].end >= from); at < bars.length; ) {
    const { actor, count, start, end, wait } = bars[at];
    const [idleFrom, idleTo] = [x(bars[at - 1]?.end ?? 0), x(start)];
    if (wait && idleTo - idleFrom >= 3) {
      const foot = barTop + barHeight - 1;
      outlines.push(path(`M${idleFrom} ${foot}H${idleTo - 1}`, { stroke: INK.critical, strokeWidth: 2, fill: "none" }));
      const reason = fitted([`waits for ${wait.what}`, wait.what, wait.kind], idleTo - idleFrom, 10);
      const style = { textAnchor: "middle", fontSize: 10, fill: INK.critical };
      if (reason) labels.push(text((idleFrom + idleTo) / 2, middle, reason, style));
    }
    if (start >= to) break;
    const box = { left: x(start), right: x(end), top: barTop, height: barHeight };
    outlines.push(
      path(barOutline({ ...box, isCutLeft: start < from, isCutRight: end > to }), { fill: seriesColour(actor) }),
    );
    const { id } = model.actors[actor];
    const name = fitted(count > 1 ? [`${count}×${id}`, id] : [id], box.right - box.left, 11);
    if (name) labels.push(barLabel((box.left + box.right) / 2, middle, name));
    // Bars within one pixel are left out, so the work is bounded by the chart's width.
    at = firstIndex(at + 1, bars.length, (bar) => bars[bar].end >= start + ticksPerPixel);
  }
  return [...mergedPaths(outlines), ...labels];
}

function coreRow(model: Model, timeScale: number, { id, bars }: DeploymentRun["cores"][number]): TimelineRow {
  const time = (ticks: number): string => timeText(toRatio(fraction(ticks, timeScale)), unitsOf(model));
  const describe = (tick: number): string[] => {
    const at = firstIndex(0, bars.length, (bar) => bars[bar].end > tick);
    if (at === bars.length) return [];
    const { actor, number, count, start, end, wait } = bars[at];
    const name = model.actors[actor].id;
    if (wait && tick < start)
      return [
        `${id} is idle`,
        `${name} waits for ${wait.what}`,
        `From ${time(bars[at - 1]?.end ?? 0)} to ${time(start)}`,
      ];
    return [
      `${name}, ${count > 1 ? `firings ${number + 1} to ${number + count}` : `firing ${number + 1}`}`,
      `From ${time(start)} to ${time(end)}`,
      ...(wait ? [`Waited for ${wait.what}`] : []),
    ];
  };
  const actors = [...new Set(bars.map(({ actor }) => model.actors[actor].id))];
  return {
    label: id,
    subject: { actors, channels: [] },
    weight: 1,
    paint: (strip) => paintBars(model, bars, strip),
    describe,
  };
}

/** For the page's Gantt chart, at any zoom. */
export function deploymentChart(model: Model, { timeScale, cores, warmupEnd }: DeploymentRun): TimelineChart {
  const overlay: TimelineChart["overlay"] = ({ from, to, x, left, right, top, height }) => {
    const border = x(warmupEnd);
    const caption = (start: number, end: number, words: string, fill: string): Shape[] =>
      textWidth(words, 12) + 6 <= end - start ? [text(start + 6, 11, words, { fill, fontWeight: 500 })] : [];
    const isInView = warmupEnd > from && warmupEnd < to;
    return {
      back: [rect(left, 0, border - left, top + height, { fill: INK.shade })],
      body: [],
      front: [
        ...caption(left, border, "Warm-up", INK.muted),
        ...caption(border, right, "Each core repeats its order", INK.accent),
        ...(isInView ? [line(border, top, border, top + height, { stroke: INK.accent, strokeDasharray: "3 3" })] : []),
      ],
    };
  };
  return { rows: cores.map((core) => coreRow(model, timeScale, core)), spacing: SPACING, timeScale, overlay };
}

export function ganttFigure(deployment: Deployment, model: Model): Figure | undefined {
  const run = runDeployment(model, deployment);
  if (!run || model.actors.length === 0) return undefined;
  const chart = deploymentChart(model, run);
  const size = { width: FIGURE_WIDTH, height: SPACING.header + 3 + 36 * run.cores.length };
  return framedFigure(chart, layOutTimeline(chart, size, run.firstView));
}
