// Simulated annealing (Kirkpatrick, Gelatt and Vecchi, "Optimization by simulated annealing") over list schedules. A
// step moves an actor within the sequence, moves it to another processor, or swaps the processors of two actors. A step
// that lengthens the period is kept with a chance that falls as the temperature does.
import { filled, sum } from "../../graph/integers";
import { isLate } from "../../search/budget";
import { isFaster, type TickRatio, DEADLOCK } from "./tick-ratio";
import { PlatformGraph } from "./platform-graph";
import type { MappingProblem } from "./problem";
import { inseparableGroups } from "./bounds";
import type { ListSchedule } from "./list-scheduling";

export interface RatedListSchedule extends ListSchedule {
  readonly ratio: TickRatio;
}

export interface Cooling {
  readonly steps: number;
  /** The first temperature, in mean actor times. */
  readonly startTemperature: number;
  /** Good enough to stop at. */
  readonly goal: TickRatio;
}

type RandomInteger = (least: number, most: number) => number;

const FINAL_TEMPERATURE_SHARE = 0.03;
const STEPS_BETWEEN_CLOCK_READINGS = 8;

export class Annealer {
  private readonly problem: MappingProblem;
  private readonly processors: number;
  private readonly between: RandomInteger;
  private readonly graph: PlatformGraph;
  private readonly groupOf: number[][];
  /** For each actor, those joined to it by an edge without tokens, which it may not pass in the sequence. */
  private readonly tokenlessNeighbours: Set<number>[];
  private readonly previous: Int32Array;
  private readonly isFirst: Uint8Array;
  private readonly lastOn: Int32Array;
  private readonly loads: Float64Array;
  private sequence: number[] = [];
  private processorOf: number[] = [];
  private readonly areApart = (one: number, other: number): boolean =>
    this.processorOf[one] !== this.processorOf[other];

  constructor(problem: MappingProblem, processors: number, between: RandomInteger) {
    const actors = problem.ticks.length;
    this.problem = problem;
    this.processors = processors;
    this.between = between;
    this.graph = new PlatformGraph(problem);
    this.groupOf = filled(actors, []);
    for (const group of inseparableGroups(problem)) for (const actor of group) this.groupOf[actor] = group;
    this.tokenlessNeighbours = problem.ticks.map(() => new Set());
    for (const { from, to, tokens } of problem.channelEdges) {
      if (tokens > 0) continue;
      this.tokenlessNeighbours[from].add(to);
      this.tokenlessNeighbours[to].add(from);
    }
    this.previous = new Int32Array(actors);
    this.isFirst = new Uint8Array(actors);
    this.lastOn = new Int32Array(processors);
    this.loads = new Float64Array(processors);
  }

  /** The best schedule met on the way, which is no worse than the start once its inseparable groups are together. */
  improve(start: ListSchedule, { steps, startTemperature, goal }: Cooling): RatedListSchedule {
    const { between, problem } = this;
    this.sequence = [...start.sequence];
    this.processorOf = this.groupOf.map(([leader]) => start.processorOf[leader]);
    let ratio = this.rateUpTo(Infinity);
    let best: RatedListSchedule = { sequence: [...this.sequence], processorOf: [...this.processorOf], ratio };
    let temperature = (startTemperature * sum(problem.ticks)) / problem.ticks.length;
    const cooling = FINAL_TEMPERATURE_SHARE ** (1 / steps);
    for (let step = 0; step < steps && this.processors > 1 && isFaster(goal, best.ratio); step++) {
      if (step % STEPS_BETWEEN_CLOCK_READINGS === 0 && isLate()) break;
      temperature *= cooling;
      const undo = between(0, 2) === 0 ? this.reorder() : this.relocate();
      if (!undo) continue;
      const next = this.rateUpTo(ratio.ticks / ratio.tokens - temperature * Math.log(between(1, 4096) / 4096));
      if (next === DEADLOCK) undo();
      else ratio = next;
      if (isFaster(ratio, best.ratio))
        best = { sequence: [...this.sequence], processorOf: [...this.processorOf], ratio };
    }
    return best;
  }

  private shift(from: number, to: number): void {
    this.sequence.splice(to, 0, ...this.sequence.splice(from, 1));
  }

  /** Each move returns the way to undo it, or nothing if it changed nothing. */
  private reorder(from = this.between(0, this.sequence.length - 1)): (() => void) | undefined {
    const { sequence } = this;
    const neighbours = this.tokenlessNeighbours[sequence[from]];
    let [low, high] = [from, from];
    while (low > 0 && !neighbours.has(sequence[low - 1])) low--;
    while (high + 1 < sequence.length && !neighbours.has(sequence[high + 1])) high++;
    const to = this.between(low, high);
    if (to === from) return undefined;
    this.shift(from, to);
    return () => this.shift(to, from);
  }

  private relocate(): (() => void) | undefined {
    const { between, groupOf, processorOf, sequence } = this;
    const place = between(0, sequence.length - 1);
    const moved = groupOf[sequence[place]];
    const swapped = between(0, 1) === 0 ? groupOf[between(0, processorOf.length - 1)] : [];
    const from = processorOf[moved[0]];
    const to =
      swapped.length > 0 ? processorOf[swapped[0]] : (from + between(1, this.processors - 1)) % this.processors;
    if (from === to) return undefined;
    const assign = (one: number, other: number): void => {
      for (const actor of moved) processorOf[actor] = one;
      for (const actor of swapped) processorOf[actor] = other;
    };
    assign(to, from);
    const undoOrder = between(0, 1) === 0 ? this.reorder(place) : undefined;
    return () => {
      undoOrder?.();
      assign(from, to);
    };
  }

  /** `DEADLOCK` as soon as the schedule proves slower than `most` ticks. */
  private rateUpTo(most: number): TickRatio {
    const { graph, processorOf, isFirst, lastOn, loads, previous, problem } = this;
    loads.fill(0);
    for (const actor of this.sequence) {
      loads[processorOf[actor]] += problem.ticks[actor];
      if (loads[processorOf[actor]] > most) return DEADLOCK;
      lastOn[processorOf[actor]] = actor;
    }
    loads.fill(0);
    for (const actor of this.sequence) {
      previous[actor] = lastOn[processorOf[actor]];
      isFirst[actor] = Number(loads[processorOf[actor]]++ === 0);
      lastOn[processorOf[actor]] = actor;
    }
    for (let actor = 0; actor < processorOf.length; actor++) {
      graph.enter(actor, this.areApart);
      graph.addOrderEdge(previous[actor], isFirst[actor]);
    }
    const ratio = graph.ratioOn(graph.solve((ticks, tokens) => ticks / tokens > most).cycle);
    return ratio.ticks / ratio.tokens > most ? DEADLOCK : ratio;
  }
}
