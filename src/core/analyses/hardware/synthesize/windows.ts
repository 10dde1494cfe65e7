// The earliest and latest start of every actor (ASAP and ALAP times). The time limits are difference constraints, which
// longest paths solve. This project's own addition moves a start on until its actor lies within one stage.
import { reversed } from "../../../graph/edge-list";
import { modulo } from "../../../graph/integers";
import { type LongEdge, LongestPaths } from "../../../graph/longest-paths";
import { indicesOf, largest } from "../../../graph/lists";
import { checkTime } from "../../../search/budget";
import { raiseToAllowed } from "../allowed-starts";
import { spendable } from "./budgets";
import type { SynthesisProblem } from "./problem";

export interface Windows {
  readonly earliest: readonly number[];
  readonly latest: readonly number[];
}

/** The first start from `start` on at which an actor lies within one stage. */
export const intoStage = (start: number, duration: number, period: number): number =>
  modulo(start, period) + duration > period ? start - modulo(start, period) + period : start;

/**
 * If there is a design at all, one as cheap ends by this time: where two periods pass without a start, all that comes
 * later can move a period earlier. So a search need not try every stage up to a far deadline.
 */
export const horizonOf = ({ candidates, period }: SynthesisProblem): number => 2 * period * (candidates.length + 1);

/**
 * The limits as least distances between starts. Each group has one more node, for its first start. While an actor's
 * duration is only known to lie between `durations` and `longest`, each edge takes the end that asks least.
 */
export function limitEdges(problem: SynthesisProblem, durations: readonly number[], longest = durations): LongEdge[] {
  const { period, channels, deadlines, groups, budgets } = problem;
  return [
    ...channels.map(({ from, to, tokens }) => ({ from, to, length: durations[from] - tokens * period })),
    ...deadlines.map(({ from, to, within }) => ({ from: to, to: from, length: -longest[from] - within })),
    ...budgets.flatMap((budget, group) =>
      groups[group].actors.flatMap((actor) => [
        { from: durations.length + group, to: actor, length: 0 },
        { from: actor, to: durations.length + group, length: durations[actor] - spendable(budget) },
      ]),
    ),
  ];
}

/** For each node of `edges`. The actors in `placed` keep their starts. Nothing if the limits cannot be kept. */
export function earliestStarts(
  problem: SynthesisProblem,
  durations: readonly number[],
  edges: readonly LongEdge[],
  placed: ReadonlyMap<number, number> = new Map(),
): number[] | undefined {
  const { period, budgets } = problem;
  if (durations.some((duration) => duration > period)) return undefined;
  const least = indicesOf(durations.length + budgets.length).map((node) => placed.get(node) ?? 0);
  const lastEnd = Math.min(problem.deadline, largest(least, 0) + horizonOf(problem));
  const relaxed = new LongestPaths(least.length, edges).above(least);
  return (
    relaxed &&
    raiseToAllowed([...relaxed], edges, (node, value) => {
      checkTime();
      const duration = durations[node] ?? 0;
      const start = intoStage(value, duration, period);
      return start > Math.min(placed.get(node) ?? Infinity, lastEnd - duration) ? Infinity : start;
    })
  );
}

/** The actors in `placed` keep their starts. Nothing if the limits cannot be kept. */
export function windowsOf(
  problem: SynthesisProblem,
  durations: readonly number[],
  placed: ReadonlyMap<number, number> = new Map(),
): Windows | undefined {
  const { period, deadline } = problem;
  const actors = durations.length;
  const edges = limitEdges(problem, durations);
  const earliest = earliestStarts(problem, durations, edges, placed);
  if (!earliest) return undefined;
  const lengthOf = (node: number): number => durations[node] ?? 0;
  // The latest starts are the earliest ones with time and all edges reversed.
  const mirrored = raiseToAllowed(
    earliest.map((_, node) => -(placed.get(node) ?? deadline - lengthOf(node))),
    reversed(edges).toReversed(),
    (node, value) => {
      checkTime();
      return value + Math.max(0, modulo(-value, period) + lengthOf(node) - period);
    },
  );
  return (
    mirrored && { earliest: earliest.slice(0, actors), latest: mirrored.slice(0, actors).map((value) => 0 - value) }
  );
}
