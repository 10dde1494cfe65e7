// The maximum cycle ratio by Howard's policy iteration: Cochet-Terrasson, Cohen, Gaubert, McGettrick and Quadrat,
// "Numerical computation of spectral elements in max-plus algebra".
//
// A policy picks one incoming edge for each node. Evaluating it gives each node the ratio of the cycle that feeds it,
// and a potential scaled by that ratio's denominator, so that all arithmetic is in integers. Improving it sweeps the
// nodes in the order they fire and uses new values at once, which carries a gain through a whole iteration.
import { checkTime } from "../search/budget";
import { confirmCycleRatio } from "./cycle-ratio-exact";
import { gcd } from "./integers";
import { type CycleRatio, cycleThrough, type RatioGraph } from "./ratio-graph";

/** Below this, sums of three terms are exact in doubles and different ratios round to different doubles. */
const EXACT_BELOW = 2 ** 51;
/** With rounding, the iteration may never converge. It then only proposes a cycle to the exact check, so it may stop. */
const MOST_ROUNDED_ROUNDS = 200;

const UNSEEN = 0;
const ON_PATH = 1;
const DONE = 2;

const NO_ANCHOR = -1;
const BEING_TRACED = -2;

class PolicyIteration {
  readonly capacity: number;
  readonly order: Int32Array;
  readonly policy: Int32Array;
  /** For each node, the anchor of the policy cycle that feeds it: one node that stands for the cycle. */
  readonly anchorOf: Int32Array;
  /** By anchor: the cycle's ratio, and its numerator and denominator in lowest terms. */
  readonly ratio: Float64Array;
  readonly top: Float64Array;
  readonly bottom: Float64Array;
  readonly potential: Float64Array;
  private readonly state: Uint8Array;
  private readonly path: Int32Array;
  /** The anchor of the policy's best cycle. */
  best = 0;
  /** Whether the last evaluation and sweep met a second cycle or edge as good as the policy's best. */
  mayTie = false;
  /** The largest figure that the last evaluation relied on. */
  magnitude = 0;
  private heaviest = 0;
  private largestTop = 0;
  private largestBottom = 0;

  constructor(capacity: number) {
    this.capacity = capacity;
    this.order = new Int32Array(capacity);
    this.policy = new Int32Array(capacity);
    this.anchorOf = new Int32Array(capacity);
    this.ratio = new Float64Array(capacity);
    this.top = new Float64Array(capacity);
    this.bottom = new Float64Array(capacity);
    this.potential = new Float64Array(capacity);
    this.state = new Uint8Array(capacity);
    this.path = new Int32Array(capacity);
  }

  /** Orders the nodes along the edges without height. Returns a node on a cycle of such edges, or −1. */
  sortNodes({ nodes, firstEdge, source, height }: RatioGraph): number {
    const { order, policy, state, path } = this;
    state.fill(UNSEEN, 0, nodes);
    let sorted = 0;
    for (let root = nodes - 1; root >= 0; root--) {
      if (state[root] !== UNSEEN) continue;
      let depth = 0;
      path[0] = root;
      state[root] = ON_PATH;
      let edge = firstEdge[root];
      for (let node = root; ; ) {
        const end = firstEdge[node + 1];
        while (edge < end && (height[edge] > 0 || state[source[edge]] === DONE)) edge++;
        if (edge < end) {
          policy[node] = edge;
          node = source[edge];
          if (state[node] === ON_PATH) return node;
          path[++depth] = node;
          state[node] = ON_PATH;
          edge = firstEdge[node];
        } else {
          state[node] = DONE;
          order[sorted++] = node;
          if (depth === 0) break;
          node = path[--depth];
          edge = policy[node] + 1;
        }
      }
    }
    return -1;
  }

  /** Starts from the edges that hold each node back in the very first iteration. */
  chooseFirstPolicy({ nodes, firstEdge, source, weight, height }: RatioGraph): void {
    const { order, policy, potential } = this;
    let heaviest = 0;
    for (let position = 0; position < nodes; position++) {
      const node = order[position];
      let chosen = firstEdge[node];
      let latest = -Infinity;
      for (let edge = chosen; edge < firstEdge[node + 1]; edge++) {
        const ready = height[edge] <= 0 ? potential[source[edge]] + weight[edge] : -height[edge];
        if (ready > latest) {
          latest = ready;
          chosen = edge;
        }
        if (weight[edge] > heaviest) heaviest = weight[edge];
      }
      policy[node] = chosen;
      potential[node] = Math.max(latest, 0);
    }
    this.heaviest = heaviest;
  }

  /** Returns a node on a policy cycle whose height is not positive, or −1. */
  evaluate(graph: RatioGraph): number {
    const { nodes, source, weight, height } = graph;
    const { order, policy, anchorOf, top, bottom, potential, path } = this;
    anchorOf.fill(NO_ANCHOR, 0, nodes);
    this.best = -1;
    this.largestTop = this.heaviest;
    this.largestBottom = this.magnitude = 0;
    let magnitude = 0;
    for (let position = 0; position < nodes; position++) {
      let depth = 0;
      let node = order[position];
      while (anchorOf[node] === NO_ANCHOR) {
        anchorOf[node] = BEING_TRACED;
        path[depth++] = node;
        node = source[policy[node]];
      }
      if (anchorOf[node] === BEING_TRACED) {
        while (depth > 0) anchorOf[path[--depth]] = NO_ANCHOR;
        if (!this.anchorCycle(graph, node)) return node;
        position--;
        continue;
      }
      const anchor = anchorOf[node];
      const perWeight = bottom[anchor];
      const perHeight = top[anchor];
      for (let value = potential[node]; depth > 0; ) {
        const child = path[--depth];
        const edge = policy[child];
        value = value + weight[edge] * perWeight - height[edge] * perHeight;
        anchorOf[child] = anchor;
        potential[child] = value;
        if (Math.abs(value) > magnitude) magnitude = Math.abs(value);
      }
    }
    this.magnitude = Math.max(this.magnitude, magnitude, this.largestTop * this.largestBottom);
    return -1;
  }

  /** Notes the ratio of the policy cycle through `start`. False if its height is not positive. */
  private anchorCycle({ source, weight, height }: RatioGraph, start: number): boolean {
    const { policy, ratio, top, bottom } = this;
    // The lowest node of a cycle anchors it, so that an unchanged cycle keeps its potentials.
    let anchor = start;
    let weights = 0;
    let heights = 0;
    let spread = 0;
    let member = start;
    do {
      const edge = policy[member];
      weights += weight[edge];
      heights += height[edge];
      spread += Math.abs(height[edge]);
      member = source[edge];
      if (member < anchor) anchor = member;
    } while (member !== start);
    if (heights <= 0) return false;
    const shared = gcd(weights, heights);
    top[anchor] = weights / shared;
    bottom[anchor] = heights / shared;
    ratio[anchor] = weights / heights;
    this.potential[anchor] = 0;
    this.anchorOf[anchor] = anchor;
    this.largestTop = Math.max(this.largestTop, top[anchor]);
    this.largestBottom = Math.max(this.largestBottom, bottom[anchor]);
    this.magnitude = Math.max(this.magnitude, weights, spread);
    if (this.best < 0 || ratio[anchor] >= ratio[this.best]) {
      this.mayTie = this.best >= 0 && ratio[anchor] === ratio[this.best];
      this.best = anchor;
    }
    return true;
  }

  /** Returns whether any node changed its edge. */
  improve({ nodes, firstEdge, source, weight, height }: RatioGraph, tolerance: number): boolean {
    const { order, policy, anchorOf, ratio, top, bottom, potential } = this;
    let hasChanged = false;
    let hasTie = false;
    for (let position = 0; position < nodes; position++) {
      const node = order[position];
      const first = firstEdge[node];
      const end = firstEdge[node + 1];
      if (!hasChanged && end - first === 1) continue;
      const current = policy[node];
      let chosen = current;
      let anchor = anchorOf[source[current]];
      let bestValue = potential[source[current]] + weight[current] * bottom[anchor] - height[current] * top[anchor];
      for (let edge = first; edge < end; edge++) {
        if (edge === current) continue;
        const other = anchorOf[source[edge]];
        if (other !== anchor && ratio[other] < ratio[anchor]) continue;
        const value = potential[source[edge]] + weight[edge] * bottom[other] - height[edge] * top[other];
        if (value > bestValue + tolerance || (other !== anchor && ratio[other] > ratio[anchor])) {
          chosen = edge;
          anchor = other;
          bestValue = value;
        } else if (value === bestValue) hasTie = true;
      }
      if (chosen !== current) hasChanged = true;
      if (!hasChanged) continue;
      policy[node] = chosen;
      anchorOf[node] = anchor;
      potential[node] = bestValue;
    }
    if (hasTie) this.mayTie = true;
    return hasChanged;
  }
}

// Allocating typed arrays costs more than solving a small graph, so one set serves all calls.
let solver = new PolicyIteration(256);
let swept = 0;

/** By all calls so far: a measure of work that is the same on every machine. */
export const edgesSwept = (): number => swept;

/**
 * With `isEnough`, the first cycle whose weight and height pass that test is returned as if it were the maximum.
 * The result's `isTight` is valid until the next call.
 */
export function maximumCycleRatio(
  graph: RatioGraph,
  isEnough?: (weight: number, height: number) => boolean,
): CycleRatio {
  if (solver.capacity < graph.nodes) solver = new PolicyIteration(Math.ceil(graph.nodes * 1.25));
  const { order, policy, anchorOf, ratio, top, bottom, potential } = solver;
  const blocked = solver.sortNodes(graph);
  if (blocked >= 0) return { kind: "stuck", cycle: cycleThrough(graph, policy, blocked) };

  solver.chooseFirstPolicy(graph);
  for (let roundedRounds = 0; ; ) {
    checkTime(graph.firstEdge[graph.nodes]);
    swept += graph.firstEdge[graph.nodes];
    const stuck = solver.evaluate(graph);
    // Its height may have been rounded, so exact arithmetic decides.
    if (stuck >= 0) return confirmCycleRatio(graph, cycleThrough(graph, policy, stuck), order, () => 0);
    if (solver.magnitude < EXACT_BELOW) {
      if (isEnough?.(top[solver.best], bottom[solver.best]))
        return { kind: "maximum", cycle: cycleThrough(graph, policy, solver.best) };
      if (solver.improve(graph, 0)) continue;
      break;
    }
    if (++roundedRounds < MOST_ROUNDED_ROUNDS && solver.improve(graph, solver.magnitude * 2 ** -44)) continue;
    return confirmCycleRatio(
      graph,
      cycleThrough(graph, policy, solver.best),
      order,
      (node) => potential[node] / bottom[anchorOf[node]],
    );
  }

  const { best, mayTie } = solver;
  const { source, weight, height } = graph;
  const isTight = (edge: number, node: number): boolean =>
    ratio[anchorOf[source[edge]]] === ratio[best] &&
    potential[source[edge]] + weight[edge] * bottom[best] - height[edge] * top[best] === potential[node];
  return { kind: "maximum", cycle: cycleThrough(graph, policy, best), isTight: mayTie ? isTight : undefined };
}
