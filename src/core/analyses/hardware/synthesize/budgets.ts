// The time that each group of actors may take: Shenoy, Choudhary and Banerjee, "An algorithm for synthesis of large
// time-constrained heterogeneous adaptive systems", §3.1. An actor weighs the median time of its candidates, and a
// group its heaviest inner path. A group's share of a time limit is its weight over that of the heaviest path through
// it, and its budget is its least share of any limit.
import { type Edge, flowOrder } from "../../../graph/edge-list";
import { LongestPaths } from "../../../graph/longest-paths";
import { largest } from "../../../graph/lists";
import { type Fraction, fraction } from "../../../model/ratio";
import type { Platform } from "../platform";
import { demand } from "../references";

interface Grouping {
  readonly deadlines: readonly (Edge & { readonly within: number })[];
  readonly groups: readonly { readonly id: string; readonly actors: readonly number[] }[];
}

/** For each node, the heaviest path that ends there, its own weight included. Without a `source` it starts anywhere. */
export function heaviestTo(weights: readonly number[], edges: readonly Edge[], source?: number): number[] {
  const paths = new LongestPaths(
    weights.length,
    edges.map(({ from, to }) => ({ from, to, length: weights[to] })),
  );
  return [...((source === undefined ? paths.above(weights) : paths.from(source)) ?? [])];
}

export function budgetsOf(
  { candidates, channels }: Platform,
  { groups, deadlines }: Grouping,
  deadline: number,
): Fraction[] {
  const actors = candidates.length;
  const medians = candidates.map(
    (implementations) =>
      implementations.map(({ time }) => time).toSorted((one, other) => one - other)[(implementations.length - 1) >> 1],
  );
  const vertexOf = medians.map((_, actor) => actor);
  groups.forEach((group, index) => group.actors.forEach((actor) => (vertexOf[actor] = actors + index)));
  const free = channels.filter(({ tokens }) => tokens === 0);
  const inner = heaviestTo(
    medians,
    free.filter(({ from, to }) => vertexOf[from] === vertexOf[to]),
  );
  const weights = [
    ...medians,
    ...groups.map((group) => Math.max(0, largest(group.actors.map((actor) => inner[actor])))),
  ];
  const forward = free
    .map(({ from, to }) => ({ from: vertexOf[from], to: vertexOf[to] }))
    .filter(({ from, to }) => from !== to);
  const backward = forward.map(({ from, to }) => ({ from: to, to: from }));

  const [upstream, downstream] = [forward, backward].map((edges) => new Set(flowOrder(weights.length, edges)));
  const reentered = groups.find((_, index) => !upstream.has(actors + index) && !downstream.has(actors + index));
  demand(!reentered, `The group "${reentered?.id}"`, "a path without tokens leaves it and comes back");

  const limits = [
    { limit: deadline, before: heaviestTo(weights, forward), after: heaviestTo(weights, backward) },
    ...deadlines
      .filter(({ from, to }) => vertexOf[from] === from && vertexOf[to] === to)
      .map(({ from, to, within }) => ({
        limit: within,
        before: heaviestTo(weights, forward, from),
        after: heaviestTo(weights, backward, to),
      })),
  ];
  return groups.map((_, index) => {
    const vertex = actors + index;
    const offers = limits.flatMap(({ limit, before, after }) => {
      const through = before[vertex] + after[vertex] - weights[vertex];
      if (through === -Infinity) return [];
      return through === 0 ? fraction(limit) : fraction(limit).mul(fraction(weights[vertex], through));
    });
    return offers.reduce((least, offer) => (offer.lt(least) ? offer : least));
  });
}

/** Times are whole, so only the whole part of a budget can be spent. */
export const spendable = ({ n, d }: Fraction): number => Number(n / d);
