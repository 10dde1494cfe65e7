// Closes in on the best period from both sides. Annealing and the main prover lower the best period; a second prover,
// given a ceiling between the two ends, raises the lower bound. They take turns that are measured in work, not time.
import { seededIntegers } from "../../graph/random-model";
import type { Orders } from "../orders";
import { fasterOf, isFaster, type Pace, paceOf, STUCK, slowerOf } from "../pace";
import { rate } from "../platform-graph";
import type { Problem } from "../problem";
import { Annealer, type RatedPlan } from "./annealing";
import { simpleBound } from "./bounds";
import { Cutter, type Statistics } from "./cuts";
import { Encoding } from "./encoding";
import { firstPlans, ordersOf, sequenceBy } from "./list-scheduling";
import type { Prover } from "./provers";

/** The formula grows with the square of the actors. Larger graphs are only annealed. */
export const MOST_ACTORS_FOR_PROOF = 200;

const FIRST_TURN = 16;
const TURN_GROWTH = 1.5;
/** Without a prover, the search ends after this many turns in a row without a gain. */
const MOST_IDLE_TURNS = 8;

export interface Setup {
  readonly processors: number;
  readonly warmStart: boolean;
  readonly bounds: boolean;
  readonly prover: (cutter: Cutter) => Prover;
  readonly deadline: number;
  /** Called often, from the first mapping on. */
  readonly onTick: () => void;
}

export interface Milestone {
  readonly theoryCalls: number;
  readonly best: Pace;
  readonly bound: Pace;
}

export class MappingSearch {
  orders: Orders = [];
  best = STUCK;
  bound = paceOf(0);
  readonly statistics: Statistics = { theoryCalls: 0, cuts: 0, conflicts: 0 };
  readonly history: Milestone[] = [];
  private readonly problem: Problem;
  private readonly setup: Setup;
  private readonly processors: number;
  private plan: RatedPlan | undefined;
  private main: Prover | undefined;
  private probe: Prover | undefined;

  constructor(problem: Problem, setup: Setup) {
    this.problem = problem;
    this.setup = setup;
    this.processors = Math.max(1, Math.min(setup.processors, problem.ticks.length));
  }

  get isProved(): boolean {
    return !isFaster(this.bound, this.best);
  }

  run(): void {
    const { problem, processors, setup } = this;
    const isProvable = problem.ticks.length <= MOST_ACTORS_FOR_PROOF;
    if (setup.bounds) this.bound = simpleBound(problem, processors);
    const annealer = setup.warmStart || !isProvable ? new Annealer(problem, processors, seededIntegers(1)) : undefined;
    if (annealer) {
      for (const plan of firstPlans(problem, processors))
        this.adopt(annealer.improve(plan, { steps: 0, heat: 0, goal: this.bound, deadline: setup.deadline }));
    }
    // One processor in topological order is always a mapping.
    const serial = problem.ticks.length > 0 ? [sequenceBy(problem, problem.ticks)] : [];
    this.offer(serial, rate(problem, serial).pace);

    try {
      for (let [turn, idle] = [FIRST_TURN, 0]; !this.isOver() && idle < MOST_IDLE_TURNS; turn *= TURN_GROWTH) {
        const earlier = this.best;
        if (annealer) this.anneal(annealer, turn);
        if (isProvable) this.prove(turn);
        else idle = this.best === earlier ? idle + 1 : 0;
      }
    } finally {
      this.main?.dispose?.();
      this.probe?.dispose?.();
    }
  }

  private isOver(): boolean {
    this.setup.onTick();
    return this.isProved || performance.now() >= this.setup.deadline;
  }

  private anneal(annealer: Annealer, turn: number): void {
    const actors = this.problem.ticks.length;
    // Each cooling is short enough to keep progress flowing.
    const steps = Math.min(400 * actors, 4e6 / actors, turn * Math.max(actors, 50));
    for (let left = turn * actors; this.plan && left > 0 && !this.isOver(); left -= steps) {
      const heat = Math.min(0.3, steps / actors / 200);
      this.adopt(annealer.improve(this.plan, { steps, heat, goal: this.bound, deadline: this.setup.deadline }));
    }
  }

  private adopt(plan: RatedPlan): void {
    if (!this.plan || !isFaster(this.plan.pace, plan.pace)) this.plan = plan;
    if (this.offer(ordersOf(plan), plan.pace)) this.main?.follow?.(this.orders);
  }

  private prove(turn: number): void {
    if (this.isOver()) return;
    this.main ??= this.startProver(this.best);
    if (this.exhausts(this.main, turn) || !this.setup.bounds || this.isOver()) return;
    this.probe ??= this.startProbe();
    if (!this.probe) return;
    const isExhausted = this.exhausts(this.probe, turn / 4);
    if (!isExhausted && isFaster(this.probe.cutter.ceiling, this.best)) return;
    this.probe.dispose?.();
    this.probe = undefined;
  }

  private startProbe(): Prover | undefined {
    const [low, high] = [this.bound, this.best].map(({ ticks, tokens }) => ticks / tokens);
    const middle = paceOf(Math.ceil((low + high) / 2));
    return isFaster(this.bound, middle) && isFaster(middle, this.best) ? this.startProver(middle) : undefined;
  }

  private startProver(ceiling: Pace): Prover {
    const encoding = new Encoding(this.problem, this.processors);
    const onMapping = (orders: Orders, pace: Pace): void => void this.offer(orders, pace);
    const prover = this.setup.prover(new Cutter(encoding, ceiling, this.statistics, onMapping));
    prover.follow?.(this.orders);
    return prover;
  }

  private exhausts(prover: Prover, theoryCalls: number): boolean {
    const { cutter } = prover;
    const until = this.statistics.theoryCalls + theoryCalls;
    cutter.ceiling = fasterOf(cutter.ceiling, this.best);
    if (!prover.advance(() => this.statistics.theoryCalls >= until || this.isOver(), this.setup.deadline)) return false;
    this.bound = slowerOf(this.bound, fasterOf(cutter.fastestCut, this.best));
    this.record();
    return true;
  }

  private offer(orders: Orders, pace: Pace): boolean {
    if (!isFaster(pace, this.best)) return false;
    this.orders = orders;
    this.best = pace;
    this.record();
    return true;
  }

  private record(): void {
    this.history.push({ theoryCalls: this.statistics.theoryCalls, best: this.best, bound: this.bound });
  }
}
