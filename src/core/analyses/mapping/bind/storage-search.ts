// A local search for less storage at a fixed period, this project's own. It first takes orders from list schedules: in
// the steady state, then within ever more room from the least that is live, then on bindings that keep neighbours together.
// Then it varies the smallest design at random: it list-schedules again with less room on
// some buffers or with another binding, or moves one actor as early or as late as its data allows, or moves one firing.
// Every variation is fitted to the period and trimmed.
import { stepOf } from "../../../graph/rates";
import { sum } from "../../../graph/integers";
import { clusteredBinding } from "./clustering";
import type { Designer, Sized } from "./designer";
import { lightFirstUrgency } from "./dispatch";
import { leastCutBindings } from "./least-cut";
import { type Between, Mover } from "./moves";
import { type Room, sizeOf } from "./problem";
import { withSlack } from "./room";
import { EARLY, LATE, placeAt, startLimits } from "./stagger";
import type { Timetable } from "./timetable";

/** Passes over one firing that may go by without a gain, and how many variations this may come to. */
const IDLE_EFFORT = 400_000;
const LEAST_IDLE_VARIATIONS = 12;
const MOST_IDLE_VARIATIONS = 600;
/** A smaller gain, as a share of the size, does not prolong the search. */
const LEAST_GAIN = 0.005;

/** Of the period: the most work in a cluster. */
const CLUSTER_SHARES = [0.05, 0.5, 0.005, 0.2, 0.02, 0.1];
/** Within this factor of the least live size, another binding has little to gain. */
const WORTH_CLUSTERING = 1.05;
const WORTH_CLUSTERING_QUICKLY = 2;
/** The same for a run into the steady state. */
const WORTH_STEADYING = 1.5;
/** The iterations before the one recorded, and the share of the period below which an actor's work counts as light. */
const STEADY_RUNS = Array.from({ length: 6 }, (_, run) => ({
  runIn: [8, 16][run % 2],
  light: [1 / 256, 1 / 64, 1 / 16][run % 3],
}));

export class StorageSearch {
  best: Sized;
  private current: Sized;
  /** The most that trimming has divided a size by. A variation that would need more is not trimmed. */
  private trimmingFactor = 1;
  private readonly designer: Designer;
  private readonly between: Between;
  private readonly mover: Mover;

  constructor(designer: Designer, start: Sized, between: Between) {
    this.designer = designer;
    this.between = between;
    this.best = this.current = start;
    this.mover = new Mover(designer.firings, designer.firings.arcs, between);
  }

  private get isLeast(): boolean {
    return this.best.size <= sizeOf(this.designer.firings.buffers, this.designer.least);
  }

  /** Yields after each try. A quick search has no random steps, and tries other bindings only where much is to gain. */
  *run(isQuick: boolean): Generator<void> {
    yield* this.steady();
    yield* this.sweep();
    if (!isQuick || this.isAbove(WORTH_CLUSTERING_QUICKLY)) yield* this.cluster();
    if (!isQuick) yield* this.vary();
  }

  /** Whether the size is above the least live one by this factor. */
  private isAbove(factor: number): boolean {
    return this.best.size > factor * sizeOf(this.designer.firings.buffers, this.designer.live);
  }

  /**
   * Within little room, the cores of a deep pipeline stand idle. Closing those gaps puts its stages whole iterations
   * apart, and what bypasses them must be stored that long. With ample room, a long run ends in orders that have no gaps.
   * Yields after each try, and leaves the trimming to `sweep`.
   */
  private *steady(): Generator<void> {
    const { designer } = this;
    const { firings, live, even } = designer;
    const { binding, period } = this.best.table;
    const ample = withSlack(firings, live, 1);
    const guides = [
      () => designer.listSchedule(binding, live),
      ...STEADY_RUNS.map(
        ({ runIn, light }) =>
          () =>
            designer.listSchedule(binding, ample, lightFirstUrgency(firings, even, binding, light * period), runIn),
      ),
    ];
    for (const schedule of guides) {
      if (!this.isAbove(WORTH_STEADYING)) return;
      const guide = schedule();
      const fitted = guide && designer.fit(guide, period, period);
      if (fitted && fitted.size < this.best.size) this.best = this.current = fitted;
      yield;
    }
  }

  /** Yields after each try. */
  *sweep(): Generator<void> {
    const { designer } = this;
    const { buffers, counts } = designer.firings;
    const finest = 1 / counts.reduce((most, count) => Math.max(most, 2 * count), 4);
    let previous = -1;
    this.best = this.current = this.trim(this.best);
    yield;
    for (let share = 0; share <= 2 && !this.isLeast; share = Math.max(finest, 3 * share)) {
      const room = withSlack(designer.firings, designer.live, share);
      const size = sizeOf(buffers, room);
      if (size > 3 * this.best.size) break;
      if (size > 1.1 * previous) {
        this.consider(designer.listSchedule(this.best.table.binding, room), 0);
        previous = size;
        yield;
      }
    }
  }

  /** Tries bindings that keep neighbours together. Yields after each. */
  private *cluster(): Generator<void> {
    const { designer } = this;
    for (const binding of this.isAbove(WORTH_CLUSTERING)
      ? leastCutBindings(designer.firings, this.best.table.period)
      : []) {
      // With ample room no core idles needlessly, and an actor still runs ahead only where its core would.
      this.consider(designer.listSchedule(binding, withSlack(designer.firings, designer.live, 1), designer.even, 2), 0);
      yield;
    }
    for (const share of CLUSTER_SHARES) {
      if (!this.isAbove(WORTH_CLUSTERING)) return;
      const { table, room } = this.best;
      const binding = clusteredBinding(designer.firings, table.period, share);
      if (designer.firings.busiestLoad(binding) > table.period) continue;
      this.consider(designer.listSchedule(binding, room, designer.even, 2), 0);
      yield;
    }
  }

  /** Yields after each variation. `patience` scales how long it goes on without a gain. */
  *vary(patience = 1): Generator<void> {
    const { firings } = this.designer;
    const variations = Math.min(
      MOST_IDLE_VARIATIONS,
      10 * firings.total * firings.coreCount,
      IDLE_EFFORT / firings.passCost,
    );
    for (
      let [idle, mark] = [0, this.best.size];
      idle < patience * Math.max(LEAST_IDLE_VARIATIONS, variations) && !this.isLeast;
      idle++
    ) {
      // On a small graph there is time to leave a local minimum, so a slightly larger design is sometimes accepted.
      const isRestless = variations > 200 && this.between(0, 9) === 0;
      this.consider(this.variation(), isRestless ? Math.ceil(0.04 * this.best.size) : 0);
      if (this.best.size < mark * (1 - LEAST_GAIN)) [idle, mark] = [0, this.best.size];
      yield;
    }
  }

  private trim(fitted: Sized): Sized {
    const design = this.designer.trim(fitted);
    if (design.size > 0) this.trimmingFactor = Math.max(this.trimmingFactor, fitted.size / design.size);
    return design;
  }

  private consider(guide: Timetable | undefined, allowance: number): void {
    const { period } = this.best.table;
    const fitted = guide && this.designer.fit(guide, period, period);
    if (!fitted || fitted.size > this.trimmingFactor * (this.current.size + allowance)) return;
    const design = this.trim(fitted);
    if (design.size <= Math.max(this.current.size, this.best.size + allowance)) this.current = design;
    if (design.size < this.best.size) this.best = design;
  }

  /** A buffer, drawn by how much it has above its least. */
  private roomyBuffer(): number {
    const { firings, least } = this.designer;
    const excess = firings.buffers.map(({ weight }, buffer) => weight * (this.current.room[buffer] - least[buffer]));
    let draw = (sum(excess) * this.between(0, 9999)) / 10_000;
    return Math.max(
      0,
      excess.findIndex((share) => (draw -= share) < 0),
    );
  }

  private tighterRoom(buffer: number): Room {
    const { firings, live, least } = this.designer;
    const { room } = this.current;
    const [keeps, isAll] = [this.between(0, 9) / 10, this.between(0, 2) === 0];
    const spare = this.mover.pick([0, 0, 1, 2]);
    return firings.buffers.map(({ data, limit }, at) => {
      const step = stepOf(data);
      if (at !== buffer && !isAll) return Math.min(limit, room[at] + spare * step);
      const floor = Math.min(room[at], isAll ? live[at] : least[at]);
      return floor + step * Math.floor((keeps * (room[at] - floor)) / step);
    });
  }

  private variation(): Timetable | undefined {
    const { designer, mover, between } = this;
    const { firings } = designer;
    const { table } = this.current;
    const buffer = this.roomyBuffer();
    const { from, to } = firings.buffers[buffer].data;
    const actor = mover.pick([from, to, from, to, between(0, firings.counts.length - 1)]);
    const binding = (between(0, 1) === 0 && mover.rebound(table, actor, table.period)) || table.binding;
    const kind = between(0, firings.total < 200 ? 4 : 2);
    if (kind < 2) {
      const urgency = between(0, 2) === 0 ? designer.even : table;
      return designer.listSchedule(binding, this.tighterRoom(buffer), urgency, between(10, 20) / 10);
    }
    const guide = { binding, period: table.period, starts: table.starts.slice() };
    if (kind > 2 || firings.parts[firings.partOf[actor]].length > 1)
      return mover.reordered(guide, firings.first[actor] + between(0, firings.counts[actor] - 1));
    const direction = actor === from ? LATE : EARLY;
    const arcs = direction === EARLY ? mover.inputs[actor] : mover.outputs[actor];
    const limits = startLimits(firings, table, actor, arcs, direction);
    placeAt(firings, { ...guide, binding: table.binding }, actor, limits, direction);
    return guide;
  }
}
