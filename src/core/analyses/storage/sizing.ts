// The space of capacities that the storage searches explore. Tokens come and go in multiples of a channel's step, the
// gcd of its rates, so only capacities a whole number of steps above the channel's least one matter. That number is the
// buffer's level. The least capacity is that of Adé, Lauwereins and Peperstraete, "Data memory minimisation for
// synchronous data flow graphs emulated on DSP-FPGA targets"; with phases it is found by running the channel alone.
// Where only some depths are allowed, a step is one token, and only some levels may be chosen.
import { filled, firstIndex, gcd } from "../../graph/integers";
import { type Arc, type Net, roomArc, withArcs } from "../../graph/net";
import { stepOf } from "../../graph/rates";
import { UntimedRun } from "../../graph/untimed";
import { Refusal } from "../../model/errors";
import { exact } from "../../model/limits";
import { type ById, byId, isSelfLoop } from "../../model/model";
import { checkTime } from "../../search/budget";
import type { Consistent } from "../../graph/faults";
import type { Depths } from "./depths";

/** An actor claims the room for its output before it frees that of its input. */
function leastOfSelfLoop({ produce, consume, tokens }: Arc): number {
  let most = 0;
  for (let phase = 1; phase < produce.before.length; phase++)
    most = Math.max(most, produce.before[phase] - consume.before[phase - 1]);
  return tokens + most;
}

function leastWithoutHistory(arc: Arc): number {
  const { produce, consume, tokens } = arc;
  const shared = gcd(produce.total, consume.total);
  const phases = [produce.before.length - 1, consume.before.length - 1];
  if (arc.from === arc.to) return leastOfSelfLoop(arc);
  if (phases[0] === 1 && phases[1] === 1)
    return Math.max(tokens, produce.total + consume.total - shared + (tokens % shared));

  const data = { ...arc, from: 0, to: 1, history: 0 };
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

/** The least capacity with which a channel, taken alone, never deadlocks. It includes the history. */
export const leastCapacity = (arc: Arc): number => leastWithoutHistory(arc) + (arc.history ?? 0);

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
  /** The arcs that no level changes. */
  readonly fixedArcs: readonly Arc[];
  /** The highest level allowed. It is negative where no allowed depth is enough even for the channel alone. */
  readonly highest: Levels;
  readonly depths: Depths | undefined;

  constructor(graph: Consistent, lock: readonly string[] = [], weighted = false, depths?: Depths) {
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
      if (locked.has(channel.id)) {
        leastSize += weight * (channel.capacity ?? 0);
        return -1;
      }
      const alone = leastCapacity(data);
      const least = depths?.allowed.find((depth) => depth >= alone) ?? alone;
      const step = depths ? 1 : stepOf(data);
      leastSize += weight * least;
      return buffers.push({ data, least, step, cost: weight * step }) - 1;
    });
    this.graph = graph;
    this.buffers = buffers;
    this.depths = depths;
    const deepest = depths && !depths.isEndless ? depths.allowed[depths.allowed.length - 1] : Infinity;
    this.highest = buffers.map(({ least }) => deepest - least);
    this.leastSize = exact(leastSize, "The total size");
    this.fixedArcs = net.arcs.filter(({ kind, channel }) => kind !== "room" || this.bufferOf[channel] < 0);
  }

  allAt(level: number): Levels {
    return filled(this.buffers.length, level);
  }

  /** The lowest allowed level from this one up, or `Infinity`. */
  roundUp(buffer: number, level: number): number {
    if (!this.depths) return level;
    const [{ allowed }, { least }] = [this.depths, this.buffers[buffer]];
    return (allowed.at(firstIndex(0, allowed.length, (index) => allowed[index] >= least + level)) ?? Infinity) - least;
  }

  /** The highest allowed level from this one down, which must not be negative. */
  roundDown(buffer: number, level: number): number {
    if (!this.depths) return level;
    const [{ allowed }, { least }] = [this.depths, this.buffers[buffer]];
    return allowed[firstIndex(0, allowed.length, (index) => allowed[index] > least + level) - 1] - least;
  }

  /** Each level rounded up, or where nothing is allowed above it, down. */
  allowedFrom(levels: Levels): Levels {
    return levels.map((level, buffer) => Math.min(this.roundUp(buffer, level), this.highest[buffer]));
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

  /** The capacities of the buffers whose level is not that in `base`. */
  changesFrom(base: Levels, levels: Levels): ById<number> {
    const changed = this.buffers.flatMap(({ data, least, step }, buffer) =>
      levels[buffer] === base[buffer]
        ? []
        : { id: this.graph.model.channels[data.channel].id, capacity: least + levels[buffer] * step },
    );
    return byId(changed, (index) => changed[index].capacity);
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
