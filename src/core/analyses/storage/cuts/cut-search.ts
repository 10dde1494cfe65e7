// The cheapest levels that satisfy a growing set of cuts. The method is this project's own.
//
// A cut says that at least one of some buffers, or sums of buffers, must reach a given level. The caller asks for the cheapest levels, tests
// them, and adds a cut if they fail. Buffers that are connected through cuts form a group with a search tree of its own
// (cut-tree.ts), so the costs of the groups add up to a lower bound. A cut that spans groups merges them, and a group
// splits again when stronger cuts make the connecting ones redundant.
import { DisjointSets } from "../../../graph/disjoint-sets";
import { filled, sum } from "../../../graph/integers";
import { checkTime } from "../../../search/budget";
import { type Cut, CutTree, type RoundUp } from "./cut-tree";
import type { SumOption } from "./sum-cut";

/** Whether all levels that satisfy `strong` satisfy `weak`. Both must list their variables in rising order. */
function implies(strong: Cut, weak: Cut): boolean {
  if ((strong.signature & ~weak.signature) !== 0) return false;
  let place = 0;
  for (let index = 0; index < strong.variables.length; index++) {
    while (place < weak.variables.length && weak.variables[place] < strong.variables[index]) place++;
    if (weak.variables[place] !== strong.variables[index] || weak.thresholds[place] > strong.thresholds[index])
      return false;
  }
  return true;
}

const BOXES_BETWEEN_CLOCK_CHECKS = 64;

/** After an interruption `lowerBound` still holds, but the search cannot go on. */
export class CutSearch {
  /** No levels that satisfy the cuts cost less. */
  lowerBound = 0;
  private readonly costs: number[];
  private readonly members: (readonly number[] | undefined)[];
  private readonly floor: number[];
  private readonly ceiling: number[];
  private readonly roundUp: RoundUp;
  private readonly sums = new Map<string, number>();
  private readonly treeOf: (CutTree | undefined)[];
  private readonly unsolved = new Set<CutTree>();
  private readonly levels: number[];
  private budgetTotal = 0;

  /** With `roundUp`, no cut may have a sum. */
  constructor(
    costs: readonly number[],
    ceiling: readonly number[] = filled(costs.length, Infinity),
    roundUp: RoundUp = (_, level) => level,
  ) {
    this.costs = [...costs];
    this.members = filled(costs.length, undefined);
    this.floor = filled(costs.length, 0);
    this.ceiling = [...ceiling];
    this.roundUp = roundUp;
    this.levels = filled(costs.length, 0);
    this.treeOf = filled(costs.length, undefined);
  }

  /** At least one of the options must be met. */
  add(options: readonly SumOption[]): void {
    const entries = options.map(({ buffers, threshold }) => ({ variable: this.variableFor(buffers), threshold }));
    entries.sort((one, other) => one.variable - other.variable);
    const cut: Cut = {
      variables: entries.map(({ variable }) => variable),
      thresholds: entries.map(({ threshold }) => threshold),
      signature: entries.reduce((bits, { variable }) => bits | (1 << (variable % 30)), 0),
      isImplied: false,
    };
    if (this.isKnown(cut)) return;
    if (cut.variables.length === 1)
      this.floor[cut.variables[0]] = Math.max(this.floor[cut.variables[0]], cut.thresholds[0]);
    const touched = [...cut.variables, ...options.flatMap(({ buffers }) => (buffers.length > 1 ? buffers : []))];
    const newSums = cut.variables.filter((variable) => this.members[variable] && !this.treeOf[variable]);
    const known = touched.filter((variable) => !newSums.includes(variable));
    const trees = [...new Set(known.map((variable) => this.treeOf[variable] ?? this.addTree([variable], [], 0)))];
    for (const { cuts } of trees) checkTime(cuts.length);
    for (const { cuts } of trees) for (const old of cuts) if (!old.isImplied && implies(cut, old)) old.isImplied = true;
    if (trees.length === 1 && newSums.length === 0) {
      trees[0].cuts.push(cut);
      this.unsolved.add(trees[0]);
      return;
    }
    let budget = 0;
    for (const tree of trees) budget += this.removeTree(tree);
    this.addTree(
      [...trees.flatMap(({ variables }) => variables), ...newSums],
      [...trees.flatMap(({ cuts }) => cuts), cut],
      budget,
    );
  }

  /** "over" if the cheapest levels cost more than `most`; "paused" if the time slice ended first. */
  next(most: number, isTurnOver: () => boolean): readonly number[] | "over" | "paused" {
    for (const tree of this.unsolved) {
      for (;;) {
        if (this.lowerBound > most) return "over";
        const { budget } = tree;
        const outcome = tree.search(BOXES_BETWEEN_CLOCK_CHECKS);
        if (outcome === "found") {
          for (const variable of tree.buffers) this.levels[variable] = tree.levels[variable];
          this.unsolved.delete(tree);
          break;
        }
        if (outcome === "exhausted") {
          this.budgetTotal += tree.budget - budget;
          this.restartTree(tree);
        }
        if (isTurnOver()) return "paused";
        if (outcome === "exhausted") break;
      }
    }
    return this.lowerBound > most ? "over" : [...this.levels];
  }

  /** Whether a floor or another cut of plain buffers already says as much. */
  private isKnown(cut: Cut): boolean {
    const { variables, thresholds } = cut;
    if (variables.some((variable) => this.members[variable])) return false;
    if (variables.some((variable, place) => this.floor[variable] >= thresholds[place])) return true;
    const cuts = this.treeOf[variables[0]]?.cuts ?? [];
    checkTime(cuts.length);
    return cuts.some((old) => implies(old, cut));
  }

  private variableFor(buffers: readonly number[]): number {
    if (buffers.length === 1) return buffers[0];
    const known = this.sums.get(buffers.join());
    if (known !== undefined) return known;
    this.sums.set(buffers.join(), this.costs.length);
    this.members.push(buffers);
    this.floor.push(0);
    this.ceiling.push(Infinity);
    this.treeOf.push(undefined);
    return this.costs.push(this.costs[buffers[0]]) - 1;
  }

  private addTree(variables: number[], cuts: Cut[], budget: number): CutTree {
    checkTime(this.costs.length);
    const { costs, members, floor, ceiling, roundUp } = this;
    const tree = new CutTree({ costs, members, floor, ceiling, roundUp }, variables, cuts, budget);
    for (const variable of variables) this.treeOf[variable] = tree;
    this.unsolved.add(tree);
    this.budgetTotal += tree.budget;
    this.lowerBound = Math.max(this.lowerBound, this.budgetTotal);
    return tree;
  }

  private removeTree(tree: CutTree): number {
    this.unsolved.delete(tree);
    this.budgetTotal -= tree.budget;
    return tree.budget;
  }

  /** Searches again at the next budget, without the implied cuts. That may split the variables into several groups. */
  private restartTree(tree: CutTree): void {
    const budget = this.removeTree(tree);
    const cuts = tree.cuts.filter((cut) => !cut.isImplied && cut.variables.length > 1);
    const groups = new DisjointSets(this.costs.length);
    for (const { variables } of cuts) for (const variable of variables) groups.join(variables[0], variable);
    const inCuts = new Set(cuts.flatMap(({ variables }) => variables));
    const members = new Map<number, number[]>();
    const kept = tree.variables.filter((variable) => {
      const buffers = this.members[variable];
      if (!buffers) return true;
      const isNeeded = inCuts.has(variable) || this.floor[variable] > sum(buffers.map((buffer) => this.floor[buffer]));
      if (isNeeded) for (const buffer of buffers) groups.join(variable, buffer);
      else this.treeOf[variable] = undefined;
      return isNeeded;
    });
    for (const variable of kept) {
      const group = members.get(groups.find(variable));
      if (group) group.push(variable);
      else members.set(groups.find(variable), [variable]);
    }

    const floorCost = (variable: number): number => this.costs[variable] * this.floor[variable];
    const lone = [...members.values()].filter((variables) => variables.length === 1).flat();
    const shared = [...members].filter(([, variables]) => variables.length > 1);
    // A lone variable costs exactly its floor, so a single group that remains inherits the rest of the budget.
    const rest = lone.reduce((left, variable) => left - floorCost(variable), budget);
    for (const variable of lone) this.addTree([variable], [], floorCost(variable));
    for (const [root, variables] of shared) {
      checkTime(cuts.length);
      const own = cuts.filter((cut) => groups.find(cut.variables[0]) === root);
      this.addTree(variables, own, shared.length === 1 ? Math.max(0, rest) : 0);
    }
  }
}
