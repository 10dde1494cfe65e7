// Checks the periods of points by running their capacities, which shares no method with the search. A run at the pace of
// the period (paced-run.ts) mostly settles it. Where that fails, the simulator runs them until a state recurs, as in
// Ghamarian and others, "Throughput analysis of synchronous data flow graphs".
//
// A run can cost far more than finding the point did, so the work is limited. It is counted in firings, not in time, so
// that a finished front has the same points checked on every machine.
import { sum } from "../../../graph/integers";
import { firingCounts } from "../../../graph/repetition";
import { runToRecurrence } from "../../../graph/state-space";
import { confirm, Refusal } from "../../../model/errors";
import { LIMITS } from "../../../model/limits";
import { PacedRun } from "../evaluation/paced-run";
import type { Sizing } from "../sizing";
import type { StorageDistribution } from "./distribution";

const MOST_WORK_FOR_A_POINT = 500_000;
/** Storing the state after an iteration takes about as long as this many firings, for each arc. */
const WORK_PER_STORED_ARC = 10;
/** A paced run goes through about this many waits while the simulator does one firing. */
const WAITS_PER_FIRING = 25;

export class SimulationChecks {
  /** In firings. */
  work = 0;
  private readonly sizing: Sizing;
  private readonly isRationed: boolean;
  private readonly pacedRun: PacedRun;
  private readonly firings: number;
  private readonly workPerIteration: number;
  /** False where no state recurred in time. */
  private readonly outcomes = new WeakMap<StorageDistribution, boolean>();

  constructor(sizing: Sizing, isRationed: boolean) {
    const { net, rounds } = sizing.graph;
    this.sizing = sizing;
    this.isRationed = isRationed;
    const firings = firingCounts(net, rounds);
    this.pacedRun = new PacedRun(firings);
    this.firings = sum(firings);
    this.workPerIteration = 1 + this.firings + WORK_PER_STORED_ARC * (net.arcs.length + sizing.buffers.length);
  }

  isChecked(distribution: StorageDistribution): boolean {
    return this.outcomes.get(distribution) === true;
  }

  /** Simulates distributions, each at most once, until `work` reaches `mostWork`. The two ends of the list go first. */
  check(distributions: readonly StorageDistribution[], mostWork: number): void {
    for (const distribution of [...distributions.slice(-1), ...distributions]) {
      if (this.isRationed && this.work >= mostWork) return;
      if (!this.outcomes.has(distribution)) this.outcomes.set(distribution, this.simulate(distribution));
    }
  }

  private simulate({ levels, period }: StorageDistribution): boolean {
    const { sizing, pacedRun, firings, workPerIteration } = this;
    const iterations = this.isRationed ? Math.floor(MOST_WORK_FOR_A_POINT / workPerIteration) : Infinity;
    if (iterations < 2) return false;
    const [net, before] = [sizing.netAt(levels), pacedRun.work];
    const isConfirmed = pacedRun.confirms(net, period);
    this.work += (pacedRun.work - before) / WAITS_PER_FIRING;
    if (isConfirmed) return true;
    const mostFirings = this.isRationed ? iterations * firings : LIMITS.simulatedFirings;
    try {
      const found = runToRecurrence(net, sizing.graph.rounds, { mostFirings });
      confirm(found.period?.equals(period) === true, "a point's capacities give its period");
      this.work += Math.min(iterations, found.states + 1) * workPerIteration;
      return true;
    } catch (error) {
      if (!(error instanceof Refusal)) throw error;
      this.work += MOST_WORK_FOR_A_POINT;
      return false;
    }
  }
}
