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

class PolicyIteration {
  readonly capacity: number;
  readonly order: Int32Array;
  readonly policy: Int32Array;
  readonly ratio: Float64Array;
  /** The numerator and denominator of each node's ratio, in lowest terms. */
  readonly top: Float64Array;
  readonly bottom: Float64Array;
  readonly potential: Float64Array;
  private readonly state: Uint8Array;
  private readonly path: Int32Array;
  /** A node on the policy's best cycle. */
  best = 0;
  /** Whether the last evaluation and sweep met a second cycle or edge as good as the policy's best. */
  mayTie = false;
  /** The largest figure that the last evaluation relied on. */
  magnitude = 0;
  private heaviest = 0;

  constructor(capacity: number) {
    this.capacity = capacity;
    this.order = new Int32Array(capacity);
    this.policy = new Int32Array(capacity);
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
      policy[root] = firstEdge[root] - 1;
      while (depth >= 0) {
        const node = path[depth];
        const edge = ++policy[node];
        if (edge === firstEdge[node + 1]) {
          state[node] = DONE;
          order[sorted++] = node;
          depth--;
        } else if (height[edge] <= 0) {
          const next = source[edge];
          if (state[next] === ON_PATH) return next;
          if (state[next] === DONE) continue;
          path[++depth] = next;
          state[next] = ON_PATH;
          policy[next] = firstEdge[next] - 1;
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
  evaluate({ nodes, source, weight, height }: RatioGraph): number {
    const { order, policy, ratio, top, bottom, potential, state, path } = this;
    state.fill(UNSEEN, 0, nodes);
    let [bestRatio, largestTop, largestBottom, magnitude] = [-1, 0, 0, 0];
    for (let position = 0; position < nodes; position++) {
      let depth = 0;
      let node = order[position];
      while (state[node] === UNSEEN) {
        state[node] = ON_PATH;
        path[depth++] = node;
        node = source[policy[node]];
      }
      if (state[node] === ON_PATH) {
        // The lowest node of a cycle anchors it, so that an unchanged cycle keeps its potentials.
        let [anchor, weights, heights, spread] = [node, 0, 0, 0];
        let member = node;
        do {
          const edge = policy[member];
          weights += weight[edge];
          heights += height[edge];
          spread += Math.abs(height[edge]);
          member = source[edge];
          if (member < anchor) anchor = member;
        } while (member !== node);
        if (heights <= 0) return node;
        const shared = gcd(weights, heights);
        top[anchor] = weights / shared;
        bottom[anchor] = heights / shared;
        ratio[anchor] = weights / heights;
        potential[anchor] = 0;
        largestTop = Math.max(largestTop, top[anchor]);
        largestBottom = Math.max(largestBottom, bottom[anchor]);
        magnitude = Math.max(magnitude, weights, spread);
        if (ratio[anchor] >= bestRatio) {
          this.mayTie = ratio[anchor] === bestRatio;
          bestRatio = ratio[anchor];
          this.best = anchor;
        }
        while (depth > 0) state[path[--depth]] = UNSEEN;
        state[anchor] = DONE;
        position--;
      }
      while (depth > 0) {
        const child = path[--depth];
        const edge = policy[child];
        const parent = source[edge];
        const value = potential[parent] + weight[edge] * bottom[parent] - height[edge] * top[parent];
        ratio[child] = ratio[parent];
        top[child] = top[parent];
        bottom[child] = bottom[parent];
        potential[child] = value;
        state[child] = DONE;
        if (Math.abs(value) > magnitude) magnitude = Math.abs(value);
      }
    }
    this.magnitude = Math.max(magnitude, Math.max(largestTop, this.heaviest) * largestBottom);
    return -1;
  }

  /** Returns whether any node changed its edge. */
  improve({ nodes, firstEdge, source, weight, height }: RatioGraph, tolerance: number): boolean {
    const { order, policy, ratio, top, bottom, potential } = this;
    let [hasChanged, hasTie] = [false, false];
    for (let position = 0; position < nodes; position++) {
      const node = order[position];
      const current = policy[node];
      let chosen = current;
      let parent = source[current];
      let bestRatio = ratio[parent];
      let bestValue = potential[parent] + weight[current] * bottom[parent] - height[current] * top[parent];
      for (let edge = firstEdge[node], end = firstEdge[node + 1]; edge < end; edge++) {
        const other = source[edge];
        if (edge === current || ratio[other] < bestRatio) continue;
        const value = potential[other] + weight[edge] * bottom[other] - height[edge] * top[other];
        if (value > bestValue + tolerance || ratio[other] > bestRatio) {
          chosen = edge;
          parent = other;
          bestRatio = ratio[other];
          bestValue = value;
        } else if (value === bestValue) hasTie = true;
      }
      if (chosen !== current) hasChanged = true;
      if (!hasChanged) continue;
      policy[node] = chosen;
      ratio[node] = bestRatio;
      top[node] = top[parent];
      bottom[node] = bottom[parent];
      potential[node] = bestValue;
    }
    if (hasTie) this.mayTie = true;
    return hasChanged;
  }
}

// Allocating typed arrays costs more than solving a small graph, so one set serves all calls.
let solver = new PolicyIteration(256);

/**
 * With `isEnough`, the first cycle whose weight and height pass that test is returned as if it were the maximum.
 * The result's `isTight` is valid until the next call.
 */
export function maximumCycleRatio(
  graph: RatioGraph,
  isEnough?: (weight: number, height: number) => boolean,
): CycleRatio {
  if (solver.capacity < graph.nodes) solver = new PolicyIteration(Math.ceil(graph.nodes * 1.25));
  const { order, policy, ratio, top, bottom, potential } = solver;
  const blocked = solver.sortNodes(graph);
  if (blocked >= 0) return { kind: "stuck", cycle: cycleThrough(graph, policy, blocked) };

  solver.chooseFirstPolicy(graph);
  for (let roundedRounds = 0; ; ) {
    checkTime(graph.firstEdge[graph.nodes]);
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
      (node) => potential[node] / bottom[node],
    );
  }

  const { best, mayTie } = solver;
  const { source, weight, height } = graph;
  const isTight = (edge: number, node: number): boolean =>
    ratio[source[edge]] === ratio[best] &&
    potential[source[edge]] + weight[edge] * bottom[best] - height[edge] * top[best] === potential[node];
  return { kind: "maximum", cycle: cycleThrough(graph, policy, best), isTight: mayTie ? isTight : undefined };
}
