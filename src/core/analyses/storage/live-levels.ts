// Capacities that do not deadlock, found greedily. The method is this project's own: run one iteration without time.
// Whenever the run stops, some actors wait for each other in a cycle. Grow the full buffer on that cycle that is
// cheapest to grow, and go on from the same state.
import { firingCounts } from "../../graph/repetition";
import { UntimedRun } from "../../graph/untimed";
import { checkTime } from "../../search/budget";
import type { Levels, Sizing } from "./sizing";

/** A cycle of actors that wait for each other: for each full buffer on it, the level at which its producer could go on. */
export type Blockage = ReadonlyMap<number, number>;

/** Live levels that are nowhere below `levels`. `onStuck` is told of each deadlock on the way. */
export function growUntilLive(
  sizing: Sizing,
  levels: Levels,
  onStuck?: (ring: Blockage, run: UntimedRun) => void,
): Levels {
  const net = sizing.netAt(levels);
  const grown = [...levels];
  const run = new UntimedRun(net, firingCounts(net, sizing.graph.rounds));
  const { marking } = run;
  const bufferAt = (arc: number): number =>
    net.arcs[arc].kind === "room" ? sizing.bufferOf[net.arcs[arc].channel] : -1;
  const stepsLacking = (arc: number): number => Math.ceil(marking.lack(arc) / sizing.buffers[bufferAt(arc)].step);
  const price = (arc: number): number => stepsLacking(arc) * sizing.buffers[bufferAt(arc)].cost;
  while (!run.advance()) {
    // Prefer a cycle through few and costly buffers, since it gives the strongest cut.
    const ring = run.waitingRing((arc) => (bufferAt(arc) < 0 ? 0 : 1 / price(arc)));
    for (const arc of ring) checkTime(marking.inputs[net.arcs[arc].to].length);
    const full = ring.filter((arc) => bufferAt(arc) >= 0);
    onStuck?.(new Map(full.map((arc) => [bufferAt(arc), grown[bufferAt(arc)] + stepsLacking(arc)])), run);
    const cheapest = full.reduce((best, arc) => (price(arc) < price(best) ? arc : best));
    const steps = stepsLacking(cheapest);
    grown[bufferAt(cheapest)] += steps;
    marking.give(cheapest, steps * sizing.buffers[bufferAt(cheapest)].step);
  }
  return grown;
}
