// A timetable gives every firing a start time, and repeats each period. It is the search's view of a design: sorting
// the starts gives the orders, counting the periods in them the warm-up, and the fullest moment of a buffer its capacity.
import { filled, firstIndex, groupIndices } from "../../../graph/integers";
import type { Arc } from "../../../graph/net";
import { movedBy } from "../../../graph/rates";
import { checkTime } from "../../../search/budget";
import { type Firings, firstConsumer } from "./firings";
import { type CoreLinks, coreLinks, type Orders } from "./orders";
import type { Binding } from "./problem";

export interface Timetable {
  readonly binding: Binding;
  /** Of each firing in iteration 0. */
  readonly starts: Float64Array;
  readonly period: number;
}

/** When an actor starts a firing of any iteration, earlier ones included. */
export function startOf({ first, counts }: Firings, table: Timetable, actor: number, firing: number): number {
  const iteration = Math.floor(firing / counts[actor]);
  return table.starts[first[actor] + firing - iteration * counts[actor]] + iteration * table.period;
}

export function endOf(firings: Firings, table: Timetable, actor: number, firing: number): number {
  const ticks = firings.times[actor][table.binding[actor]] ?? [];
  return startOf(firings, table, actor, firing) + ticks[firing - Math.floor(firing / ticks.length) * ticks.length];
}

/** The indices of keys in 0 … span, by rising key. They are spread evenly, so buckets sort them in linear time. */
function sortedBy(keys: Float64Array, span: number): Int32Array {
  const count = keys.length;
  const scale = (count - 1) / span;
  const ends = new Int32Array(count + 1);
  for (let index = 0; index < count; index++) ends[Math.floor(keys[index] * scale) + 1]++;
  for (let bucket = 0; bucket < count; bucket++) ends[bucket + 1] += ends[bucket];
  const sorted = new Int32Array(count);
  for (let index = 0; index < count; index++) sorted[ends[Math.floor(keys[index] * scale)]++] = index;
  for (let [bucket, from] = [0, 0]; bucket < count; from = ends[bucket++]) {
    if (ends[bucket] - from > 16) sorted.subarray(from, ends[bucket]).sort((one, other) => keys[one] - keys[other]);
    for (let place = from + 1; place < ends[bucket]; place++) {
      const index = sorted[place];
      let hole = place;
      for (; hole > from && keys[sorted[hole - 1]] > keys[index]; hole--) sorted[hole] = sorted[hole - 1];
      sorted[hole] = index;
    }
  }
  return sorted;
}

/** The orders whose round 0 begins at time `cut`. */
export function ordersOf({ binding, starts, period }: Timetable, cut = 0): Orders {
  checkTime(starts.length);
  const stage = new Int32Array(starts.length);
  const offsets = new Float64Array(starts.length);
  for (let firing = 0; firing < starts.length; firing++) {
    stage[firing] = Math.floor((starts[firing] - cut) / period);
    offsets[firing] = starts[firing] - cut - stage[firing] * period;
  }
  return { binding, stage, sequence: sortedBy(offsets, period) };
}

/** The same pattern at another period. Its firings may now collide. */
export function rescaled({ binding, starts, period }: Timetable, newPeriod: number): Timetable {
  const factor = newPeriod / period;
  return { binding, period: newPeriod, starts: starts.map((start) => Math.floor(start * factor)) };
}

/** The most that a channel holds or has promised to a running producer. */
function peakOf(firings: Firings, table: Timetable, { from, to, produce, consume, tokens }: Arc): number {
  checkTime(firings.counts[from] + firings.counts[to]);
  const firstStart = startOf(firings, table, from, 0);
  const iteration = Math.floor((firstStart - endOf(firings, table, to, 0)) / table.period);
  const count = firings.counts[to];
  let ended = firstIndex(iteration * count, (iteration + 1) * count, (k) => endOf(firings, table, to, k) > firstStart);
  let nextEnd = endOf(firings, table, to, ended);
  let peak = tokens;
  for (let firing = 0; firing < firings.counts[from]; firing++) {
    const start = table.starts[firings.first[from] + firing];
    while (nextEnd <= start) nextEnd = endOf(firings, table, to, ++ended);
    peak = Math.max(peak, tokens + movedBy(produce, firing + 1) - movedBy(consume, ended));
  }
  return peak;
}

export const roomFor = (firings: Firings, table: Timetable): number[] =>
  firings.buffers.map(({ data }) => peakOf(firings, table, data));

/**
 * Makes a timetable obey fixed orders and some arcs, by delaying firings as little as possible. This is Bellman–Ford
 * for longest paths, in sweeps along the sequence.
 */
export class Delayer {
  readonly table: Timetable;
  /** The arcs out of each actor. A caller may tighten one, and then `settle` its producer. */
  readonly outputs: Arc[][];
  /** Firings visited so far, as a measure of effort. */
  visits = 0;
  private readonly firings: Firings;
  private readonly sequence: Int32Array;
  private readonly links: CoreLinks;
  private readonly durations: Float64Array;
  private readonly isDue: Uint8Array;
  /** The firing from which each one's delay has spread. A delay that comes back to its origin can never end. */
  private readonly origin: Int32Array;

  /** The timetable is changed in place. */
  constructor(firings: Firings, table: Timetable, orders: Orders, arcs: readonly Arc[]) {
    this.firings = firings;
    this.table = table;
    this.sequence = orders.sequence;
    this.links = coreLinks(firings, orders);
    this.durations = firings.durations(table.binding);
    this.outputs = filled(firings.counts.length, 0).map(() => []);
    for (const arc of arcs) this.outputs[arc.from].push(arc);
    this.isDue = new Uint8Array(firings.total);
    this.origin = new Int32Array(firings.total);
  }

  /** Starts from the firings of one actor, or from all. Returns false, leaving any starts, if it does not settle. */
  settle(mostSweeps: number, changedActor?: number): boolean {
    const { sequence, durations, isDue, origin, outputs } = this;
    const { total, actorOf, first, counts, paces } = this.firings;
    const { starts, period } = this.table;
    const { next, distance } = this.links;
    const from = changedActor === undefined ? 0 : first[changedActor];
    let due = changedActor === undefined ? total : counts[changedActor];
    isDue.fill(0).fill(1, from, from + due);
    for (let firing = from; firing < from + due; firing++) origin[firing] = firing;
    const delay = (firing: number, start: number, cause: number): boolean => {
      if (start <= starts[firing]) return true;
      starts[firing] = start;
      due += 1 - isDue[firing];
      isDue[firing] = 1;
      origin[firing] = origin[cause];
      return origin[cause] !== firing;
    };
    for (let sweep = 0; due > 0; sweep++) {
      if (sweep === mostSweeps) return false;
      checkTime(total);
      this.visits += total >> 4;
      for (let place = 0; place < total && due > 0; place++) {
        const firing = sequence[place];
        if (isDue[firing] === 0) continue;
        isDue[firing] = 0;
        due--;
        this.visits++;
        const actor = actorOf[firing];
        const index = firing - first[actor];
        const end = starts[firing] + durations[firing];
        if (!delay(next[firing], end - distance[firing] * period, firing)) return false;
        if (paces[actor] > 0) {
          const paced = starts[firing] + paces[actor];
          const isLast = index + 1 === counts[actor];
          if (!delay(isLast ? first[actor] : firing + 1, isLast ? paced - period : paced, firing)) return false;
        }
        for (const arc of outputs[actor]) {
          const consumer = firstConsumer(arc, index);
          if (arc.produce.before.length > 2 && movedBy(arc.produce, index + 1) === movedBy(arc.produce, index))
            continue;
          const iteration = Math.floor(consumer / counts[arc.to]);
          const waiting = first[arc.to] + consumer - iteration * counts[arc.to];
          if (!delay(waiting, end - iteration * period, firing)) return false;
        }
      }
    }
    return true;
  }
}

/** A timetable near `guide` for orders whose period under these arcs is known to be at most `period`. */
export function timetableFor(
  firings: Firings,
  orders: Orders,
  arcs: readonly Arc[],
  guide: Timetable,
  period: number,
): Timetable {
  const table = rescaled(guide, period);
  new Delayer(firings, table, orders, arcs).settle(Infinity);
  return table;
}

export const arcsBy = (firings: Firings, arcs: readonly Arc[], end: "from" | "to"): Arc[][] =>
  groupIndices(firings.counts.length, arcs, (arc) => arc[end]).map((group) => group.map((index) => arcs[index]));
