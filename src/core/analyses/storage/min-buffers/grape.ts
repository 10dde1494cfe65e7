// The buffer sizing rule of the GRAPE tool: Adé, Lauwereins and Peperstraete, "Data memory minimisation for synchronous
// data flow graphs emulated on DSP-FPGA targets".
//
// Go round a cycle, ignoring the directions of its channels. Suppose that the channels that point forwards are too full
// to write, and the others too empty to read. If the initial tokens allow that state, the cycle fails the test: it may
// deadlock, so the full channel that is cheapest to grow must grow. Passing is sufficient for liveness but not
// necessary, so the total can exceed the least.
import { positiveCycle } from "../../../graph/bellman-ford";
import { type ById, byId } from "../../../model/model";
import { type Fraction, fraction, type Ratio, toRatio, ZERO } from "../../../model/ratio";
import { checkTime, isLate } from "../../../search/budget";
import type { Sizing } from "../sizing";
import { incidence } from "./blocks";

export interface GrapeStep {
  readonly full: readonly string[];
  readonly starved: readonly string[];
  readonly shortfall: Ratio;
  /** For each full channel, the storage that it would take to make the cycle pass the test by growing that one. */
  readonly prices: ById<number>;
  readonly grown: string;
  readonly capacity: number;
}

/** A cycle in one direction of travel, as indices of buffers. */
interface OrientedCycle {
  readonly full: readonly number[];
  readonly starved: readonly number[];
}

const MOST_CYCLES = 2000;
const MOST_LISTING_STEPS = 200_000;
const MOST_LISTED_CHANNELS = 500;
/** For `checkTime`: exact arithmetic on one channel costs about as much as visiting this many edges. */
const STEPS_PER_FRACTION = 20;

/** Every simple cycle of the block in both directions; nothing if there are too many. */
function listCycles({ buffers, graph }: Sizing, block: readonly number[]): OrientedCycle[] | undefined {
  if (block.length > MOST_LISTED_CHANNELS) return undefined;
  const arcs = block.map((buffer) => buffers[buffer].data);
  checkTime(graph.rounds.length);
  const incident = incidence(graph.rounds.length, arcs);
  const cycles: OrientedCycle[] = [];
  const path: { arc: number; isAlong: boolean }[] = [];
  const onPath = new Set<number>();
  let steps = 0;
  const extend = (start: number, actor: number): void => {
    onPath.add(actor);
    for (const arc of incident[actor]) {
      const next = arcs[arc].from + arcs[arc].to - actor;
      if (++steps > MOST_LISTING_STEPS || cycles.length > MOST_CYCLES) return;
      checkTime();
      if (next < start || arc === path.at(-1)?.arc) continue;
      path.push({ arc, isAlong: arcs[arc].from === actor });
      const side = (isAlong: boolean): number[] =>
        path.filter((step) => step.isAlong === isAlong).map((step) => block[step.arc]);
      if (next === start) cycles.push({ full: side(true), starved: side(false) });
      else if (!onPath.has(next)) extend(start, next);
      path.pop();
    }
    onPath.delete(actor);
  };
  for (const start of new Set(arcs.flatMap(({ from, to }) => [from, to]))) extend(start, start);
  return steps > MOST_LISTING_STEPS || cycles.length > MOST_CYCLES ? undefined : cycles;
}

export class Grape {
  readonly levels: number[];
  readonly steps: GrapeStep[] = [];
  private readonly sizing: Sizing;

  constructor(sizing: Sizing) {
    this.sizing = sizing;
    this.levels = [...sizing.allAt(0)];
  }

  /** Grows buffers until no cycle of the block fails, or until the time limit. Returns whether it finished. */
  growBlock(block: readonly number[]): boolean {
    let cycles = listCycles(this.sizing, block);
    for (;;) {
      cycles &&= cycles.filter((cycle) => this.shortfall(cycle).gte(0));
      const failing = cycles ?? this.findFailing(block);
      if (failing.length === 0) return true;
      if (isLate()) return false;
      const liesInside = (cycle: OrientedCycle): boolean => {
        checkTime(failing.length * cycle.full.length);
        return failing.some((other) => other !== cycle && cycle.full.every((buffer) => other.full.includes(buffer)));
      };
      this.growCheapest(
        failing.toSorted((one, other) => one.full.length - other.full.length).find(liesInside) ?? failing[0],
        failing,
      );
    }
  }

  private perIteration(buffer: number): number {
    const { data } = this.sizing.buffers[buffer];
    return data.produce.total * this.sizing.graph.rounds[data.from];
  }

  /** Tokens above the initial ones, in iterations, on a channel that is just too full to write. */
  private whenFull(buffer: number): Fraction {
    const { data, least, step } = this.sizing.buffers[buffer];
    return fraction(
      least + this.levels[buffer] * step - (data.history ?? 0) - data.produce.total + step - data.tokens,
      this.perIteration(buffer),
    );
  }

  /** The same on a channel that is just too empty to read. */
  private whenStarved(buffer: number): Fraction {
    const { data, step } = this.sizing.buffers[buffer];
    return fraction(data.consume.total - step + (data.tokens % step) - data.tokens, this.perIteration(buffer));
  }

  private shortfall({ full, starved }: OrientedCycle): Fraction {
    checkTime(STEPS_PER_FRACTION * (full.length + starved.length));
    const starving = starved.reduce((total, buffer) => total.add(this.whenStarved(buffer)), ZERO);
    return full.reduce((total, buffer) => total.sub(this.whenFull(buffer)), starving);
  }

  private growCheapest(cycle: OrientedCycle, failing: readonly OrientedCycle[]): void {
    const { buffers, graph } = this.sizing;
    const idOf = (buffer: number): string => graph.model.channels[buffers[buffer].data.channel].id;
    const shortfall = this.shortfall(cycle);
    const candidates = cycle.full.map((buffer) => {
      const growth = 1 + Number(shortfall.mul(fraction(this.perIteration(buffer), buffers[buffer].step)).floor().n);
      checkTime(failing.length);
      const uses = failing.filter(({ full }) => full.includes(buffer)).length;
      return { id: idOf(buffer), buffer, growth, price: growth * buffers[buffer].cost, uses };
    });
    const [{ id, buffer, growth }] = candidates.toSorted(
      (one, other) => one.price - other.price || other.uses - one.uses,
    );
    this.levels[buffer] += growth;
    this.steps.push({
      full: cycle.full.map(idOf),
      starved: cycle.starved.map(idOf),
      shortfall: toRatio(shortfall),
      prices: byId(candidates, (index) => candidates[index].price),
      grown: id,
      capacity: buffers[buffer].least + this.levels[buffer] * buffers[buffer].step,
    });
  }

  /** One failing cycle, if there is any, as a cycle whose shortfall is 0 or more for Bellman–Ford. */
  private findFailing(block: readonly number[]): OrientedCycle[] {
    checkTime(STEPS_PER_FRACTION * block.length + this.sizing.graph.rounds.length);
    const unit = block.reduce((common, buffer) => common.lcm(this.perIteration(buffer)), fraction(1));
    // Scaled up and raised by one, a total of exactly 0 turns positive and no negative one does.
    const whole = (weight: Fraction): bigint => weight.s * weight.mul(unit).n * BigInt(2 * block.length + 1) + 1n;
    const edges = block.flatMap((buffer) => {
      const { from, to } = this.sizing.buffers[buffer].data;
      return [
        { buffer, from, to, isAlong: true, weight: whole(this.whenFull(buffer).neg()) },
        { buffer, from: to, to: from, isAlong: false, weight: whole(this.whenStarved(buffer)) },
      ];
    });
    const cycle = positiveCycle(
      this.sizing.graph.rounds.map(() => 0n),
      edges,
    );
    const side = (isAlong: boolean): number[] =>
      (cycle ?? []).filter((edge) => edge.isAlong === isAlong).map(({ buffer }) => buffer);
    return cycle ? [{ full: side(true), starved: side(false) }] : [];
  }
}
