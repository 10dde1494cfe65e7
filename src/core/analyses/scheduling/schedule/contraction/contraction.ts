// The whole method of Shatnawi, "Compile-time scheduling of digital signal processing data flow graphs onto homogeneous
// multiprocessor systems". It contracts the cycles into clusters and assigns processors. While the chart needs more
// than the processor bound, it shifts the clusters against each other (§4.3), and then shares out the shimming delays
// anew.
import { filled, groupIndices, modulo, sum } from "../../../../graph/integers";
import { LongestPaths } from "../../../../graph/longest-paths";
import { indicesOf, largest } from "../../../../graph/lists";
import { checkTime, isLate, unlessInterrupted } from "../../../../search/budget";
import type { TaskSlot } from "../../list-schedule";
import type { FixedPeriodProblem } from "../../problem";
import { columnLoads, EMPTY_ROW, type Row } from "../../rows";
import { type Chart, type TaskPlacement, processorsOf } from "../../tasks";
import { assign, inAssignmentOrder, type Request } from "./assign";
import { type Contracted, type ContractionStep, contract } from "./contract";

const REFINING_ROUNDS = 12;
/** In a longer period, only shifts that put a cluster's first task at the front of a gap are tried. */
const MOST_SHIFTS = 64;

export type Stage = "assignment" | "clustering" | "refining";

export interface ContractionChart extends TaskPlacement {
  readonly steps: readonly ContractionStep[];
  /** For each task: it may start from `nominal` to `nominal` + `delay`. */
  readonly shimming: readonly { readonly nominal: number; readonly delay: number }[];
}

export interface ContractionResult extends ContractionChart, Chart {
  /** The fewest processors after each stage that ran. */
  readonly stages: readonly { readonly stage: Stage; readonly processors: number }[];
  /** Present if later stages were left out. */
  readonly stoppedBy?: "time-limit";
}

/** The clusters at the end are the components. They are timed one by one, each after those that feed it. */
class FiringTimes {
  private readonly problem: FixedPeriodProblem;
  private readonly contracted: Contracted;
  private readonly arriving: readonly number[][];
  private readonly nominal: number[];

  constructor(problem: FixedPeriodProblem, contracted: Contracted) {
    const { components, componentOf, edges } = problem;
    this.problem = problem;
    this.contracted = contracted;
    this.nominal = [...contracted.offsets];
    this.arriving = groupIndices(components.length, edges, ({ from, to }) =>
      componentOf[from] === componentOf[to] ? -1 : componentOf[to],
    );
  }

  feeders(cluster: number): number[] {
    return this.arriving[cluster].map((edge) => this.problem.componentOf[this.problem.edges[edge].from]);
  }

  /** The cluster's tasks at their earliest. */
  requests(cluster: number): Request[] {
    const { components, edges, times } = this.problem;
    const { offsets, shims } = this.contracted;
    const waits = this.arriving[cluster].map((edge) => {
      const { from, to, length } = edges[edge];
      return this.nominal[from] + shims[from] + length - offsets[to];
    });
    const tasks = components[cluster];
    const base = largest(waits.length > 0 ? waits : tasks.map((task) => -offsets[task]));
    return tasks.map((task) => ({ task, time: times[task], nominal: base + offsets[task], shim: shims[task] }));
  }

  settle(requests: readonly Request[]): readonly Request[] {
    for (const { task, nominal } of requests) this.nominal[task] = nominal;
    return requests;
  }

  chartOf(slots: readonly TaskSlot[]): ContractionChart {
    const sorted = slots.toSorted((one, other) => one.task - other.task);
    const anyRow = slots.find(({ row }) => row >= 0)?.row ?? 0;
    // Tokens can put a cluster before time 0. Aligning brings it back, and only turns the chart.
    const starts = this.problem.aligned(sorted.map(({ start }) => start));
    return {
      period: this.problem.period,
      starts,
      rows: sorted.map(({ row }) => (row < 0 ? anyRow : row)),
      steps: this.contracted.steps,
      shimming: this.nominal.map((nominal, task) => ({
        nominal: nominal + starts[task] - sorted[task].start,
        delay: this.contracted.shims[task],
      })),
    };
  }
}

function assignAtOnce(problem: FixedPeriodProblem, contracted: Contracted): ContractionChart {
  const firingTimes = new FiringTimes(problem, contracted);
  const requests = problem.components.flatMap((_, cluster) => firingTimes.settle(firingTimes.requests(cluster)));
  const ordered = inAssignmentOrder(requests.sort((one, other) => one.task - other.task));
  return firingTimes.chartOf(assign(filled(problem.processorBound, EMPTY_ROW), ordered, problem.period).slots);
}

function shiftsFor(chart: readonly Row[], first: Request, period: number): number[] {
  if (period <= MOST_SHIFTS) return indicesOf(period);
  const fronts = chart.flatMap(({ gaps }) => gaps).filter(({ length }) => length >= first.time);
  return [...new Set([0, ...fronts.map(({ start }) => modulo(start - first.nominal, period))])].slice(0, MOST_SHIFTS);
}

function assignByClusters(problem: FixedPeriodProblem, contracted: Contracted): ContractionChart {
  const { components, times, period } = problem;
  const firingTimes = new FiringTimes(problem, contracted);
  const weights = components.map((tasks) => sum(tasks.map((task) => times[task])));
  const feeders = components.map((_, cluster) => firingTimes.feeders(cluster));
  const waiting = new Set([...components.keys()].sort((one, other) => weights[other] - weights[one]));
  const slots: TaskSlot[] = [];
  let chart: readonly Row[] = [];
  while (waiting.size > 0) {
    checkTime(waiting.size);
    const cluster = [...waiting].find((item) => !feeders[item].some((feeder) => waiting.has(feeder))) ?? 0;
    waiting.delete(cluster);
    const earliest = inAssignmentOrder(firingTimes.requests(cluster));
    const trials = (chart.length === 0 ? [0] : shiftsFor(chart, earliest[0], period)).map((shift) => {
      const requests = earliest.map((request) => ({ ...request, nominal: request.nominal + shift }));
      return { requests, ...assign(chart, requests, period) };
    });
    const lastBusy = (rows: readonly Row[]): number => rows.at(-1)?.busy ?? 0;
    const [best] = trials.sort(
      (one, other) => one.chart.length - other.chart.length || lastBusy(one.chart) - lastBusy(other.chart),
    );
    firingTimes.settle(best.requests);
    slots.push(...best.slots);
    chart = best.chart;
  }
  return firingTimes.chartOf(slots);
}

/** The slack of the tightest cycle through each task; a period less one step for a task on none. */
function flexibilities(problem: FixedPeriodProblem): number[] {
  const slack = filled(problem.times.length, problem.period - 1);
  for (const { from, to, length } of problem.inner)
    slack[from] = Math.min(slack[from], -length - problem.pathsTo(from)[to]);
  return slack;
}

/** One more step of shimming delay for the most flexible tasks of each overloaded column, where their cycles allow. */
function refine(
  problem: FixedPeriodProblem,
  chart: ContractionChart,
  granted: number[],
  flexible: readonly number[],
): boolean {
  const { times, period, inner } = problem;
  const slots = times.map((time, task) => ({ task, time, start: chart.starts[task] }));
  const columns = columnLoads(slots, period)
    .filter(({ load }) => load > problem.processorBound)
    .map(({ from }) => {
      checkTime(slots.length);
      return slots.filter(({ start, time }) => modulo(from - start, period) < time).map(({ task }) => task);
    });
  const rigid = columns.filter((tasks) => tasks.every((task) => flexible[task] === 0));
  const target = largest(
    rigid.map(({ length }) => length),
    problem.processorBound,
  );
  const grant = (task: number): boolean => {
    checkTime(times.length + inner.length);
    const wanted = granted.with(task, chart.shimming[task].delay + 1);
    if (wanted[task] > flexible[task]) return false;
    const edges = inner.map((edge) => ({ ...edge, length: edge.length + wanted[edge.from] }));
    if (!new LongestPaths(times.length, edges).from(task)) return false;
    granted[task] = wanted[task];
    return true;
  };
  const loosened = new Set<number>();
  for (const tasks of columns) {
    checkTime(tasks.length);
    let excess = tasks.length - target;
    for (const task of tasks.toSorted((one, other) => flexible[other] - flexible[one])) {
      if (excess <= 0 || !(loosened.has(task) || grant(task))) continue;
      loosened.add(task);
      excess--;
    }
  }
  return loosened.size > 0;
}

export function scheduleByContraction(problem: FixedPeriodProblem): ContractionResult {
  const granted = filled(problem.times.length, 0);
  const first = contract(problem, granted);
  let latest = assignAtOnce(problem, first);
  let best = latest;
  const stages = new Map<Stage, number>([["assignment", processorsOf(best)]]);
  const offer = (stage: Stage, chart: ContractionChart): void => {
    if (processorsOf(chart) < processorsOf(best)) best = chart;
    stages.set(stage, processorsOf(best));
  };
  const isOpen = (): boolean => processorsOf(best) > problem.processorBound;
  const hasClusters = problem.components.length > 1;

  const isFinished = unlessInterrupted(() => {
    if (hasClusters && isOpen()) offer("clustering", assignByClusters(problem, first));
    const flexible = isOpen() ? flexibilities(problem) : [];
    for (let round = 0; round < REFINING_ROUNDS && isOpen() && refine(problem, latest, granted, flexible); round++) {
      if (isLate()) return false;
      const contracted = contract(problem, granted);
      latest = assignAtOnce(problem, contracted);
      offer("refining", latest);
      if (hasClusters && isOpen()) offer("refining", assignByClusters(problem, contracted));
    }
    return true;
  });
  return {
    ...best,
    stages: [...stages].map(([stage, processors]) => ({ stage, processors })),
    producedBy: "contraction",
    ...(!isFinished && { stoppedBy: "time-limit" }),
  };
}
