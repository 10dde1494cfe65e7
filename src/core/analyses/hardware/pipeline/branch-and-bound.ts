// An exact search, this project's own. The period is a variable, so its work does not grow with the size of the times.
// A subproblem is a set of edges whose lengths are linear in the period, the loop steps and the splits. Its relaxation
// takes the least period at which no cycle is positive. Where two blocks then meet on a unit, one of them must end
// before the other begins, which gives two subproblems of one more edge each.
import type { Edge } from "../../../graph/edge-list";
import { filled, modulo, sum } from "../../../graph/integers";
import { indicesOf, largest, smallest } from "../../../graph/lists";
import { checkTime } from "../../../search/budget";
import { minus, scaled, simplified, type Sum, valueOf } from "../../../solvers/milp";
import { loadOf } from "./body";
import { type Inequality, leastIntegerPoint } from "./integer-point";
import {
  type Block,
  type Constraint,
  cyclicConstraints,
  type Decision,
  type Network,
  parameterRanges,
  plainUnit,
  type Range,
  withoutLooseConstraints,
} from "./network";

type Pair = readonly [Block, Block];

interface Subproblem {
  /** The edges that branches have added. */
  readonly orders: readonly Constraint[];
  /** On the period and then the parameters. Most say that a cycle is not positive. */
  readonly cuts: readonly Inequality[];
  /** For each actor; `UNDECIDED` until a branch picks one. */
  readonly units: readonly number[];
}

/** A subproblem with the least period, and some starts, at which its edges hold. */
interface Relaxed extends Subproblem {
  readonly period: number;
  readonly parameters: readonly number[];
  readonly starts: readonly number[];
}

const UNDECIDED = -1;
/** Both branches of so many clashes are relaxed, to pick the clash that leaves the least to search. */
const CLASHES_COMPARED = 6;

/** The edges of some cycle among each node's last raising edge. */
function cycleAmong(edges: readonly Edge[], raisedBy: readonly number[]): number[] | undefined {
  const walkOf = filled(raisedBy.length, -1);
  for (const first of raisedBy.keys()) {
    let node = first;
    for (; walkOf[node] < 0 && raisedBy[node] >= 0; node = edges[raisedBy[node]].from) walkOf[node] = first;
    if (walkOf[node] !== first) continue;
    const cycle = [raisedBy[node]];
    for (let at = edges[cycle[0]].from; at !== node; at = edges[raisedBy[at]].from) cycle.push(raisedBy[at]);
    return cycle;
  }
  return undefined;
}

export class BranchAndBound {
  /** Roughly the edges and pairs visited so far. */
  effort = 0;
  private readonly network: Network;
  private readonly pairs: readonly Pair[];
  private readonly edges: readonly Constraint[];
  private readonly least: readonly number[];
  private longest: number;
  /** The subproblem to take next comes last. */
  private open: Relaxed[];

  /** `pairs` must not overlap on one unit. No period in `periods` may lie below the load bound. */
  constructor(network: Network, pairs: readonly Pair[], periods: Range) {
    const binding = withoutLooseConstraints(network, periods[0]);
    const { body, blocks, partOf, users } = binding;
    const ranges = parameterRanges(network, periods[1]);
    this.network = network;
    this.pairs = pairs;
    this.longest = periods[1];
    this.least = [periods[0], ...ranges.map(([least]) => least)];
    // A part can move by whole periods, so each may as well begin within one period of the first.
    const [anchor, ...others] = new Map(blocks.flat().map(({ node }) => [partOf[node], node])).values();
    this.edges = [
      ...cyclicConstraints(binding),
      ...others.flatMap((node) => [
        { from: anchor, to: node, tokens: 0, length: [] },
        { from: node, to: anchor, tokens: 1, length: [1] },
      ]),
    ];
    const cuts = [
      this.covering(-1, [-this.longest]),
      ...body.loops.map(({ count }, loop) => this.covering(1, [[count, loop]])),
      ...ranges.map(([, most], parameter) => this.covering(0, [[1, parameter], -most])),
    ];
    const units = body.tasks.map(({ resource }, actor) => {
      const count = blocks[actor].length > 0 ? body.resources[resource].count : 1;
      return count > 1 && count < users[resource].length ? UNDECIDED : plainUnit(network, actor);
    });
    this.open = this.relaxAll([{ orders: [], cuts, units }]);
  }

  get isFinished(): boolean {
    return this.open.length === 0;
  }

  /** No shorter period has a schedule. */
  get lowerBound(): number {
    return Math.min(this.longest + 1, smallest(this.open.map(({ period }) => period)));
  }

  /** Gives up this period and all longer ones. */
  keepBelow(period: number): void {
    this.longest = Math.min(this.longest, period - 1);
    this.open = this.open.filter((subproblem) => subproblem.period <= this.longest);
  }

  /** Takes one subproblem. If that is a schedule, only shorter periods are searched from then on. */
  step(): Decision | undefined {
    const relaxed = this.open[this.open.length - 1];
    const branches = this.branchesOnOrder(relaxed) ?? this.branchesOnUnit(relaxed);
    if (branches) {
      this.open.splice(-1, 1, ...branches);
      return undefined;
    }
    const { period, parameters, starts, units } = relaxed;
    this.keepBelow(period);
    const instants = new Map(this.network.blocks.flat().map(({ node }) => [node, starts[node]]));
    return { period, parameters, instants, units };
  }

  private spend(steps: number): void {
    this.effort += steps;
    checkTime(steps);
  }

  /** periods · period ≥ length. */
  private covering(periods: number, length: Sum): Inequality {
    const { factors, constant } = simplified(scaled(-1, length));
    const ofParameters = indicesOf(this.least.length - 1).map((parameter) => factors.get(parameter) ?? 0);
    return [constant, periods, ...ofParameters].map(BigInt);
  }

  /** The earliest starts by Bellman and Ford, or the edges of a positive cycle. */
  private startsAt(
    edges: readonly Constraint[],
    period: number,
    parameters: readonly number[],
  ): { readonly starts: number[] } | { readonly cycle: Constraint[] } {
    const lengths = edges.map(({ length, tokens }) => valueOf(length, parameters) - tokens * period);
    const [starts, raisedBy] = [0, -1].map((value) => filled(this.network.nodes, value));
    for (;;) {
      this.spend(edges.length + starts.length);
      let isSettled = true;
      for (let edge = 0; edge < edges.length; edge++) {
        const { from, to } = edges[edge];
        if (starts[from] + lengths[edge] <= starts[to]) continue;
        starts[to] = starts[from] + lengths[edge];
        raisedBy[to] = edge;
        isSettled = false;
      }
      if (isSettled) return { starts };
      const cycle = cycleAmong(edges, raisedBy);
      if (cycle) return { cycle: cycle.map((edge) => edges[edge]) };
    }
  }

  private relax({ orders, cuts: known, units }: Subproblem): Relaxed | undefined {
    const [edges, cuts] = [[...this.edges, ...orders], [...known]];
    for (;;) {
      this.spend(10 * this.least.length ** 2 * cuts.length);
      const point = leastIntegerPoint(this.least, cuts);
      if (!point || point[0] > this.longest) return undefined;
      const [period, ...parameters] = point;
      const found = this.startsAt(edges, period, parameters);
      if ("starts" in found) return { orders, cuts, units, period, parameters, starts: found.starts };
      const length = found.cycle.flatMap((edge) => edge.length);
      cuts.push(this.covering(sum(found.cycle.map(({ tokens }) => tokens)), length));
    }
  }

  /** Those that remain possible, the shortest period last. */
  private relaxAll(subproblems: readonly Subproblem[]): Relaxed[] {
    return subproblems.flatMap((one) => this.relax(one) ?? []).toSorted((one, other) => other.period - one.period);
  }

  /** For each pair of blocks that meet on a unit, the two edges that would part them. The longest blocks come first. */
  private clashesIn({ period, parameters, starts, units }: Relaxed): Constraint[][] {
    this.spend(this.pairs.length);
    const startOf = ({ node, shift }: Block): number => starts[node] + valueOf(shift, parameters);
    const before = (first: Block, second: Block, tokens: number): Constraint => ({
      from: first.node,
      to: second.node,
      tokens,
      length: minus([...first.shift, ...first.length], second.shift),
    });
    const clashes: { one: Block; other: Block; laps: number; size: number }[] = [];
    for (const [one, other] of this.pairs) {
      if (units[one.actor] === UNDECIDED || units[one.actor] !== units[other.actor]) continue;
      const [length, otherLength] = [valueOf(one.length, parameters), valueOf(other.length, parameters)];
      const toLastTick = startOf(other) + otherLength - 1 - startOf(one);
      const offset = modulo(toLastTick, period);
      if (offset < length + otherLength - 1)
        clashes.push({ one, other, laps: (toLastTick - offset) / period, size: length * otherLength });
    }
    return clashes
      .toSorted((one, other) => other.size - one.size)
      .slice(0, CLASHES_COMPARED)
      .map(({ one, other, laps }) => [before(other, one, laps), before(one, other, -laps)]);
  }

  private branchesOnOrder(relaxed: Relaxed): Relaxed[] | undefined {
    const rise = (branches: readonly Relaxed[]): number => sum(branches.map(({ period }) => period - relaxed.period));
    let best: Relaxed[] | undefined;
    for (const edges of this.clashesIn(relaxed)) {
      const branches = this.relaxAll(edges.map((edge) => ({ ...relaxed, orders: [...relaxed.orders, edge] })));
      if (branches.length < 2) return branches;
      if (!best || rise(branches) > rise(best)) best = branches;
    }
    return best;
  }

  /** Puts the largest undecided task on each unit in turn. Units are alike, so they are numbered by first use. */
  private branchesOnUnit(relaxed: Relaxed): Relaxed[] | undefined {
    const { body, users } = this.network;
    const { units, cuts } = relaxed;
    const loads = body.tasks.map((task, actor) => (units[actor] === UNDECIDED ? loadOf(task) : 0));
    if (largest(loads) <= 0) return undefined;
    const actor = loads.indexOf(largest(loads));
    const { resource } = body.tasks[actor];
    const used = largest(users[resource].map((user) => units[user] + 1));
    const loadsWith = indicesOf(Math.min(used + 1, body.resources[resource].count)).map((unit) => {
      const sharing = users[resource].filter((user) => user === actor || units[user] === unit);
      return { unit, load: sum(sharing.map((user) => loadOf(body.tasks[user]))) };
    });
    return this.relaxAll(
      loadsWith
        .toSorted((one, other) => other.load - one.load)
        .map(({ unit, load }) => ({
          ...relaxed,
          units: units.with(actor, unit),
          cuts: [...cuts, this.covering(1, [load])],
        })),
    );
  }
}
