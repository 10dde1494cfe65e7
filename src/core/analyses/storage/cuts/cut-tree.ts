// Branch and bound for the cheapest levels that satisfy the cuts of one group of variables. The method is this
// project's own, with iterative deepening on cost.
//
// A node is a box: a range of levels for each variable. The search goes depth first, and drops a box whose lower bound
// exceeds the cost budget. When no box is left, the budget rises to the least bound that was dropped. The stack is kept
// between answers, so after a new cut the search goes on from the leaf where it stood.
import { filled, gcd } from "../../../graph/integers";
import { checkTime } from "../../../search/budget";
import { type Members, Sums } from "./sums";

/** At least one of `variables` must reach its threshold. */
export interface Cut {
  readonly variables: readonly number[];
  readonly thresholds: readonly number[];
  /** A bit for each variable, modulo 30, which rules out most implications at a glance. */
  readonly signature: number;
  /** Set once a stronger cut implies this one. */
  isImplied: boolean;
}

/** A box of levels, with the cuts that its lowest corner does not satisfy. */
interface Box {
  readonly low: number[];
  readonly high: number[];
  open: Cut[];
  /** How many of the tree's cuts `open` has taken into account. */
  seen: number;
}

/** The lowest level from this one up that a variable may take. Every threshold must be such a level. */
export type RoundUp = (variable: number, level: number) => number;

export type TreeOutcome = "found" | "exhausted" | "paused";

/** What the trees of one search share. The lists are indexed by variable, and grow as sums are added. */
export interface Variables {
  /** Of one level; for a sum, of one level of any member. */
  readonly costs: readonly number[];
  readonly members: Members;
  readonly floor: readonly number[];
  readonly ceiling: readonly number[];
  readonly roundUp: RoundUp;
}

export class CutTree {
  readonly variables: readonly number[];
  /** The variables that are not sums. */
  readonly buffers: readonly number[];
  readonly cuts: Cut[];
  /** No levels that satisfy the cuts cost less. */
  budget: number;
  /** After "found": levels that cost exactly `budget`, indexed like `costs`. */
  levels: readonly number[] = [];
  private readonly costs: readonly number[];
  private readonly roundUp: RoundUp;
  private readonly sums: Sums | undefined;
  private readonly stack: Box[];
  /** Every total cost is a multiple of this. */
  private readonly costStep: number;
  private readonly charged: number[];
  /** The number of the last charge that reached each variable. */
  private readonly chargedBy: number[];
  private charges = 0;
  private readonly branchScore: number[];
  private readonly thresholdSum: number[];
  /** The least cost of anything that the budget has ruled out. */
  private nextBudget = Infinity;

  constructor(
    { costs, members, floor, ceiling, roundUp }: Variables,
    variables: readonly number[],
    cuts: Cut[],
    budget: number,
  ) {
    this.costs = costs;
    this.roundUp = roundUp;
    this.variables = variables;
    this.buffers = variables.filter((variable) => !members[variable]);
    this.sums = this.buffers.length < variables.length ? new Sums(variables, members) : undefined;
    this.cuts = cuts;
    this.costStep = variables.reduce((shared, variable) => gcd(costs[variable], shared), 0);
    this.budget = Math.ceil(budget / this.costStep) * this.costStep;
    this.stack = [{ low: [...floor], high: [...ceiling], open: [], seen: 0 }];
    this.charged = filled(costs.length, 0);
    this.chargedBy = filled(costs.length, 0);
    this.branchScore = filled(costs.length, 0);
    this.thresholdSum = filled(costs.length, 0);
  }

  /** After "exhausted", `budget` is the next one worth a search, and this tree cannot be searched again. */
  search(mostBoxes: number): TreeOutcome {
    for (let visited = 0; visited < mostBoxes; visited++) {
      const box = this.stack.at(-1);
      if (!box) {
        this.budget = Math.max(this.budget + this.costStep, this.nextBudget);
        return "exhausted";
      }
      while (box.seen < this.cuts.length) box.open.push(this.cuts[box.seen++]);
      if (!this.narrow(box)) this.stack.pop();
      else if (box.open.length > 0) this.branch(box);
      else if (this.settle(box)) return "found";
    }
    return "paused";
  }

  /** With no cut open, only sums can still be owed something. If paying that greedily costs too much, splits the box. */
  private settle(box: Box): boolean {
    const { sums, costs } = this;
    const { low, high } = box;
    this.levels = sums ? sums.settled(low, high) : [...low];
    if (!sums || this.buffers.reduce((cost, buffer) => cost + costs[buffer] * this.levels[buffer], 0) <= this.budget)
      return true;
    const buffer = sums.widestDebtor(low, high);
    this.split(box, buffer, Math.ceil((low[buffer] + high[buffer] + 1) / 2));
    return false;
  }

  /** Shrinks the box by what the cuts force and what the budget forbids. False if nothing is left of it. */
  private narrow(box: Box): boolean {
    const { costs, variables, buffers, charged, sums } = this;
    const { low, high } = box;
    for (;;) {
      if (!this.propagate(box)) return false;
      let bound = this.extraCostBound(box);
      for (let index = 0; index < buffers.length; index++) bound += costs[buffers[index]] * low[buffers[index]];
      if (bound > this.budget) {
        this.nextBudget = Math.min(this.nextBudget, bound);
        return false;
      }
      if (box.open.length === 0 && !sums) return true;
      let hasShrunk = false;
      for (let index = 0; index < variables.length; index++) {
        const variable = variables[index];
        const paid = this.paidLevel(low, variable);
        const spare = Math.floor((this.budget - bound + charged[variable]) / costs[variable]);
        if (paid + spare >= high[variable]) continue;
        const beyond = this.roundUp(variable, paid + spare + 1) - paid;
        this.nextBudget = Math.min(this.nextBudget, bound - charged[variable] + beyond * costs[variable]);
        high[variable] = paid + spare;
        hasShrunk = true;
      }
      if (!hasShrunk) return true;
    }
  }

  /** The level of a variable that the cost of the lowest corner includes. */
  private paidLevel(low: readonly number[], variable: number): number {
    return this.sums?.isSum(variable) ? this.sums.held[variable] : low[variable];
  }

  /** Drops the satisfied cuts. Where only one variable can still satisfy a cut, raises it. False if none can. */
  private propagate(box: Box): boolean {
    const { low, high, open } = box;
    for (let hasRisen = true; hasRisen; ) {
      checkTime(open.length + this.variables.length);
      const hasNarrowed = this.sums ? this.sums.propagate(low, high) : false;
      if (hasNarrowed === undefined) return false;
      hasRisen = hasNarrowed;
      let kept = 0;
      for (let index = 0; index < open.length; index++) {
        const cut = open[index];
        if (cut.isImplied) continue;
        const { variables, thresholds } = cut;
        let options = 0;
        let lastOption = 0;
        let place = 0;
        for (; place < variables.length && low[variables[place]] < thresholds[place]; place++) {
          if (thresholds[place] > high[variables[place]]) continue;
          options++;
          lastOption = place;
        }
        if (place < variables.length) continue;
        if (options === 0) return false;
        if (options > 1) open[kept++] = cut;
        else {
          low[variables[lastOption]] = thresholds[lastOption];
          hasRisen = true;
        }
      }
      open.length = kept;
    }
    return true;
  }

  /**
   * A lower bound on what the open cuts add to the cost of the lowest corner, by dual ascent. Each cut adds the least
   * cost of satisfying it, less what earlier cuts have already charged to the same variable, or to one
   * that shares a buffer with it. What a sum is owed counts as a cut of one variable.
   */
  private extraCostBound({ low, high, open }: Box): number {
    const { costs, charged, sums } = this;
    for (let index = 0; index < this.variables.length; index++) charged[this.variables[index]] = 0;
    let total = 0;
    for (const variable of sums?.owed(low) ?? []) {
      const price = (low[variable] - this.paidLevel(low, variable)) * costs[variable] - charged[variable];
      if (price <= 0) continue;
      total += price;
      this.charges++;
      this.charge(variable, price);
    }
    for (let index = open.length - 1; index >= 0; index--) {
      const { variables, thresholds } = open[index];
      let price = Infinity;
      for (let place = 0; place < variables.length && price > 0; place++) {
        const variable = variables[place];
        if (thresholds[place] <= high[variable])
          price = Math.min(
            price,
            (thresholds[place] - this.paidLevel(low, variable)) * costs[variable] - charged[variable],
          );
      }
      if (price <= 0) continue;
      total += price;
      this.charges++;
      for (let place = 0; place < variables.length; place++)
        if (thresholds[place] <= high[variables[place]]) this.charge(variables[place], price);
    }
    return total;
  }

  private charge(variable: number, price: number): void {
    const { charged, chargedBy, charges, sums } = this;
    if (!sums) {
      charged[variable] += price;
      return;
    }
    for (const other of sums.overlapping[variable]) {
      if (chargedBy[other] !== charges) charged[other] += price;
      chargedBy[other] = charges;
    }
  }

  /** Splits the range of the variable that occurs most in cuts with few options, at the mean of its thresholds. */
  private branch(box: Box): void {
    const { branchScore, thresholdSum, costs, variables: all } = this;
    const { high, open } = box;
    for (let index = 0; index < all.length; index++) branchScore[all[index]] = thresholdSum[all[index]] = 0;
    for (let index = 0; index < open.length; index++) {
      const { variables, thresholds } = open[index];
      let options = 0;
      for (let place = 0; place < variables.length; place++) if (thresholds[place] <= high[variables[place]]) options++;
      const share = 1 / (options * options * options);
      for (let place = 0; place < variables.length; place++) {
        const variable = variables[place];
        if (thresholds[place] > high[variable]) continue;
        branchScore[variable] += share;
        thresholdSum[variable] += share * thresholds[place];
      }
    }
    const chosen = all.reduce((best, other) =>
      branchScore[other] * costs[other] > branchScore[best] * costs[best] ? other : best,
    );
    this.split(box, chosen, this.roundUp(chosen, Math.round(thresholdSum[chosen] / branchScore[chosen])));
  }

  /** The part from the threshold up is searched first. */
  private split({ low, high, open, seen }: Box, variable: number, threshold: number): void {
    this.stack.push({ low: low.with(variable, threshold), high: high.slice(), open: open.slice(), seen });
    high[variable] = threshold - 1;
  }
}
