// The period of a graph, or of some of its arcs, at one choice of levels after another.
//
// There are two ways. The period can be computed afresh on a folded graph, which is best where that stays small. Or the
// whole iteration can be kept as a graph of firings that is patched, and solved from the last solution. An evaluator
// starts with the first, and changes over once that has cost more than the second would have.
import { isTurnTaking } from "../../../graph/constraint-graph";
import { edgesSwept } from "../../../graph/cycle-ratio";
import { filled, gcd, sum } from "../../../graph/integers";
import { type Arc, roomArc, withArcs } from "../../../graph/net";
import { longerFiringsBefore } from "../../../graph/overtaking";
import { limitOfNet, type Wait } from "../../../graph/period";
import { type Fraction, fraction, ZERO } from "../../../model/ratio";
import type { Levels, Sizing } from "../sizing";
import { FiringGraph, type Quotient } from "./firing-graph";
import { misses, type Target } from "./target";
import { type PolicyCycle, WarmCycleRatio } from "./warm-cycle-ratio";

/** Some arcs of a sizing: of its fixed ones, and the room of some buffers. Both are indices, in rising order. */
export interface Subgraph {
  readonly fixed: readonly number[];
  readonly buffers: readonly number[];
}

/** A cycle of firings. It has no arcs where the period is 0. */
export interface Cycle extends Subgraph {
  /** Absent for a deadlock. */
  readonly period: Fraction | undefined;
  /** For each of `buffers`, the highest level at which the cycle is still there. */
  readonly highest: readonly number[];
}

/** One edge of a cycle: a firing of the arc's consumer waits for the end of one of its producer. */
export interface TracedWait extends Wait {
  /** The buffer whose room the arc is, or −1. */
  readonly buffer: number;
  readonly firing: number;
  readonly maker: number;
}

/** About 200 MB. */
const MOST_EDGES = 4_000_000;
/** In edges swept: what an evaluation afresh costs however small its graph, and for each arc. */
const [FRESH_WORK, FRESH_WORK_PER_ARC] = [1500, 60];
/** Its few sweeps cost less than building its graph and listing its cycle. */
const FRESH_WORK_PER_EDGE = 4;
/** A warm evaluation, and building the graph, cost as much as sweeping each edge this often. */
const [WARM_SWEEPS, BUILDING_SWEEPS] = [1, 2];
/** A target is rounded down to a fraction with at most this denominator, so that potentials stay small. */
const FINEST_FLOOR = 1024;
const NO_FLOOR: Quotient = { top: 0, bottom: 1 };

export class Evaluator {
  /** The edges of its graph of firings, if it were built. */
  readonly size: number;
  evaluations = 0;
  private readonly sizing: Sizing;
  private readonly subgraph: Subgraph;
  /** The fixed arcs, then the rooms. */
  private readonly arcs: readonly Arc[];
  private readonly firings: number[];
  /** Its own iterations in one of the whole graph. */
  private readonly scale: number;
  private readonly mostWeight: number;
  private warm: { readonly graph: FiringGraph; readonly solver: WarmCycleRatio } | undefined;
  private mayBeWarm: boolean;
  private lastFound: PolicyCycle | undefined;
  private lastPeriod: { readonly ratio: Quotient; readonly period: Fraction } | undefined;
  /** What fresh evaluations have cost beyond what warm ones would have. */
  private overspent = 0;
  private floor: { readonly target?: Target; readonly ratio: Quotient } = { ratio: NO_FLOOR };

  /** Each arc of the subgraph must lie on a cycle of it, as all do in the whole graph. */
  constructor(sizing: Sizing, subgraph?: Subgraph) {
    const { net, rounds } = sizing.graph;
    this.sizing = sizing;
    this.subgraph = subgraph ?? { fixed: [...sizing.fixedArcs.keys()], buffers: [...sizing.buffers.keys()] };
    const rooms = this.subgraph.buffers.map((buffer) => roomArc(sizing.buffers[buffer].data, Infinity));
    const arcs = [...this.subgraph.fixed.map((arc) => sizing.fixedArcs[arc]), ...rooms];
    this.arcs = arcs;
    this.scale = arcs.reduce((shared, { to }) => gcd(rounds[to], shared), 0) || 1;
    this.firings = filled(rounds.length, 0);
    const [longest, takesTurns] = [filled(rounds.length, 0), filled(rounds.length, false)];
    for (const arc of arcs) {
      const phases = net.times[arc.to].length;
      this.firings[arc.to] = (rounds[arc.to] / this.scale) * phases;
      if (arc.pace) longest[arc.to] = arc.pace * phases;
      takesTurns[arc.to] ||= isTurnTaking(arc);
    }
    this.size = sum(arcs.map(({ to }) => this.firings[to]));
    this.mostWeight = sum(
      net.times.map(
        (times, actor) => this.firings[actor] && (rounds[actor] / this.scale) * Math.max(longest[actor], sum(times)),
      ),
    );
    const isInOrder = ({ from, produce }: Arc): boolean =>
      takesTurns[from] || !longerFiringsBefore(net.times[from], produce);
    const isCountable = ({ from, produce }: Arc): boolean => rounds[from] * produce.total < 2 ** 50;
    this.mayBeWarm =
      this.size > 0 && this.size <= MOST_EDGES && arcs.every((arc) => isInOrder(arc) && isCountable(arc));
    // Even the most folded graph has a node for each phase.
    this.overspent = FRESH_WORK + 2 * BUILDING_SWEEPS * sum(arcs.map(({ to }) => net.times[to].length));
  }

  /** A critical cycle; or, given a target, the first cycle found that misses it, if any does. */
  evaluate(levels: Levels, target?: Target): Cycle {
    const found = this.solveWarm(levels, target, NO_FLOOR);
    if (found === "none") return { period: ZERO, fixed: [], buffers: [], highest: [] };
    return found ?? this.solveAfresh(levels, target);
  }

  /** A cycle that misses the target, if any does. This is quicker, since it needs no exact period otherwise. */
  findSlowCycle(levels: Levels, target: Target): Cycle | undefined {
    const found = this.solveWarm(levels, target, this.floorOf(target)) ?? this.solveAfresh(levels, target);
    return found !== "none" && misses(found.period, target) ? found : undefined;
  }

  /** The slowest cycle that one sweep finds. It seldom overlooks one that misses the target. */
  probe(levels: Levels, target: Target): Cycle | undefined {
    const found = this.solveWarm(levels, target, target.period && NO_FLOOR, true) ?? this.solveAfresh(levels, target);
    return found === "none" ? undefined : found;
  }

  /** The cycle that the last evaluation found, against the flow. Nothing if it was found on a folded graph. */
  trace(): TracedWait[] | undefined {
    if (!this.warm || !this.lastFound) return undefined;
    const { graph } = this.warm;
    const { fixed, buffers } = this.subgraph;
    const { edges } = this.lastFound;
    const waits: TracedWait[] = [];
    let node = graph.source[edges[edges.length - 1]];
    for (const edge of edges) {
      const index = graph.arcOf[edge];
      const source = graph.source[edge];
      const arc = this.arcs[index];
      // Of a run of waits on one self-loop, the first says all.
      if (arc.from !== arc.to || arc !== waits.at(-1)?.arc) {
        const buffer = index < fixed.length ? -1 : buffers[index - fixed.length];
        const [firing, maker] = [graph.firingOf(node, arc.to), graph.firingOf(source, arc.from)];
        waits.push({ arc, buffer, firing, maker, slack: graph.slackOf(edge) });
      }
      node = source;
    }
    return waits;
  }

  /** No period at or below it misses the target. Nothing if only a deadlock does. */
  private floorOf(target: Target): Quotient | undefined {
    const { period, isStrict } = target;
    if (!period) return undefined;
    if (this.floor.target !== target) {
      const bottom = Math.max(1, Math.min(FINEST_FLOOR, Math.floor(2 ** 46 / this.mostWeight)));
      const ticks = period.n * BigInt(this.sizing.graph.net.timeScale) * BigInt(bottom);
      const top = Number((ticks - (isStrict ? 1n : 0n)) / (period.d * BigInt(this.scale)));
      this.floor = { target, ratio: { top: Math.max(0, Math.min(top, this.mostWeight * bottom)), bottom } };
    }
    return this.floor.ratio;
  }

  /** Nothing if it must be done afresh. */
  private solveWarm(
    levels: Levels,
    target: Target | undefined,
    floor: Quotient | undefined,
    isQuick = false,
  ): Cycle | "none" | undefined {
    this.evaluations++;
    this.lastFound = undefined;
    if (!this.mayBeWarm || this.overspent < BUILDING_SWEEPS * this.size) return undefined;
    const { net } = this.sizing.graph;
    if (!this.warm) {
      const graph = new FiringGraph(withArcs(net, this.arcsAt(levels)), this.firings);
      this.warm = { graph, solver: new WarmCycleRatio(graph, this.mostWeight) };
    }
    const { graph, solver } = this.warm;
    const { fixed, buffers } = this.subgraph;
    buffers.forEach((buffer, index) => graph.setTokens(fixed.length + index, this.roomAt(buffer, levels)));

    const found = solver.solve({
      floor,
      isQuick,
      isEnough: target && ((ratio) => misses(this.periodOf(ratio), target)),
    });
    if (found === "none") return found;
    if (found === "inexact") {
      [this.mayBeWarm, this.warm] = [false, undefined];
      return undefined;
    }
    this.lastFound = found;
    const slacks = filled(this.arcs.length, Infinity);
    const [{ edges }, { arcOf }] = [found, graph];
    for (let index = 0; index < edges.length; index++) {
      const arc = arcOf[edges[index]];
      if (slacks[arc] > 0) slacks[arc] = arc < fixed.length ? 0 : Math.min(slacks[arc], graph.slackOf(edges[index]));
    }
    return this.cycleOf(levels, this.periodOf(found), slacks);
  }

  /** The last is kept, since the cycle that was tested against the target is mostly the answer. */
  private periodOf(ratio: Quotient): Fraction | undefined {
    if (ratio.bottom === 0) return undefined;
    if (this.lastPeriod?.ratio !== ratio) {
      const [top, bottom] = [BigInt(ratio.top), BigInt(ratio.bottom)];
      const period = fraction(top * BigInt(this.scale), bottom * BigInt(this.sizing.graph.net.timeScale));
      this.lastPeriod = { ratio, period };
    }
    return this.lastPeriod.period;
  }

  private solveAfresh(levels: Levels, target: Target | undefined): Cycle {
    const { net, rounds } = this.sizing.graph;
    const all = this.arcsAt(levels);
    const before = edgesSwept();
    const bounded = all.filter(({ tokens }) => tokens < Infinity);
    const isTooSlow = target && ((period: Fraction) => misses(period, target));
    const { period, cycle } = limitOfNet(withArcs(net, bounded), rounds, { isTooSlow });
    const work = FRESH_WORK_PER_EDGE * (edgesSwept() - before) + FRESH_WORK + FRESH_WORK_PER_ARC * bounded.length;
    this.overspent += Math.max(-this.overspent, work - WARM_SWEEPS * this.size);
    const indices = new Map(all.map((arc, index) => [arc, index]));
    const slacks = filled(all.length, Infinity);
    for (const { arc, slack } of cycle) {
      const index = indices.get(arc) ?? 0;
      slacks[index] = Math.min(slacks[index], slack);
    }
    return this.cycleOf(levels, period, slacks);
  }

  private roomAt(buffer: number, levels: Levels): number {
    const { data, least, step } = this.sizing.buffers[buffer];
    return least + levels[buffer] * step - data.tokens - (data.history ?? 0);
  }

  private arcsAt(levels: Levels): Arc[] {
    const { fixed, buffers } = this.subgraph;
    return this.arcs.map((arc, index) =>
      index < fixed.length ? arc : { ...arc, tokens: this.roomAt(buffers[index - fixed.length], levels) },
    );
  }

  /** `slacks` has the least slack of the cycle's edges on each arc, or `Infinity` where it has none. */
  private cycleOf(levels: Levels, period: Fraction | undefined, slacks: readonly number[]): Cycle {
    const { subgraph } = this;
    const fixed = subgraph.fixed.filter((_, index) => slacks[index] < Infinity);
    const [buffers, highest]: number[][] = [[], []];
    subgraph.buffers.forEach((buffer, index) => {
      const slack = slacks[subgraph.fixed.length + index];
      if (slack === Infinity) return;
      buffers.push(buffer);
      highest.push(levels[buffer] + Math.floor(slack / this.sizing.buffers[buffer].step));
    });
    return { period, fixed, buffers, highest };
  }
}
