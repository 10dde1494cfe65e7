// The steps from an idea to a design that all searches share: list scheduling, fitting a period, trimming and rating.
import { confirm } from "../../../model/errors";
import { type Fraction, fraction } from "../../../model/ratio";
import { leastCapacity } from "../../storage";
import { type DispatchRule, dispatch, evenUrgency } from "./dispatch";
import { type Firings, searchFirings } from "./firings";
import { rateOrders, wholePeriod } from "./orders";
import { arcsWith, type Binding, type BindProblem, loadsOf, type Room, sizeOf, workTable } from "./problem";
import { liveRoom } from "./room";
import { stagger } from "./stagger";
import { Delayer, ordersOf, rescaled, roomFor, type Timetable, timetableFor } from "./timetable";
import { trimmed } from "./trim";

/** The method that reached the period. */
export type DesignProducer = "list-scheduling" | "annealing";

/** A timetable that obeys all arcs, with the room that it needs. */
export interface Sized {
  readonly table: Timetable;
  readonly room: Room;
  readonly size: number;
}

export interface Design extends Sized {
  /** Exact, in ticks. */
  readonly period: Fraction;
  readonly producedBy: DesignProducer;
}

const SWEEPS_BEFORE_STAGGERING = 6;
const TRIMMING_EFFORT = 1_000_000;

export class Designer {
  readonly problem: BindProblem;
  readonly firings: Firings;
  readonly stepsPerTick: number;
  /** No buffer can do with less, whatever the others have. */
  readonly least: Room;
  /** Little room that does not deadlock. */
  readonly live: Room;
  readonly even: DispatchRule["urgency"];

  /** A designer for the same graph on `otherCores` spares it the work that does not depend on them. */
  constructor(problem: BindProblem, otherCores?: Designer) {
    const { firings, stepsPerTick } = searchFirings(problem);
    this.problem = problem;
    this.firings = firings;
    this.stepsPerTick = stepsPerTick;
    this.least = otherCores?.least ?? firings.buffers.map(({ data }) => leastCapacity(data));
    this.live = otherCores?.live ?? liveRoom(firings, this.least);
    this.even = otherCores?.even ?? evenUrgency(firings);
  }

  /** Nothing if the room deadlocks. */
  listSchedule(binding: Binding, room: Room, urgency = this.even, runIn = 1): Timetable | undefined {
    return dispatch(this.firings, { binding, arcs: arcsWith(this.firings.buffers, room), urgency, runIn });
  }

  /**
   * A timetable with the guide's orders, at the shortest period that they allow but at least `goal`, and with a longer
   * warm-up if that needs one. Nothing if the period would be above `most`.
   */
  fit(guide: Timetable, goal = 0, most = Infinity): Sized | undefined {
    const { firings } = this;
    const load = firings.busiestLoad(guide.binding);
    if (load > most) return undefined;
    const orders = ordersOf(guide);
    let period = Math.max(goal, load);
    if (firings.hasCycles) {
      const rating = rateOrders(firings, orders, firings.feedback, { most });
      if (!rating) return undefined;
      period = Math.max(period, wholePeriod(rating));
    }
    const direct = rescaled(guide, period);
    if (new Delayer(firings, direct, orders, firings.arcs).settle(SWEEPS_BEFORE_STAGGERING)) return this.sized(direct);
    const table = timetableFor(firings, orders, firings.feedback, guide, period);
    stagger(firings, table);
    return this.sized(table);
  }

  /** A timetable with the guide's orders, at the shortest period that they have within this room. */
  fitWithin(guide: Timetable, room: Room): Sized | undefined {
    const { firings } = this;
    const [orders, arcs] = [ordersOf(guide), arcsWith(firings.buffers, room)];
    const rating = rateOrders(firings, orders, arcs);
    return rating && this.sized(timetableFor(firings, orders, arcs, guide, Math.max(1, wholePeriod(rating))));
  }

  sized(table: Timetable): Sized {
    const room = roomFor(this.firings, table);
    return { table, room, size: sizeOf(this.firings.buffers, room) };
  }

  trim({ table }: Sized): Sized {
    return this.sized(trimmed(this.firings, table, this.least, TRIMMING_EFFORT));
  }

  rate(sized: Sized, producedBy: DesignProducer): Design {
    const { firings, problem, stepsPerTick } = this;
    // No period is below a core's load, and where steps round no time down, none is above the timetable's.
    const load = Math.max(...loadsOf(workTable(problem), sized.table.binding, firings.coreCount));
    if (Number.isInteger(stepsPerTick) && load * stepsPerTick === sized.table.period)
      return { ...sized, period: fraction(load), producedBy };
    const rating = rateOrders(firings, ordersOf(sized.table), arcsWith(firings.buffers, sized.room), {
      clock: problem,
    });
    confirm(rating !== undefined, "the orders of a timetable do not deadlock");
    return { ...sized, period: rating.period, producedBy };
  }
}
