// The exact Pareto front, by a search with cuts. The method is this project's own.
//
// Take the cheapest capacities that satisfy every cut so far, and compute their period. If they are too slow, their
// critical cycle gives a new cut. If they meet the target, no smaller size does, and the target becomes a shorter
// period than theirs. The point is proved once no capacities of its size are left to try.
import { confirm } from "../../../model/errors";
import { CutSearch } from "../cut-search";
import type { Sizing } from "../sizing";
import type { CutFinder } from "./cut-finder";
import { type StorageDistribution, distributionOf } from "./distribution";
import type { FrontGoal } from "./goal";
import { misses, type Target } from "./target";

export class FrontSearch {
  readonly proved: StorageDistribution[] = [];
  /** Least for its period, but another distribution of its size may yet be faster. */
  pending: StorageDistribution | undefined;
  isFinished: boolean;
  private readonly sizing: Sizing;
  private readonly finder: CutFinder;
  private readonly goal: FrontGoal;
  private readonly cuts: CutSearch;
  private target: Target;

  constructor(sizing: Sizing, finder: CutFinder, goal: FrontGoal) {
    this.sizing = sizing;
    this.finder = finder;
    this.goal = goal;
    this.target = goal.firstTarget;
    this.isFinished = !goal.isReachable;
    this.cuts = new CutSearch(
      sizing.buffers.map(({ cost }) => cost),
      sizing.highest,
      (buffer, level) => sizing.roundUp(buffer, level),
    );
  }

  /** No point beyond the proved ones is smaller. */
  get lowerBound(): number {
    return this.pending?.size ?? this.sizing.leastSize + this.cuts.lowerBound;
  }

  /** A cut in the making is strengthened until `isCutDue`. An interruption leaves the points and the bound valid. */
  advance(isTurnOver: () => boolean, isCutDue: () => boolean): void {
    const { sizing, finder, goal } = this;
    while (!this.isFinished && !isTurnOver()) {
      const levels = this.cuts.next((this.pending?.size ?? goal.maxSize) - sizing.leastSize, isTurnOver);
      if (levels === "paused") return;
      if (levels === "over") {
        this.closePoint();
        continue;
      }
      const limit = finder.evaluate(levels, this.target);
      const { period } = limit;
      if (period && !misses(period, this.target)) {
        this.pending = distributionOf(sizing, levels, period, limit);
        this.target = { period, isStrict: true };
        if (goal.end?.equals(period)) return this.closePoint();
      }
      const cut = finder.cutFrom(levels, limit, this.target, isCutDue);
      confirm(cut.variables.length > 0, "a cycle that more room would mend runs through some room");
      this.cuts.add(cut);
    }
  }

  private closePoint(): void {
    const point = this.pending;
    if (point) this.proved.push(point);
    const target = point && this.goal.targetAfter(point.period);
    this.pending = undefined;
    if (target) this.target = target;
    else this.isFinished = true;
  }
}
