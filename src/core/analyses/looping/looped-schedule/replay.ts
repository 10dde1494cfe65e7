// Runs a schedule by the firing rule. It knows nothing of how the schedule was made, and so checks every method.
import { Marking } from "../../../graph/marking";
import type { CompiledNet } from "../../../graph/net";
import { LIMITS, refuseAbove } from "../../../model/limits";
import { checkTime } from "../../../search/budget";
import { counterAfter, type Loop, roundsAt, type Schedule } from "./schedule";

export interface LoopState {
  readonly loop: Loop;
  readonly body: readonly (number | LoopState)[];
  counter: number;
  /** The count of the latest entry, and the round of it that is under way, from 1; 0 outside the loop. */
  rounds: number;
  round: number;
}

/** The tokens and counters of a schedule in progress. The net must have data arcs only, and no phases. */
export class ScheduleRun {
  readonly marking: Marking;
  /** In the order in which they are written. */
  readonly loops: LoopState[] = [];
  readonly peaks: number[];
  /** Calls to fire and entries to loops so far: a measure of work. */
  steps = 0;
  /** The actor that fired last. */
  last = -1;
  /** The channel that lacked tokens, once one has. */
  starved = -1;
  /** The run ends after this many more firings. */
  firingsLeft = Infinity;
  onFire?: (actor: number, count: number) => void;
  private readonly top: LoopState["body"];

  constructor(net: CompiledNet, schedule: Schedule) {
    const prepare = (node: Schedule[number]): number | LoopState => {
      if (typeof node === "string") return net.actorIndex(node);
      const body: (number | LoopState)[] = [];
      const counter = typeof node.count === "number" ? 0 : node.count.tokens;
      const state = { loop: node, body, counter, rounds: 0, round: 0 };
      this.loops.push(state);
      for (const inner of node.body) body.push(prepare(inner));
      return state;
    };
    this.marking = new Marking(net);
    this.peaks = [...this.marking.tokens];
    this.top = schedule.map(prepare);
  }

  /** False if the pass ended early, starved or out of firings. */
  pass(): boolean {
    return this.firingsLeft > 0 && this.run(this.top);
  }

  /** Runs passes up to the first that restores all tokens and counters. False if one ends early. */
  settle(beforePass?: () => void): boolean {
    const state = (): number[] => [...this.marking.tokens, ...this.loops.map(({ counter }) => counter)];
    for (let before = state(); ; ) {
      beforePass?.();
      if (!this.pass()) return false;
      const after = state();
      checkTime(after.length);
      if (after.every((value, index) => value === before[index])) return true;
      before = after;
      this.steps += after.length;
    }
  }

  private run(nodes: LoopState["body"]): boolean {
    for (const node of nodes) if (!(typeof node === "number" ? this.fire(node, 1) : this.enter(node))) return false;
    return true;
  }

  private enter(state: LoopState): boolean {
    const { count } = state.loop;
    const { body } = state;
    this.steps++;
    checkTime();
    state.rounds = typeof count === "number" ? count : roundsAt(count, state.counter);
    if (typeof count !== "number") state.counter = counterAfter(count, state.counter, state.rounds);
    if (body.length === 1 && typeof body[0] === "number") {
      state.round = Math.min(state.rounds, this.firingsLeft);
      if (state.round > 0 && !this.fire(body[0], state.round)) return false;
    } else {
      for (state.round = 1; state.round <= state.rounds; state.round++) if (!this.run(body)) return false;
    }
    state.round = 0;
    return true;
  }

  private fire(actor: number, count: number): boolean {
    const { marking, peaks } = this;
    const { arcs, tokens } = marking;
    refuseAbove(LIMITS.simulatedFirings, ++this.steps, "The number of steps before the schedule repeats");
    checkTime(1 + marking.inputs[actor].length + marking.outputs[actor].length);
    for (const input of marking.inputs[actor]) {
      const { from, consume } = arcs[input];
      if (tokens[input] >= consume.total * (from === actor ? 1 : count)) continue;
      this.starved = input;
      return false;
    }
    for (const output of marking.outputs[actor]) {
      const { to, produce } = arcs[output];
      peaks[output] = Math.max(peaks[output], tokens[output] + produce.total * (to === actor ? 1 : count));
    }
    marking.fire(actor, count);
    this.last = actor;
    this.onFire?.(actor, count);
    this.firingsLeft -= count;
    return this.firingsLeft > 0;
  }
}

/** The run as it stands just after this many firings, warm-up included. The schedule must not be empty. */
export function runFor(net: CompiledNet, schedule: Schedule, firings: number): ScheduleRun {
  const run = new ScheduleRun(net, schedule);
  run.firingsLeft = firings;
  while (run.pass());
  return run;
}
