// The complete search. It branches on the order of the tasks round each row, not on their starts, so long times cost
// it nothing. Each choice adds two edges to a matrix of longest paths, which shows the choices left to the others.
import { sum } from "../../../../graph/integers";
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

  private openings(task: number, paths: Float64Array): Opening[] {
    const { times, period, rows } = this;
    const size = times.length;
    const found: Opening[] = [];
    for (let row = 0; row < rows.length; row++) {
      const entries = rows[row];
      for (let index = 0; index < entries.length; index++) {
        const before = entries[index];
        const after = entries[index + 1] ?? { task: entries[0].task, laps: entries[0].laps - 1 };
        const widest = -paths[after.task * size + before.task] + (before.laps - after.laps) * period;
        if (widest < times[before.task] + times[task]) continue;
        const back = paths[task * size + before.task];
        // Parts that nothing ties yet can be moved by whole periods, so one number of laps stands for all.
        const mostLaps = back === -Infinity ? 0 : before.laps + Math.floor((-back - times[before.task]) / period);
        const fewestLaps =
          back === -Infinity ? 0 : after.laps + Math.ceil((paths[after.task * size + task] + times[task]) / period);
        if (fewestLaps <= mostLaps) found.push({ row, index, before, after, fewestLaps, mostLaps });
      }
    }
    return found;
  }

  private join(paths: Float64Array, from: RowEntry, to: RowEntry): void {
    const size = this.times.length;
    const length = this.times[from.task] + (to.laps - from.laps) * this.period;
    for (let source = 0; source < size; source++) {
      const reach = paths[source * size + from.task] + length;
      if (reach <= paths[source * size + to.task]) continue;
      for (let target = 0; target < size; target++) {
        const through = reach + paths[to.task * size + target];
        if (through > paths[source * size + target]) paths[source * size + target] = through;
      }
    }
  }

  /** Whether the rows that can still take a task have the time for all that are left. */
  private hasRoom(open: readonly number[]): boolean {
    const { times, period, rows } = this;
    const left = open.map((task) => times[task]);
    const shortest = Math.min(...left);
    const free = rows.map((entries) => period - sum(entries.map(({ task }) => times[task])));
    return sum(free.filter((time) => time >= shortest)) + (this.processors - rows.length) * period >= sum(left);
  }

  private slots(paths: Float64Array): TaskSlot[] {
    const size = this.times.length;
    const startOf = (task: number): number => Math.max(...this.times.map((_, source) => paths[source * size + task]));
    return this.rows.flatMap((entries, row) => entries.map(({ task }) => ({ task, row, start: startOf(task) })));
  }

  *place(open: readonly number[], paths: Float64Array): SteppedSearch<TaskSlot[] | undefined> {
    const { rows, times } = this;
    this.visited += paths.length;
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
        const next = paths.slice();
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
  const paths = Float64Array.from(tasks.flatMap((from) => tasks.map((to) => problem.pathsFrom(from)[to])));
  const search = new RowOrderSearch(
    tasks.map((task) => problem.times[task]),
    problem.period,
    processors,
  );
  const slots = yield* search.place([...tasks.keys()], paths);
  return slots?.map((slot) => ({ ...slot, task: tasks[slot.task] })) ?? "refuted";
}
