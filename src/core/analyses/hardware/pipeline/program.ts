// The integer program for one period: Šůcha, Hanzálek, Heřmánek and Schier, "Scheduling of iterative algorithms with
// matrix operations for efficient FPGA design". Its size does not grow with the period.
import { LongestPaths } from "../../../graph/longest-paths";
import { indicesOf, largest, smallest } from "../../../graph/lists";
import { checkTime } from "../../../search/budget";
import { OneOf } from "../../../solvers/milp-choice";
import { Milp, minus, scaled, type Sum, totalOf, valueOf } from "../../../solvers/milp";
import { loadOf, type ModuloSchedule } from "./body";
import {
  type Block,
  type Constraint,
  completed,
  cyclicConstraints,
  edgesAt,
  horizonOf,
  isSolvable,
  type Network,
  parameterRanges,
  plainUnit,
  type Range,
  rangeOf,
  scheduleAt,
} from "./network";
import { conflictsOf, withoutConflictFreeActors } from "./reduction";

export interface ProgramOptions {
  readonly minStored?: boolean;
  readonly approximate?: number;
}

export interface ProgramSize {
  /** Actors that never conflict, and were left out. */
  readonly removedActors: number;
  /** Pairs of blocks that may share a unit. */
  readonly pairs: number;
  /** Those of them whose order is forced, and that need no binary. */
  readonly removedPairs: number;
}

export interface PeriodProgram {
  readonly milp: Milp;
  readonly size: ProgramSize;
  readonly scheduleIn: (values: Float64Array) => ModuloSchedule;
  readonly startFrom: (schedule: ModuloSchedule, waiting: readonly number[]) => [number, number][];
}

/** The instants as variables, and how far apart any two can be. */
class Instants {
  readonly variables = new Map<number, number>();
  private readonly milp: Milp;
  private readonly paths: LongestPaths;
  private readonly reaches = new Map<number, Float64Array | undefined>();

  constructor(milp: Milp, paths: LongestPaths) {
    this.milp = milp;
    this.paths = paths;
  }

  /** `to` comes at least this long after `from`. */
  lead(from: number, to: number): number {
    if (!this.reaches.has(from)) this.reaches.set(from, this.paths.from(from));
    return this.reaches.get(from)?.[to] ?? -Infinity;
  }

  at(node: number): Sum {
    return [[1, this.variables.get(node) ?? -1]];
  }

  range(node: number): Range {
    const { lower, upper } = this.milp.variables[this.variables.get(node) ?? -1];
    return [lower, upper];
  }

  gap(from: number, to: number): Range {
    const [one, other] = [this.range(from), this.range(to)];
    return [Math.max(this.lead(from, to), other[0] - one[1]), Math.min(-this.lead(to, from), other[1] - one[0])];
  }
}

const isOn = (choice: OneOf | undefined, unit: number): Sum =>
  choice?.chosenValue((option) => Number(option === unit)) ?? [];

/** For each actor its choice of a unit, where there is one to make. */
function addAssignments(milp: Milp, { body, users }: Network, period: number): (OneOf | undefined)[] {
  const choices = body.tasks.map((): OneOf | undefined => undefined);
  users.forEach((actors, resource) => {
    const { count } = body.resources[resource];
    if (count === 1 || count >= actors.length) return;
    // Units are alike, so they are numbered by first use.
    actors.forEach((actor, place) => {
      choices[actor] = new OneOf(
        milp,
        indicesOf(Math.min(count, place + 1)).map((unit) => `${body.tasks[actor].id} on ${unit}`),
      );
    });
    for (const unit of indicesOf(count))
      milp.atLeast(
        [period],
        actors.flatMap((actor) => scaled(loadOf(body.tasks[actor]), isOn(choices[actor], unit))),
      );
  });
  return choices;
}

/** Returns the number of pairs that needed no binary. */
function addConflicts(
  milp: Milp,
  pairs: readonly (readonly [Block, Block])[],
  instants: Instants,
  assigned: readonly (OneOf | undefined)[],
  period: number,
  ranges: readonly Range[],
): number {
  const turns = new Map<Block, Sum>();
  const turnOf = (block: Block): Sum => {
    let turn = turns.get(block);
    if (turn) return turn;
    const [node, shift] = [instants.range(block.node), rangeOf(block.shift, ranges)];
    const [first, last] = [0, 1].map((end) => Math.floor((node[end] + shift[end]) / period));
    turn = [[1, milp.integer(`turn ${block.node} ${block.pass}`, first, last)]];
    milp.between(0, minus([...instants.at(block.node), ...block.shift], scaled(period, turn)), period - 1);
    turns.set(block, turn);
    return turn;
  };
  const sharing = new Map<string, number>();
  const sharingOf = (one: number, other: number): number => {
    const known = sharing.get(`${one} ${other}`);
    if (known !== undefined) return known;
    const shares = milp.binary(`shares ${one} ${other}`);
    for (const unit of indicesOf(assigned[one]?.options ?? 0))
      milp.atLeast([1, [1, shares]], [...isOn(assigned[one], unit), ...isOn(assigned[other], unit)]);
    sharing.set(`${one} ${other}`, shares);
    return shares;
  };

  let removed = 0;
  for (const [one, other] of pairs) {
    checkTime(20);
    const shift = minus(other.shift, one.shift);
    const [nodes, shifts] = [instants.gap(one.node, other.node), rangeOf(shift, ranges)];
    const [least, most] = [nodes[0] + shifts[0], nodes[1] + shifts[1]];
    const lengths = [one, other].map(({ length }) => rangeOf(length, ranges));
    const lap = Math.floor(least / period) * period;
    if (least - lap >= lengths[0][1] && most - lap <= period - lengths[1][1]) {
      removed++;
      continue;
    }
    const mayPart = one.actor !== other.actor && assigned[one.actor] !== undefined;
    const [held, otherHeld] = [one, other].map(
      ({ length }, side): Sum =>
        mayPart ? [...length, -lengths[side][1], [lengths[side][1], sharingOf(one.actor, other.actor)]] : length,
    );
    // The second block begins after the first has ended, and ends before that comes round again, some laps later.
    const firstLap = Math.ceil((least - period + (mayPart ? 1 : lengths[1][0])) / period);
    const lastLap = Math.floor((most - (mayPart ? 0 : lengths[0][0])) / period);
    const order = (): number => milp.binary(`order ${one.node} ${other.node}`);
    let laps: Sum = [firstLap];
    if (lastLap <= firstLap) removed++;
    else
      laps = lastLap === firstLap + 1 ? [firstLap, [1, order()]] : minus(turnOf(other), [...turnOf(one), [1, order()]]);
    const distance = minus([...instants.at(other.node), ...shift], [...instants.at(one.node), ...scaled(period, laps)]);
    milp.atLeast(distance, held);
    milp.atLeast([period], [...distance, ...otherHeld]);
  }
  return removed;
}

export function periodProgram(
  network: Network,
  period: number,
  { minStored, approximate }: ProgramOptions,
): PeriodProgram {
  const { body, nodes, partOf, users } = network;
  const milp = new Milp();
  const ranges = parameterRanges(network, period);
  // The parameters come first, so that a length over them is a sum over the program's variables as it stands.
  ranges.forEach(([least, most], index) =>
    milp.integer(body.loops[index] ? `step ${body.loops[index].id}` : "split", least, most),
  );
  const relevant = minStored ? network.constraints : cyclicConstraints(network);
  const edges = edgesAt(relevant, period, ranges);
  milp.isContradictory ||= !isSolvable(nodes, edges);
  users.forEach((actors, resource) => {
    const loads = actors.map((actor) => loadOf(body.tasks[actor]));
    milp.atLeast([period * Math.min(actors.length, body.resources[resource].count)], loads);
    milp.atLeast([period], [Math.max(0, largest(loads))]);
  });
  const { kept, constraints } = minStored
    ? { kept: indicesOf(nodes), constraints: relevant }
    : withoutConflictFreeActors(network, relevant, period);

  const instants = new Instants(milp, new LongestPaths(nodes, milp.isContradictory ? [] : edges));
  const horizon = horizonOf(network, period, ranges);
  const anchors = new Map<number, number>();
  for (const node of kept) {
    const part = minStored ? 0 : partOf[node];
    const anchor = anchors.get(part) ?? node;
    anchors.set(part, anchor);
    const free = anchor === kept[0] ? 0 : period - 1;
    const range = [
      Math.max(-horizon, instants.lead(anchor, node)),
      Math.min(horizon, free - instants.lead(node, anchor)),
    ];
    instants.variables.set(
      node,
      milp.real(`start ${body.tasks[node]?.id ?? "of the rest"}`, smallest(range), largest(range)),
    );
  }
  const slackOf = ({ from, to, length, tokens }: Constraint): Sum =>
    minus([...instants.at(to), tokens * period], [...instants.at(from), ...length]);
  for (const constraint of constraints) milp.atLeast(slackOf(constraint), []);

  const assigned = addAssignments(milp, network, period);
  const pairs = conflictsOf(network, approximate);
  const removedPairs = addConflicts(milp, pairs, instants, assigned, period, ranges);

  const waits = (minStored ? body.model.channels : []).map(({ id }, channel) => {
    const { from, to, tokens, length } = constraints[channel];
    const mostSlack = instants.gap(from, to)[1] + tokens * period - rangeOf(length, ranges)[0];
    const waiting = milp.binary(`waits ${id}`);
    milp.atLeast([[Math.max(0, mostSlack), waiting]], slackOf(constraints[channel]));
    return waiting;
  });
  milp.minimise(totalOf(waits));

  const scheduleIn = (values: Float64Array): ModuloSchedule => {
    const units = assigned.map((choice, actor) => choice?.chosenIn(values) ?? plainUnit(network, actor));
    const found = new Map(kept.map((node) => [node, valueOf(instants.at(node), values)]));
    const decision = { period, parameters: ranges.map((_, index) => values[index]), instants: found, units };
    return minStored ? scheduleAt(network, decision, [...found.values()]) : completed(network, decision);
  };
  const startFrom: PeriodProgram["startFrom"] = ({ placements }, waiting) => [
    ...waits.map((binary, channel): [number, number] => [binary, Number(waiting.includes(channel))]),
    ...users.flatMap((actors) => {
      const byFirstUse = [...new Set(actors.map((actor) => placements[actor].unit))];
      return actors.flatMap((actor) => assigned[actor]?.choosing(byFirstUse.indexOf(placements[actor].unit)) ?? []);
    }),
  ];
  return {
    milp,
    size: { removedActors: nodes - kept.length, pairs: pairs.length, removedPairs },
    scheduleIn,
    startFrom,
  };
}
