import { checkTime } from "../search/budget";
import { filled, groupIndices } from "./integers";
import type { Arc, Net } from "./net";
import { firingOf, movedBy, type Rates } from "./rates";

/** For each actor and phase, the arcs on which a firing moves anything, and how much. Flat, for the sake of long runs. */
class Transfers {
  /** The moves of row r are `first[r]` … `first[r + 1] − 1`. */
  readonly first: Int32Array;
  readonly arc: Int32Array;
  readonly amount: Float64Array;

  constructor(arcsOf: readonly number[][], phases: Int32Array, ratesOf: (arc: number) => Rates) {
    const [first, moved, amounts]: number[][] = [[0], [], []];
    arcsOf.forEach((arcs, actor) => {
      for (let phase = 0; phase < phases[actor]; phase++) {
        for (const arc of arcs) {
          const { before } = ratesOf(arc);
          if (before[phase + 1] === before[phase]) continue;
          moved.push(arc);
          amounts.push(before[phase + 1] - before[phase]);
        }
        first.push(moved.length);
      }
    });
    this.first = new Int32Array(first);
    this.arc = new Int32Array(moved);
    this.amount = new Float64Array(amounts);
  }
}

/**
 * The firing rule. A firing takes from every arc into its actor when it starts, and gives to every arc out of it when
 * it ends. Capacities and the ban on overlap are arcs too. Arcs are named by their index in the net.
 */
export class Marking {
  readonly arcs: readonly Arc[];
  readonly tokens: number[];
  /** Firings that each actor has started. */
  readonly started: number[];
  readonly inputs: readonly number[][];
  readonly outputs: readonly number[][];
  /** The phase of each actor's next firing. */
  readonly phase: Int32Array;
  private readonly phases: Int32Array;
  private readonly firstRow: Int32Array;
  private readonly takes: Transfers;
  private readonly gives: Transfers;
  private readonly consumer: Int32Array;
  /** A stack of the actors that may have become enabled, so that a step need not test all of them. */
  private readonly awake: Int32Array;
  /** A blocked actor is not looked at again until the arc that blocked it holds this much. Infinite on other arcs. */
  private readonly wakesAt: Float64Array;
  private awakeCount: number;
  private readonly isAwake: Uint8Array;

  constructor({ times, arcs }: Net) {
    this.arcs = arcs;
    this.tokens = arcs.map(({ tokens }) => tokens);
    this.started = filled(times.length, 0);
    this.inputs = groupIndices(times.length, arcs, ({ to }) => to);
    this.outputs = groupIndices(times.length, arcs, ({ from }) => from);
    this.phase = new Int32Array(times.length);
    this.phases = new Int32Array(times.map(({ length }) => length));
    this.firstRow = new Int32Array(times.length);
    for (let actor = 1; actor < times.length; actor++)
      this.firstRow[actor] = this.firstRow[actor - 1] + this.phases[actor - 1];
    this.takes = new Transfers(this.inputs, this.phases, (arc) => arcs[arc].consume);
    this.gives = new Transfers(this.outputs, this.phases, (arc) => arcs[arc].produce);
    this.consumer = new Int32Array(arcs.map(({ to }) => to));
    this.awake = new Int32Array(times.map((_, actor) => times.length - 1 - actor));
    this.wakesAt = new Float64Array(arcs.length).fill(Infinity);
    this.awakeCount = times.length;
    this.isAwake = new Uint8Array(times.length).fill(1);
  }

  /** An actor that may be able to start, which `canStart` or `enabled` must then be asked; −1 when there is none. */
  nextAwake(): number {
    if (this.awakeCount === 0) return -1;
    const actor = this.awake[--this.awakeCount];
    this.isAwake[actor] = 0;
    return actor;
  }

  wake(actor: number): void {
    if (this.isAwake[actor] === 1) return;
    this.isAwake[actor] = 1;
    this.awake[this.awakeCount++] = actor;
  }

  canStart(actor: number): boolean {
    const { first, arc, amount } = this.takes;
    const row = this.firstRow[actor] + this.phase[actor];
    for (let move = first[row], end = first[row + 1]; move < end; move++) {
      if (this.tokens[arc[move]] >= amount[move]) continue;
      this.wakesAt[arc[move]] = amount[move];
      return false;
    }
    return true;
  }

  /** How many firings the actor could start together. */
  enabled(actor: number): number {
    if (!this.canStart(actor)) return 0;
    const phase = this.phase[actor];
    let most = Infinity;
    for (const input of this.inputs[actor]) {
      const { consume } = this.arcs[input];
      most = Math.min(most, firingOf(consume, consume.before[phase] + this.tokens[input]) - phase);
    }
    return most;
  }

  /** What the next firing of the arc's consumer still misses on it. */
  lack(arc: number): number {
    const { to, consume } = this.arcs[arc];
    return Math.max(0, amountOf(consume, this.started[to], 1) - this.tokens[arc]);
  }

  /** Returns the phase of the first firing started. */
  start(actor: number, count: number): number {
    checkTime();
    const { tokens } = this;
    const phase = this.phase[actor];
    this.started[actor] += count;
    if (count === 1) {
      const { first, arc, amount } = this.takes;
      const row = this.firstRow[actor] + phase;
      for (let move = first[row], end = first[row + 1]; move < end; move++) tokens[arc[move]] -= amount[move];
      this.phase[actor] = phase + 1 === this.phases[actor] ? 0 : phase + 1;
    } else {
      for (const input of this.inputs[actor]) tokens[input] -= amountOf(this.arcs[input].consume, phase, count);
      this.phase[actor] = (phase + count) % this.phases[actor];
    }
    this.wake(actor);
    return phase;
  }

  /** Ends `count` firings, of which the first had this phase. */
  finish(actor: number, phase: number, count: number): void {
    if (count === 1) {
      const { first, arc, amount } = this.gives;
      const row = this.firstRow[actor] + phase;
      for (let move = first[row], end = first[row + 1]; move < end; move++) this.give(arc[move], amount[move]);
    } else
      for (const output of this.outputs[actor]) this.give(output, amountOf(this.arcs[output].produce, phase, count));
  }

  give(arc: number, amount: number): void {
    this.tokens[arc] += amount;
    if (this.tokens[arc] < this.wakesAt[arc]) return;
    this.wakesAt[arc] = Infinity;
    this.wake(this.consumer[arc]);
  }

  /** Starts firings and ends them at once. */
  fire(actor: number, count: number): void {
    this.finish(actor, this.start(actor, count), count);
  }
}

/** What `count` firings from number `firing` on move. */
export function amountOf(rates: Rates, firing: number, count: number): number {
  const phase = firing % (rates.before.length - 1);
  return movedBy(rates, phase + count) - rates.before[phase];
}
