// Valid points from one end of the front to the other, found quickly. Their periods are exact, but their sizes are not
// proved least. The method is this project's own.
//
// First all buffers grow together until the period is short enough. For a whole front, the range is then walked several
// times, in ever finer steps, growing only the buffers on the critical cycle, and the points are trimmed. For one point,
// that point is trimmed and improved, and so are the levels at which the exact search stands, once they are repaired.
import { levelsKeeping } from "../cuts/cut-finder";
import type { Cycle, Evaluator } from "../evaluation/evaluator";
import { misses } from "../evaluation/target";
import { growUntilLive } from "../live-levels";
import type { Levels, Sizing } from "../sizing";
import { distributionOf, paretoOptimal, type StorageDistribution } from "./distribution";
import type { FrontGoal } from "./goal";
import { Trimmer } from "./trimming";

/** How much a walk adds to a buffer that binds, as a share of what it has: coarse first, then ever finer. */
const GROWTH = [1, 0.3, 0.1, 0.03, 0];

/** Where the exact search stands. */
export interface SearchState {
  /** The levels that it tried last. */
  readonly candidate: Levels;
  readonly lowerBound: number;
  /** Takes the cut of a cycle that misses the first target. */
  learn(cycle: Cycle): void;
}

export class HeuristicFront {
  /** By rising size. */
  distributions: StorageDistribution[] = [];
  /** Whether there is a fair answer to show: a coarse curve, or a trimmed point. */
  hasFairAnswer = false;
  private readonly sizing: Sizing;
  private readonly evaluator: Evaluator;
  private readonly goal: FrontGoal;
  private readonly search: SearchState;
  private least: Levels | undefined;
  private work: Iterator<"idle" | void> | undefined;
  private trimmer: Trimmer | undefined;
  private published: Levels | undefined;
  /** How much `span` adds to every buffer next, as a share of one firing at each end. */
  private share = 0;

  constructor(sizing: Sizing, evaluator: Evaluator, goal: FrontGoal, search: SearchState) {
    this.sizing = sizing;
    this.evaluator = evaluator;
    this.goal = goal;
    this.search = search;
  }

  /**
   * Grows all buffers together, fourfold each time, so that a few evaluations reach any period. After an interruption
   * it goes on with more room than it was evaluating, since tight capacities take longest.
   */
  span(): void {
    const { sizing } = this;
    this.least ??= growUntilLive(sizing, sizing.allAt(0));
    while (!this.work) {
      const { share } = this;
      this.share = Math.max(0.25, 4 * share);
      const levels = sizing.allowedFrom(
        this.least.map((level, buffer) => {
          const { data, step } = sizing.buffers[buffer];
          return level + Math.ceil((share * (data.produce.total + data.consume.total)) / step);
        }),
      );
      if (!this.visit(levels).isLast) continue;
      this.work = this.goal.isOnePoint
        ? this.shrinkPoint(sizing.allowedFrom(this.least), levels)
        : this.walkAll(sizing.allowedFrom(this.least));
    }
  }

  /** For want of any other point: room for two iterations, with which the period is often quickest to find. */
  visitTwoIterations(): void {
    const { buffers, graph } = this.sizing;
    const levels = buffers.map(({ data, step }) => (2 * graph.rounds[data.from] * data.produce.total) / step);
    this.visit(this.sizing.allowedFrom(levels));
  }

  /** After `span`, improves the points until the turn is over or there is nothing left to try. */
  refine(isTurnOver: () => boolean): void {
    while (this.work && !isTurnOver()) {
      const { done, value } = this.work.next();
      if (done || value === "idle") break;
    }
    const { trimmer } = this;
    // A point that is half trimmed is shown only for want of a trimmed one.
    const best = trimmer?.bestTrimmed ?? trimmer?.best;
    if (!best || best === this.published) return;
    this.visit(best, best === trimmer?.bestTrimmed);
    this.published = best;
  }

  private visit(levels: Levels, isTrimmed = false): { cycle: Cycle; isLast: boolean } {
    const { sizing, goal } = this;
    const cycle = this.evaluator.evaluate(levels);
    if (!cycle.period) return { cycle, isLast: false };
    const distribution = { ...distributionOf(sizing, levels, cycle.period, cycle), isTrimmed };
    this.distributions = paretoOptimal(
      isTrimmed ? [distribution, ...this.distributions] : [...this.distributions, distribution],
    );
    const isFastEnough = !misses(cycle.period, goal.isOnePoint ? goal.firstTarget : { period: goal.end });
    return { cycle, isLast: isFastEnough || (!goal.isOnePoint && distribution.size >= goal.maxSize) };
  }

  private *shrinkPoint(live: Levels, loose: Levels): Generator<"idle" | void> {
    const { sizing, search } = this;
    const trimmer = new Trimmer(sizing, this.evaluator, this.goal.firstTarget, loose);
    [this.trimmer, this.published] = [trimmer, loose];
    yield* trimmer.repair(live, loose);
    for (let [improved, repaired]: (Levels | undefined)[] = []; ; ) {
      if (trimmer.best !== improved) {
        this.hasFairAnswer = true;
        for (const cycle of trimmer.heldBy) if (cycle) search.learn(cycle);
        yield* trimmer.exchange();
        improved = trimmer.best;
      }
      while (search.candidate === repaired) yield "idle";
      repaired = search.candidate;
      yield* trimmer.repair(repaired);
    }
  }

  private *walkAll(least: Levels): Generator<void> {
    for (const growth of GROWTH) {
      yield* this.walk(least, growth);
      if (growth === GROWTH[0]) continue;
      this.hasFairAnswer = true;
      yield* this.trimAll();
    }
  }

  /** Trims each point that the exact search has not passed, for its own period, from the fastest down. */
  private *trimAll(): Generator<void> {
    const { sizing } = this;
    for (;;) {
      const point = this.distributions.findLast(({ isTrimmed, size }) => !isTrimmed && size > this.search.lowerBound);
      if (!point) return;
      const trimmer = new Trimmer(sizing, this.evaluator, { period: point.period }, point.levels);
      yield* trimmer.trim(point.levels);
      this.visit(trimmer.best, true);
    }
  }

  /** Grows only what lies on the critical cycle. */
  private *walk(least: Levels, growth: number): Generator<void> {
    const { sizing } = this;
    for (let levels = least; ; ) {
      const { cycle, isLast } = this.visit(levels);
      yield;
      if (isLast || sizing.sizeAt(levels) > this.distributions[this.distributions.length - 1].size) return;
      const highest = levelsKeeping(sizing, cycle);
      const next = levels.map((level, buffer) => {
        const { least: base, step } = sizing.buffers[buffer];
        const wanted = Math.max(highest[buffer] + 1, level + Math.floor(growth * (base / step + level)));
        return sizing.roundUp(buffer, wanted);
      });
      const prices = next.map((level, buffer) => (level - levels[buffer]) * sizing.buffers[buffer].cost);
      const cheapest = prices.reduce((least, price) => Math.min(least, price), Infinity);
      if (cheapest === Infinity) return;
      const allowance = Math.max(cheapest, 0.1 * growth * sizing.sizeAt(levels));
      levels = levels.map((level, buffer) => (prices[buffer] <= allowance ? next[buffer] : level));
    }
  }
}
