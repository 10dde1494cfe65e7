// Runs without time. No firing disables another actor, so one greedy run decides whether an iteration can complete
// (Lee and Messerschmitt, "Static scheduling of synchronous data flow programs for digital signal processing").
import { LIMITS, refuseAbove } from "../model/limits";
import { Marking } from "./marking";
import type { Net } from "./net";

export class UntimedRun {
  readonly marking: Marking;
  private readonly goal: readonly number[];
  private steps = 0;
  private firstUnfinished = 0;

  /** `goal` is the number of firings wanted of each actor. */
  constructor(net: Net, goal: readonly number[]) {
    this.marking = new Marking(net);
    this.goal = goal;
  }

  /** Fires until nothing can, and returns whether the goal is reached. It can go on after the marking is given more. */
  advance(onFire?: (actor: number, count: number) => void): boolean {
    const { marking, goal } = this;
    for (let actor = marking.nextAwake(); actor >= 0; actor = marking.nextAwake()) {
      const count = Math.min(marking.enabled(actor), goal[actor] - marking.started[actor]);
      if (count === 0) continue;
      refuseAbove(LIMITS.simulatedFirings, ++this.steps, "The number of steps in one iteration");
      marking.fire(actor, count);
      onFire?.(actor, count);
    }
    while (this.firstUnfinished < goal.length && this.isFinished(this.firstUnfinished)) this.firstUnfinished++;
    return this.firstUnfinished === goal.length;
  }

  isFinished(actor: number): boolean {
    return this.marking.started[actor] === this.goal[actor];
  }

  /**
   * After a run that stuck: arcs that form a ring, each lacking what only the consumer of the next could give.
   * `cost` chooses among several that one actor waits on.
   */
  waitingRing(cost: (arc: number) => number = () => 0, start = this.firstUnfinished): number[] {
    const { marking } = this;
    const positions = new Map<number, number>();
    const walk: number[] = [];
    let actor = start;
    while (!positions.has(actor)) {
      positions.set(actor, walk.length);
      const lacking = marking.inputs[actor].filter((arc) => marking.lack(arc) > 0);
      const arc = lacking.reduce((best, other) => (cost(other) < cost(best) ? other : best));
      walk.push(arc);
      actor = marking.arcs[arc].from;
    }
    return walk.slice(positions.get(actor));
  }
}
