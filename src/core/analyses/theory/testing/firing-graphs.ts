import { exampleNamed } from "../../../../examples/examples";
import { approximate } from "../../../model/ratio";
import type { RandomShape } from "../../../graph/random-model";
import type { Model } from "../../../model/model";
import type { FiringGraph } from "../firing-graph";

export const example = (id: string): Model => exampleNamed(id).model;
export const MIXED: RandomShape = { actors: 5, mostPhases: 3, leastTime: 0, bounded: 0.3, overlapping: 0.5 };

/** When each firing ends in the first iterations, by the graph's edges, with every initial token there at 0. */
export function slowEnds({ firings, edges }: FiringGraph, iterations: number): number[][] {
  const known = new Map<string, number>();
  const end = (node: number, k: number): number => {
    if (k < 0) return 0;
    const key = `${node} ${k}`;
    if (!known.has(key)) {
      const waits = edges.filter(({ to }) => to === node).map(({ from, delays }) => end(from, k - delays));
      known.set(key, Math.max(0, ...waits) + approximate(firings[node].time));
    }
    return known.get(key) ?? 0;
  };
  return Array.from({ length: iterations }, (_, k) => firings.map((_, node) => end(node, k)));
}
