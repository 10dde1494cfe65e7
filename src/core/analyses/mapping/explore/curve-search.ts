// A local search for throughput against storage on one number of processors, this project's own. It maps the graph with
// the least live capacities and with ample ones, and gets from the first to the second by growing buffers on the
// critical cycle. Then it varies known designs at random: it changes a few capacities, anneals the mapping briefly, and
// takes away the room that the period does not need.
import { seededIntegers } from "../../../search/random";
import { placesIn } from "../../../graph/lists";
import { growUntilLive, type Levels, type Sizing } from "../../storage";
import { Annealer } from "../annealing";
import { simpleBound } from "../bounds";
import { listSchedules, ordersOf, type ListSchedule, sequenceBy } from "../list-scheduling";
import { isFaster, type TickRatio } from "../tick-ratio";
import { rate } from "../platform-graph";
import type { MappingProblem } from "../problem";
import { Archive, bindingBuffers, type RatedDesign, sizedAt } from "./designs";

/** The search ends after this many variations without a gain, and as many again for each buffer. */
const MOST_IDLE_VARIATIONS = 150;
const STEPS_PER_FIRING = 25;
/** Steps times firings: on a large graph, trying more capacities gains more than annealing longer. */
const MOST_WORK = 60_000;

/** Large buffers grow by more than one level, so that a long staircase takes shape early. */
const strideAt = (level: number): number => 1 + Math.floor(level / 4);

export class CurveSearch {
  readonly archive = new Archive();
  readonly processors: number;
  /** No storage beats it on this many processors. */
  readonly bound: TickRatio;
  private readonly sizing: Sizing;
  private readonly maxSize: number;
  private readonly between = seededIntegers(1);
  private readonly work: Generator<void>;
  isFinished = false;

  constructor(sizing: Sizing, unbounded: MappingProblem, processors: number, maxSize: number) {
    this.sizing = sizing;
    this.processors = processors;
    this.maxSize = maxSize;
    this.bound = simpleBound(unbounded, processors);
    this.work = this.search();
  }

  /** Tries one more design. The first call finds one. */
  advance(): void {
    this.isFinished = this.work.next().done === true;
  }

  private *search(): Generator<void> {
    const { sizing, archive } = this;
    const least = growUntilLive(sizing, sizing.allAt(0));
    const smallest = this.mapAfresh(least);
    archive.offer(smallest);
    yield;
    // From above: with ample room, find a mapping that is fast, and see how little it needs.
    for (let extra = 1, earlier = smallest; isFaster(this.bound, earlier.ratio); extra *= 2) {
      const ample = this.mapAfresh(least.map((level, buffer) => level + extra * this.levelsPerIteration(buffer)));
      archive.offer(ample);
      yield* this.trim(ample);
      if (extra > 2 && !isFaster(ample.ratio, earlier.ratio)) break;
      earlier = ample;
    }
    yield* this.climb(smallest);
    for (let idle = 0; idle < MOST_IDLE_VARIATIONS * (1 + sizing.buffers.length) && !this.isAtBothBounds(); idle++) {
      const design = this.vary();
      if (design && archive.offer(design)) {
        idle = 0;
        yield* this.trim(design);
      }
      yield;
    }
  }

  private isAtBothBounds(): boolean {
    const [{ size, ratio }] = this.archive.steps;
    return size === this.sizing.leastSize && !isFaster(this.bound, ratio);
  }

  private levelsPerIteration(buffer: number): number {
    const { data, step } = this.sizing.buffers[buffer];
    return Math.ceil((data.produce.total * this.sizing.graph.rounds[data.from]) / step);
  }

  private anneal(problem: MappingProblem, levels: Levels, schedule: ListSchedule): RatedDesign {
    const steps = Math.min(MOST_WORK / problem.ticks.length, STEPS_PER_FIRING * problem.ticks.length);
    const cooling = { steps, startTemperature: this.between(1, 30) / 100, goal: this.bound };
    const annealer = new Annealer(problem, Math.min(this.processors, problem.ticks.length), this.between);
    return { ...annealer.improve(schedule, cooling), levels, size: this.sizing.sizeAt(levels) };
  }

  /** Anneals the fastest of the list schedules, and of the one given. */
  private mapAfresh(levels: Levels, inherited?: ListSchedule): RatedDesign {
    const problem = sizedAt(this.sizing, levels);
    const schedules = listSchedules(problem, Math.max(1, Math.min(this.processors, problem.ticks.length)));
    const { schedule } = [...(inherited ? [inherited] : []), ...schedules]
      .map((candidate) => ({ schedule: candidate, ratio: rate(problem, ordersOf(candidate)).ratio }))
      .reduce((one, other) => (isFaster(other.ratio, one.ratio) ? other : one));
    return this.anneal(problem, levels, schedule);
  }

  /** Keeps as much of the schedule's sequence as the new capacities allow. Nothing if they deadlock. */
  private refit(problem: MappingProblem, { sequence, processorOf }: ListSchedule): ListSchedule | undefined {
    const fitted = sequenceBy(problem, placesIn(sequence));
    return fitted.length === sequence.length ? { sequence: fitted, processorOf } : undefined;
  }

  private *climb(start: RatedDesign): Generator<void> {
    const { archive } = this;
    const top = Math.min(this.maxSize, archive.steps[archive.steps.length - 1].size);
    for (let design = start; design.size < top && isFaster(this.bound, design.ratio); ) {
      const levels = design.levels.with(...this.growth(design));
      design = this.mapAfresh(levels, design);
      if (archive.offer(design)) yield* this.trim(design);
      yield;
    }
  }

  /** A buffer to grow, mostly one on the critical cycle, and its new level. */
  private growth(design: RatedDesign): [buffer: number, level: number] {
    const { sizing, between } = this;
    const binding = between(0, 3) > 0 ? bindingBuffers(sizing, sizedAt(sizing, design.levels), design) : [];
    const buffer = binding.length > 0 ? this.pick(binding) : between(0, sizing.buffers.length - 1);
    return [buffer, design.levels[buffer] + between(1, strideAt(design.levels[buffer]))];
  }

  /** Takes away all room that the design's period does not need. */
  private *trim(start: RatedDesign): Generator<void> {
    const { sizing } = this;
    let design = start;
    for (const buffer of sizing.buffers.keys()) {
      for (let stride = 1; stride >= 1 && design.levels[buffer] > 0; ) {
        const levels = design.levels.with(buffer, Math.max(0, design.levels[buffer] - stride));
        const problem = sizedAt(sizing, levels);
        const schedule = this.refit(problem, design);
        const ratio = schedule && rate(problem, ordersOf(schedule)).ratio;
        const smaller =
          schedule && ratio?.tokens ? { ...schedule, ratio, levels, size: sizing.sizeAt(levels) } : undefined;
        if (smaller) this.archive.offer(smaller);
        const isAsFast = smaller && !isFaster(design.ratio, smaller.ratio);
        if (isAsFast) design = smaller;
        stride = isAsFast ? 2 * stride : Math.floor(stride / 4);
        yield;
      }
    }
  }

  private vary(): RatedDesign | undefined {
    const { sizing, archive, between } = this;
    const pool = (between(0, 2) > 0 ? archive.steps : archive.all).filter(({ size }) => size <= this.maxSize);
    const parent = pool.length > 0 ? this.pick(pool) : archive.steps[0];
    let { levels } = parent;
    for (let changes = sizing.buffers.length > 0 ? between(0, 3) : 0; changes > 0; changes--) {
      const roomy = [...levels.keys()].filter((buffer) => levels[buffer] > 0);
      const shrunk = roomy.length > 0 && between(0, 1) === 0 ? this.pick(roomy) : -1;
      if (shrunk < 0) levels = levels.with(...this.growth(parent));
      else levels = levels.with(shrunk, levels[shrunk] - between(1, strideAt(levels[shrunk])));
    }
    const problem = sizedAt(sizing, levels);
    const schedule = this.refit(problem, between(0, 4) > 0 ? parent : this.pick(archive.steps));
    return schedule && (between(0, 4) > 0 ? this.anneal(problem, levels, schedule) : this.mapAfresh(levels, schedule));
  }

  private pick<Item>(items: readonly Item[]): Item {
    return items[this.between(0, items.length - 1)];
  }
}
