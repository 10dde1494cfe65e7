// Reasoning on the order of tasks that share a unit, over the matrix of longest paths between them. A forced order is an
// edge, and lengthens paths, which forces more orders. Where both orders are open, whatever follows from each still
// holds. This settles most periods with a few branches, where the linear relaxation says next to nothing.
import { modulo } from "../../../graph/integers";
import { largest } from "../../../graph/lists";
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

/** `leads[u][v]` is the least time from the start of u to that of v. */
type Leads = readonly Float64Array[];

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
        tasks
          .slice(0, place)
          .map(({ task, length }) => ({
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
  solve(given: Leads): Outcome {
    const root = given.map((row) => row.slice());
    const partners = given.map((row) => {
      checkTime(row.length);
      return row.filter(Number.isFinite).length;
    });
    const anchor = partners.indexOf(largest(partners));
    // A part can move by whole periods, so each may as well begin within one period of the largest.
    for (const task of root.keys()) {
      if (root[anchor][task] > -Infinity) continue;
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
    // Starting afresh lets the pairs that took the failures be decided first.
    for (let failureLimit = FIRST_FAILURE_LIMIT; !this.isSpent(); failureLimit *= 1.5) {
      const outcome = this.descend(root, anchor, failureLimit);
      if (outcome !== "unknown") return outcome;
    }
    return "unknown";
  }

  /** Depth first, until `failureLimit` branches have failed. */
  private descend(root: Leads, anchor: number, failureLimit: number): Outcome {
    const open = [root];
    let failures = 0;
    for (let leads = open.pop(); leads; leads = open.pop()) {
      if (this.isSpent() || failures > failureLimit) return "unknown";
      if (!this.propagate(leads)) {
        failures++;
        continue;
      }
      const starts = [...(leads[anchor] ?? [])];
      const branches = this.branchesAt(leads, starts);
      if (!branches) return starts;
      for (const [from, to, length] of branches) {
        this.spend(EFFORT_TO_COPY * leads.length ** 2);
        const branch = leads.map((row) => row.slice());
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

  /** The two ways to part the most pressed pair that meets at these starts, the roomier one last. */
  private branchesAt(
    leads: Leads,
    starts: readonly number[],
  ): [from: number, to: number, length: number][] | undefined {
    let best: ReturnType<UnitOrderSearch["branchesAt"]>;
    let bestRoom = Infinity;
    for (const { one, other, length, otherLength, failures } of this.pairs) {
      const distance = starts[other] - starts[one];
      const lap = distance + otherLength - 1 - modulo(distance + otherLength - 1, this.period);
      if (distance >= lap + length) continue;
      const [after, before] = [-leads[other][one] - lap - length, lap - otherLength - leads[one][other]];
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
  private demand(leads: Leads, from: number, to: number, length: number): boolean {
    if (length + leads[to][from] > 0) return false;
    checkTime(leads.length);
    const onward = leads[to];
    for (const row of leads) {
      const reach = row[from] + length;
      if (reach <= row[to]) continue;
      this.spend(row.length);
      for (let task = 0; task < row.length; task++) row[task] = Math.max(row[task], reach + onward[task]);
    }
    return true;
  }

  /** Adds what follows from an edge `forth` and equally from an edge `back`. True if that is news. */
  private demandEither(leads: Leads, one: number, other: number, forth: number, back: number): boolean {
    const [fromOne, fromOther] = [leads[one], leads[other]];
    let isNews = false;
    this.spend(4 * leads.length);
    for (const row of leads) {
      const viaForth = row[one] + forth;
      const viaBack = row[other] + back;
      if (viaForth <= row[other] || viaBack <= row[one]) continue;
      this.spend(row.length);
      for (let task = 0; task < row.length; task++) {
        const least = Math.min(viaForth + fromOther[task], viaBack + fromOne[task]);
        if (least <= row[task]) continue;
        row[task] = least;
        isNews = true;
      }
    }
    return isNews;
  }

  private propagate(leads: Leads): boolean {
    for (let isNews = true; isNews && !this.isSpent(); ) {
      isNews = false;
      this.spend(8 * this.pairs.length);
      for (const pair of this.pairs) {
        const { one, other, length, otherLength } = pair;
        const least = leads[one][other];
        const most = -leads[other][one];
        // The distances strictly between `low` and `high` are the first at which the two would meet.
        const high = least + 1 + modulo(length - least - 1, this.period);
        const low = high - length - otherLength;
        if (most <= low) continue;
        if (least <= low && most >= high) {
          isNews = this.demandEither(leads, one, other, high, -low) || isNews;
          continue;
        }
        if (!(least > low ? this.demand(leads, one, other, high) : this.demand(leads, other, one, -low))) {
          pair.failures++;
          return false;
        }
        isNews = true;
      }
    }
    return true;
  }
}
