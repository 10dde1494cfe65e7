// The maximum cycle ratio of a graph that changes a little between questions. It starts from the policy and the
// potentials that the last question left, and all its arithmetic is in integers.
//
// The ratio is that of the slowest cycle found so far, or a floor below which the caller does not care. A sweep goes
// through the firings in the order in which they can run, and gives each the potential that its edges demand. If the
// edges from earlier iterations are then satisfied too, no cycle is slower. If not, the edges that decided lead back to
// a cycle, which may be. One or two sweeps answer most questions. After a few it becomes Howard's policy iteration, with
// one ratio for all nodes, which also copes with paths that span many iterations.
import { checkTime } from "../../../search/budget";
import type { FiringGraph, Quotient } from "./firing-graph";
import { FiringOrder } from "./firing-order";

export interface PolicyCycle extends Quotient {
  /** Against the flow. Valid until the next question. */
  readonly edges: Int32Array;
}

export interface Question {
  /** No cycle at or below this ratio matters. Without it, only a deadlock does. */
  readonly floor: Quotient | undefined;
  /** The first cycle found for which this holds is the answer. */
  readonly isEnough?: (ratio: Quotient) => boolean;
  /** Gives up after one sweep, so "none" proves nothing. */
  readonly isQuick?: boolean;
}

const EXACT_BELOW = 2 ** 51;
const SWEEPS_BEFORE_HOWARD = 4;

export class WarmCycleRatio {
  private readonly graph: FiringGraph;
  private readonly firings: FiringOrder;
  private readonly mostWeight: number;
  private readonly policy: Int32Array;
  /** In the units of the graph's lengths. */
  private readonly potential: Float64Array;
  /** The size of the largest potential. */
  private largest = 0;
  /** The last walk along the policy that came by each node. Walks are numbered through all questions. */
  private readonly seenIn: Int32Array;
  private walks = 0;
  private readonly path: Int32Array;
  private ratio: Quotient = { top: 0, bottom: 1 };
  private slowest: PolicyCycle | undefined;
  private lastCritical = -1;
  /** The edges of the slowest cycle are kept apart, since the policy may leave it. */
  private kept: Int32Array;
  private walked: Int32Array;
  private isExact = true;

  /** No path that visits each node once weighs more than `mostWeight`. */
  constructor(graph: FiringGraph, mostWeight: number) {
    const { nodes } = graph;
    this.graph = graph;
    this.firings = new FiringOrder(graph);
    this.mostWeight = mostWeight;
    this.policy = graph.firstEdge.slice(0, nodes);
    this.potential = new Float64Array(nodes);
    this.seenIn = new Int32Array(nodes);
    this.path = new Int32Array(nodes);
    this.kept = new Int32Array(nodes);
    this.walked = new Int32Array(nodes);
  }

  /** A deadlock, or the slowest cycle. "none" if no cycle matters, and "inexact" if the numbers outgrow doubles. */
  solve({ floor, isEnough, isQuick }: Question): PolicyCycle | "none" | "inexact" {
    const { graph, policy } = this;
    this.ratio = floor ?? { top: 0, bottom: 1 };
    this.slowest = undefined;
    this.isExact = true;
    const isAnswered = (): boolean =>
      this.slowest !== undefined && this.isExact && (this.slowest.bottom === 0 || isEnough?.(this.slowest) === true);
    // The last critical cycle, as the changes have moved it, is often enough.
    if (floor && this.lastCritical >= 0) this.rateCycleFrom(this.lastCritical);
    if (isAnswered()) return this.slowest ?? "none";
    const stuck = this.firings.sort(policy);
    if (stuck >= 0) this.rateCycleFrom(stuck);
    if (stuck >= 0 || !floor) return this.slowest ?? "none";

    for (let sweeps = 0, isFresh = true; ; sweeps++) {
      checkTime(3 * graph.nodes);
      const { ratio } = this;
      const isHoward = sweeps >= SWEEPS_BEFORE_HOWARD;
      if (isFresh) this.adoptRatio();
      if (isHoward) this.followPolicy(isFresh || sweeps === SWEEPS_BEFORE_HOWARD);
      const isProved = this.ratio === ratio && this.sweepAndRate(isFresh && !isHoward);
      if (!this.isExact) return "inexact";
      isFresh = this.ratio !== ratio;
      if (isProved || isQuick || (isFresh && isAnswered())) return this.slowest ?? "none";
    }
  }

  /** Returns whether no cycle is slower than the ratio. */
  private sweepAndRate(isFresh: boolean): boolean {
    this.sweep(isFresh);
    const edge = this.mostViolatedEdge();
    if (edge >= 0) this.rateCycleFrom(this.graph.source[edge]);
    return edge < 0;
  }

  /** Measures the graph at the ratio, in the present unit if that divides it, since a new unit changes every number. */
  private adoptRatio(): void {
    const { graph, potential, mostWeight } = this;
    const { top, bottom } = this.ratio;
    const before = graph.ratio.bottom;
    const scale = before % bottom === 0 ? before : bottom;
    graph.setRatio({ top: top * (scale / bottom), bottom: scale });
    if (mostWeight * scale >= EXACT_BELOW) this.isExact = false;
    // Any potentials will do to start from, and they drift from one question to the next.
    const factor = scale / before;
    if (this.largest * factor > EXACT_BELOW / 2) potential.fill(0);
    else if (factor !== 1) {
      for (let node = 0; node < potential.length; node++) potential[node] = Math.floor(potential[node] * factor);
    }
  }

  /** The number of the first of `count` new walks. */
  private startWalks(count: number): number {
    if (this.walks + count >= 2 ** 30) {
      this.seenIn.fill(0);
      this.walks = 0;
    }
    this.walks += count;
    return this.walks - count + 1;
  }

  /** Rates the cycle that the policy leads to. */
  private rateCycleFrom(start: number): void {
    const { policy, seenIn, walked } = this;
    const { source, target } = this.graph;
    const walk = this.startWalks(1);
    let node = start;
    let end = 0;
    while (seenIn[node] !== walk) {
      seenIn[node] = walk;
      const edge = policy[node];
      walked[end++] = edge;
      node = source[edge];
    }
    let first = 0;
    while (target[walked[first]] !== node) first++;
    this.rateWalked(first, end);
  }

  private rateCycle(start: number): void {
    const { policy, walked } = this;
    const { source } = this.graph;
    let end = 0;
    do walked[end] = policy[end === 0 ? start : source[walked[end - 1]]];
    while (source[walked[end++]] !== start);
    this.rateWalked(0, end);
  }

  private rateWalked(first: number, end: number): void {
    const { ratio, walked } = this;
    const { weight, height, target } = this.graph;
    let top = 0;
    let bottom = 0;
    for (let index = first; index < end; index++) {
      const edge = walked[index];
      top += weight[edge];
      bottom += height[edge];
    }
    if (Math.max(top * ratio.bottom, ratio.top * bottom) >= EXACT_BELOW) this.isExact = false;
    if (bottom > 0 && top * ratio.bottom <= ratio.top * bottom) return;
    this.slowest = { top, bottom, edges: walked.subarray(first, end) };
    this.ratio = this.slowest;
    this.walked = this.kept;
    this.kept = walked;
    this.lastCritical = target[walked[first]];
  }

  /**
   * Rates the policy's cycles, and gives every other node the potential that its chosen edge implies. Once the graph and
   * the ratio are no longer fresh, potentials only rise, which is what makes the iteration end.
   */
  private followPolicy(isFresh: boolean): void {
    const { policy, potential, seenIn, path } = this;
    const { order } = this.firings;
    const { source, length } = this.graph;
    const first = this.startWalks(order.length);
    for (let position = 0; position < order.length; position++) {
      let node = order[position];
      if (seenIn[node] >= first) continue;
      const walk = first + position;
      let depth = 0;
      do {
        seenIn[node] = walk;
        path[depth++] = node;
        node = source[policy[node]];
      } while (seenIn[node] < first);
      if (seenIn[node] === walk) this.rateCycle(path[--depth]);
      while (depth > 0) {
        const follower = path[--depth];
        const edge = policy[follower];
        const value = potential[source[edge]] + length[edge];
        if (isFresh || value > potential[follower]) potential[follower] = value;
      }
    }
  }

  /** Unless `isFresh`, no potential falls. Large ones may have been rounded, and so prove nothing. */
  private sweep(isFresh: boolean): void {
    const { policy, potential } = this;
    const { order } = this.firings;
    const { firstEdge, source, length } = this.graph;
    let largest = 0;
    for (let position = 0; position < order.length; position++) {
      const node = order[position];
      const end = firstEdge[node + 1];
      let chosen = firstEdge[node];
      let latest = potential[source[chosen]] + length[chosen];
      for (let edge = chosen + 1; edge < end; edge++) {
        const value = potential[source[edge]] + length[edge];
        if (value <= latest) continue;
        latest = value;
        chosen = edge;
      }
      if (isFresh || latest > potential[node]) {
        potential[node] = latest;
        policy[node] = chosen;
      } else latest = potential[node];
      if (Math.abs(latest) > largest) largest = Math.abs(latest);
    }
    this.largest = largest;
    if (largest >= EXACT_BELOW) this.isExact = false;
  }

  /** After a sweep, only an edge from an earlier iteration can demand more than its target has. −1 if none does. */
  private mostViolatedEdge(): number {
    const { potential } = this;
    const { edgesOf, carried, source, target, length } = this.graph;
    let worst = -1;
    let most = 0;
    for (let arc = 0; arc < carried.length; arc++) {
      const edges = edgesOf[arc];
      for (let place = 0, end = carried[arc]; place < end; place++) {
        const edge = edges[place];
        const excess = potential[source[edge]] + length[edge] - potential[target[edge]];
        if (excess <= most) continue;
        most = excess;
        worst = edge;
      }
    }
    return worst;
  }
}
