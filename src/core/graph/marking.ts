import { filled, groupIndices } from "./integers";
import type { Arc, Net } from "./net";
import { firingOf, movedBy, rateAt } from "./rates";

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
  private readonly awake: number[];
  private readonly isAwake: boolean[];

  constructor({ times, arcs }: Net) {
    this.arcs = arcs;
    this.tokens = arcs.map(({ tokens }) => tokens);
    this.started = filled(times.length, 0);
    this.inputs = groupIndices(times.length, arcs, ({ to }) => to);
    this.outputs = groupIndices(times.length, arcs, ({ from }) => from);
    this.awake = times.map((_, actor) => times.length - 1 - actor);
    this.isAwake = filled(times.length, true);
  }

  /** An actor that gained something since it was last handed out; −1 when there is none. */
  nextAwake(): number {
    const actor = this.awake.pop() ?? -1;
    if (actor >= 0) this.isAwake[actor] = false;
    return actor;
  }

  /** How many firings the actor could start together. */
  enabled(actor: number): number {
    const started = this.started[actor];
    let most = Infinity;
    for (const input of this.inputs[actor]) {
      const { consume } = this.arcs[input];
      const phase = started % (consume.before.length - 1);
      most = Math.min(most, firingOf(consume, consume.before[phase] + this.tokens[input]) - phase);
      if (most === 0) break;
    }
    return most;
  }

  /** What the next firing of the arc's consumer still misses on it. */
  lack(arc: number): number {
    const { to, consume } = this.arcs[arc];
    return Math.max(0, rateAt(consume, this.started[to]) - this.tokens[arc]);
  }

  /** Returns the number of the first firing started. */
  start(actor: number, count: number): number {
    const first = this.started[actor];
    for (const input of this.inputs[actor]) this.tokens[input] -= amountOf(this.arcs[input], "consume", first, count);
    this.started[actor] += count;
    return first;
  }

  give(arc: number, amount: number): void {
    this.tokens[arc] += amount;
    this.wake(this.arcs[arc].to);
  }

  wake(actor: number): void {
    if (this.isAwake[actor]) return;
    this.isAwake[actor] = true;
    this.awake.push(actor);
  }

  /** Starts firings and ends them at once. */
  fire(actor: number, count: number): void {
    const first = this.start(actor, count);
    for (const output of this.outputs[actor]) this.give(output, amountOf(this.arcs[output], "produce", first, count));
  }
}

export function amountOf(arc: Arc, end: "produce" | "consume", first: number, count: number): number {
  const rates = end === "produce" ? arc.produce : arc.consume;
  const phase = first % (rates.before.length - 1);
  return movedBy(rates, phase + count) - rates.before[phase];
}
