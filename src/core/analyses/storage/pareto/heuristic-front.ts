// Valid points from one end of the front to the other, found quickly. Their periods are exact, but their sizes are not
// proved least. The method is this project's own.
//
// First all buffers grow together until the period is short enough. Then the range is walked several times, in ever
// finer steps, growing only the buffers on the critical cycle.
import type { Limit } from "../../../graph/period";
import type { Fraction } from "../../../model/ratio";
import { growUntilLive } from "../live-levels";
import type { Levels, Sizing } from "../sizing";
import { type CutFinder, levelsKeeping } from "./cut-finder";
import { type StorageDistribution, distributionOf, paretoOptimal } from "./distribution";

/** How much a walk adds to a buffer that binds, as a share of what it has: coarse first, then ever finer. */
const GROWTH = [1, 0.3, 0.1, 0.03, 0];

export class HeuristicFront {
  /** By rising size. */
  distributions: StorageDistribution[] = [];
  private readonly sizing: Sizing;
  private readonly finder: CutFinder;
  private readonly isFarEnough: (size: number, period: Fraction) => boolean;
  private least: Levels | undefined;
  private walks: Iterator<void> | undefined;
  /** How much `span` adds to every buffer next, as a share of one firing at each end. */
  private share = 0;

  constructor(sizing: Sizing, finder: CutFinder, isFarEnough: (size: number, period: Fraction) => boolean) {
    this.sizing = sizing;
    this.finder = finder;
    this.isFarEnough = isFarEnough;
  }

  /**
   * Grows all buffers together, fourfold each time, so that a few evaluations reach any period. After an interruption
   * it goes on with more room than it was evaluating, since tight capacities take longest.
   */
  span(): void {
    const { sizing } = this;
    this.least ??= growUntilLive(sizing, sizing.allAt(0));
    while (!this.walks) {
      const { share } = this;
      this.share = Math.max(0.25, 4 * share);
      const levels = this.least.map((level, buffer) => {
        const { data, step } = sizing.buffers[buffer];
        return level + Math.ceil((share * (data.produce.total + data.consume.total)) / step);
      });
      if (this.visit(levels).isLast) this.walks = this.walkAll(this.least);
    }
  }

  /** For want of any other point: room for two iterations, with which the period is often quickest to find. */
  visitTwoIterations(): void {
    const { buffers, graph } = this.sizing;
    this.visit(buffers.map(({ data, step }) => (2 * graph.rounds[data.from] * data.produce.total) / step));
  }

  /** After `span`, improves the points until the turn is over or there is nothing left to try. */
  refine(isTurnOver: () => boolean): void {
    while (this.walks && !isTurnOver()) if (this.walks.next().done) return;
  }

  private visit(wanted: Levels): { limit: Limit; isLast: boolean } {
    const levels = this.sizing.allowedFrom(wanted);
    const limit = this.finder.evaluate(levels);
    if (!limit.period) return { limit, isLast: false };
    const distribution = distributionOf(this.sizing, levels, limit.period, limit);
    this.distributions = paretoOptimal([...this.distributions, distribution]);
    return { limit, isLast: this.isFarEnough(distribution.size, distribution.period) };
  }

  /** Grows only what lies on the critical cycle. */
  private *walkAll(least: Levels): Generator<void> {
    const { sizing } = this;
    for (const growth of GROWTH) {
      for (let levels = sizing.allowedFrom(least); ; ) {
        const { limit, isLast } = this.visit(levels);
        yield;
        if (isLast || sizing.sizeAt(levels) > this.distributions[this.distributions.length - 1].size) break;
        const highest = levelsKeeping(sizing, levels, limit);
        const next = levels.map((level, buffer) => {
          const { least: base, step } = sizing.buffers[buffer];
          return sizing.roundUp(
            buffer,
            Math.max(highest[buffer] + 1, level + Math.floor(growth * (base / step + level))),
          );
        });
        const prices = next.map((level, buffer) => (level - levels[buffer]) * sizing.buffers[buffer].cost);
        const cheapest = prices.reduce((best, price, buffer) => (price < prices[best] ? buffer : best), 0);
        if (prices[cheapest] === Infinity) break;
        const allowance = Math.max(prices[cheapest], 0.1 * growth * sizing.sizeAt(levels));
        levels = levels.map((level, buffer) => (prices[buffer] <= allowance ? next[buffer] : level));
      }
    }
  }
}
