// Modulo list scheduling, the textbook heuristic, which gives the first answer. It takes each task once, in order of
// urgency, and puts it in the earliest free slot that its dependences allow. Where no processor has one it adds a
// processor, so it never fails.
import { reversed } from "../../graph/edge-list";
import { filled, sum } from "../../graph/integers";
import { LongestPaths } from "../../graph/longest-paths";
import { checkTime } from "../../search/budget";
import { type FixedPeriodProblem, settled } from "./problem";
import { EMPTY_ROW, firstFit, occupied, type Row } from "./rows";
import type { Chart, TaskGraph } from "./tasks";
import { Windows } from "./windows";

/** One task's processor and start. */
export interface TaskSlot {
  readonly task: number;
  readonly row: number;
  readonly start: number;
}

/** Large components first, each by the urgency of its tasks; then the tasks on no cycle, longest first, to fill the gaps. */
export function listOrder({ times, components, inner, heads }: FixedPeriodProblem): number[] {
  const tails = settled(new LongestPaths(times.length, reversed(inner)).above(times));
  const urgency = (task: number): number => heads[task] - tails[task];
  return components
    .map((tasks) => ({ tasks, work: sum(tasks.map((task) => times[task])) }))
    .sort((one, other) => Number(other.tasks.length > 1) - Number(one.tasks.length > 1) || other.work - one.work)
    .flatMap(({ tasks }) => tasks.toSorted((one, other) => urgency(one) - urgency(other)));
}

/** The earliest slot, in the fullest row on a tie; for a task that may go anywhere, the front of the smallest gap. */
function bestSlot(
  rows: readonly Row[],
  task: number,
  problem: FixedPeriodProblem,
  from: number,
  to: number,
): TaskSlot | undefined {
  const isFree = problem.componentTasksOf(task).length === 1;
  let best: TaskSlot | undefined;
  let [least, fullest] = [Infinity, -1];
  for (let row = 0; row < rows.length; row++) {
    checkTime(rows[row].gaps.length + 1);
    for (const gap of rows[row].gaps) {
      const start = firstFit(gap, problem.times[task], isFree ? gap.start : from, problem.period);
      if (start === Infinity || start > to) continue;
      const cost = isFree ? gap.length : start;
      if (cost > least || (cost === least && rows[row].busy <= fullest)) continue;
      [best, least, fullest] = [{ task, row, start }, cost, rows[row].busy];
    }
  }
  return best;
}

/** Starts with `processors` rows and the slots `given`, which must agree with each other. */
export function listSchedule(
  problem: FixedPeriodProblem,
  processors = problem.processorBound,
  given: readonly TaskSlot[] = [],
): Chart {
  const { times, period, inner, heads } = problem;
  const windows = Windows.open(times.length, inner);
  const chart = filled(Math.min(processors, times.length), EMPTY_ROW);
  const rows = filled(times.length, -1);
  const take = ({ task, row, start }: TaskSlot): void => {
    chart[row] = occupied(chart[row] ?? EMPTY_ROW, start, times[task], period);
    rows[task] = row;
    windows.fix(task, start);
  };

  given.forEach(take);
  for (const task of listOrder(problem)) {
    if (rows[task] >= 0 || times[task] === 0) continue;
    const to = windows.latest[task];
    // Tokens let a task start long before those already placed, which would only narrow the others' windows.
    const from = Math.min(to, Math.max(windows.earliest[task], heads[task]));
    take(
      bestSlot(chart, task, problem, from, to) ??
        bestSlot(chart, task, problem, windows.earliest[task], Math.min(to, from)) ?? {
          task,
          row: chart.length,
          start: from,
        },
    );
  }
  const anyRow = Math.max(
    0,
    chart.findIndex(({ busy }) => busy > 0),
  );
  for (const task of times.keys()) {
    const { earliest, latest } = windows;
    if (rows[task] < 0) take({ task, row: anyRow, start: latest[task] === Infinity ? 0 : earliest[task] });
  }
  return { period, starts: problem.aligned([...windows.earliest]), rows, producedBy: "list" };
}

/** One task after another on one processor. */
export function inSequence({ times, edges }: TaskGraph): Chart {
  const order = edges.filter(({ tokens }) => tokens === 0).map(({ from, to }) => ({ from, to, length: 1 }));
  const depths = settled(new LongestPaths(times.length, order).above(filled(times.length, 0)));
  const starts = filled(times.length, 0);
  let clock = 0;
  for (const task of [...times.keys()].sort((one, other) => depths[one] - depths[other])) {
    starts[task] = clock;
    clock += times[task];
  }
  return { period: Math.max(1, clock), starts, rows: filled(times.length, 0), producedBy: "sequence" };
}
