// The flat single-appearance schedule, as in Bhattacharyya, Murthy and Lee, "Software synthesis from dataflow graphs":
// the actors run in a topological order, and each does all its firings of an iteration at once. A channel that holds a
// whole iteration's tokens does not constrain the order.
import type { LoopGraph } from "./loop-graph";
import { looped, type Schedule } from "./schedule";

/** Nothing if some cycle has no channel with a whole iteration's tokens. */
export function flatOrder(graph: LoopGraph): number[] | undefined {
  const order: number[] = [];
  for (const actors of graph.components()) {
    const parts = graph.within(actors, (edge) => edge.tokens < graph.traffic(edge)).components();
    if (parts.length < actors.length) return undefined;
    for (const [place] of parts) order.push(actors[place]);
  }
  return order;
}

export function flatSchedule({ ids, firings }: LoopGraph, order: readonly number[]): Schedule {
  return order.flatMap((actor) => looped(firings[actor], [ids[actor]]));
}
