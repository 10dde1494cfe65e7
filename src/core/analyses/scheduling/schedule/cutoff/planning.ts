// The planning heuristic of Wang and Hu, "Multiprocessor implementation of real-time DSP algorithms", §IV-A. Each task
// has a window of starts within the cutoff time. The task with the most time for each start left is placed where the
// others' expected demand for processors is least. That narrows the other windows, and the step repeats.
import { reversed } from "../../../../graph/edge-list";
import { filled, modulo } from "../../../../graph/integers";
import { LongestPaths } from "../../../../graph/longest-paths";
import { checkTime } from "../../../../search/budget";
import { type FixedPeriodProblem, settled } from "../../problem";
import type { Chart } from "../../tasks";
import { Windows } from "../../windows";
import { colour } from "./colouring";
import { cutoffTime } from "./cutoff-time";

/** The demand of a longer period is counted in this many equal columns. */
const MOST_COLUMNS = 1024;
/** Demands are sums of small fractions, and closer ones count as tied. Only the choice of a start depends on it. */
const TIE = 1e-9;
/** Every step lists all windows, so larger graphs go without. */
export const MOST_TASKS_FOR_WINDOWS = 150;

export interface PlanningStep {
  readonly task: number;
  /** Each task's earliest and latest start, before this one is placed. */
  readonly earliest: readonly number[];
  readonly latest: readonly number[];
}

export interface PlanningResult extends Chart {
  readonly planning: readonly PlanningStep[];
}

/** The demand on each column, but for a constant, of all tasks except one, each spread evenly over its window. */
function demandWithout(
  skipped: number,
  { times, period }: FixedPeriodProblem,
  windows: Windows,
  columns: number,
): Float64Array {
  const scale = columns / period;
  // An evenly spread task is a trapezium, whose slope changes at four points.
  const bends = new Float64Array(3 * columns + 1);
  times.forEach((time, task) => {
    if (task === skipped || time === 0) return;
    const first = Math.floor(modulo(windows.earliest[task], period) * scale);
    const starts = Math.floor((windows.latest[task] - windows.earliest[task]) * scale) + 1;
    const [width, length] = [starts % columns, Math.ceil(time * scale)];
    const share = (time * scale) / length / starts;
    bends[first] += share;
    bends[first + width] -= share;
    bends[first + length] -= share;
    bends[first + width + length] += share;
  });
  const demand = new Float64Array(columns);
  for (let [column, slope, height] = [0, 0, 0]; column < bends.length; column++) {
    slope += bends[column];
    height += slope;
    demand[column % columns] += height;
  }
  return demand;
}

function leastImpactStart(task: number, problem: FixedPeriodProblem, windows: Windows): number {
  const { period, times } = problem;
  const columns = Math.min(period, MOST_COLUMNS);
  const demand = demandWithout(task, problem, windows, columns);
  const before = [0];
  for (let column = 0; column < 2 * columns; column++) before.push(before[column] + demand[column % columns]);
  const length = Math.ceil((times[task] * columns) / period);
  let [best, least] = [windows.earliest[task], Infinity];
  for (let step = 0; step < columns; step++) {
    const start = windows.earliest[task] + Math.floor((step * period) / columns);
    if (start > windows.latest[task]) break;
    const first = Math.floor((modulo(start, period) * columns) / period);
    const impact = before[first + length] - before[first];
    if (impact < least - TIE) [best, least] = [start, impact];
  }
  return best;
}

export function scheduleByCutoff(problem: FixedPeriodProblem): PlanningResult {
  const { times, edges, period } = problem;
  const cutoff = cutoffTime(problem);
  const heads = settled(new LongestPaths(times.length, edges).above(filled(times.length, 0)));
  const tails = settled(new LongestPaths(times.length, reversed(edges)).above(times));
  const windows = new Windows(
    edges,
    heads,
    tails.map((tail) => cutoff - tail),
  );
  const { earliest, latest } = windows;
  const choices = (task: number): number => latest[task] - earliest[task] + 1;
  const planning: PlanningStep[] = [];

  for (let open = [...times.keys()]; open.length > 0; ) {
    checkTime(times.length + Math.min(period, MOST_COLUMNS));
    const task = open.reduce((one, other) => (times[other] * choices(one) > times[one] * choices(other) ? other : one));
    if (times.length <= MOST_TASKS_FOR_WINDOWS) planning.push({ task, earliest: [...earliest], latest: [...latest] });
    windows.fix(task, choices(task) === 1 ? earliest[task] : leastImpactStart(task, problem, windows));
    open = open.filter((other) => other !== task);
  }
  const arcs = times.map((time, task) => ({ time, start: earliest[task] }));
  return { period, starts: [...earliest], rows: colour(arcs, period), producedBy: "cutoff", planning };
}
