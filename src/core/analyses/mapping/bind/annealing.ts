// Simulated annealing for the period of a graph with feedback or paces. A step takes a firing, mostly one on the critical
// cycle, and moves it in its core's order or gives its actor to another core. Only the feedback arcs count, since
// `stagger` can satisfy the others afterwards. Each step is rated exactly.
import type { Firings } from "./firings";
import { type Between, Mover } from "./moves";
import { rateOrders, wholePeriod } from "./orders";
import { ordersOf, type Timetable, timetableFor } from "./timetable";

export interface Timed {
  /** It obeys the feedback arcs. */
  readonly table: Timetable;
  readonly cycle: readonly number[];
}

/** The guide's orders at their shortest period. Nothing if that is above `most`. */
export function timedOnFeedback(firings: Firings, guide: Timetable, most = Infinity): Timed | undefined {
  const orders = ordersOf(guide);
  const rating = rateOrders(firings, orders, firings.feedback, { most });
  return (
    rating && {
      table: timetableFor(firings, orders, firings.feedback, guide, wholePeriod(rating)),
      cycle: rating.cycle,
    }
  );
}

export interface Cooling {
  readonly steps: number;
  /** The loss that a step may typically bring at the start, as a share of the period. */
  readonly heat: number;
  /** A period at which to stop. */
  readonly goal: number;
}

/** Yields after each step, with the best timetable so far. */
export function* anneal(firings: Firings, start: Timed, cooling: Cooling, between: Between): Generator<Timed> {
  const mover = new Mover(firings, firings.feedback, between);
  let [current, best] = [start, start];
  for (let step = 0; step < cooling.steps && best.table.period > cooling.goal; step++) {
    const { table, cycle } = current;
    const temperature = cooling.heat * table.period * (1 - step / cooling.steps) ** 2;
    const most = table.period - temperature * Math.log(between(1, 1000) / 1000);
    const firing = between(0, 4) > 0 ? mover.pick(cycle) : between(0, firings.total - 1);
    let guide: Timetable | undefined;
    if (between(0, 1) === 0) guide = mover.reordered(table, firing);
    else {
      const binding = mover.rebound(table, firings.actorOf[firing], most);
      guide = binding && { ...table, binding };
      if (guide && between(0, 2) === 0) guide = mover.reordered(guide, firing);
    }
    current = (guide && timedOnFeedback(firings, guide, most)) ?? current;
    if (current.table.period < best.table.period) best = current;
    yield best;
  }
}
