// The search for a design: first the shortest period, and then little storage at that period.
import { largest } from "../../../graph/lists";
import { confirm } from "../../../model/errors";
import { type Fraction, fraction } from "../../../model/ratio";
import { balance, evenedOut, longestFirst, simpleLoadBound } from "./balance";
import { periodWithOwnCores } from "./bounds";
import { dispatch } from "./dispatch";
import { type Firings, searchFirings } from "./firings";
import { rateOrders, wholePeriod } from "./orders";
import { arcsWith, type Binding, type BindProblem, type Room, sizeOf, workTable } from "./problem";
import { liveRoom, withSlack } from "./room";
import { stagger } from "./stagger";
import { ordersOf, roomFor, type Timetable, timetableFor } from "./timetable";

export type DesignProducer = "list-scheduling" | "annealing" | "storage-search";

export interface Design {
  readonly table: Timetable;
  readonly room: Room;
  readonly size: number;
  /** Exact, in ticks. */
  readonly period: Fraction;
  readonly producedBy: DesignProducer;
}

export class DesignSearch {
  readonly firings: Firings;
  best: Design | undefined;
  /** In ticks. */
  bound: Fraction;
  private readonly problem: BindProblem;

  constructor(problem: BindProblem) {
    this.problem = problem;
    this.firings = searchFirings(problem).firings;
    this.bound = fraction(simpleLoadBound(workTable(problem), problem.cores.length));
  }

  *run(): Generator<void> {
    const { problem, firings } = this;
    const [work, cores] = [workTable(problem), problem.cores.length];
    const simple = simpleLoadBound(work, cores);
    const first = evenedOut(work, longestFirst(work, cores), cores, simple);
    this.tryBinding(first);
    yield;
    const { binding, bound } = balance(work, cores, { binding: first, bound: simple }, 0, 100_000);
    const own = periodWithOwnCores(problem, firings);
    this.bound = own.gt(fraction(largest([bound], 0))) ? own : fraction(bound);
    this.tryBinding(binding);
  }

  private tryBinding(binding: Binding): void {
    const { firings, problem } = this;
    const starts = Float64Array.from(
      firings.actorOf,
      (actor, at) => (at - firings.first[actor]) / firings.counts[actor],
    );
    const arcs = arcsWith(firings.buffers, withSlack(firings, liveRoom(firings), 1));
    const run = dispatch(firings, { binding, arcs, urgency: { starts, period: 1 }, runIn: 2 });
    confirm(run !== undefined, "live capacities do not deadlock");
    const orders = ordersOf(run);
    const rating = rateOrders(firings, orders, firings.feedback);
    confirm(rating !== undefined, "recorded orders do not deadlock");
    const table = timetableFor(firings, orders, firings.feedback, run, Math.max(1, wholePeriod(rating)));
    stagger(firings, table);
    const room = roomFor(firings, table);
    const exact = rateOrders(firings, ordersOf(table), arcsWith(firings.buffers, room), { clock: problem });
    confirm(exact !== undefined, "a timetable does not deadlock");
    if (this.best?.period.lte(exact.period)) return;
    this.best = {
      table,
      room,
      size: sizeOf(firings.buffers, room),
      period: exact.period,
      producedBy: "list-scheduling",
    };
  }
}
