// Closes in on the best period from both sides; the combination is this project's own. Annealing and the main prover
// look for faster mappings. A second prover tries a period halfway between the lower bound and the best one, and raises
// the bound if no mapping beats that. Their turns are measured in work, not time, so a search is repeatable.
import { seededIntegers } from "../../../search/random";
import { isLate, unlessInterrupted } from "../../../search/budget";
import type { StopReason } from "../../../search/provenance";
import { SatFailure } from "../../../solvers/sat";
import type { Orders } from "../orders";
import { fasterOf, isFaster, type TickRatio, tickRatio, DEADLOCK, slowerOf } from "../tick-ratio";
import { type Rating, rate } from "../platform-graph";
import type { MappingProblem } from "../problem";
import { Annealer, type RatedListSchedule } from "../annealing";
import { simpleBound } from "../bounds";
import { CutGenerator, type Statistics } from "./cuts";
import { Encoding } from "./encoding";
import { listSchedules, ordersOf, sequenceBy } from "../list-scheduling";
import type { MapMethod, Prover } from "./provers";

/** The formula grows with the square of the actors. Larger graphs are only annealed. */
export const MOST_ACTORS_FOR_PROOF = 200;

const FIRST_TURN = 16;
const TURN_GROWTH = 1.5;
/** Without a prover, the search ends after this many turns in a row without a gain. */
const MOST_IDLE_TURNS = 8;

export type MappingProducer = MapMethod | "list-scheduling" | "annealing" | "one-processor" | "model";

export interface FoundMapping {
  readonly orders: Orders;
  readonly rating: Rating;
  readonly producedBy: MappingProducer;
}

export interface MappingSearchSetup {
  readonly method: MapMethod;
  readonly processors: number;
  readonly warmStart: boolean;
  readonly bounds: boolean;
  readonly prover: (cutGenerator: CutGenerator) => Prover;
  /** Called often, from the first mapping on. */
  readonly onTick: (best: FoundMapping) => void;
}

export interface Milestone {
  readonly theoryCalls: number;
  readonly best: TickRatio;
  readonly bound: TickRatio;
}

export class MappingSearch {
  found: FoundMapping | undefined;
  bound = tickRatio(0);
  readonly statistics: Statistics = { theoryCalls: 0, completeMappings: 0, cuts: 0, conflicts: 0 };
  readonly history: Milestone[] = [];
  private readonly problem: MappingProblem;
  private readonly setup: MappingSearchSetup;
  private readonly processors: number;
  private schedule: RatedListSchedule | undefined;
  private mainProver: Prover | undefined;
  private boundProver: Prover | undefined;
  /** Why annealing has to do without the provers. */
  private obstacle: StopReason | undefined;

  constructor(problem: MappingProblem, setup: MappingSearchSetup) {
    this.problem = problem;
    this.setup = setup;
    this.processors = Math.max(1, Math.min(setup.processors, problem.ticks.length));
    this.obstacle = problem.ticks.length > MOST_ACTORS_FOR_PROOF ? "size-limit" : undefined;
  }

  get best(): TickRatio {
    return this.found?.rating.ratio ?? DEADLOCK;
  }

  get isProved(): boolean {
    return !isFaster(this.bound, this.best);
  }

  /** Returns why it ended without a proof, if it did. */
  run(): StopReason | undefined {
    const { problem, processors, setup } = this;
    if (setup.bounds) this.bound = simpleBound(problem, processors);
    const annealer =
      setup.warmStart || this.obstacle ? new Annealer(problem, processors, seededIntegers(1)) : undefined;
    if (annealer) unlessInterrupted(() => this.listSchedule(annealer));
    unlessInterrupted(() => {
      // One processor in topological order is always a mapping.
      const serial = problem.ticks.length > 0 ? [sequenceBy(problem, problem.ticks)] : [];
      this.offer(serial, rate(problem, serial).ratio, "one-processor");
      this.takeTurns(annealer);
    });
    if (this.isProved) return undefined;
    return isLate() ? "time-limit" : this.obstacle;
  }

  private listSchedule(annealer: Annealer): void {
    for (const schedule of listSchedules(this.problem, this.processors)) {
      this.adopt(annealer.improve(schedule, { steps: 0, startTemperature: 0, goal: this.bound }), "list-scheduling");
      this.tick();
    }
  }

  private takeTurns(annealer: Annealer | undefined): void {
    try {
      for (let [turn, idle] = [FIRST_TURN, 0]; !this.isOver() && idle < MOST_IDLE_TURNS; turn *= TURN_GROWTH) {
        const earlier = this.found;
        if (annealer) this.anneal(annealer, turn);
        if (this.obstacle) idle = this.found === earlier ? idle + 1 : 0;
        else this.proveUnlessSolverFails(turn);
      }
    } finally {
      this.mainProver?.dispose?.();
      this.boundProver?.dispose?.();
    }
  }

  private tick(): void {
    if (this.found) this.setup.onTick(this.found);
  }

  private isOver(): boolean {
    this.tick();
    return this.isProved || isLate();
  }

  private anneal(annealer: Annealer, turn: number): void {
    const actors = this.problem.ticks.length;
    // Each cooling is short enough to keep progress flowing.
    const steps = Math.min(400 * actors, 4e6 / actors, turn * Math.max(actors, 50));
    for (let left = turn * actors; this.schedule && left > 0 && !this.isOver(); left -= steps) {
      const startTemperature = Math.min(0.3, steps / actors / 200);
      this.adopt(annealer.improve(this.schedule, { steps, startTemperature, goal: this.bound }), "annealing");
    }
  }

  private adopt(schedule: RatedListSchedule, producedBy: MappingProducer): void {
    if (!this.schedule || !isFaster(this.schedule.ratio, schedule.ratio)) this.schedule = schedule;
    const orders = ordersOf(schedule);
    if (this.offer(orders, schedule.ratio, producedBy)) this.mainProver?.follow?.(orders);
  }

  private proveUnlessSolverFails(turn: number): void {
    try {
      this.prove(turn);
    } catch (error) {
      if (!(error instanceof SatFailure)) throw error;
      this.obstacle = "solver-failure";
    }
  }

  private prove(turn: number): void {
    if (this.isOver()) return;
    this.mainProver ??= this.startProver(this.best);
    if (this.exhausts(this.mainProver, turn) || !this.setup.bounds || this.isOver()) return;
    this.boundProver ??= this.startBoundProver();
    if (!this.boundProver) return;
    const isExhausted = this.exhausts(this.boundProver, turn / 4);
    if (!isExhausted && isFaster(this.boundProver.cutGenerator.ceiling, this.best)) return;
    this.boundProver.dispose?.();
    this.boundProver = undefined;
  }

  private startBoundProver(): Prover | undefined {
    const [low, high] = [this.bound, this.best].map(({ ticks, tokens }) => ticks / tokens);
    const middle = tickRatio(Math.ceil((low + high) / 2));
    return isFaster(this.bound, middle) && isFaster(middle, this.best) ? this.startProver(middle) : undefined;
  }

  private startProver(ceiling: TickRatio): Prover {
    const encoding = new Encoding(this.problem, this.processors);
    const onMapping = (orders: Orders, ratio: TickRatio): void => void this.offer(orders, ratio, this.setup.method);
    const prover = this.setup.prover(new CutGenerator(encoding, ceiling, this.statistics, onMapping));
    if (this.found) prover.follow?.(this.found.orders);
    return prover;
  }

  private exhausts(prover: Prover, theoryCalls: number): boolean {
    const { cutGenerator } = prover;
    const until = this.statistics.theoryCalls + theoryCalls;
    cutGenerator.ceiling = fasterOf(cutGenerator.ceiling, this.best);
    if (!prover.advance(() => this.statistics.theoryCalls >= until || this.isOver())) return false;
    this.bound = slowerOf(this.bound, fasterOf(cutGenerator.fastestCut, this.best));
    this.record();
    return true;
  }

  private offer(orders: Orders, ratio: TickRatio, producedBy: MappingProducer): boolean {
    if (!isFaster(ratio, this.best)) return false;
    this.found = { orders, rating: rate(this.problem, orders), producedBy };
    this.record();
    return true;
  }

  private record(): void {
    this.history.push({ theoryCalls: this.statistics.theoryCalls, best: this.best, bound: this.bound });
  }
}
