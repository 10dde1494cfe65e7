// A loop body as constraints between instants. The nodes are the actors' starts and the instants at which split vectors
// resume. Lengths are sums over parameters: the step of each loop, and the size of each split vector's first part.
import { componentsOf, type Edge } from "../../../graph/edge-list";
import { firstIndex, firstIndexNear, groupIndices, modulo, sum } from "../../../graph/integers";
import { type LongEdge, LongestPaths } from "../../../graph/longest-paths";
import { indicesOf, largest, smallest } from "../../../graph/lists";
import { confirm } from "../../../model/errors";
import { exact } from "../../../model/limits";
import { checkTime } from "../../../search/budget";
import { minus, scaled, simplified, type Sum, valueOf } from "../../../solvers/milp";
import { raiseToAllowed } from "../allowed-starts";
import { type Body, defaultMaxPeriod, loadOf, type Placement, type ModuloSchedule } from "./body";

/** to + tokens · period ≥ from + length. */
export interface Constraint extends Edge {
  readonly length: Sum;
  readonly tokens: number;
  /** The other half of a fixed channel. */
  readonly isReverse?: boolean;
}

/** A stretch in which an actor holds its unit, `shift` after a node. */
export interface Block {
  readonly actor: number;
  readonly pass: number;
  readonly node: number;
  readonly shift: Sum;
  readonly length: Sum;
}

export type Range = readonly [least: number, most: number];

export interface Network {
  readonly body: Body;
  readonly nodes: number;
  /** The actors that may pause. The k-th resumes at node actors + k, and its first part is parameter loops + k. */
  readonly splittable: readonly number[];
  /** Those of the channels come first. */
  readonly constraints: readonly Constraint[];
  /** The strongly connected part of each node. Parts can move against each other by whole periods. */
  readonly partOf: readonly number[];
  /** For each actor; none if it cannot conflict. */
  readonly blocks: readonly (readonly Block[])[];
  readonly leastSteps: readonly number[];
  /** For each resource, the actors that hold one of its units for some time. */
  readonly users: readonly (readonly number[])[];
}

export const isSolvable = (nodes: number, edges: readonly LongEdge[]): boolean =>
  new LongestPaths(nodes, edges).above(new Float64Array(nodes)) !== undefined;

function reverseOf({ from, to, tokens, length }: Constraint): Constraint {
  return { from: to, to: from, tokens: -tokens, length: scaled(-1, length), isReverse: true };
}

export function networkOf(body: Body): Network {
  const { tasks, loops, dependences, resources } = body;
  const splittable = indicesOf(tasks.length).filter((actor) => tasks[actor].isSplittable);
  const nodes = tasks.length + splittable.length;
  const passShift = (actor: number, pass: number): Sum => (pass === 0 ? [] : [[pass, tasks[actor].loop]]);
  const partsOfVector = tasks.map(({ repeat, interval, isSplittable }, actor): Pick<Block, "node" | "length">[] => {
    if (!isSplittable) return [{ node: actor, length: [repeat * interval] }];
    const split = splittable.indexOf(actor);
    const first: Sum = [[interval, loops.length + split]];
    return [
      { node: actor, length: first },
      { node: tasks.length + split, length: minus([repeat * interval], first) },
    ];
  });

  const constraints = dependences.map(({ from, to, tokens, lag, carry, isElementwise }): Constraint => {
    const { repeat, interval, passes } = tasks[from];
    const last = partsOfVector[from][partsOfVector[from].length - 1];
    const vector = isElementwise
      ? [Math.max(0, (repeat - 1) * (interval - tasks[to].interval))]
      : [...last.length, -interval];
    return {
      from: last.node,
      to,
      tokens,
      length: [lag, ...vector, ...passShift(from, carry === undefined ? passes - 1 : -carry)],
    };
  });
  dependences.forEach(({ isFixed }, index) => {
    if (isFixed) constraints.push(reverseOf(constraints[index]));
  });
  for (const [first, rest] of partsOfVector)
    if (rest) constraints.push({ from: first.node, to: rest.node, tokens: 0, length: first.length });

  const users = groupIndices(resources.length, tasks, ({ resource, interval }) => (interval > 0 ? resource : -1));
  const blocks = tasks.map(({ passes, resource, interval }, actor) =>
    indicesOf(resource >= 0 && interval > 0 ? passes : 0).flatMap((pass) =>
      partsOfVector[actor].map((part) => ({ ...part, actor, pass, shift: passShift(actor, pass) })),
    ),
  );
  const longest = defaultMaxPeriod(body);
  const leastSteps = loops.map((_, loop) => {
    checkTime(constraints.length + tasks.length);
    const inner = constraints.filter(
      (__, index) => dependences[index]?.carry !== undefined && tasks[dependences[index].from].loop === loop,
    );
    const own = tasks.filter((task) => task.loop === loop && task.resource >= 0 && task.passes > 1);
    const least = Math.max(1, largest(own.map(({ repeat, interval }) => repeat * interval)));
    return firstIndexNear(least, longest, (step) =>
      isSolvable(
        nodes,
        edgesAt(
          inner,
          0,
          loops.map(() => [step, step]),
        ),
      ),
    );
  });
  return {
    body,
    nodes,
    splittable,
    constraints,
    partOf: componentsOf(nodes, constraints).componentOf,
    blocks,
    leastSteps,
    users,
  };
}

/** The values of these channels may not wait either. */
export function withFixedChannels(network: Network, channels: readonly number[]): Network {
  const constraints = [...network.constraints, ...channels.map((channel) => reverseOf(network.constraints[channel]))];
  return { ...network, constraints, partOf: componentsOf(network.nodes, constraints).componentOf };
}

/**
 * Leaves out the constraints with so many tokens that no early schedule of this period, or a longer one, can break
 * them. Such a schedule gains at each node less than a period of waiting, a period of loop passes, and one length.
 */
export function withoutLooseConstraints(network: Network, period: number): Network {
  const { nodes, constraints: all } = network;
  const ranges = parameterRanges(network, period);
  const lengths = all.map(
    ({ length, tokens }) => Math.max(0, rangeOf(length, ranges)[1]) + Math.max(0, -tokens) * period,
  );
  const mostTokens = 2 * (nodes + 1) + (2 * sum(lengths)) / period;
  const constraints = all.filter(({ tokens }) => tokens <= mostTokens);
  return { ...network, constraints, partOf: componentsOf(nodes, constraints).componentOf };
}

export function parameterRanges({ body, leastSteps, splittable }: Network, period: number): Range[] {
  return [
    ...body.loops.map(({ count }, loop): Range => [leastSteps[loop], Math.floor(period / count)]),
    ...splittable.map((actor): Range => [1, body.tasks[actor].repeat - 1]),
  ];
}

export function rangeOf(length: Sum, parameters: readonly Range[]): Range {
  checkTime(10);
  if (length.every((term) => typeof term === "number")) return [sum(length), sum(length)];
  const { factors, constant } = simplified(length);
  let [least, most] = [constant, constant];
  for (const [parameter, factor] of factors) {
    const ends = parameters[parameter].map((value) => factor * value);
    least += smallest(ends);
    most += largest(ends);
  }
  return [least, most];
}

/** Some best schedule fits in this time: a chain of constraints meets each node once, and waits less than a period there. */
export function horizonOf({ nodes, constraints }: Network, period: number, ranges: readonly Range[]): number {
  const strides = indicesOf(nodes).fill(0);
  for (const { from, to, length, tokens } of constraints) {
    const [least, most] = rangeOf(length, ranges);
    strides[from] = Math.max(strides[from], most - tokens * period);
    strides[to] = Math.max(strides[to], tokens * period - least);
  }
  return sum(strides) + nodes * period;
}

/** A difference of two instants, with a length added, must still be exact. */
const reachOf = (network: Network, period: number): number =>
  4 * horizonOf(network, period, parameterRanges(network, period));

/** Whether all sums along paths are exact at this period. */
export const fitsDoubles = (network: Network, period: number): boolean =>
  reachOf(network, period) <= Number.MAX_SAFE_INTEGER;

export function refuseInexact(network: Network, period: number): void {
  exact(reachOf(network, period), "The time that a schedule may span");
}

/** Each at the least length that its parameters allow. */
export const edgesAt = (constraints: readonly Constraint[], period: number, parameters: readonly Range[]): LongEdge[] =>
  constraints.map(({ from, to, length, tokens }) => ({
    from,
    to,
    length: rangeOf(length, parameters)[0] - tokens * period,
  }));

export const cyclicConstraints = ({ constraints, partOf }: Network): Constraint[] =>
  constraints.filter(({ from, to }) => partOf[from] === partOf[to]);

export interface Bounds {
  /** The critical cycle, rounded up. */
  readonly cycle: number;
  /** The work of the busiest resource over its units, and of the largest task. */
  readonly load: number;
}

export function boundsOf(network: Network, maxPeriod: number): Bounds {
  const { body, nodes, users, leastSteps } = network;
  const forward = cyclicConstraints(network).filter(({ isReverse }) => !isReverse);
  const forLoops = Math.max(1, largest(body.loops.map(({ count }, loop) => count * leastSteps[loop])));
  const longest = Math.max(forLoops, maxPeriod, defaultMaxPeriod(body));
  const loads = users.map((actors, resource) => {
    const own = actors.map((actor) => loadOf(body.tasks[actor]));
    return Math.max(Math.ceil(sum(own) / body.resources[resource].count), largest(own));
  });
  return {
    cycle: firstIndex(forLoops, longest + 1, (period) =>
      isSolvable(nodes, edgesAt(forward, period, parameterRanges(network, period))),
    ),
    load: Math.max(0, largest(loads)),
  };
}

/** The unit of an actor whose resource has just one, or one for each of its users. */
export function plainUnit({ body, users }: Network, actor: number): number {
  const { resource } = body.tasks[actor];
  return resource < 0 || body.resources[resource].count === 1 ? 0 : Math.max(0, users[resource].indexOf(actor));
}

/** What a search decides. */
export interface Decision {
  readonly period: number;
  readonly parameters: readonly number[];
  /** The instants of some nodes. Those that hold units are all there. */
  readonly instants: ReadonlyMap<number, number>;
  readonly units: readonly number[];
}

export function scheduleAt(
  { body, splittable }: Network,
  { period, parameters, units }: Decision,
  instants: readonly number[],
): ModuloSchedule {
  const { tasks, loops } = body;
  const origin = smallest(instants);
  const placements = tasks.map(({ resource, interval }, actor): Placement => {
    const start = instants[actor] - origin;
    const index = splittable.indexOf(actor);
    const [after, resume] = [parameters[loops.length + index], instants[tasks.length + index] - origin];
    const pauses = index >= 0 && resume > start + after * interval;
    return { start, ...(resource >= 0 && { unit: units[actor] }), ...(pauses && { split: { after, resume } }) };
  });
  return { period, steps: parameters.slice(0, loops.length), placements };
}

/** Puts back what the search left out. Decided nodes move by whole periods only, and everything starts early. */
export function completed(network: Network, decision: Decision): ModuloSchedule {
  const { period, parameters, instants } = decision;
  const edges = network.constraints.map(({ from, to, length, tokens }) => ({
    from,
    to,
    length: valueOf(length, parameters) - tokens * period,
  }));
  const horizon = network.nodes * period + sum(edges.map(({ length }) => Math.max(0, length)));
  const raised = raiseToAllowed(indicesOf(network.nodes).fill(0), edges, (node, value) => {
    checkTime(10);
    return value > horizon ? Infinity : value + modulo((instants.get(node) ?? value) - value, period);
  });
  if (!raised) refuseInexact(network, period);
  confirm(raised !== undefined, "the actors that never conflict fit back in");
  return scheduleAt(network, decision, raised);
}
