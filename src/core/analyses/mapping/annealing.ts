// Simulated annealing over plans: move an actor within the sequence, or move or swap actors between processors.
import { filled, sum } from "../../graph/integers";
import { isLate } from "../../search/budget";
import { isFaster, type Pace, STUCK } from "./tick-ratio";
import { PlatformGraph } from "./platform-graph";
import type { Problem } from "./problem";
import { gluedGroups } from "./bounds";
import type { Plan } from "./list-scheduling";

export interface RatedPlan extends Plan {
  readonly pace: Pace;
}

export interface Cooling {
  readonly steps: number;
  /** The first temperature, in mean actor times. */
  readonly heat: number;
  /** Good enough to stop at. */
  readonly goal: Pace;
}

type RandomInteger = (least: number, most: number) => number;

const FINAL_SHARE_OF_HEAT = 0.03;
const STEPS_BETWEEN_CLOCK_READINGS = 8;

export class Annealer {
  private readonly problem: Problem;
  private readonly processors: number;
  private readonly between: RandomInteger;
  private readonly graph: PlatformGraph;
  private readonly groupOf: number[][];
  /** For each actor, those joined to it by an edge without tokens, which it may not pass in the sequence. */
  private readonly fences: Set<number>[];
  private readonly previous: Int32Array;
  private readonly isFirst: Uint8Array;
  private readonly lastOn: Int32Array;
  private readonly loads: Float64Array;
  private sequence: number[] = [];
  private homes: number[] = [];
  private readonly areApart = (one: number, other: number): boolean => this.homes[one] !== this.homes[other];

  constructor(problem: Problem, processors: number, between: RandomInteger) {
    const actors = problem.ticks.length;
    this.problem = problem;
    this.processors = processors;
    this.between = between;
    this.graph = new PlatformGraph(problem);
    this.groupOf = filled(actors, []);
    for (const group of gluedGroups(problem)) for (const actor of group) this.groupOf[actor] = group;
    this.fences = problem.ticks.map(() => new Set());
    for (const { from, to, tokens } of problem.links) {
      if (tokens > 0) continue;
      this.fences[from].add(to);
      this.fences[to].add(from);
    }
    this.previous = new Int32Array(actors);
    this.isFirst = new Uint8Array(actors);
    this.lastOn = new Int32Array(processors);
    this.loads = new Float64Array(processors);
  }

  /** The best plan met on the way, which is no worse than the start once its glued groups are together. */
  improve(start: Plan, { steps, heat, goal }: Cooling): RatedPlan {
    const { between, problem } = this;
    this.sequence = [...start.sequence];
    this.homes = this.groupOf.map(([leader]) => start.homes[leader]);
    let pace = this.rateUpTo(Infinity);
    let best: RatedPlan = { sequence: [...this.sequence], homes: [...this.homes], pace };
    let temperature = (heat * sum(problem.ticks)) / problem.ticks.length;
    const cooling = FINAL_SHARE_OF_HEAT ** (1 / steps);
    for (let step = 0; step < steps && this.processors > 1 && isFaster(goal, best.pace); step++) {
      if (step % STEPS_BETWEEN_CLOCK_READINGS === 0 && isLate()) break;
      temperature *= cooling;
      const undo = between(0, 2) === 0 ? this.reorder() : this.relocate();
      if (!undo) continue;
      const next = this.rateUpTo(pace.ticks / pace.tokens - temperature * Math.log(between(1, 4096) / 4096));
      if (next === STUCK) undo();
      else pace = next;
      if (isFaster(pace, best.pace)) best = { sequence: [...this.sequence], homes: [...this.homes], pace };
    }
    return best;
  }

  private shift(from: number, to: number): void {
    this.sequence.splice(to, 0, ...this.sequence.splice(from, 1));
  }

  /** Each move returns the way to undo it, or nothing if it changed nothing. */
  private reorder(from = this.between(0, this.sequence.length - 1)): (() => void) | undefined {
    const { sequence } = this;
    const fence = this.fences[sequence[from]];
    let [low, high] = [from, from];
    while (low > 0 && !fence.has(sequence[low - 1])) low--;
    while (high + 1 < sequence.length && !fence.has(sequence[high + 1])) high++;
    const to = this.between(low, high);
    if (to === from) return undefined;
    this.shift(from, to);
    return () => this.shift(to, from);
  }

  private relocate(): (() => void) | undefined {
    const { between, groupOf, homes, sequence } = this;
    const place = between(0, sequence.length - 1);
    const moved = groupOf[sequence[place]];
    const swapped = between(0, 1) === 0 ? groupOf[between(0, homes.length - 1)] : [];
    const from = homes[moved[0]];
    const to = swapped.length > 0 ? homes[swapped[0]] : (from + between(1, this.processors - 1)) % this.processors;
    if (from === to) return undefined;
    const settle = (one: number, other: number): void => {
      for (const actor of moved) homes[actor] = one;
      for (const actor of swapped) homes[actor] = other;
    };
    settle(to, from);
    const undoOrder = between(0, 1) === 0 ? this.reorder(place) : undefined;
    return () => {
      undoOrder?.();
      settle(from, to);
    };
  }

  /** `STUCK` as soon as the plan proves slower than `most` ticks. */
  private rateUpTo(most: number): Pace {
    const { graph, homes, isFirst, lastOn, loads, previous, problem } = this;
    loads.fill(0);
    for (const actor of this.sequence) {
      loads[homes[actor]] += problem.ticks[actor];
      if (loads[homes[actor]] > most) return STUCK;
      lastOn[homes[actor]] = actor;
    }
    loads.fill(0);
    for (const actor of this.sequence) {
      previous[actor] = lastOn[homes[actor]];
      isFirst[actor] = Number(loads[homes[actor]]++ === 0);
      lastOn[homes[actor]] = actor;
    }
    for (let actor = 0; actor < homes.length; actor++) {
      graph.enter(actor, this.areApart);
      graph.addOrderEdge(previous[actor], isFirst[actor]);
    }
    const pace = graph.paceOn(graph.solve((ticks, tokens) => ticks / tokens > most).cycle);
    return pace.ticks / pace.tokens > most ? STUCK : pace;
  }
}
