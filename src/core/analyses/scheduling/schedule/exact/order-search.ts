// The complete search for a chart with a given period and number of processors; the method is this project's own. It
// inserts one task at a time between two neighbours in a processor's row, or into an empty row, and backtracks. Each
// insertion adds two edges to the matrix of longest paths, which shows the places left to the other tasks. The task
// with the fewest places for its time goes next. It branches on orders and not on starts, so long times cost it
// nothing.
import { sum } from "../../../../graph/integers";
import { PeriodicPathMatrix } from "../../../../graph/periodic-path-matrix";
import type { TaskSlot } from "../../list-schedule";
import type { FixedPeriodProblem } from "../../problem";
import { hardTasks, type SteppedSearch } from "./search";

const MOST_SEARCHED = 120;
/** Cells of the matrix that are visited between two pauses. */
const CELLS_PER_TURN = 12_000;

/** A task in a row, whose place on the chart is its start less `laps` periods. */
interface RowEntry {
  readonly task: number;
  readonly laps: number;
}

/** A place between two neighbours in a row, with the range of laps that fit there. */
interface Opening {
  readonly row: number;
  readonly index: number;
  readonly before: RowEntry;
  readonly after: RowEntry;
  readonly fewestLaps: number;
  readonly mostLaps: number;
}

class RowOrderSearch {
  private readonly times: readonly number[];
  private readonly period: number;
  private readonly processors: number;
  private readonly rows: RowEntry[][] = [];
  private visited = 0;

  constructor(times: readonly number[], period: number, processors: number) {
    this.times = times;
    this.period = period;
    this.processors = processors;
  }

  private openings(task: number, paths: PeriodicPathMatrix): Opening[] {
    const { times, period, rows } = this;
    const found: Opening[] = [];
    for (let row = 0; row < rows.length; row++) {
      const entries = rows[row];
      for (let index = 0; index < entries.length; index++) {
        const before = entries[index];
        const after = entries[index + 1] ?? { task: entries[0].task, laps: entries[0].laps - 1 };
        const widest = paths.most(before.task, after.task) + (before.laps - after.laps) * period;
        if (widest < times[before.task] + times[task]) continue;
        // Parts that nothing ties yet can be moved by whole periods, so one number of laps stands for all.
        const isFree = paths.most(before.task, task) === Infinity;
        const mostLaps = isFree ? 0 : before.laps + paths.mostPeriods(before.task, task, times[before.task]);
        const fewestLaps = isFree ? 0 : after.laps - paths.mostPeriods(task, after.task, times[task]);
        if (fewestLaps <= mostLaps) found.push({ row, index, before, after, fewestLaps, mostLaps });
      }
    }
    return found;
  }

  /** Demands that `to` starts in the row only once `from` has ended. */
  private join(paths: PeriodicPathMatrix, from: RowEntry, to: RowEntry): void {
    paths.addEdge(from.task, to.task, this.times[from.task] + (to.laps - from.laps) * this.period);
  }

  /** Whether the rows that can still take a task have the time for all that are left. */
  private hasRoom(open: readonly number[]): boolean {
    const { times, period, rows } = this;
    const left = open.map((task) => times[task]);
    const shortest = Math.min(...left);
    const free = rows.map((entries) => period - sum(entries.map(({ task }) => times[task])));
    return sum(free.filter((time) => time >= shortest)) + (this.processors - rows.length) * period >= sum(left);
  }

  private slots(paths: PeriodicPathMatrix): TaskSlot[] {
    const startOf = (task: number): number => Math.max(...this.times.map((_, source) => paths.least(source, task)));
    return this.rows.flatMap((entries, row) => entries.map(({ task }) => ({ task, row, start: startOf(task) })));
  }

  *place(open: readonly number[], paths: PeriodicPathMatrix): SteppedSearch<TaskSlot[] | undefined> {
    const { rows, times } = this;
    this.visited += paths.size ** 2;
    if (this.visited > CELLS_PER_TURN) {
      this.visited = 0;
      yield;
    }
    if (open.length === 0) return this.slots(paths);
    if (!this.hasRoom(open)) return undefined;

    // Empty rows are all alike, and count as one choice.
    const newRows = Number(rows.length < this.processors);
    let best: { task: number; openings: Opening[]; choices: number } = {
      task: open[0],
      openings: [],
      choices: Infinity,
    };
    for (const task of open) {
      const openings = this.openings(task, paths);
      const count = newRows + sum(openings.map(({ fewestLaps, mostLaps }) => mostLaps - fewestLaps + 1));
      if (count === 0) return undefined;
      const choices = count / times[task];
      if (choices < best.choices) best = { task, openings, choices };
    }

    const { task } = best;
    const rest = open.filter((other) => other !== task);
    for (const { row, index, before, after, fewestLaps, mostLaps } of best.openings) {
      for (let laps = fewestLaps; laps <= mostLaps; laps++) {
        const next = paths.copy();
        this.join(next, before, { task, laps });
        this.join(next, { task, laps }, after);
        rows[row].splice(index + 1, 0, { task, laps });
        const slots = yield* this.place(rest, next);
        if (slots) return slots;
        rows[row].splice(index + 1, 1);
      }
    }
    if (newRows === 0) return undefined;
    rows.push([{ task, laps: 0 }]);
    const slots = yield* this.place(rest, paths);
    rows.pop();
    return slots;
  }
}

/** Slots for the hard tasks, or the proof that there are none. No verdict if the problem is too large for it. */
export function* searchOrders(
  problem: FixedPeriodProblem,
  processors: number,
): SteppedSearch<TaskSlot[] | "refuted" | undefined> {
  const tasks = hardTasks(problem);
  if (tasks.length > MOST_SEARCHED) return undefined;
  const paths = PeriodicPathMatrix.of(
    tasks.map((from) => tasks.map((to) => problem.pathsFrom(from)[to])),
    problem.period,
  );
  const search = new RowOrderSearch(
    tasks.map((task) => problem.times[task]),
    problem.period,
    processors,
  );
  const slots = yield* search.place([...tasks.keys()], paths);
  return slots?.map((slot) => ({ ...slot, task: tasks[slot.task] })) ?? "refuted";
}
