// The firings of one iteration, numbered actor by actor, with the times that the search works with.
import { componentsOf } from "../../../graph/edge-list";
import { groupIndices, sum } from "../../../graph/integers";
import type { Arc } from "../../../graph/net";
import { firingOf, movedBy, rateAt } from "../../../graph/rates";
import { checkTime } from "../../../search/budget";
import { CoreLoads, type Demands, demandsOf } from "./core-loads";
import { arcsWith, type Binding, type BindProblem, type Buffer, type CoreTimes, longestIteration } from "./problem";

/** Every firing's last producer on each arc. Those of firing v are `first[v]` … `first[v + 1] − 1`. */
export interface Dependences {
  readonly first: Int32Array;
  readonly source: Int32Array;
  /** How many iterations earlier the producer fires. */
  readonly distance: Float64Array;
}

export type Workload = Pick<BindProblem, "counts" | "phases" | "times" | "paces" | "buffers"> & {
  readonly coreCount: number;
};

export class Firings implements Workload, Demands {
  readonly counts: readonly number[];
  readonly phases: readonly number[];
  readonly times: CoreTimes;
  readonly paces: readonly number[];
  readonly buffers: readonly Buffer[];
  readonly coreCount: number;
  readonly total: number;
  /** For each actor and core, its work in one iteration. */
  readonly work: Demands["work"];
  readonly paced: Demands["paced"];
  /** The number of each actor's first firing. */
  readonly first: number[] = [];
  readonly actorOf: Int32Array;
  /** Tokens, and the room that the model itself bounds. */
  readonly arcs: readonly Arc[];
  /** The strongly connected parts, in the order of the flow. */
  readonly parts: readonly (readonly number[])[];
  readonly partOf: readonly number[];
  /** The arcs inside those parts. The others limit no period, since a longer warm-up satisfies them. */
  readonly feedback: readonly Arc[];
  private readonly known = new WeakMap<readonly Arc[], Dependences>();

  constructor({ counts, phases, times, paces, buffers, coreCount }: Workload) {
    this.counts = counts;
    this.phases = phases;
    this.times = times;
    this.paces = paces;
    this.buffers = buffers;
    this.coreCount = coreCount;
    this.total = sum(counts);
    ({ work: this.work, paced: this.paced } = demandsOf({ times, counts, paces }, coreCount));
    this.actorOf = new Int32Array(this.total);
    for (let [actor, next] = [0, 0]; actor < counts.length; next += counts[actor++]) {
      this.first.push(next);
      this.actorOf.fill(actor, next, next + counts[actor]);
    }
    this.arcs = arcsWith(buffers);
    const { count, componentOf } = componentsOf(counts.length, this.arcs);
    this.partOf = componentOf;
    this.parts = groupIndices(count, componentOf, (part) => part);
    this.feedback = this.arcs.filter(({ from, to }) => componentOf[from] === componentOf[to]);
  }

  /** Whether anything but the cores' loads can limit the period. */
  get hasCycles(): boolean {
    return this.feedback.length > 0 || this.paced.length > 0;
  }

  /** About what one pass over the firings and their arcs costs, by which searches ration their steps. */
  get passCost(): number {
    return 30 + this.total + this.dependences(this.arcs).first[this.total] / 2;
  }

  /** The tokens that pass in one iteration. */
  flowOf({ from, produce }: Arc): number {
    return (produce.total * this.counts[from]) / this.phases[from];
  }

  busiestLoad(binding: Binding): number {
    return Math.max(1, new CoreLoads(this, binding).busiest);
  }

  durations(binding: Binding, times: CoreTimes = this.times): Float64Array {
    const durations = new Float64Array(this.total);
    binding.forEach((core, actor) => {
      const ticks = times[actor][core] ?? [];
      const [first, count] = [this.first[actor], this.counts[actor]];
      for (let firing = 0; firing < count; firing++) durations[first + firing] = ticks[firing % ticks.length];
    });
    return durations;
  }

  /** An actor's firings end in order, so a firing that needs no later producer than the one before it gets no edge. */
  dependences(arcs: readonly Arc[]): Dependences {
    const known = this.known.get(arcs);
    if (known) return known;
    const first = new Int32Array(this.total + 1);
    const most = sum(arcs.map(({ from, to }) => Math.min(this.counts[from], this.counts[to])));
    const [source, distance] = [new Int32Array(most), new Float64Array(most)];
    let edges = 0;
    groupIndices(this.counts.length, arcs, ({ to }) => to).forEach((inputs, actor) => {
      checkTime(inputs.length * this.counts[actor]);
      const awaited = inputs.map((arc) => lastProducer(arcs[arc], -1));
      for (let firing = 0; firing < this.counts[actor]; firing++) {
        for (let input = 0; input < inputs.length; input++) {
          const arc = arcs[inputs[input]];
          if (rateAt(arc.consume, firing) === 0) continue;
          const producer = lastProducer(arc, firing);
          if (producer === awaited[input]) continue;
          awaited[input] = producer;
          const iteration = Math.floor(producer / this.counts[arc.from]);
          source[edges] = this.first[arc.from] + producer - iteration * this.counts[arc.from];
          distance[edges++] = -iteration;
        }
        first[this.first[actor] + firing + 1] = edges;
      }
    });
    this.known.set(arcs, { first, source, distance });
    return { first, source, distance };
  }
}

/** The last firing of the arc's producer that must end before this firing of its consumer. Both may be negative. */
export const lastProducer = ({ produce, consume, tokens }: Arc, firing: number): number =>
  firingOf(produce, movedBy(consume, firing + 1) - tokens - 1);

/** The first firing of the arc's consumer that must wait for the end of this firing of its producer. */
export const firstConsumer = ({ produce, consume, tokens }: Arc, firing: number): number =>
  firingOf(consume, movedBy(produce, firing) + tokens);

/** Periods with a denominator up to 6 are whole at this scale. */
const FINE_SCALE = 60;
/** Leaves room for start times that lie hundreds of iterations apart. */
const LONGEST_ITERATION = 2 ** 43;

/**
 * The search times firings in steps of its own, in which none takes 0. Firings that start together are then independent,
 * so that start times alone give an order. Every period that is reported comes from the true times.
 */
export function searchFirings(problem: BindProblem): { firings: Firings; stepsPerTick: number } {
  const { counts, times, paces } = problem;
  const instant = sum(times.map((byCore, actor) => (byCore.some((ticks) => ticks?.includes(0)) ? counts[actor] : 0)));
  const most = LONGEST_ITERATION / Math.max(1, longestIteration(problem));
  const stepsPerTick = Math.min(FINE_SCALE * (1 + instant), most >= 1 ? Math.floor(most) : most);
  const inSteps = (ticks: number): number => Math.max(1, Math.round(ticks * stepsPerTick));
  const firings = new Firings({
    ...problem,
    coreCount: problem.cores.length,
    times: times.map((byCore) => byCore.map((ticks) => ticks?.map(inSteps))),
    paces: paces.map((pace) => pace && inSteps(pace)),
  });
  return { firings, stepsPerTick };
}
