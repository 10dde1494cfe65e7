// Adé, Lauwereins and Peperstraete, "Data memory minimisation for synchronous data flow graphs emulated on DSP-FPGA
// targets". Walk round a cycle, directions aside: imagine the channels along the walk full and the others starved.
// If the tokens allow that state, the cycle may deadlock, and the full channel that is cheapest to grow must grow.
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
  /** What curing the cycle would cost on each full channel. */
  readonly prices: ById<number>;
  readonly grown: string;
  readonly capacity: number;
}

/** A cycle in one direction of travel, as indices of buffers. */
interface Walk {
  readonly full: readonly number[];
  readonly starved: readonly number[];
}

const MOST_WALKS = 2000;
const MOST_LISTING_STEPS = 200_000;
const MOST_LISTED_CHANNELS = 500;
/** For `checkTime`: exact arithmetic on one channel costs about as much as visiting this many edges. */
const STEPS_PER_FRACTION = 20;

/** Every simple cycle of the block in both directions; nothing if there are too many. */
function listWalks({ buffers, graph }: Sizing, block: readonly number[]): Walk[] | undefined {
  if (block.length > MOST_LISTED_CHANNELS) return undefined;
  const arcs = block.map((buffer) => buffers[buffer].data);
  checkTime(graph.rounds.length);
  const incident = incidence(graph.rounds.length, arcs);
  const walks: Walk[] = [];
  const path: { arc: number; isAlong: boolean }[] = [];
  const onPath = new Set<number>();
  let steps = 0;
  const extend = (start: number, actor: number): void => {
    onPath.add(actor);
    for (const arc of incident[actor]) {
      const next = arcs[arc].from + arcs[arc].to - actor;
      if (++steps > MOST_LISTING_STEPS || walks.length > MOST_WALKS) return;
      checkTime();
      if (next < start || arc === path.at(-1)?.arc) continue;
      path.push({ arc, isAlong: arcs[arc].from === actor });
      const side = (isAlong: boolean): number[] =>
        path.filter((step) => step.isAlong === isAlong).map((step) => block[step.arc]);
      if (next === start) walks.push({ full: side(true), starved: side(false) });
      else if (!onPath.has(next)) extend(start, next);
      path.pop();
    }
    onPath.delete(actor);
  };
  for (const start of new Set(arcs.flatMap(({ from, to }) => [from, to]))) extend(start, start);
  return steps > MOST_LISTING_STEPS || walks.length > MOST_WALKS ? undefined : walks;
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
  cure(block: readonly number[]): boolean {
    let walks = listWalks(this.sizing, block);
    for (;;) {
      walks &&= walks.filter((walk) => this.shortfall(walk).gte(0));
      const failing = walks ?? this.findFailing(block);
      if (failing.length === 0) return true;
      if (isLate()) return false;
      const liesInside = (walk: Walk): boolean => {
        checkTime(failing.length * walk.full.length);
        return failing.some((other) => other !== walk && walk.full.every((buffer) => other.full.includes(buffer)));
      };
      this.treat(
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
      least + this.levels[buffer] * step - data.produce.total + step - data.tokens,
      this.perIteration(buffer),
    );
  }

  /** The same on a channel that is just too empty to read. */
  private whenStarved(buffer: number): Fraction {
    const { data, step } = this.sizing.buffers[buffer];
    return fraction(data.consume.total - step + (data.tokens % step) - data.tokens, this.perIteration(buffer));
  }

  private shortfall({ full, starved }: Walk): Fraction {
    checkTime(STEPS_PER_FRACTION * (full.length + starved.length));
    const starving = starved.reduce((total, buffer) => total.add(this.whenStarved(buffer)), ZERO);
    return full.reduce((total, buffer) => total.sub(this.whenFull(buffer)), starving);
  }

  private treat(walk: Walk, failing: readonly Walk[]): void {
    const { buffers, graph } = this.sizing;
    const idOf = (buffer: number): string => graph.model.channels[buffers[buffer].data.channel].id;
    const shortfall = this.shortfall(walk);
    const candidates = walk.full.map((buffer) => {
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
      full: walk.full.map(idOf),
      starved: walk.starved.map(idOf),
      shortfall: toRatio(shortfall),
      prices: byId(candidates, (index) => candidates[index].price),
      grown: id,
      capacity: buffers[buffer].least + this.levels[buffer] * buffers[buffer].step,
    });
  }

  /** One failing cycle, if there is any, as a cycle whose shortfall is 0 or more for Bellman–Ford. */
  private findFailing(block: readonly number[]): Walk[] {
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
