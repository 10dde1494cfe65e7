import { Marking } from "../../../graph/marking";
import { compile } from "../../../graph/net";
import { firingCounts, solveBalance } from "../../../graph/repetition";
import { UntimedRun } from "../../../graph/untimed";
import { withCapacities } from "../../../model/edits";
import { refuseAbove } from "../../../model/limits";
import { type ById, byId, type Model } from "../../../model/model";
import { type Waiting, waitingOn } from "../../../graph/faults";

export type Runs = readonly (readonly [actor: string, count: number])[];

const MOST_RUNS = 2_000_000;

/** One iteration of an untimed, consistent model under these capacities, or the firings up to a deadlock and who waits. */
export function greedyRun(model: Model, capacities: ById<number>): { schedule: Runs; ring?: Waiting[] } {
  const net = compile(withCapacities(model, capacities));
  const run = new UntimedRun(net, firingCounts(net, solveBalance(net).rounds));
  const schedule: [string, number][] = [];
  const isLive = run.advance((actor, count) => {
    const { id } = model.actors[actor];
    const last = schedule.at(-1);
    if (last?.[0] === id) last[1] += count;
    else refuseAbove(MOST_RUNS, schedule.push([id, count]), "The number of runs in the schedule");
  });
  return { schedule, ring: isLive ? undefined : run.waitingRing().map((arc) => waitingOn(run.marking, arc, model)) };
}

/** The tokens on each channel after the first `firings` firings of the schedule, and who fired last. */
export function stateAfter(model: Model, schedule: Runs, firings: number): { tokens: ById<number>; last?: string } {
  if (firings <= 0) return { tokens: byId(model.channels, (channel) => model.channels[channel].tokens) };
  const net = compile(model);
  const marking = new Marking(net);
  let [left, last]: [number, string | undefined] = [firings, undefined];
  for (const [actor, count] of schedule) {
    if (left <= 0) break;
    marking.fire(net.actorIndex(actor), Math.min(count, left));
    [left, last] = [left - count, actor];
  }
  return { tokens: byId(model.channels, (channel) => marking.tokens[channel]), last };
}
