// Small random changes to a timetable. They keep every firing's start after those of the firings that it waits for, so
// the orders that result cannot deadlock. Firings may collide on a core: the caller rates the orders and times them anew.
import { modulo } from "../../../graph/integers";
import type { Arc } from "../../../graph/net";
import { rateAt } from "../../../graph/rates";
import { CoreLoads } from "./core-loads";
import { type Firings, firstConsumer, lastProducer } from "./firings";
import type { Binding } from "./problem";
import { arcsBy, type Timetable } from "./timetable";

export type Between = (least: number, most: number) => number;

export class Mover {
  readonly inputs: readonly (readonly Arc[])[];
  readonly outputs: readonly (readonly Arc[])[];
  private readonly firings: Firings;
  private readonly between: Between;

  constructor(firings: Firings, arcs: readonly Arc[], between: Between) {
    this.firings = firings;
    this.between = between;
    this.inputs = arcsBy(firings, arcs, "to");
    this.outputs = arcsBy(firings, arcs, "from");
  }

  pick<Item>(items: ArrayLike<Item>): Item {
    return items[this.between(0, items.length - 1)];
  }

  /** Moves a firing by `delta`, and pushes along those that it would overtake among its consumers or its producers. */
  shifted(table: Timetable, firing: number, delta: number): Timetable {
    const { actorOf, first, counts } = this.firings;
    const starts = table.starts.slice();
    const sign = Math.sign(delta);
    const pushed = [firing];
    const push = (actor: number, number: number, start: number): void => {
      const iteration = Math.floor(number / counts[actor]);
      const other = first[actor] + number - iteration * counts[actor];
      if (sign * (start - iteration * table.period - starts[other]) <= 0) return;
      starts[other] = start - iteration * table.period;
      pushed.push(other);
    };
    starts[firing] += delta;
    for (const moved of pushed) {
      const actor = actorOf[moved];
      const [number, start] = [moved - first[actor], starts[moved] + sign];
      push(actor, number + sign, start);
      if (sign < 0) for (const arc of this.inputs[actor]) push(arc.from, lastProducer(arc, number), start);
      else
        for (const arc of this.outputs[actor])
          if (rateAt(arc.produce, number) > 0) push(arc.to, firstConsumer(arc, number), start);
    }
    return { ...table, starts };
  }

  /** Moves a firing past the next few on its core, or before the last few. */
  reordered(table: Timetable, firing: number): Timetable {
    const { actorOf } = this.firings;
    const { binding, starts, period } = table;
    const sign = this.between(0, 1) === 0 ? -1 : 1;
    const nearest = [period, period, period, period];
    for (let other = 0; other < starts.length; other++) {
      if (binding[actorOf[other]] !== binding[actorOf[firing]] || actorOf[other] === actorOf[firing]) continue;
      const gap = modulo(sign * (starts[other] - starts[firing]), period);
      if (gap >= nearest[3]) continue;
      nearest[3] = gap;
      nearest.sort((one, another) => one - another);
    }
    const far = Math.floor((period * this.between(1, 1000)) / 1000 / this.firings.counts[actorOf[firing]]);
    const gap = this.pick([nearest[0], nearest[0], ...nearest, far, far]);
    return this.shifted(table, firing, sign * (gap + 1));
  }

  /**
   * Gives an actor to another core. While some core then has more than `mostLoad`, one of its actors goes the other
   * way, mostly one that runs at about the same time. Nothing if a few such steps do not suffice.
   */
  rebound({ binding: old, starts, period }: Timetable, actor: number, mostLoad: number): Binding | undefined {
    const { work, coreCount, first } = this.firings;
    if (coreCount === 1) return undefined;
    const loads = new CoreLoads(this.firings, old);
    const { binding } = loads;
    const home = old[actor];
    const target = (home + this.between(1, coreCount - 1)) % coreCount;
    if (work[actor][target] === Infinity) return undefined;
    loads.give(actor, target);
    const distance = (other: number): number =>
      Math.abs(modulo(starts[first[other]] - starts[first[actor]] + period / 2, period) - period / 2);
    for (let step = 0; step < 4; step++) {
      const overloaded = loads.work.findIndex((_, core) => loads.of(core) > mostLoad);
      if (overloaded < 0 && (step > 0 || this.between(0, 1) === 0)) return binding;
      const [from, to] = overloaded === home ? [home, target] : [target, home];
      const movable = [...old.keys()].filter(
        (at) => old[at] === from && binding[at] === from && work[at][to] < Infinity,
      );
      if (movable.length === 0) break;
      const fitting = movable.filter(
        (other) => loads.work[from] - work[other][from] <= mostLoad && loads.with(other, to) <= mostLoad,
      );
      const pool = fitting.length > 0 ? fitting : movable;
      let chosen = this.pick(pool);
      for (let draws = this.between(0, pool.length); draws > 0; draws--) {
        const other = this.pick(pool);
        if (distance(other) < distance(chosen)) chosen = other;
      }
      loads.give(chosen, to);
    }
    return loads.busiest <= mostLoad ? binding : undefined;
  }
}
