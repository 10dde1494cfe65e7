// Schedules that need no solver: all actors in sequence, greedy modulo scheduling, and a search over orders. The greedy
// method is this project's own: it puts the most constrained node at the first free instant of its window, and after a
// failure starts again with the node that found no place ranked earlier.
import { flowOrder } from "../../../graph/edge-list";
import { filled, modulo, sum } from "../../../graph/integers";
import { LongestPaths } from "../../../graph/longest-paths";
import { seededIntegers } from "../../../search/random";
import { indicesOf, largest, smallest } from "../../../graph/lists";
import { checkTime, isLate } from "../../../search/budget";
import { valueOf } from "../../../solvers/milp";
import { UnitOrderSearch } from "./unit-order-search";
import { type Body, loadOf, type ModuloSchedule } from "./body";
import {
  completed,
  cyclicConstraints,
  type Decision,
  edgesAt,
  type Network,
  parameterRanges,
  plainUnit,
} from "./network";

/** One actor after the other. Fixed channels and carries may not allow it, so it needs checking. */
export function serialSchedule({ tasks, loops, dependences }: Body): ModuloSchedule {
  const lags = filled(tasks.length, 0);
  for (const { from, lag } of dependences) lags[from] = Math.max(lags[from], lag);
  const spans = tasks.map(({ repeat, interval }, actor) =>
    Math.max(repeat * interval, (repeat - 1) * interval + lags[actor]),
  );
  const steps = loops.map((_, loop) => Math.max(1, sum(spans.filter((__, actor) => tasks[actor].loop === loop))));
  const starts = filled(tasks.length, 0);
  const begun = new Map<number, number>();
  let clock = 0;
  for (const actor of flowOrder(
    tasks.length,
    dependences.filter(({ tokens, carry }) => !tokens && !carry),
  )) {
    const { loop, passes } = tasks[actor];
    starts[actor] = begun.get(loop) ?? clock;
    if (!begun.has(loop)) clock += loop < 0 ? spans[actor] : passes * steps[loop];
    if (loop >= 0) begun.set(loop, starts[actor] + spans[actor]);
  }
  const placements = starts.map((start, actor) => (tasks[actor].resource < 0 ? { start } : { start, unit: 0 }));
  return { period: Math.max(1, clock), steps, placements };
}

interface Stretch {
  readonly start: number;
  readonly length: number;
}

/** The first instant from `from` on, upwards or downwards, at which the stretches meet none of the busy ones. */
function firstFit(
  own: readonly Stretch[],
  busy: readonly Stretch[],
  period: number,
  from: number,
  room: number,
  way: number,
): number | undefined {
  let moved = 0;
  for (let isClear = false; !isClear; ) {
    isClear = true;
    for (const { start, length } of own) {
      checkTime(busy.length + 1);
      for (const other of busy) {
        if (length + other.length > period) return undefined;
        const overlap = modulo(from + way * moved + start + length - 1 - other.start, period) + 1;
        if (overlap >= length + other.length) continue;
        moved += way > 0 ? length + other.length - overlap : overlap;
        if (moved > room) return undefined;
        isClear = false;
      }
    }
  }
  return from + way * moved;
}

/** The nodes that hold units, for one period and one value of each parameter. */
interface Layout {
  readonly period: number;
  readonly parameters: readonly number[];
  readonly holders: readonly {
    readonly node: number;
    readonly actor: number;
    readonly own: readonly Stretch[];
    readonly reach: Float64Array;
  }[];
}

function layoutOf(network: Network, period: number, parameters: readonly number[]): Layout | undefined {
  const paths = new LongestPaths(
    network.nodes,
    edgesAt(
      cyclicConstraints(network),
      period,
      parameters.map((value) => [value, value]),
    ),
  );
  if (!paths.above(new Float64Array(network.nodes))) return undefined;
  const reachOf = (node: number): Float64Array => {
    checkTime(network.nodes);
    return paths.from(node) ?? new Float64Array();
  };
  const holders = network.blocks.flatMap((blocks, actor) =>
    [...new Set(blocks.map(({ node }) => node))].map((node) => ({
      node,
      actor,
      own: blocks
        .filter((block) => block.node === node)
        .map(({ shift, length }) => ({ start: valueOf(shift, parameters), length: valueOf(length, parameters) })),
      reach: reachOf(node),
    })),
  );
  return { period, parameters, holders };
}

type Holder = Layout["holders"][number];

/**
 * Places the most constrained node next, at the first free instant of its window. Longest paths make the windows exact, so
 * only a unit can be in the way. Returns the node that found no place, if one did not.
 */
function placeAll(
  { body, users }: Network,
  { period, parameters, holders }: Layout,
  urgency: (holder: Holder, room: number) => number,
  wayOf: () => number,
): Decision | Holder {
  const open = holders.map((holder) => ({ holder, earliest: -Infinity, latest: Infinity }));
  const busy = users.map((actors, resource) =>
    indicesOf(Math.min(actors.length, body.resources[resource].count)).map((): Stretch[] => []),
  );
  const instants = new Map<number, number>();
  const unitOf = new Map<number, number>();
  while (open.length > 0) {
    checkTime(open.length);
    const urgencies = open.map(({ holder, earliest, latest }) => urgency(holder, Math.min(period, latest - earliest)));
    const [{ holder, earliest, latest }] = open.splice(urgencies.indexOf(largest(urgencies)), 1);
    const { node, actor, own, reach } = holder;
    const units = busy[body.tasks[actor].resource];
    const way = earliest === -Infinity ? 1 : wayOf();
    const from = earliest === -Infinity ? 0 : way > 0 ? earliest : latest;
    const room = Math.min(period - 1, latest - earliest);
    const moves = units.map((stretches, unit) => {
      const instant =
        (unitOf.get(actor) ?? unit) === unit ? firstFit(own, stretches, period, from, room, way) : undefined;
      return instant === undefined ? Infinity : Math.abs(instant - from);
    });
    if (smallest(moves) === Infinity) return holder;
    const [unit, instant] = [moves.indexOf(smallest(moves)), from + way * smallest(moves)];
    for (const { start, length } of own) units[unit].push({ start: instant + start, length });
    instants.set(node, instant);
    unitOf.set(actor, unit);
    for (const other of open) {
      other.earliest = Math.max(other.earliest, instant + reach[other.holder.node]);
      other.latest = Math.min(other.latest, instant - other.holder.reach[node]);
    }
  }
  return { period, parameters, instants, units: body.tasks.map((_, actor) => unitOf.get(actor) ?? 0) };
}

const ATTEMPTS_PER_LAYOUT = 8;
/** Roughly the pairs of stretches that one call may compare. */
const EFFORT = 1_000_000;
const ATTEMPTS_PER_NODE = 5;
const MOST_ATTEMPTS = 200;

/** Modulo scheduling with retries, in which a node that found no place goes earlier the next time. */
export function placeGreedily(network: Network, period: number): ModuloSchedule | undefined {
  const ranges = parameterRanges(network, period);
  const between = seededIntegers(period);
  const failures = filled(network.nodes, 0);
  const attempts = Math.min(
    MOST_ATTEMPTS,
    ATTEMPTS_PER_NODE * (1 + network.nodes),
    1 + EFFORT / (1 + network.blocks.flat().length ** 2),
  );
  let layout = layoutOf(
    network,
    period,
    ranges.map(([least]) => least),
  );
  for (let attempt = 0; attempt < attempts && (attempt === 0 || !isLate()); attempt++) {
    if (ranges.length > 0 && attempt > 0 && (!layout || attempt % ATTEMPTS_PER_LAYOUT === 0))
      layout = layoutOf(
        network,
        period,
        ranges.map(([least, most]) => between(least, between(least, most))),
      );
    if (!layout) continue;
    const urgency = ({ node, actor }: Holder, room: number): number =>
      ((1 + failures[node]) * (1 + loadOf(network.body.tasks[actor]))) / (1 + room);
    const outcome = placeAll(network, layout, urgency, () => (attempt % 2 === 1 && between(0, 3) === 0 ? -1 : 1));
    if ("instants" in outcome) return completed(network, outcome);
    failures[outcome.node] += between(1, 3);
  }
  return undefined;
}

/** Searches the orders on single units. It takes no loop steps or splits, and may give up. */
export function placeInOrder(network: Network, period: number): ModuloSchedule | "infeasible" | "unknown" {
  const { body, users } = network;
  if (parameterRanges(network, period).length > 0) return "unknown";
  const layout = layoutOf(network, period, []);
  if (!layout) return "infeasible";
  const { holders } = layout;
  const units = users.flatMap((actors, resource) =>
    body.resources[resource].count > 1
      ? []
      : [holders.flatMap(({ actor, own }, task) => (actors.includes(actor) ? { task, length: own[0].length } : []))],
  );
  const starts = new UnitOrderSearch(units, period).solve(
    holders.map(({ reach }) => {
      checkTime(holders.length);
      return Float64Array.from(holders, ({ node }) => reach[node]);
    }),
  );
  if (typeof starts === "string") return starts;
  if (
    users.some(({ length }, resource) => body.resources[resource].count > 1 && body.resources[resource].count < length)
  )
    return "unknown";
  const instants = new Map(holders.map(({ node }, task) => [node, starts[task]]));
  return completed(network, {
    period,
    parameters: [],
    instants,
    units: body.tasks.map((_, actor) => plainUnit(network, actor)),
  });
}
