// Self-timed execution, event by event: every firing starts as early as it can.
import Queue from "tinyqueue";
import { exact } from "../model/limits";
import { filled } from "./integers";
import { amountOf, Marking } from "./marking";
import type { Net } from "./net";

interface Delivery {
  readonly time: number;
  readonly arc: number;
  readonly amount: number;
}

export interface RunRules {
  /** The most firings of each actor. An actor without inputs needs a finite one. */
  readonly limits?: readonly number[];
  /** A further condition on starting: the most firings that the actor may start now. */
  readonly allowance?: (actor: number, marking: Marking) => number;
  readonly onStart?: (actor: number, count: number, start: number, end: number) => void;
}

export class SelfTimedRun {
  readonly marking: Marking;
  /** In ticks. */
  now = 0;
  private readonly times: Net["times"];
  private readonly rules: RunRules;
  private readonly pending = new Queue<Delivery>([], (one, other) => one.time - other.time);
  /** Channels keep order: nothing arrives on an arc before what was started earlier. */
  private readonly lastArrival: number[];

  constructor(net: Net, rules: RunRules = {}) {
    this.marking = new Marking(net);
    this.times = net.times;
    this.rules = rules;
    this.lastArrival = filled(net.arcs.length, 0);
  }

  /** Starts all that can start now. */
  startAll(): void {
    const { marking } = this;
    const { limits, allowance } = this.rules;
    for (let actor = marking.nextAwake(); actor >= 0; actor = marking.nextAwake()) {
      let count = marking.enabled(actor);
      if (limits) count = Math.min(count, limits[actor] - marking.started[actor]);
      if (allowance && count > 0) count = Math.min(count, allowance(actor, marking));
      const batch = this.times[actor].length === 1 ? count : 1;
      for (; count > 0; count -= batch) this.start(actor, batch);
    }
  }

  /** Moves on to the next time at which firings end, which may be the present, and ends them. False if none runs. */
  advance(): boolean {
    let next = this.pending.peek();
    if (!next) return false;
    this.now = next.time;
    for (; next?.time === this.now; next = this.pending.peek()) {
      this.pending.pop();
      this.marking.give(next.arc, next.amount);
    }
    return true;
  }

  /** Equal for two moments exactly when the same future follows from both. */
  state(): string {
    const due = new Map<string, number>();
    for (const { time, arc, amount } of this.pending.data) {
      const key = `${arc}@${time - this.now}`;
      due.set(key, (due.get(key) ?? 0) + amount);
    }
    const phases = this.marking.started.map((started, actor) => started % this.times[actor].length);
    const deliveries = [...due].map(([key, amount]) => `${key}:${amount}`).toSorted();
    return `${this.marking.tokens.join()}|${phases.join()}|${deliveries.join()}`;
  }

  private start(actor: number, count: number): void {
    const { marking, lastArrival } = this;
    const first = marking.start(actor, count);
    const end = exact(this.now + this.times[actor][first % this.times[actor].length], "The simulated time");
    for (const arc of marking.outputs[actor]) {
      const amount = amountOf(marking.arcs[arc], "produce", first, count);
      if (amount === 0) continue;
      lastArrival[arc] = Math.max(lastArrival[arc], end);
      this.pending.push({ time: lastArrival[arc], arc, amount });
    }
    // Taking tokens may lift what held their producer back.
    if (this.rules.allowance) for (const arc of marking.inputs[actor]) marking.wake(marking.arcs[arc].from);
    this.rules.onStart?.(actor, count, this.now, end);
  }
}
