// The search for a short period where feedback or paces keep the cores from working all the time. It runs on the folded
// graph. List scheduling, which binds each actor when it first fires and prefers long chains of work, gives starts.
// Annealing improves the best of them in rounds, until a few rounds in a row gain nothing.
import { anneal, type Timed, timedOnFeedback } from "./annealing";
import { chainUrgency, dispatch, evenUrgency } from "./dispatch";
import type { Firings } from "./firings";
import type { Between } from "./moves";
import type { Binding } from "./problem";
import { ordersOf, type Timetable } from "./timetable";

/** In passes over one firing. */
const LISTING_EFFORT = 1_500_000;
const ROUND_EFFORT = 6_000_000;
const MOST_IDLE_ROUNDS = 4;
/** A smaller gain, as a share of the period, does not prolong the search. */
const LEAST_GAIN = 0.002;
/** Within this factor of the goal, one idle round of full effort ends the search. */
const NEAR_GOAL = 1.003;

export class PeriodSearch {
  best: Timed | undefined;
  private readonly firings: Firings;
  private readonly goal: number;
  private readonly between: Between;

  /** No period is below `goal`. */
  constructor(firings: Firings, goal: number, between: Between) {
    this.firings = firings;
    this.goal = goal;
    this.between = between;
  }

  private get period(): number {
    return this.best?.table.period ?? Infinity;
  }

  private consider(guide: Timetable | undefined): void {
    this.best = (guide && timedOnFeedback(this.firings, guide, this.period - 1)) ?? this.best;
  }

  /** Yields after each list schedule. */
  *list(balanced: Binding, mostTries = 40): Generator<void> {
    const { firings, between } = this;
    const arcs = firings.feedback;
    const plain = dispatch(firings, { binding: balanced, arcs: firings.arcs, urgency: evenUrgency(firings), runIn: 0 });
    if (!plain) return;
    const chains = chainUrgency(firings, ordersOf(plain).sequence, balanced);
    const unbound = balanced.map(() => -1);
    const tries = Math.min(mostTries, 4 + LISTING_EFFORT / firings.passCost);
    for (let attempt = 0; attempt < tries && this.period > this.goal; attempt++) {
      const blur = attempt < 4 ? 0 : (chains.period * between(1, 100)) / 1e6;
      const urgency = { ...chains, starts: chains.starts.map((start) => start + blur * between(0, 1000)) };
      const mostLoad = firings.busiestLoad(balanced) * (1 + between(0, 100) / 1000);
      const binding = attempt < 2 ? balanced : unbound;
      const rule = { binding, mostLoad, arcs, urgency, runIn: 2 * (attempt % 2) };
      if (firings.paced.length > 0) this.consider(dispatch(firings, { ...rule, guardsPaces: true }));
      if (this.period > this.goal) this.consider(dispatch(firings, rule));
      yield;
    }
  }

  /** Yields after each step, and says whether a round has ended. `patience` scales the length of a round. */
  *improve(patience = 1): Generator<boolean> {
    const { firings, between, goal } = this;
    const steps = Math.ceil(patience * Math.min(150 * firings.total, ROUND_EFFORT / firings.passCost));
    for (let idle = 0; idle < MOST_IDLE_ROUNDS && this.best && this.period > goal; idle++) {
      const before = this.period;
      // With few steps for each firing, what heat breaks is not mended in time.
      const heat = (between(2, 10) / 10) * Math.min(0.05, (1e-4 * steps) / firings.total);
      for (const best of anneal(firings, this.best, { steps, heat, goal }, between)) {
        this.best = best;
        yield false;
      }
      if (this.period < before * (1 - LEAST_GAIN)) idle = -1;
      else if (steps * firings.passCost >= ROUND_EFFORT && this.period < NEAR_GOAL * goal) idle = MOST_IDLE_ROUNDS;
      yield true;
    }
  }
}
