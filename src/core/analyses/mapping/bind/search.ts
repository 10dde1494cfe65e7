// The search for a design: first the shortest period, and then little storage at that period. Without feedback and
// paces the period is the busiest core's load, so balancing the loads settles it.
import type { Fraction } from "../../../model/ratio";
import { millisecondsLeft, startTurn } from "../../../search/budget";
import { seededIntegers } from "../../../search/random";
import { firstBound, type PeriodBound, sharpened } from "./bounds";
import type { Design, DesignProducer, Designer, Sized } from "./designer";
import { fold, unfold } from "./folding";
import { PeriodSearch } from "./period-search";
import type { Binding } from "./problem";
import { withSlack } from "./room";
import { StorageSearch } from "./storage-search";

/** The rest of the time is kept for the storage. */
const SHARE_FOR_PERIOD = 0.75;
/** Of an iteration's flow, as room for a first design, and as the run-in that fills it. */
const FIRST_SLACK = 1 / 8;

export class DesignSearch {
  best: Design | undefined;
  /** In ticks. */
  bound: Fraction;
  /** Whether the search for the period had to stop for lack of time. */
  wasHurried = false;
  private readonly designer: Designer;
  private readonly isQuick: boolean;
  private readonly first: PeriodBound;
  private readonly between = seededIntegers(1);

  constructor(designer: Designer, isQuick = false) {
    this.designer = designer;
    this.isQuick = isQuick;
    this.first = firstBound(designer.problem);
    this.bound = this.first.bound;
  }

  /** Yields between its steps, from the first design on. */
  *run(): Generator<void> {
    const { designer, first } = this;
    this.schedule(first.binding);
    yield;
    // With feedback, a few list schedules gain far more than the last bit of balance, and take less time.
    if (designer.firings.hasCycles && !this.isQuick) yield* this.shortenPeriod(first.binding, true);
    const { binding, bound } = sharpened(designer.problem, designer.firings, first, this.isQuick);
    this.bound = bound;
    yield;
    if (binding !== first.binding) this.schedule(binding);
    if (designer.firings.hasCycles) yield* this.shortenPeriod(binding, this.isQuick);
    yield* this.shrinkStorage();
  }

  private offer(sized: Sized | undefined, producedBy: DesignProducer): void {
    const { best } = this;
    if (!sized) return;
    const design = this.designer.rate(sized, producedBy);
    if (!best || (design.period.compare(best.period) || design.size - best.size) < 0) this.best = design;
  }

  private schedule(binding: Binding): void {
    const { designer } = this;
    const room = withSlack(designer.firings, designer.live, FIRST_SLACK);
    const guide = designer.listSchedule(binding, room, designer.even, FIRST_SLACK);
    this.offer(guide && designer.fit(guide), "list-scheduling");
  }

  private *shortenPeriod(balanced: Binding, isQuick: boolean): Generator<void> {
    if (this.best?.period.equals(this.bound)) return;
    const { designer } = this;
    const folding = fold(designer.firings);
    const goal = Math.ceil((this.bound.valueOf() * designer.stepsPerTick) / folding.repeats);
    const search = new PeriodSearch(folding.folded, goal, this.between);
    let offered = Infinity;
    const offerBest = (producedBy: DesignProducer): void => {
      const table = search.best?.table;
      if (!table || table.period >= offered) return;
      offered = table.period;
      this.offer(designer.fit(unfold(designer.firings, folding, table)), producedBy);
    };
    const isOver = startTurn(SHARE_FOR_PERIOD * millisecondsLeft());
    const binding = folding.kept.map((actor) => balanced[actor]);
    for (const steps = search.list(binding, isQuick ? 4 : undefined); !isOver() && !steps.next().done; ) yield;
    offerBest("list-scheduling");
    for (const isRoundOver of isQuick ? [] : search.improve()) {
      if (isOver() || this.best?.period.equals(this.bound)) break;
      if (isRoundOver) offerBest("annealing");
      yield;
    }
    this.wasHurried = isOver();
    offerBest("annealing");
    yield;
  }

  private *shrinkStorage(): Generator<void> {
    if (!this.best) return;
    const search = new StorageSearch(this.designer, this.best, this.between);
    const { producedBy } = this.best;
    let offered = search.best;
    const steps = search.run(this.isQuick);
    for (let isDone = false; !isDone; yield) {
      isDone = steps.next().done === true;
      if (search.best.size < offered.size) this.offer(search.best, producedBy);
      offered = search.best;
    }
  }
}
