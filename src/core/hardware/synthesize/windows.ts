// The earliest and latest start of every actor, under all limits and with the stage boundaries.
import { reversed } from "../../graph/edge-list";
import { modulo } from "../../graph/integers";
import { type LongEdge, LongestPaths } from "../../graph/longest-paths";
import { indicesOf } from "../../lists";
import { raiseToAllowed } from "../allowed-starts";
import { spendable } from "./budgets";
import type { Problem } from "./problem";

export interface Windows {
  readonly earliest: readonly number[];
  readonly latest: readonly number[];
}

/** The first start from `start` on at which an actor lies within one stage. */
export const intoStage = (start: number, duration: number, period: number): number =>
  modulo(start, period) + duration > period ? start - modulo(start, period) + period : start;

/** The actors in `placed` keep their starts. Nothing if the limits cannot be kept. */
export function windowsOf(
  problem: Problem,
  durations: readonly number[],
  placed: ReadonlyMap<number, number> = new Map(),
): Windows | undefined {
  const { period, deadline, channels, deadlines, groups, budgets } = problem;
  const actors = durations.length;
  // Each group has one more node, for its first start.
  const edges: LongEdge[] = [
    ...channels.map(({ from, to, tokens }) => ({ from, to, length: durations[from] - tokens * period })),
    ...deadlines.map(({ from, to, within }) => ({ from: to, to: from, length: -durations[from] - within })),
    ...budgets.flatMap((budget, group) =>
      groups[group].actors.flatMap((actor) => [
        { from: actors + group, to: actor, length: 0 },
        { from: actor, to: actors + group, length: durations[actor] - spendable(budget) },
      ]),
    ),
  ];
  const nodes = indicesOf(actors + budgets.length);
  const lengthOf = (node: number): number => durations[node] ?? 0;
  const last = nodes.map((node) => placed.get(node) ?? deadline - lengthOf(node));
  const relaxed = new LongestPaths(nodes.length, edges).above(nodes.map((node) => placed.get(node) ?? 0));
  if (!relaxed || durations.some((duration) => duration > period)) return undefined;
  const earliest = raiseToAllowed([...relaxed], edges, (node, value) => {
    const start = intoStage(value, lengthOf(node), period);
    return start > Math.min(last[node], deadline - lengthOf(node)) ? Infinity : start;
  });
  if (!earliest) return undefined;
  // The latest starts are the earliest ones of the mirror image.
  const mirrored = raiseToAllowed(
    last.map((start) => -start),
    reversed(edges).toReversed(),
    (node, value) => value + Math.max(0, modulo(-value, period) + lengthOf(node) - period),
  );
  return (
    mirrored && { earliest: earliest.slice(0, actors), latest: mirrored.slice(0, actors).map((value) => 0 - value) }
  );
}
