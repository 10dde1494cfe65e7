// The least live capacities of one block. When a run sticks, one of the full channels on a ring of waiting actors must
// grow: that is a cut. The cheapest levels that escape all cuts and run through are optimal.
import type { UntimedRun } from "../../../graph/untimed";
import { checkTime } from "../../../search/budget";
import { CutSearch } from "../cut-search";
import { type Blockage, growUntilLive } from "../live-levels";
import type { Levels, Sizing } from "../sizing";
import { type BoundChoice, ceilings, quickLevels } from "./bounds";

export interface SearchChoice extends BoundChoice {
  /** Branch on one ring, and not on every full channel of every actor that has its inputs. */
  readonly ringBranching: boolean;
}

/** What can give live capacities, from the crudest on. All but the last two are fall-backs. */
export const PRODUCERS = ["whole-iteration", "greedy-growth", "quick-schedule", "grape", "exact"] as const;
export type Producer = (typeof PRODUCERS)[number];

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
  private readonly choice: SearchChoice;
  private readonly cuts: CutSearch;

  constructor(sizing: Sizing, choice: SearchChoice) {
    this.sizing = sizing;
    this.choice = choice;
    const quick = quickLevels(sizing);
    this.best = quick ?? growUntilLive(sizing, sizing.allAt(0));
    this.producer = quick ? "quick-schedule" : "greedy-growth";
    this.quickSize = sizing.sizeAt(this.best);
    this.ceilings = ceilings(sizing, this.best, choice);
    this.cuts = new CutSearch(
      sizing.buffers.map(({ cost }) => cost),
      this.ceilings,
    );
  }

  get lowerBound(): number {
    return Math.min(this.sizing.sizeAt(this.best), this.sizing.leastSize + this.cuts.lowerBound);
  }

  advance(isTurnOver: () => boolean): void {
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
      const grown = growUntilLive(sizing, levels, (ring, run) => {
        const entries = [...(this.choice.ringBranching ? ring : this.allFull(run))].sort(
          ([one], [other]) => one - other,
        );
        cuts.add({ variables: entries.map(([buffer]) => buffer), thresholds: entries.map(([, level]) => level) });
      });
      if (sizing.sizeAt(grown) < sizing.sizeAt(this.best)) [this.best, this.producer] = [grown, "exact"];
    } while (!isTurnOver());
  }

  private allFull({ marking }: UntimedRun): Blockage {
    const { buffers, bufferOf, graph } = this.sizing;
    checkTime(marking.arcs.length);
    const full = new Map<number, number>();
    marking.inputs.forEach((inputs, actor) => {
      const lacking = inputs.filter((arc) => marking.lack(arc) > 0);
      if (marking.started[actor] === graph.rounds[actor] || lacking.some((arc) => marking.arcs[arc].kind !== "room"))
        return;
      for (const arc of lacking) {
        const { channel } = marking.arcs[arc];
        const { data, least, step } = buffers[bufferOf[channel]];
        full.set(bufferOf[channel], Math.ceil((marking.tokens[channel] + data.produce.total - least) / step));
      }
    });
    return full;
  }
}
