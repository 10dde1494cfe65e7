// The maximum cycle ratio of a graph that changes a little between questions. It is Howard's policy iteration with one
// ratio for all nodes, and it starts from the policy and the potentials that the last question left.
//
// The ratio is that of the slowest cycle found so far, or a floor below which the caller does not care. Following the
// policy finds its cycles, and carries potentials along its edges. A sweep then raises each potential to what the
// node's other edges demand. If none rises, no cycle is slower. All arithmetic is in integers.
import { checkTime } from "../../../search/budget";
import type { FiringGraph } from "./firing-graph";

/** A ratio of two whole numbers, such as a cycle's weight and height. A height of 0 is a deadlock. */
export interface Quotient {
  readonly top: number;
  readonly bottom: number;
}

export interface PolicyCycle extends Quotient {
  /** Against the flow. Valid until the next question. */
  readonly edges: Int32Array;
}

const EXACT_BELOW = 2 ** 51;

export class WarmCycleRatio {
  private readonly graph: FiringGraph;
  private readonly mostWeight: number;
  private readonly policy: Int32Array;
  /** In units of 1 / `scale`. */
  private readonly potential: Float64Array;
  private scale = 1;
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
    this.mostWeight = mostWeight;
    this.policy = graph.firstEdge.slice(0, nodes);
    this.potential = new Float64Array(nodes);
    this.seenIn = new Int32Array(nodes);
    this.path = new Int32Array(nodes);
    this.kept = new Int32Array(nodes);
    this.walked = new Int32Array(nodes);
  }

  /**
   * A deadlock, or the slowest cycle, or the first one for which `isEnough` holds. "none" if no cycle is slower than
   * `floor`, or without a floor if there is no deadlock. "inexact" if the numbers outgrow doubles.
   */
  solve(floor: Quotient | undefined, isEnough?: (ratio: Quotient) => boolean): PolicyCycle | "none" | "inexact" {
    const { graph, policy } = this;
    this.ratio = floor ?? { top: 0, bottom: 1 };
    this.slowest = undefined;
    this.isExact = true;
    const isAnswered = (): boolean =>
      this.slowest !== undefined && this.isExact && (this.slowest.bottom === 0 || isEnough?.(this.slowest) === true);
    // The last critical cycle, as the changes have moved it, is often enough.
    if (floor && this.lastCritical >= 0) this.rateCycleFrom(this.lastCritical);
    if (isAnswered()) return this.slowest ?? "none";
    const stuck = graph.sort(policy);
    if (stuck >= 0) this.rateCycle(stuck);
    if (stuck >= 0 || !floor) return this.slowest ?? "none";

    for (let isFresh = true; ; ) {
      checkTime(3 * graph.order.length);
      const { ratio } = this;
      if (isFresh) this.rescale();
      this.followPolicy(isFresh);
      if (!this.isExact) return "inexact";
      isFresh = this.ratio !== ratio;
      if (isFresh ? isAnswered() : !this.sweep()) return this.slowest ?? "none";
    }
  }

  /** Potentials only matter as differences, and would drift from one question to the next. */
  private rescale(): void {
    const { potential, mostWeight } = this;
    const { order } = this.graph;
    const { bottom } = this.ratio;
    const [base, factor] = [potential[order[0]], bottom / this.scale];
    if (factor === 1 && Math.abs(base) < mostWeight * bottom) return;
    for (let node = 0; node < potential.length; node++) potential[node] = Math.floor((potential[node] - base) * factor);
    this.scale = bottom;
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

  private rateCycleFrom(start: number): void {
    const { policy, seenIn } = this;
    const { source } = this.graph;
    const walk = this.startWalks(1);
    let node = start;
    for (; seenIn[node] !== walk; node = source[policy[node]]) seenIn[node] = walk;
    this.rateCycle(node);
  }

  private rateCycle(start: number): void {
    const { policy, ratio, walked } = this;
    const { source, weight, height } = this.graph;
    let top = 0;
    let bottom = 0;
    let length = 0;
    let node = start;
    do {
      const edge = policy[node];
      walked[length++] = edge;
      top += weight[edge];
      bottom += height[edge];
      node = source[edge];
    } while (node !== start);
    if (Math.max(top * ratio.bottom, ratio.top * bottom) >= EXACT_BELOW) this.isExact = false;
    if (bottom > 0 && top * ratio.bottom <= ratio.top * bottom) return;
    this.slowest = { top, bottom, edges: walked.subarray(0, length) };
    this.ratio = this.slowest;
    [this.kept, this.walked] = [walked, this.kept];
    this.lastCritical = node;
  }

  /**
   * Rates the policy's cycles, and gives every other node the potential that its chosen edge implies. Once the graph and
   * the ratio are no longer fresh, potentials only rise, which is what makes the iteration end.
   */
  private followPolicy(isFresh: boolean): void {
    const { policy, potential, seenIn, path } = this;
    const { order, source, weight, height } = this.graph;
    const { top, bottom } = this.ratio;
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
        const value = potential[source[edge]] + weight[edge] * bottom - height[edge] * top;
        if (isFresh || value > potential[follower]) potential[follower] = value;
      }
    }
  }

  /** Returns whether any potential rose. Large ones may have been rounded, and so prove nothing. */
  private sweep(): boolean {
    const { policy, potential } = this;
    const { order, firstEdge, source, weight, height } = this.graph;
    const { top, bottom } = this.ratio;
    let hasRisen = false;
    let isSmall = this.mostWeight * bottom < EXACT_BELOW;
    for (let position = 0; position < order.length; position++) {
      const node = order[position];
      let latest = potential[node];
      for (let edge = firstEdge[node], end = firstEdge[node + 1]; edge < end; edge++) {
        const value = potential[source[edge]] + weight[edge] * bottom - height[edge] * top;
        if (value <= latest) continue;
        latest = value;
        potential[node] = value;
        policy[node] = edge;
        hasRisen = true;
      }
      if (Math.abs(latest) >= EXACT_BELOW) isSmall = false;
    }
    if (!isSmall) this.isExact = false;
    return hasRisen || !isSmall;
  }
}
