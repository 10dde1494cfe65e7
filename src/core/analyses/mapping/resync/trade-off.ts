// Collects what the methods find, as a staircase of syncs against latency, and has the exact search prove its steps.
import { isLate } from "../../../search/budget";
import type { StopReason } from "../../../search/provenance";
import type { PrecedenceEdge } from "../../../graph/edge-list";
import { chain } from "./chain";
import { ExactResyncSearch } from "./exact";
import { greedy } from "./greedy";
import { coverIntervals, intervalObstacle } from "./interval";
import type { Latency } from "./latency";
import type { SyncGraph } from "./sync-graph";

export const RESYNC_METHODS = ["exact", "greedy", "chain", "interval"] as const;
export type ResyncMethod = (typeof RESYNC_METHODS)[number];
/** "reduction" only removes the redundant syncs, which is where every method starts. */
export type ResyncProducer = ResyncMethod | "reduction";

export interface ResyncStep {
  readonly producedBy: ResyncProducer;
  readonly forward: readonly PrecedenceEdge[];
  /** 0 where the model names no latency. */
  readonly latency: number;
}

export class TradeOff {
  /** By rising latency and falling count. */
  steps: readonly ResyncStep[];
  /** Why the exact search left a limit unproved, if it did. */
  stoppedBy: StopReason | undefined;
  /** Limits that were searched to the end, each with its least count. */
  private readonly proofs: { most: number; count: number }[];
  private readonly graph: SyncGraph;
  private readonly latency: Latency | undefined;
  private readonly onTick: () => void;

  constructor(graph: SyncGraph, latency: Latency | undefined, onTick: () => void) {
    this.graph = graph;
    this.latency = latency;
    this.onTick = onTick;
    this.steps = [{ producedBy: "reduction", forward: graph.forward, latency: latency?.value ?? 0 }];
    this.proofs = [{ most: Infinity, count: graph.leastForward }];
  }

  bestWithin(most: number): ResyncStep {
    return this.steps.findLast(({ latency }) => latency <= most) ?? this.steps[0];
  }

  leastWithin(most: number): number {
    return this.proofs.reduce((least, proof) => (proof.most >= most ? Math.max(least, proof.count) : least), 0);
  }

  isProved(most: number): boolean {
    return this.bestWithin(most).forward.length === this.leastWithin(most);
  }

  offer(forward: readonly PrecedenceEdge[], producedBy: ResyncMethod): void {
    const latency = this.latency ? forward.reduce((paths, sync) => paths.with(sync), this.latency).value : 0;
    this.insert({ producedBy, forward, latency });
    this.onTick();
  }

  /** Builds the staircase anew from these steps. The proofs are of lower bounds, so they still hold. */
  restrictTo(steps: Iterable<ResyncStep>): void {
    this.steps = [];
    for (const step of steps) this.insert(step);
  }

  /** The first of equal steps stays. */
  private insert(step: ResyncStep): void {
    const beats = (one: ResyncStep, other: ResyncStep): boolean =>
      one.latency <= other.latency && one.forward.length <= other.forward.length;
    if (this.steps.some((known) => beats(known, step))) return;
    const kept = this.steps.filter((known) => !beats(step, known));
    this.steps = [...kept, step].sort((one, other) => one.latency - other.latency);
  }

  /** Visits a limit, and then each limit just below the latency of the best answer for the one before. */
  sweep(most: number, visit: (limit: number) => void): void {
    for (let limit = most; limit >= this.steps[0].latency; limit = this.bestWithin(limit).latency - 1) {
      visit(limit);
      this.onTick();
      if (isLate()) return;
    }
  }

  runGreedy(most: number): void {
    for (const forward of greedy(this.graph, this.latency, most)) this.offer(forward, "greedy");
  }

  /** Does nothing where the method does not apply. */
  runInterval(most: number): void {
    const { graph, latency } = this;
    if (!latency || intervalObstacle(graph, latency)) return;
    const cover = coverIntervals(graph, latency, most);
    this.offer(cover, "interval");
    this.proofs.push({ most, count: cover.length });
  }

  /** The paper's three methods. */
  runQuick(most: number): void {
    const chained = chain(this.graph);
    if ("syncs" in chained) this.offer(chained.syncs, "chain");
    this.runInterval(most);
    this.runGreedy(most);
  }

  runExact(most: number): void {
    if (this.isProved(most) || isLate()) return;
    const search = new ExactResyncSearch(this.graph, this.latency, most, this.onTick);
    while (!this.isProved(most)) {
      const count = this.leastWithin(most);
      const found = search.within(count);
      if (found) this.offer(found, "exact");
      else if (search.stoppedBy) {
        this.stoppedBy = search.stoppedBy;
        return;
      } else this.proofs.push({ most, count: count + 1 });
    }
  }
}
