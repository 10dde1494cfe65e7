// Throughput against storage for whole actors on one number of cores. The fast end is the very design that `bind` finds.
// The small end comes from list scheduling within the least live room, and from `bind`'s search for the period with
// that room as capacities. The gaps between known designs are then filled, the widest first, by its search for storage.
import type { Fraction } from "../../../model/ratio";
import { now } from "../../../search/budget";
import { seededIntegers } from "../../../search/random";
import { type Design, type Designer, type Sized } from "../bind/designer";
import { Firings } from "../bind/firings";
import { PeriodSearch } from "../bind/period-search";
import { checkedDesign, type RatedDeployment } from "../bind/result";
import { DesignSearch } from "../bind/search";
import { StorageSearch } from "../bind/storage-search";
import { rescaled } from "../bind/timetable";

export interface CheckedDesign extends Design {
  readonly rated: RatedDeployment;
}

/** Every design carries its orders, so a graph with many firings gets fewer of them. */
const FIRINGS_FOR_GAPS = 100_000;
const MOST_GAPS = 24;
/** Of the patience that `bind` has. */
const PATIENCE = 0.2;
/** Only up to so many firings is the smallest design annealed. */
const MOST_FIRINGS_ANNEALED = 2000;

export class WholeActorCurve {
  /** By rising size and falling period. */
  steps: readonly CheckedDesign[] = [];
  isFinished = false;
  readonly designer: Designer;
  private readonly fastest: DesignSearch;
  private readonly between = seededIntegers(1);
  private readonly work: Generator<void>;
  private caughtUpWith: Design | undefined;
  private millisecondsPerCheck = 0;

  constructor(designer: Designer) {
    this.designer = designer;
    this.fastest = new DesignSearch(this.designer);
    this.work = this.search();
  }

  /** In ticks. No storage beats it. */
  get bound(): Fraction {
    return this.fastest.bound;
  }

  get wasHurried(): boolean {
    return this.fastest.wasHurried;
  }

  /** The first call finds a design. */
  advance(): void {
    this.isFinished = this.work.next().done === true;
  }

  /** Takes in what the search for the fast end has found so far. */
  catchUp(): void {
    const { best } = this.fastest;
    if (best) this.add(best);
    this.caughtUpWith = best;
  }

  get millisecondsToCatchUp(): number {
    return this.fastest.best === this.caughtUpWith ? 0 : this.millisecondsPerCheck;
  }

  private add(design: Design): void {
    const covers = (one: Design, other: Design): boolean => one.size <= other.size && one.period.lte(other.period);
    if (this.steps.some((step) => covers(step, design))) return;
    const began = now();
    const checked = { ...design, rated: checkedDesign(this.designer.problem, this.designer.firings, design) };
    this.millisecondsPerCheck = now() - began;
    const kept = this.steps.filter((step) => !covers(design, step));
    this.steps = [...kept, checked].sort((one, other) => one.size - other.size);
  }

  private offer(sized: Sized | undefined): void {
    if (sized) this.add(this.designer.rate(sized, "list-scheduling"));
  }

  private *search(): Generator<void> {
    const fastEnd = this.fastest.run();
    fastEnd.next();
    this.catchUp();
    yield;
    this.scheduleSmallest();
    yield;
    yield* fastEnd;
    this.catchUp();
    this.scheduleSmallest();
    yield* this.annealSmallest();
    yield* this.fillGaps();
  }

  private scheduleSmallest(): void {
    const { designer } = this;
    const guide = designer.listSchedule(this.steps[this.steps.length - 1].table.binding, designer.live);
    this.offer(guide && designer.fitWithin(guide, designer.live));
  }

  private *annealSmallest(): Generator<void> {
    const { designer } = this;
    const { counts, phases, times, paces, coreCount, total } = designer.firings;
    if (this.steps.length === 1 || total > MOST_FIRINGS_ANNEALED) return;
    const [{ room, table }] = this.steps;
    const buffers = designer.firings.buffers.map((buffer, at) => ({ ...buffer, limit: room[at] }));
    const bounded = new Firings({ counts, phases, times, paces, coreCount, buffers });
    const search = new PeriodSearch(bounded, this.steps[this.steps.length - 1].table.period, this.between);
    yield* search.list(table.binding);
    for (const steps = search.improve(PATIENCE); !steps.next().done; ) yield;
    this.offer(search.best && designer.trim(designer.sized(search.best.table)));
  }

  private *fillGaps(): Generator<void> {
    const { designer } = this;
    const tried = new Set<number>();
    for (let gap = 0; gap < Math.min(MOST_GAPS, FIRINGS_FOR_GAPS / designer.firings.total); gap++) {
      // Each gap offers two periods: the one midway, and where that gains nothing, the one just short of its slow end.
      const candidates = this.steps.slice(1).flatMap((fast, at) => {
        const slow = this.steps[at];
        const fall = slow.table.period - fast.table.period;
        const area = (fast.size - slow.size - 1) * fall;
        return [
          { fast, area, period: fast.table.period + Math.floor(fall / 2) },
          { fast, area: area / 4, period: slow.table.period - 1 },
        ];
      });
      const open = candidates.filter(({ area, period }) => area > 0 && !tried.has(period));
      if (open.length === 0) return;
      const { fast, period } = open.reduce((widest, other) => (other.area > widest.area ? other : widest));
      tried.add(period);
      const start = designer.fit(rescaled(fast.table, period), period, period);
      if (!start) continue;
      const search = new StorageSearch(designer, start, this.between);
      yield* search.sweep();
      yield* search.vary(PATIENCE);
      this.offer(designer.fitWithin(search.best.table, search.best.room));
    }
  }
}
