// A local search for a chart with a given period and number of processors. It is this project's own, in the manner of
// Rau, "Iterative modulo scheduling". An unplaced task takes its cheapest slot, and evicts the tasks that overlap it or
// whose dependences it breaks. A slot's price is the sum of their prices, less a bonus for leaving no gap. A task's
// price rises each time that it evicts others, which keeps the search from cycling. It finds charts, and proves
// nothing.
import { filled, firstIndex, groupIndices, modulo, sum } from "../../../../graph/integers";
import { seededIntegers } from "../../../../search/random";
import { largest, smallest } from "../../../../graph/lists";
import { checkTime } from "../../../../search/budget";
import { listOrder, type TaskSlot } from "../../list-schedule";
import type { FixedPeriodProblem } from "../../problem";
import type { TaskPlacement } from "../../tasks";
import { hardTasks, type SteppedSearch } from "./search";

/** Slots that are priced between two pauses. */
const SLOTS_PER_TURN = 1500;
/** The first round has this many moves for each task. Later ones are longer now and then. */
const MOVES_PER_ROUND = 10;
/** In units of the least price of an eviction. */
const NO_GAP_BONUS = 0.25;
const NOISE = 0.3;

class RepairSearch {
  readonly unplaced: number[] = [];
  private readonly prices: number[];
  private priced = 0;
  private readonly problem: FixedPeriodProblem;
  private readonly tasks: readonly number[];
  private readonly between: ReturnType<typeof seededIntegers>;
  private readonly starts: number[];
  private readonly columns: number[];
  private readonly rowOf: number[];
  /** The tasks of each row, by rising column. */
  private readonly rows: number[][];

  constructor(problem: FixedPeriodProblem, processors: number, round: number) {
    this.between = seededIntegers(round);
    const { times } = problem;
    this.problem = problem;
    this.tasks = hardTasks(problem);
    this.prices = filled(times.length, 1);
    this.starts = filled(times.length, 0);
    this.columns = filled(times.length, 0);
    this.rowOf = filled(times.length, -1);
    this.rows = Array.from({ length: processors }, () => []);
  }

  /** Builds a chart afresh in list order, preferring slots that leave no gap, and breaking ties at random. */
  *build(): SteppedSearch<void> {
    const hard = new Set(this.tasks);
    for (const task of listOrder(this.problem).filter((item) => hard.has(item))) {
      this.place(task);
      if (this.isTurnOver()) yield;
    }
  }

  isTurnOver(): boolean {
    if (this.priced < SLOTS_PER_TURN) return false;
    this.priced = 0;
    return true;
  }

  /** Keeps the fullest rows of a chart that has too many. */
  adopt(seed: TaskPlacement): void {
    const { times } = this.problem;
    const workOf = (tasks: readonly number[]): number => sum(tasks.map((task) => times[task]));
    groupIndices(largest(seed.rows, 0) + 1, this.tasks, (task) => seed.rows[task])
      .map((indices) => indices.map((index) => this.tasks[index]))
      .sort((one, other) => workOf(other) - workOf(one))
      .forEach((tasks, row) => {
        if (row >= this.rows.length) this.unplaced.push(...tasks);
        else for (const task of tasks) this.slot({ task, row, start: seed.starts[task] });
      });
  }

  slots(): TaskSlot[] {
    return this.tasks.map((task) => ({ task, row: this.rowOf[task], start: this.starts[task] }));
  }

  private indexAt(row: readonly number[], column: number): number {
    return firstIndex(0, row.length, (index) => this.columns[row[index]] >= column);
  }

  private slot({ task, row, start }: TaskSlot): void {
    this.starts[task] = start;
    this.columns[task] = modulo(start, this.problem.period);
    this.rowOf[task] = row;
    this.rows[row].splice(this.indexAt(this.rows[row], this.columns[task]), 0, task);
  }

  private evict(task: number): void {
    if (this.rowOf[task] < 0) return;
    const row = this.rows[this.rowOf[task]];
    row.splice(row.indexOf(task), 1);
    this.rowOf[task] = -1;
    this.unplaced.push(task);
  }

  /** What a slot would cost in a row. `clashes` collects the tasks in its way. */
  private priceIn(row: readonly number[], column: number, time: number, clashes?: number[]): number {
    const { times, period } = this.problem;
    const next = this.indexAt(row, column);
    let price = 0;
    let ahead = 0;
    for (; ahead < row.length; ahead++) {
      const other = row[(next + ahead) % row.length];
      const distance = modulo(this.columns[other] - column, period);
      if (distance === time) price -= NO_GAP_BONUS;
      if (distance >= time) break;
      price += this.prices[other];
      clashes?.push(other);
    }
    if (ahead === row.length) return price;
    const last = row[(next + row.length - 1) % row.length];
    const free = modulo(column - this.columns[last], period) - times[last];
    if (free < 0) clashes?.push(last);
    return price + (free < 0 ? this.prices[last] : free === 0 ? -NO_GAP_BONUS : 0);
  }

  /** The windows that the placed tasks of its component each allow a task. */
  private tiesOf(task: number): { mate: number; from: number; to: number }[] {
    const mates = this.problem.componentTasksOf(task).filter((mate) => this.rowOf[mate] >= 0);
    if (mates.length === 0) return [];
    const [after, before] = [this.problem.pathsTo(task), this.problem.pathsFrom(task)];
    return mates.map((mate) => ({ mate, from: this.starts[mate] + after[mate], to: this.starts[mate] - before[mate] }));
  }

  /** Places one task, and says whether that evicted others. */
  private place(task: number): boolean {
    const { times, period } = this.problem;
    checkTime(times.length);
    const { between } = this;
    const time = times[task];
    const ties = this.tiesOf(task);
    const from = ties.length > 0 ? largest(ties.map((tie) => tie.from)) : 0;
    const to = ties.length > 0 ? smallest(ties.map((tie) => tie.to)) : period - 1;
    const brokenAt = (start: number): number[] =>
      ties.filter((tie) => start < tie.from || start > tie.to).map(({ mate }) => mate);
    const outside =
      ties.length > 0 ? [from - between(1, time), to + between(1, time), between(from - period, to + period)] : [];
    const anywhere = [from, to, ...outside].map((start) => ({
      start,
      penalty: sum(brokenAt(start).map((mate) => this.prices[mate])),
    }));
    const base = between(from, Math.max(from, to - period + 1));

    let best = { price: Infinity, row: 0, start: from };
    const offer = (row: number, start: number, penalty: number): void => {
      if (penalty - 2 * NO_GAP_BONUS >= best.price) return;
      this.priced++;
      const plain = penalty + this.priceIn(this.rows[row], modulo(start, period), time);
      const price = plain < best.price ? plain + (NOISE * between(0, 1023)) / 1024 : plain;
      if (price < best.price) best = { price, row, start };
    };
    const offerColumn = (row: number, column: number): void => {
      const start = base + modulo(column - base, period);
      if (start <= to) offer(row, start, 0);
    };
    this.rows.forEach((tasks, row) => {
      for (const other of tasks) {
        offerColumn(row, this.columns[other] + times[other]);
        offerColumn(row, this.columns[other] - time);
      }
      for (const { start, penalty } of anywhere) offer(row, start, penalty);
    });

    const evicted = brokenAt(best.start);
    this.priceIn(this.rows[best.row], modulo(best.start, period), time, evicted);
    for (const other of evicted) this.evict(other);
    this.slot({ task, ...best });
    this.priced += ties.length;
    return evicted.length > 0;
  }

  move(): void {
    const [task] = this.unplaced.splice(this.between(0, this.unplaced.length - 1), 1);
    if (!this.place(task)) return;
    this.prices[task]++;
    // Taking out a random task as well moves the gaps about.
    this.evict(this.tasks[this.between(0, this.tasks.length - 1)]);
  }
}

/** Slots for the hard tasks. It never ends if there are none. */
export function* repair(
  problem: FixedPeriodProblem,
  processors: number,
  seed: TaskPlacement,
): SteppedSearch<TaskSlot[]> {
  for (let round = 1; ; round++) {
    const search = new RepairSearch(problem, processors, round);
    if (round % 2 === 1) search.adopt(seed);
    else yield* search.build();
    const pair = Math.ceil(round / 2);
    // The largest power of two in the pair's number: 1, 2, 1, 4, 1, 2, 1, 8, …
    for (let moves = MOVES_PER_ROUND * problem.times.length * (pair & -pair); moves > 0; moves--) {
      if (search.unplaced.length === 0) return search.slots();
      search.move();
      if (search.isTurnOver()) yield;
    }
  }
}
