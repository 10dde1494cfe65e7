// The flat schedule: each actor does all its firings of an iteration at once.
import type { LoopGraph } from "./loop-graph";
import { looped, type Schedule } from "./schedule";

/** Nothing if some cycle has no channel with a whole iteration's tokens. */
export function flatOrder(graph: LoopGraph): number[] | undefined {
  const order: number[] = [];
  for (const actors of graph.components()) {
    const parts = graph.within(actors, (flow) => flow.tokens < graph.traffic(flow)).components();
    if (parts.length < actors.length) return undefined;
    for (const [place] of parts) order.push(actors[place]);
  }
  return order;
}

export function flatSchedule({ ids, firings }: LoopGraph, order: readonly number[]): Schedule {
  return order.flatMap((actor) => looped(firings[actor], [ids[actor]]));
}
