// Self-timed execution as in Stuijk, Geilen and Basten, "Exploring trade-offs in buffer requirements and throughput
// constraints for synchronous dataflow graphs": every firing starts as early as it can. The run alternates between
// starting all that is enabled and jumping to the next time at which a firing ends.
import { exact } from "../model/limits";
import { EventQueue } from "./event-queue";
import { isTurnTaking } from "./constraint-graph";
import { filled } from "./integers";
import { amountOf, Marking } from "./marking";
import type { Net } from "./net";

export interface RunRules {
  /** The most firings of each actor. An actor without inputs needs a finite one. */
  readonly limits?: readonly number[];
  /** A further condition on starting: the most firings that the actor may start now. */
  readonly allowance?: (actor: number, marking: Marking) => number;
  readonly onStart?: (actor: number, count: number, start: number, end: number) => void;
}

/**
 * An event is three numbers: an actor, a phase and a count of firings that end. With this in place of the actor, it is
 * a delivery on one arc instead: the arc and the amount.
 */
const ON_ONE_ARC = -1;

export class SelfTimedRun {
  readonly marking: Marking;
  /** In ticks. */
  now = 0;
  private readonly times: Net["times"];
  private readonly rules: RunRules;
  private readonly events = new EventQueue();
  private readonly takesTurns: readonly boolean[];
  /** Whether each firing of the actor delivers on all its arcs as it ends. */
  private readonly deliversAtEnd: readonly boolean[];
  /** Channels keep order: nothing arrives on an arc before what was started earlier. */
  private readonly lastArrival: number[];

  constructor(net: Net, rules: RunRules = {}) {
    this.marking = new Marking(net);
    this.times = net.times;
    this.rules = rules;
    this.takesTurns = this.marking.inputs.map((inputs) => inputs.some((arc) => isTurnTaking(net.arcs[arc])));
    const isPaced = (actor: number): boolean => this.marking.inputs[actor].some((arc) => net.arcs[arc].kind === "pace");
    this.deliversAtEnd = net.times.map(
      (phases, actor) => !isPaced(actor) && (this.takesTurns[actor] || phases.every((time) => time === phases[0])),
    );
    this.lastArrival = filled(net.arcs.length, 0);
  }

  /** Starts all that can start now. */
  startAll(): void {
    const { marking } = this;
    const { limits, allowance } = this.rules;
    for (let actor = marking.nextAwake(); actor >= 0; actor = marking.nextAwake()) {
      if (!marking.canStart(actor)) continue;
      let count = this.takesTurns[actor] ? 1 : marking.enabled(actor);
      if (limits) count = Math.min(count, limits[actor] - marking.started[actor]);
      if (allowance && count > 0) count = Math.min(count, allowance(actor, marking));
      const batch = this.deliversAtEnd[actor] ? count : 1;
      for (; count > 0; count -= batch) this.start(actor, batch);
    }
  }

  /** Moves on to the next time at which firings end, which may be the present, and ends them. False if none runs. */
  advance(): boolean {
    const due = this.events.take();
    if (!due) return false;
    const { numbers, used, time } = due;
    this.now = time;
    for (let at = 0; at < used; at += 3) {
      if (numbers[at] === ON_ONE_ARC) this.marking.give(numbers[at + 1], numbers[at + 2]);
      else this.marking.finish(numbers[at], numbers[at + 1], numbers[at + 2]);
    }
    return true;
  }

  /** Equal for two moments exactly when the same future follows from both. */
  state(): string {
    const { marking } = this;
    const due = new Map<string, number>();
    for (const { time, numbers, used } of this.events.batches.values()) {
      const expect = (arc: number, amount: number): void => {
        const key = `${arc}@${time - this.now}`;
        if (amount > 0) due.set(key, (due.get(key) ?? 0) + amount);
      };
      for (let at = 0; at < used; at += 3) {
        const [actor, first, second] = numbers.slice(at, at + 3);
        if (actor === ON_ONE_ARC) expect(first, second);
        else for (const arc of marking.outputs[actor]) expect(arc, amountOf(marking.arcs[arc].produce, first, second));
      }
    }
    const deliveries = [...due].map(([key, amount]) => `${key}:${amount}`).toSorted();
    return `${marking.tokens.join()}|${marking.phase.join()}|${deliveries.join()}`;
  }

  private start(actor: number, count: number): void {
    const { marking, lastArrival } = this;
    const phase = marking.start(actor, count);
    const end = exact(this.now + this.times[actor][phase], "The simulated time");
    if (this.deliversAtEnd[actor]) this.events.add(end, actor, phase, count);
    else {
      for (const arc of marking.outputs[actor]) {
        const { produce, pace } = marking.arcs[arc];
        const amount = amountOf(produce, phase, count);
        if (amount === 0) continue;
        lastArrival[arc] =
          pace === undefined ? Math.max(lastArrival[arc], end) : exact(this.now + pace, "The simulated time");
        this.events.add(lastArrival[arc], ON_ONE_ARC, arc, amount);
      }
    }
    // Taking tokens may lift what held their producer back.
    if (this.rules.allowance) for (const arc of marking.inputs[actor]) marking.wake(marking.arcs[arc].from);
    this.rules.onStart?.(actor, count, this.now, end);
  }
}
