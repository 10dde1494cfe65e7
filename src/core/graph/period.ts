// The period of a consistent net: the largest cycle ratio over its strongly connected parts.
//
// The method is the K-periodic iteration of Bodin, Munier-Kordon and de Dinechin, "Optimal and fast throughput
// evaluation of CSDF". An actor's width K is the number of its rounds that get nodes of their own in the constraint
// graph. All widths start at 1, which gives a small, folded graph and an upper bound on the period. If every actor on
// the critical cycle is wide enough for a whole iteration of that cycle, the bound is the period. Otherwise just those
// actors are widened, and the graph is built again. The rule for going straight to full width is this project's own.
import { Refusal } from "../model/errors";
import { LIMITS } from "../model/limits";
import { type Fraction, fraction, ZERO } from "../model/ratio";
import { buildConstraintGraph, type ConstraintGraph, isTurnTaking } from "./constraint-graph";
import { arcsOn, criticalClusters } from "./critical-arcs";
import { maximumCycleRatio } from "./cycle-ratio";
import { filled, gcd, lcm } from "./integers";
import { concatenated } from "./lists";
import type { Arc, Net } from "./net";
import { firingsIn, type Part, splitIntoParts } from "./parts";
import { type EdgeCycle, exactSum } from "./ratio-graph";

/** One firing waiting for another. */
export interface Wait {
  readonly arc: Arc;
  /** The wait stays as long as the arc gains no more tokens than this. */
  readonly slack: number;
}

/** What limits the throughput: the period, and a cycle of firings that causes it. */
export interface Limit {
  /** Time per iteration of the net; absent for a deadlock. */
  readonly period: Fraction | undefined;
  /** A cycle of firings that causes it. Empty where no cycle exists. */
  readonly cycle: readonly Wait[];
  /** Iterations of the net that the cycle spans. */
  readonly iterations: Fraction;
  /** The arcs of that cycle, and of the other critical ones if they were asked for. Some may be listed twice. */
  readonly ties: readonly Arc[];
}

export interface LimitOptions {
  readonly ties?: boolean;
  /** Skips the folding, for a caller who expects the critical cycle to need the whole iteration. */
  readonly fullWidth?: boolean;
  /** Ends the search at the first cycle whose period passes this test. The true period is then at least as long. */
  readonly isTooSlow?: (period: Fraction) => boolean;
  /** Told of each period that a folded graph proves the part to keep. Not for use with `isTooSlow`. */
  readonly onUpperBound?: (period: Fraction) => void;
}

const UNLIMITED: Limit = { period: ZERO, cycle: [], iterations: ZERO, ties: [] };

/** Up to this many firings, folding saves less than its extra rounds cost. */
const FEW_FIRINGS = 48;
/**
 * Folding goes on while the graph at full width is this many times the size of all folded graphs together. A folded
 * graph that is larger is seldom the last one needed.
 */
const LEAST_SAVING_FACTOR = 10;
const MOST_FOLDED_SIZE = 2_000_000;
/** Once the period is known, no graph larger than this is built just to find further critical cycles. */
const MOST_SIZE_FOR_TIES = 200_000;

const stepsHeld = ({ produce, consume, tokens }: Arc): number =>
  tokens === 0 || produce.before.length + consume.before.length > 4
    ? 0
    : Math.floor(tokens / gcd(produce.total, consume.total));

/** Of parallel channels, only those with the fewest tokens, counted in steps, can bind (de Groote et al., §V-A). */
function bindingArcs(inputs: Arc[]): Arc[] {
  if (inputs.length < 2 || (inputs.length === 2 && inputs[0].from !== inputs[1].from)) return inputs;
  if (inputs.every((arc) => stepsHeld(arc) === 0)) return inputs;
  const fewest = new Map<number, number>();
  for (const arc of inputs) fewest.set(arc.from, Math.min(stepsHeld(arc), fewest.get(arc.from) ?? Infinity));
  return fewest.size === inputs.length ? inputs : inputs.filter((arc) => stepsHeld(arc) === fewest.get(arc.from));
}

/** The actors on these arcs that are too narrow for a whole iteration of their own, each with the width it needs. */
function shortfalls(part: Part, widths: readonly number[], arcs: readonly Arc[]): Map<number, number> {
  let shared = 0;
  for (const { to } of arcs) shared = gcd(part.rounds[part.localIndex[to]], shared);
  const needs = new Map<number, number>();
  for (const { to } of arcs) {
    const actor = part.localIndex[to];
    if (widths[actor] % (part.rounds[actor] / shared) !== 0) needs.set(actor, part.rounds[actor] / shared);
  }
  return needs;
}

/** Returns whether any actor had to grow. */
function widen(part: Part, widths: number[], arcs: readonly Arc[]): boolean {
  const needs = shortfalls(part, widths, arcs);
  for (const [actor, needed] of needs) widths[actor] = lcm(widths[actor], needed);
  return needs.size > 0;
}

/** A wait that passes through deliveries has several edges. */
function waitsOn({ arcOf, isFiring, source, slack }: ConstraintGraph, edges: EdgeCycle): Wait[] {
  const waits: Wait[] = [];
  let passed = 0;
  for (const edge of edges) {
    passed += slack[edge];
    if (!isFiring(source[edge])) continue;
    waits.push({ arc: arcOf(edge), slack: passed });
    passed = 0;
  }
  if (passed > 0) waits[0] = { arc: waits[0].arc, slack: waits[0].slack + passed };
  return waits;
}

/** Nothing if the cycle spans no iterations. */
function periodOf(part: Part, timeScale: number, graph: ConstraintGraph, edges: EdgeCycle): Fraction | undefined {
  const height = exactSum(graph.height, edges);
  if (height <= 0n) return undefined;
  const perIteration = BigInt(graph.heightScale) * BigInt(part.scale);
  return fraction(exactSum(graph.weight, edges) * perIteration, height * BigInt(timeScale));
}

function limitOf(part: Part, timeScale: number, graph: ConstraintGraph, edges: EdgeCycle, ties: readonly Arc[]): Limit {
  const cycle = waitsOn(graph, edges);
  const period = periodOf(part, timeScale, graph, edges);
  const perIteration = BigInt(graph.heightScale) * BigInt(part.scale);
  return { period, cycle, iterations: period ? fraction(exactSum(graph.height, edges), perIteration) : ZERO, ties };
}

/** A lone actor that only waits for its own previous firing takes the sum of its times, or of its paces. */
function limitOfTurns({ times: [times], inputs: [arcs], scale }: Part, timeScale: number): Limit {
  const arc = arcs.find(({ kind }) => kind === "pace") ?? arcs[0];
  const work = times.reduce((total, time) => total + BigInt(time), 0n);
  const ticks = arc.pace === undefined ? work : BigInt(arc.pace) * BigInt(times.length);
  const ties = ticks === work ? arcs : [arc];
  const cycle = times.map(() => ({ arc, slack: 2 * arc.consume.before[1] - arc.tokens - 1 }));
  return { period: fraction(ticks * BigInt(scale), timeScale), cycle, iterations: fraction(1, scale), ties };
}

function tooLarge(part: Part): Refusal {
  return new Refusal(
    "too-large",
    `A cyclic part with ${firingsIn(part).toLocaleString("en")} firings in an iteration needs a constraint graph above the limit of ${LIMITS.constraintGraph.toLocaleString("en")} nodes and edges.`,
  );
}

/** The most nodes and edges that the graph can have at these widths. */
function sizeAt({ times, inputs, localIndex }: Part, widths: readonly number[]): number {
  let size = 0;
  for (let actor = 0; actor < widths.length; actor++) {
    let edges = 1;
    for (const { from, produce, consume } of inputs[actor]) {
      const producer = localIndex[from];
      const span = widths[producer] * produce.total;
      edges += Math.min(span / gcd(span, widths[actor] * consume.total), widths[producer] * times[producer].length);
    }
    size += edges * widths[actor] * times[actor].length;
  }
  return size;
}

/**
 * Builds the graph at these widths, or sets them to the full ones where that is likely to be cheaper in all. `spent` is
 * the total size of the folded graphs built so far.
 */
function buildNext(part: Part, widths: number[], spent: number, mostSize: number): ConstraintGraph | undefined {
  const atFullWidth = (size: number): ConstraintGraph | undefined => {
    const graph = buildConstraintGraph(part, part.rounds, Math.min(size, mostSize));
    if (graph) part.rounds.forEach((rounds, actor) => (widths[actor] = rounds));
    return graph;
  };
  const folded = (): ConstraintGraph | undefined =>
    buildConstraintGraph(part, widths, Math.min(mostSize, MOST_FOLDED_SIZE));
  if (widths.every((width, actor) => width === part.rounds[actor])) return atFullWidth(mostSize);
  if (spent === 0) return folded() ?? atFullWidth(mostSize);
  const foldedTotal = spent + sizeAt(part, widths);
  if (LEAST_SAVING_FACTOR * foldedTotal > sizeAt(part, part.rounds)) return atFullWidth(mostSize) ?? folded();
  // At full width, often only a few of the firings are reached. Try that first, with the size that folding would cost.
  return atFullWidth(Math.min(foldedTotal, MOST_FOLDED_SIZE)) ?? folded() ?? atFullWidth(mostSize);
}

function solveFolded(part: Part, timeScale: number, options: LimitOptions): Limit {
  const { ties, fullWidth, isTooSlow, onUpperBound } = options;
  const widths = fullWidth || firingsIn(part) <= FEW_FIRINGS ? [...part.rounds] : part.rounds.map(() => 1);
  let settled: Limit | undefined;
  for (let spent = 0; ; ) {
    const graph = buildNext(part, widths, spent, settled ? MOST_SIZE_FOR_TIES : LIMITS.constraintGraph);
    if (!graph) {
      if (settled) return settled;
      throw tooLarge(part);
    }
    spent += graph.nodes + graph.firstEdge[graph.nodes];

    const perIteration = BigInt(graph.heightScale) * BigInt(part.scale);
    const isEnough = (weight: number, height: number): boolean =>
      isTooSlow?.(fraction(BigInt(weight) * perIteration, BigInt(height) * BigInt(timeScale))) ?? false;
    const found = maximumCycleRatio(graph, isTooSlow && isEnough);
    const critical = arcsOn(graph, found.cycle);
    if (widen(part, widths, critical)) {
      const bound = onUpperBound && periodOf(part, timeScale, graph, found.cycle);
      if (bound) onUpperBound(bound);
      continue;
    }
    const clusters = ties ? criticalClusters(graph, found) : [];
    const proved = clusters.filter((arcs) => shortfalls(part, widths, arcs).size === 0);
    settled = limitOf(part, timeScale, graph, found.cycle, concatenated([critical, ...proved]));
    if (proved.length === clusters.length) return settled;
    for (const arcs of clusters) widen(part, widths, arcs);
  }
}

const hasZeroTime = ({ times }: Part): boolean => times.some((phases) => phases.includes(0));

/** In a folded graph a deadlock shows only by the time it would take, so liveness is judged at times of 1. */
const withUnitTimes = (part: Part): Part => ({ ...part, times: part.times.map((phases) => phases.map(() => 1)) });

/** An upper bound on the period, from the graph with one round of each actor. Nothing if that does not prove it live. */
export function boundByFolding(part: Part, timeScale: number): Fraction | undefined {
  if (part.inputs[0].length === 0) return ZERO;
  if (hasZeroTime(part) && !boundByFolding(withUnitTimes(part), 1)) return undefined;
  const graph = buildConstraintGraph(part, filled(part.rounds.length, 1), MOST_FOLDED_SIZE);
  return graph && periodOf(part, timeScale, graph, maximumCycleRatio(graph).cycle);
}

export function limitOfPart(whole: Part, timeScale: number, options: LimitOptions = {}): Limit {
  const [first] = whole.inputs;
  if (first.length === 0) return UNLIMITED;
  const isLone = whole.actors.length === 1;
  if (isLone && first.every((arc) => isTurnTaking(arc) && arc.tokens >= arc.consume.before[1]))
    return limitOfTurns(whole, timeScale);

  const part = { ...whole, inputs: whole.inputs.map(bindingArcs) };
  if (hasZeroTime(part)) {
    const timed = solveFolded(withUnitTimes(part), 1, { fullWidth: options.fullWidth });
    if (!timed.period) return timed;
  }
  return solveFolded(part, timeScale, options);
}

/** Whether `one` is slower than `other`, where a deadlock is slowest. */
export function isSlower(one: Fraction | undefined, other: Fraction | undefined): boolean {
  return other !== undefined && (one === undefined || one.gt(other));
}

/** The slowest part's limit. `rounds` must balance the net. */
export function limitOfNet(net: Net, rounds: readonly number[], options: LimitOptions = {}): Limit {
  let slowest = UNLIMITED;
  for (const part of splitIntoParts(net, rounds).parts) {
    const limit = limitOfPart(part, net.timeScale, options);
    if (!limit.period || options.isTooSlow?.(limit.period)) return limit;
    if (isSlower(limit.period, slowest.period)) slowest = limit;
  }
  return slowest;
}
