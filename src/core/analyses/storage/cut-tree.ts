// The cheapest levels that escape a set of cuts, by iterative deepening: a depth-first search for each budget in turn.
// The search is kept between answers. When an answer meets a new cut, it goes on from the leaf where it stood.
import { filled, gcd } from "../../graph/integers";
import { checkTime } from "../../search/budget";

/** At least one of `variables` must reach its threshold. */
export interface Cut {
  readonly variables: readonly number[];
  readonly thresholds: readonly number[];
  /** Set once a stronger cut implies this one. */
  isImplied?: boolean;
}

/** A box of levels, with the cuts that its lowest corner does not escape. */
interface Box {
  readonly low: number[];
  readonly high: number[];
  open: Cut[];
  /** How many of the tree's cuts `open` has taken into account. */
  seen: number;
}

export type Outcome = "found" | "exhausted" | "paused";

export class CutTree {
  readonly variables: readonly number[];
  readonly cuts: Cut[];
  /** No levels that escape the cuts cost less. */
  budget: number;
  /** After "found": levels that cost exactly `budget`, indexed like `costs`. */
  levels: readonly number[] = [];
  boxesVisited = 0;
  private readonly costs: readonly number[];
  private readonly stack: Box[];
  private readonly granule: number;
  private readonly charged: number[];
  private readonly urgency: number[];
  private readonly nearest: number[];
  /** The least cost of anything that the budget has ruled out. */
  private nextBudget = Infinity;

  constructor(
    costs: readonly number[],
    variables: readonly number[],
    cuts: Cut[],
    low: readonly number[],
    high: readonly number[],
    budget: number,
  ) {
    this.costs = costs;
    this.variables = variables;
    this.cuts = cuts;
    this.granule = variables.reduce((shared, variable) => gcd(costs[variable], shared), 0);
    this.budget = Math.ceil(budget / this.granule) * this.granule;
    this.stack = [{ low: [...low], high: [...high], open: [], seen: 0 }];
    this.charged = filled(costs.length, 0);
    this.urgency = filled(costs.length, 0);
    this.nearest = filled(costs.length, 0);
  }

  /** After "exhausted", `budget` is the next one worth a search, and this tree is spent. */
  search(mostBoxes: number): Outcome {
    for (const last = this.boxesVisited + mostBoxes; this.boxesVisited < last; this.boxesVisited++) {
      const box = this.stack.at(-1);
      if (!box) {
        this.budget = Math.max(this.budget + this.granule, this.nextBudget);
        return "exhausted";
      }
      while (box.seen < this.cuts.length) box.open.push(this.cuts[box.seen++]);
      if (!this.narrow(box)) this.stack.pop();
      else if (box.open.length > 0) this.branch(box);
      else {
        this.levels = [...box.low];
        return "found";
      }
    }
    return "paused";
  }

  /** Shrinks the box by what the cuts force and what the budget forbids. False if nothing is left of it. */
  private narrow(box: Box): boolean {
    const { costs, variables, charged } = this;
    const { low, high } = box;
    for (;;) {
      if (!this.propagate(box)) return false;
      let bound = this.packCuts(box);
      for (const variable of variables) bound += costs[variable] * low[variable];
      if (bound > this.budget) {
        this.nextBudget = Math.min(this.nextBudget, bound);
        return false;
      }
      if (box.open.length === 0) return true;
      let hasShrunk = false;
      for (const variable of variables) {
        const spare = Math.floor((this.budget - bound + charged[variable]) / costs[variable]);
        if (low[variable] + spare >= high[variable]) continue;
        this.nextBudget = Math.min(this.nextBudget, bound - charged[variable] + (spare + 1) * costs[variable]);
        high[variable] = low[variable] + spare;
        hasShrunk = true;
      }
      if (!hasShrunk) return true;
    }
  }

  /** Drops the cuts that are escaped, and takes the only way out of those that have just one. */
  private propagate(box: Box): boolean {
    const { low, high, open } = box;
    for (let hasRisen = true; hasRisen; ) {
      checkTime(open.length + this.variables.length);
      hasRisen = false;
      let kept = 0;
      for (let index = 0; index < open.length; index++) {
        const cut = open[index];
        if (cut.isImplied) continue;
        const { variables, thresholds } = cut;
        let [ways, lastWay, place] = [0, 0, 0];
        for (; place < variables.length && low[variables[place]] < thresholds[place]; place++) {
          if (thresholds[place] > high[variables[place]]) continue;
          ways++;
          lastWay = place;
        }
        if (place < variables.length) continue;
        if (ways === 0) return false;
        if (ways > 1) open[kept++] = cut;
        else {
          low[variables[lastWay]] = thresholds[lastWay];
          hasRisen = true;
        }
      }
      open.length = kept;
    }
    return true;
  }

  /** A lower bound on the extra cost, by dual ascent: each cut is charged what its cheapest way out has left. */
  private packCuts({ low, high, open }: Box): number {
    const { costs, charged } = this;
    for (const variable of this.variables) charged[variable] = 0;
    let total = 0;
    for (let index = open.length - 1; index >= 0; index--) {
      const { variables, thresholds } = open[index];
      let price = Infinity;
      for (let place = 0; place < variables.length && price > 0; place++) {
        const variable = variables[place];
        if (thresholds[place] <= high[variable])
          price = Math.min(price, (thresholds[place] - low[variable]) * costs[variable] - charged[variable]);
      }
      if (price <= 0) continue;
      total += price;
      for (let place = 0; place < variables.length; place++) {
        if (thresholds[place] <= high[variables[place]]) charged[variables[place]] += price;
      }
    }
    return total;
  }

  /** Splits on the variable that the narrowest cuts need most. */
  private branch(box: Box): void {
    const { urgency, nearest } = this;
    const { low, high, open } = box;
    for (const variable of this.variables) urgency[variable] = nearest[variable] = 0;
    for (const { variables, thresholds } of open) {
      let ways = 0;
      for (let place = 0; place < variables.length; place++) if (thresholds[place] <= high[variables[place]]) ways++;
      const share = 1 / (ways * ways * ways);
      for (let place = 0; place < variables.length; place++) {
        const variable = variables[place];
        if (thresholds[place] > high[variable]) continue;
        urgency[variable] += share;
        nearest[variable] += share * thresholds[place];
      }
    }
    let chosen = this.variables[0];
    for (const variable of this.variables)
      if (urgency[variable] * this.costs[variable] > urgency[chosen] * this.costs[chosen]) chosen = variable;
    const threshold = Math.round(nearest[chosen] / urgency[chosen]);
    const raised = { low: [...low], high: [...high], open: [...open], seen: box.seen };
    raised.low[chosen] = threshold;
    high[chosen] = threshold - 1;
    this.stack.push(raised);
  }
}
