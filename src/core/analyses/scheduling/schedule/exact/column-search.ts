// A proof that P processors are too few; the method is this project's own. It drops the choice of processors, and
// searches only for starts at which no more than P tasks run in any time step (a column of the chart). If there are
// none, no chart has P rows. If there are some, a chart may still need more.
import { filled, modulo, sum } from "../../../../graph/integers";
import type { FixedPeriodProblem } from "../../problem";
import { Windows } from "../../windows";
import { hardTasks, type SteppedSearch } from "./search";

const MOST_COLUMNS = 512;
const MOST_SEARCHED = 400;
/** Looks at one task's columns between two pauses. */
const LOOKS_PER_TURN = 4000;

class ColumnSearch {
  private readonly problem: FixedPeriodProblem;
  private readonly processors: number;
  private readonly windows: Windows;
  private readonly loads: Int32Array;
  /** How often each task was left without a start. Such tasks are branched on sooner. */
  private readonly failures: number[];
  private readonly fillers: number;
  private looks = 0;

  constructor(problem: FixedPeriodProblem, processors: number, tasks: readonly number[]) {
    this.problem = problem;
    this.processors = processors;
    this.windows = Windows.open(problem.times.length, problem.inner);
    this.loads = new Int32Array(problem.period);
    this.failures = filled(problem.times.length, 1);
    this.fillers = problem.times.filter((time) => time > 0).length - tasks.length;
  }

  /** For each column, the columns from it on that have room. */
  private freeRuns(): Int32Array {
    const { period } = this.problem;
    const runs = new Int32Array(period);
    for (let column = 2 * period - 1, run = 0; column >= 0; column--) {
      run = this.loads[column % period] < this.processors ? run + 1 : 0;
      runs[column % period] = run;
    }
    return runs;
  }

  /** A component's first task needs only the starts of one period. */
  private windowOf(task: number): [number, number] {
    const { earliest, latest } = this.windows;
    return latest[task] === Infinity ? [0, this.problem.period - 1] : [earliest[task], latest[task]];
  }

  /** The task with the fewest starts; nothing if one has none, or the cells that none can reach exceed the spare time. */
  private narrowest(open: readonly number[], runs: Int32Array): number | undefined {
    const { times, period, work } = this.problem;
    const reach = new Int32Array(period);
    let [best, least] = [open[0], Infinity];
    for (const task of open) {
      const [from, to] = this.windowOf(task);
      const [first, width] = [modulo(from, period), Math.min(period, to - from + 1)];
      let [starts, covered] = [0, 0];
      for (let column = first; column < first + width; column++) {
        if (runs[column % period] < times[task]) continue;
        starts++;
        const end = column + times[task];
        for (covered = Math.max(covered, column); covered < end; covered++) reach[covered % period]++;
      }
      this.looks += width;
      if (starts === 0) {
        this.failures[task]++;
        return undefined;
      }
      const choices = (starts * (to - from + 1)) / width / times[task] / this.failures[task];
      if (choices < least) [best, least] = [task, choices];
    }
    let unreachable = -this.fillers;
    for (let column = 0; column < period; column++)
      unreachable += Math.max(0, this.processors - this.loads[column] - reach[column]);
    return unreachable > this.processors * period - work ? undefined : best;
  }

  /** Whether the columns that are fuller than average overflow, even if every open task avoids them all it can. */
  private overflows(open: readonly number[]): boolean {
    const { times, period } = this.problem;
    const total = this.loads.reduce((all, load) => all + load, 0);
    const fullBefore = [0];
    let room = 0;
    for (let column = 0; column < 3 * period; column++) {
      const isFull = this.loads[column % period] * period > total;
      fullBefore.push(fullBefore[column] + Number(isFull));
      if (isFull && column < period) room += this.processors - this.loads[column];
    }
    for (const task of open) {
      const [from, to] = this.windowOf(task);
      const first = modulo(from, period);
      let least = Infinity;
      for (let column = first; column < first + Math.min(period, to - from + 1) && least > 0; column++)
        least = Math.min(least, fullBefore[column + times[task]] - fullBefore[column]);
      room -= least;
    }
    return room < 0;
  }

  private load(task: number, start: number, change: number): void {
    const { times, period } = this.problem;
    for (let step = 0; step < times[task]; step++) this.loads[modulo(start + step, period)] += change;
  }

  /**
   * An empty chart looks the same from every column, so any one task may be put at 0. Each is tried there: if one
   * leaves no way on, that is the proof. Otherwise the search starts from the one that narrows the others most.
   */
  *fitsAll(tasks: readonly number[]): SteppedSearch<boolean> {
    const { earliest, latest } = this.windows;
    const anchor = (task: number): number[] => {
      earliest.fill(-Infinity);
      latest.fill(Infinity);
      this.loads.fill(0);
      this.windows.fix(task, 0);
      this.load(task, 0, 1);
      return tasks.filter((other) => other !== task);
    };
    let best = { task: tasks[0], freedom: Infinity };
    for (const task of tasks) {
      const rest = anchor(task);
      if (rest.length === 0) return true;
      if (this.narrowest(rest, this.freeRuns()) === undefined) return false;
      const freedom = sum(rest.map((other) => Math.min(latest[other] - earliest[other], 2 * this.problem.period)));
      if (freedom < best.freedom) best = { task, freedom };
      if (this.isTurnOver()) yield;
    }
    return tasks.length === 0 || (yield* this.fits(anchor(best.task)));
  }

  private isTurnOver(): boolean {
    if (++this.looks <= LOOKS_PER_TURN) return false;
    this.looks = 0;
    return true;
  }

  private *fits(open: readonly number[]): SteppedSearch<boolean> {
    if (open.length === 0) return true;
    const { times, period } = this.problem;
    const runs = this.freeRuns();
    const task = this.narrowest(open, runs);
    if (task === undefined || this.overflows(open)) return false;
    const rest = open.filter((other) => other !== task);
    const { earliest, latest } = this.windows;
    const saved = [earliest.slice(), latest.slice()];
    const [from, to] = this.windowOf(task);
    for (let start = from; start <= to; start++) {
      if (this.isTurnOver()) yield;
      if (runs[modulo(start, period)] < times[task]) continue;
      this.windows.fix(task, start);
      this.load(task, start, 1);
      if (yield* this.fits(rest)) return true;
      this.load(task, start, -1);
      earliest.set(saved[0]);
      latest.set(saved[1]);
    }
    this.failures[task]++;
    return false;
  }
}

/** Ends without a verdict if the loads can be met, which proves nothing, or if the problem is too large for it. */
export function* refuteByColumns(
  problem: FixedPeriodProblem,
  processors: number,
): SteppedSearch<"refuted" | undefined> {
  const tasks = hardTasks(problem);
  if (problem.period > MOST_COLUMNS || tasks.length > MOST_SEARCHED) return undefined;
  return (yield* new ColumnSearch(problem, processors, tasks).fitsAll(tasks)) ? undefined : "refuted";
}
