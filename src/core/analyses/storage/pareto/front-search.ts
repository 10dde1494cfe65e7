// The exact Pareto front, by a search with cuts. The method is this project's own.
//
// Take the cheapest capacities that satisfy every cut so far, and compute their period. If they are too slow, their
// critical cycle gives a new cut. If they meet the target, no smaller size does, and the target becomes a shorter
// period than theirs. The point is proved once no capacities of its size are left to try.
import { confirm } from "../../../model/errors";
import { CutSearch } from "../cuts/cut-search";
import type { Levels, Sizing } from "../sizing";
import { type CutFinder, plainCut } from "../cuts/cut-finder";
import { DeferredCycles } from "../cuts/deferred-cycles";
import { type StorageDistribution, distributionOf } from "./distribution";
import type { FrontGoal } from "./goal";
import type { Cycle } from "../evaluation/evaluator";
import { misses, type Target } from "../evaluation/target";

export class FrontSearch {
  readonly proved: StorageDistribution[] = [];
  /** Least for its period, but another distribution of its size may yet be faster. */
  pending: StorageDistribution | undefined;
  isFinished: boolean;
  /** The levels tried last. */
  candidate: Levels;
  private readonly sizing: Sizing;
  private readonly finder: CutFinder;
  private readonly goal: FrontGoal;
  private readonly cuts: CutSearch;
  private readonly deferred: DeferredCycles | undefined;
  private target: Target;

  constructor(sizing: Sizing, finder: CutFinder, goal: FrontGoal) {
    this.sizing = sizing;
    this.finder = finder;
    this.goal = goal;
    this.deferred = goal.isOnePoint ? undefined : new DeferredCycles();
    this.target = goal.firstTarget;
    this.candidate = sizing.allAt(0);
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

  /**
   * A cut in the making is strengthened until `isCutDue`. An interruption leaves the points and the bound valid. `known`
   * meets the first target, so the search for one point need only rule out what is smaller.
   */
  advance(isTurnOver: () => boolean, isCutDue: () => boolean, known?: StorageDistribution): void {
    const { sizing, finder, goal } = this;
    while (!this.isFinished && !isTurnOver()) {
      const most = this.pending?.size ?? (known ? known.size - 1 : goal.maxSize);
      const levels = this.cuts.next(most - sizing.leastSize, isTurnOver);
      if (levels === "paused") return;
      if (levels === "over") {
        if (known && !this.pending) this.accept(known);
        else this.closePoint();
        continue;
      }
      this.candidate = levels;
      const cycle = finder.whole.evaluate(levels, this.target);
      if (cycle.period && !misses(cycle.period, this.target))
        this.accept(distributionOf(sizing, levels, cycle.period, cycle));
      if (this.isFinished) return;
      const cut = finder.cutFrom(cycle, this.target, isCutDue, this.deferred);
      confirm(cut.length > 0, "a cycle that more room would mend runs through some room");
      this.cuts.add(cut);
      for (const due of this.deferred?.takeDue(this.target) ?? []) this.cuts.add(plainCut(sizing, due));
    }
  }

  learn(cycle: Cycle): void {
    this.cuts.add(this.finder.cutFrom(cycle, this.target, () => true));
  }

  private accept(point: StorageDistribution): void {
    this.pending = point;
    this.target = { period: point.period, isStrict: true };
    if (this.goal.end?.equals(point.period)) this.closePoint();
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
