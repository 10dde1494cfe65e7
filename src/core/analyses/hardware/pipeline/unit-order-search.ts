// A search for the order of the tasks that share a unit, at one period; the method is this project's own. It propagates
// constraints over the matrix of longest paths: a forced order is an edge, which lengthens paths and so forces more
// orders. Where both orders of a pair are open, whatever follows from both still holds. It then branches on a pair that
// overlaps, and restarts with the pairs that failed most. This settles most periods with a few branches, where the
// linear relaxation of the integer program gives almost no bound.
import { modulo } from "../../../graph/integers";
import { largest } from "../../../graph/lists";
import { PeriodicPathMatrix } from "../../../graph/periodic-path-matrix";
import { checkTime, isLate } from "../../../search/budget";

/** The tasks on one unit. */
export type UnitTasks = readonly { readonly task: number; readonly length: number }[];

/** Two tasks on one unit. */
interface TaskPair {
  readonly one: number;
  readonly other: number;
  readonly length: number;
  readonly otherLength: number;
  /** Grows each time that neither order works. The search turns to such pairs first. */
  failures: number;
}

type Outcome = number[] | "infeasible" | "unknown";

/** Matrix entries to visit in one search: about a second. */
const EFFORT = 400_000_000;
/** For each entry. It also bounds the memory that open branches hold. */
const EFFORT_TO_COPY = 8;
const FIRST_FAILURE_LIMIT = 20;

export class UnitOrderSearch {
  private effort = 0;

  private readonly pairs: readonly TaskPair[];
  private readonly period: number;

  constructor(units: readonly UnitTasks[], period: number) {
    this.pairs = units.flatMap((tasks) =>
      tasks.flatMap((second, place) =>
        tasks.slice(0, place).map(({ task, length }) => ({
          one: task,
          other: second.task,
          length,
          otherLength: second.length,
          failures: 1,
        })),
      ),
    );
    this.period = period;
  }

  /** Starts at which no two tasks of a unit meet. `given` has the paths within each strongly connected part, and no others. */
  solve(given: readonly Float64Array[]): Outcome {
    const root = PeriodicPathMatrix.of(given, this.period);
    const partners = given.map((row) => {
      checkTime(row.length);
      return row.filter(Number.isFinite).length;
    });
    const anchor = partners.indexOf(largest(partners));
    // A part can move by whole periods, so each may as well begin within one period of the largest.
    for (const task of given.keys()) {
      if (root.least(anchor, task) > -Infinity) continue;
      this.demand(root, anchor, task, 0);
      this.demand(root, task, anchor, 1 - this.period);
    }
    // Equal tasks that are on no cycle with another can swap places, so one order of them is enough.
    const isLoose = (task: number): boolean => partners[task] === 1 && task !== anchor;
    const twins = this.pairs.filter(
      ({ one, other, length, otherLength }) => length === otherLength && isLoose(one) && isLoose(other),
    );
    if (!twins.every(({ one, other, length }) => this.demand(root, one, other, length)) || !this.propagate(root))
      return "infeasible";
    // Starting afresh lets the pairs that failed most often be decided first.
    for (let failureLimit = FIRST_FAILURE_LIMIT; !this.isSpent(); failureLimit *= 1.5) {
      const outcome = this.descend(root, anchor, failureLimit);
      if (outcome !== "unknown") return outcome;
    }
    return "unknown";
  }

  /** Depth first, until `failureLimit` branches have failed. */
  private descend(root: PeriodicPathMatrix, anchor: number, failureLimit: number): Outcome {
    const open = [root];
    let failures = 0;
    for (let paths = open.pop(); paths; paths = open.pop()) {
      if (this.isSpent() || failures > failureLimit) return "unknown";
      if (!this.propagate(paths)) {
        failures++;
        continue;
      }
      const starts = Array.from({ length: paths.size }, (_, task) => paths.least(anchor, task));
      const branches = this.branchesAt(paths, starts);
      if (!branches) return starts;
      for (const [from, to, length] of branches) {
        this.spend(EFFORT_TO_COPY * paths.size ** 2);
        const branch = paths.copy();
        if (this.demand(branch, from, to, length)) open.push(branch);
      }
    }
    return "infeasible";
  }

  private spend(entries: number): void {
    this.effort += entries;
    checkTime(entries >> 2);
  }

  private isSpent(): boolean {
    return this.effort > EFFORT || isLate();
  }

  /** Of the pairs that overlap at these starts, takes the one with least slack. Gives its two orders, the looser last. */
  private branchesAt(
    paths: PeriodicPathMatrix,
    starts: readonly number[],
  ): [from: number, to: number, length: number][] | undefined {
    let best: ReturnType<UnitOrderSearch["branchesAt"]>;
    let bestRoom = Infinity;
    for (const { one, other, length, otherLength, failures } of this.pairs) {
      const distance = starts[other] - starts[one];
      const lap = distance + otherLength - 1 - modulo(distance + otherLength - 1, this.period);
      if (distance >= lap + length) continue;
      const [after, before] = [paths.most(one, other) - lap - length, lap - otherLength - paths.least(one, other)];
      const room = ((after + 1) * (before + 1)) / (length * otherLength * failures ** 2);
      if (room >= bestRoom) continue;
      bestRoom = room;
      best = [
        [other, one, otherLength - lap],
        [one, other, lap + length],
      ];
      if (before > after) best.reverse();
    }
    return best;
  }

  /** Adds an edge. False if that closes a positive cycle. */
  private demand(paths: PeriodicPathMatrix, from: number, to: number, length: number): boolean {
    if (!paths.allows(from, to, length)) return false;
    checkTime(paths.size);
    this.spend(paths.addEdge(from, to, length));
    return true;
  }

  /** Adds the orders that are forced, and what both orders of a pair imply. False if some pair has no order left. */
  private propagate(paths: PeriodicPathMatrix): boolean {
    for (let hasChanged = true; hasChanged && !this.isSpent(); ) {
      hasChanged = false;
      this.spend(8 * this.pairs.length);
      for (const pair of this.pairs) {
        const { one, other, length, otherLength } = pair;
        const least = paths.least(one, other);
        const most = paths.most(one, other);
        // The distances strictly between `low` and `high` are the first at which the two would meet.
        const high = paths.nextAboveLeast(one, other, length);
        const low = high - length - otherLength;
        if (most <= low) continue;
        if (least <= low && most >= high) {
          const implied = paths.addEitherEdge(one, other, high, -low);
          this.spend(4 * paths.size + implied.visited);
          hasChanged ||= implied.hasChanged;
          continue;
        }
        if (!(least > low ? this.demand(paths, one, other, high) : this.demand(paths, other, one, -low))) {
          pair.failures++;
          return false;
        }
        hasChanged = true;
      }
    }
    return true;
  }
}
