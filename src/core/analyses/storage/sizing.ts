// The space of capacities that the storage searches explore. Tokens come and go in multiples of a channel's step, the
// gcd of its rates, so only capacities a whole number of steps above the channel's least one matter. That number is the
// buffer's level. The least capacity is that of Adé, Lauwereins and Peperstraete, "Data memory minimisation for
// synchronous data flow graphs emulated on DSP-FPGA targets"; with phases it is found by running the channel alone.
import { filled, gcd } from "../../graph/integers";
import { type Arc, type Net, roomArc, withArcs } from "../../graph/net";
import { stepOf } from "../../graph/rates";
import { UntimedRun } from "../../graph/untimed";
import { Refusal } from "../../model/errors";
import { exact } from "../../model/limits";
import { type ById, byId, isSelfLoop } from "../../model/model";
import { checkTime } from "../../search/budget";
import type { Consistent } from "../../graph/faults";

/** The least capacity with which a channel, taken alone, never deadlocks. */
export function leastCapacity(arc: Arc): number {
  const { produce, consume, tokens } = arc;
  const shared = gcd(produce.total, consume.total);
  const phases = [produce.before.length - 1, consume.before.length - 1];
  if (arc.from === arc.to) return tokens + produce.total;
  if (phases[0] === 1 && phases[1] === 1)
    return Math.max(tokens, produce.total + consume.total - shared + (tokens % shared));

  const data = { ...arc, from: 0, to: 1 };
  const pair = { times: phases.map((count) => filled(count, 0)), timeScale: 1, arcs: [data, roomArc(data, tokens)] };
  const run = new UntimedRun(pair, [(consume.total / shared) * phases[0], (produce.total / shared) * phases[1]]);
  let capacity = tokens;
  while (!run.advance()) {
    const lack = run.marking.lack(1);
    capacity += lack;
    run.marking.give(1, lack);
  }
  return capacity;
}

/** A channel whose capacity is to be chosen. It is `least + level · step`, for a level of 0 or more. */
export interface Buffer {
  readonly data: Arc;
  readonly least: number;
  readonly step: number;
  /** The size of one level. */
  readonly cost: number;
}

/** One level for each buffer. `Infinity` leaves a channel unbounded. */
export type Levels = readonly number[];

/** The choice of capacities for a graph. Self-loops and locked channels keep the model's. */
export class Sizing {
  readonly graph: Consistent;
  readonly buffers: readonly Buffer[];
  /** The size with every level at 0. */
  readonly leastSize: number;
  /** For each channel, its index in `buffers`, or −1. */
  readonly bufferOf: readonly number[];
  private readonly fixedArcs: readonly Arc[];

  constructor(graph: Consistent, lock: readonly string[] = [], weighted = false) {
    const { model, net } = graph;
    const locked = new Set(lock);
    const bounded = new Map(model.channels.map(({ id, capacity }) => [id, capacity !== undefined]));
    for (const id of locked) {
      if (!bounded.has(id)) throw new Refusal("invalid-option", `There is no channel "${id}" to lock.`);
      if (!bounded.get(id))
        throw new Refusal("invalid-option", `Channel "${id}" has no capacity to lock. Give it one first.`);
    }

    const buffers: Buffer[] = [];
    let leastSize = 0;
    this.bufferOf = model.channels.map((channel, index) => {
      if (isSelfLoop(channel)) return -1;
      const weight = weighted ? channel.tokenSize : 1;
      const data = net.arcs[index];
      const least = locked.has(channel.id) ? (channel.capacity ?? 0) : leastCapacity(data);
      leastSize += weight * least;
      return locked.has(channel.id)
        ? -1
        : buffers.push({ data, least, step: stepOf(data), cost: weight * stepOf(data) }) - 1;
    });
    this.graph = graph;
    this.buffers = buffers;
    this.leastSize = exact(leastSize, "The total size");
    this.fixedArcs = net.arcs.filter(({ kind, channel }) => kind !== "room" || this.bufferOf[channel] < 0);
  }

  allAt(level: number): Levels {
    return filled(this.buffers.length, level);
  }

  netAt(levels: Levels): Net {
    checkTime(this.fixedArcs.length + this.buffers.length);
    const arcs = [...this.fixedArcs];
    this.buffers.forEach(({ data, least, step }, buffer) => {
      if (levels[buffer] !== Infinity) arcs.push(roomArc(data, least + levels[buffer] * step));
    });
    return withArcs(this.graph.net, arcs);
  }

  sizeAt(levels: Levels): number {
    return exact(
      this.buffers.reduce((size, { cost }, buffer) => size + cost * levels[buffer], this.leastSize),
      "The total size",
    );
  }

  /** Every channel but the self-loops. */
  capacitiesAt(levels: Levels): ById<number> {
    const sized = this.graph.model.channels.flatMap((channel, index) => {
      if (isSelfLoop(channel)) return [];
      const buffer = this.bufferOf[index];
      const capacity =
        buffer < 0 ? (channel.capacity ?? 0) : this.buffers[buffer].least + levels[buffer] * this.buffers[buffer].step;
      return { id: channel.id, capacity };
    });
    return byId(sized, (index) => sized[index].capacity);
  }
}
