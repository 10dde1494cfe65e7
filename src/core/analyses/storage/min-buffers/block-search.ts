// The least live capacities of one block. The search is this project's own, and takes the place of the model checker of
// the paper that bounds.ts follows.
//
// When a run deadlocks, some actors wait for each other in a cycle, and one of the full channels on it must grow: that
// is a cut. The cheapest levels that satisfy all cuts are run next. The first that complete an iteration are optimal.
import { rateAt } from "../../../graph/rates";
import type { UntimedRun } from "../../../graph/untimed";
import { checkTime, isLate } from "../../../search/budget";
import { CutFinder } from "../cuts/cut-finder";
import { CutSearch } from "../cuts/cut-search";
import { ANY_PERIOD } from "../evaluation/target";
import { type Blockage, growUntilLive } from "../live-levels";
import { Trimmer } from "../pareto/trimming";
import type { Levels, Sizing } from "../sizing";
import { type BoundTechniques, ceilings, quickLevels } from "./bounds";

export interface SearchTechniques extends BoundTechniques {
  /** Branch on one ring, and not on every full channel of every actor that has its inputs. */
  readonly ringBranching: boolean;
}

/** What can give live capacities, from the crudest on. All but the last two are fall-backs. */
export const PRODUCERS = ["whole-iteration", "greedy-growth", "quick-schedule", "grape", "exact"] as const;
export type Producer = (typeof PRODUCERS)[number];

const MOST_CUTS_PER_VISIT = 200;

function implies(strong: Blockage, weak: Blockage | undefined): boolean {
  if (!weak) return false;
  for (const [buffer, level] of strong) if (level < (weak.get(buffer) ?? Infinity)) return false;
  return true;
}

function* trimAndExchange(trimmer: Trimmer): Generator<void> {
  yield* trimmer.trim(trimmer.best);
  yield* trimmer.exchange();
}

/** An interruption leaves `best` live and `lowerBound` valid. */
export class BlockSearch {
  readonly sizing: Sizing;
  /** The size that the quick first schedule needs. */
  readonly quickSize: number;
  readonly ceilings: Levels;
  best: Levels;
  /** What made `best`. The exact method takes over a first answer by proving it least. */
  producer: Producer;
  visited = 0;
  isFinished = false;
  private readonly techniques: SearchTechniques;
  private readonly cuts: CutSearch;
  private finder: CutFinder | undefined;
  private trimming: { readonly trimmer: Trimmer; readonly steps: Generator<void> } | undefined;
  private turns = 0;

  constructor(sizing: Sizing, techniques: SearchTechniques) {
    this.sizing = sizing;
    this.techniques = techniques;
    const quick = quickLevels(sizing);
    this.best = quick ?? growUntilLive(sizing, sizing.allAt(0));
    this.producer = quick ? "quick-schedule" : "greedy-growth";
    this.quickSize = sizing.sizeAt(this.best);
    this.ceilings = ceilings(sizing, this.best, techniques);
    this.cuts = new CutSearch(
      sizing.buffers.map(({ cost }) => cost),
      this.ceilings,
    );
  }

  get lowerBound(): number {
    return Math.min(this.sizing.sizeAt(this.best), this.sizing.leastSize + this.cuts.lowerBound);
  }

  /** A search that outlasts its first turn gives every other turn to making its best levels smaller. */
  advance(isTurnOver: () => boolean): void {
    if (this.turns++ % 2 === 0 || !this.trimBest(isTurnOver)) this.search(isTurnOver);
  }

  /** Returns whether it took the whole turn. */
  private trimBest(isTurnOver: () => boolean): boolean {
    const { sizing } = this;
    this.finder ??= new CutFinder(sizing);
    if (this.trimming?.trimmer.best !== this.best) {
      const trimmer = new Trimmer(sizing, this.finder.whole, ANY_PERIOD, this.best);
      this.trimming = { trimmer, steps: trimAndExchange(trimmer) };
    }
    const { trimmer, steps } = this.trimming;
    do {
      const { done } = steps.next();
      if (trimmer.best !== this.best) [this.best, this.producer] = [trimmer.best, "exact"];
      if (done) return false;
    } while (!isTurnOver());
    return true;
  }

  private search(isTurnOver: () => boolean): void {
    const { sizing, cuts } = this;
    do {
      const levels = cuts.next(sizing.sizeAt(this.best) - sizing.leastSize - 1, isTurnOver);
      if (levels === "paused") return;
      if (levels === "over") {
        [this.isFinished, this.producer] = [true, "exact"];
        return;
      }
      this.visited++;
      // The run goes on past each blockage, so one visit yields many cuts and live levels too.
      const blockages: Blockage[] = [];
      let count = 0;
      const grown = growUntilLive(sizing, levels, (ring, run) => {
        const blockage = this.techniques.ringBranching ? ring : this.allFull(run);
        count++;
        if (implies(blockage, blockages.at(-1))) blockages[blockages.length - 1] = blockage;
        else if (blockages.length < MOST_CUTS_PER_VISIT) blockages.push(blockage);
      });
      for (const blockage of blockages)
        cuts.add([...blockage].map(([buffer, threshold]) => ({ buffers: [buffer], threshold })));
      if (count > MOST_CUTS_PER_VISIT && blockages.some(({ size }) => size > 1)) this.addStrongCut(levels);
      if (sizing.sizeAt(grown) < sizing.sizeAt(this.best)) [this.best, this.producer] = [grown, "exact"];
    } while (!isTurnOver());
  }

  /** A long iteration sticks once for each slot that it lacks, so its buffers must grow in larger steps. */
  private addStrongCut(levels: Levels): void {
    this.finder ??= new CutFinder(this.sizing);
    const cycle = this.finder.whole.findSlowCycle(levels, ANY_PERIOD);
    if (cycle) this.cuts.add(this.finder.cutFrom(cycle, ANY_PERIOD, isLate));
  }

  private allFull(run: UntimedRun): Blockage {
    const { marking } = run;
    const { buffers, bufferOf } = this.sizing;
    checkTime(marking.arcs.length);
    const full = new Map<number, number>();
    marking.inputs.forEach((inputs, actor) => {
      const lacking = inputs.filter((arc) => marking.lack(arc) > 0);
      if (run.isFinished(actor) || lacking.some((arc) => marking.arcs[arc].kind !== "room")) return;
      for (const arc of lacking) {
        const { channel, consume } = marking.arcs[arc];
        const { data, least, step } = buffers[bufferOf[channel]];
        const needed = marking.tokens[channel] + (data.history ?? 0) + rateAt(consume, marking.started[actor]);
        full.set(bufferOf[channel], Math.ceil((needed - least) / step));
      }
    });
    return full;
  }
}
