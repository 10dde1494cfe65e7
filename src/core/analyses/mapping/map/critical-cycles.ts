// Several cuts from one rating, this project's own. An edge is critical if it lies on a cycle of the maximum ratio. A
// breadth-first search over such edges finds a shortest cycle through each one that no earlier cycle holds.
import { strongComponents } from "../../../graph/components";
import type { CycleRatio, EdgeCycle } from "../../../graph/ratio-graph";
import type { PlatformGraph } from "../platform-graph";

/** Critical cycles can be exponentially many, and more cuts than this from one rating only slow the solver. */
const MOST_CYCLES = 4;

/** A cycle without tokens, or some critical ones that each have an edge of their own. */
export function cyclesToCut(graph: PlatformGraph, found: CycleRatio): EdgeCycle[] {
  const cycles = [found.cycle];
  if (found.kind === "stuck" || !found.isTight) return cycles;
  const { isTight } = found;
  const { firstEdge, source, target, nodes } = graph;
  const { componentOf } = strongComponents(graph, isTight);
  const isCritical = (edge: number): boolean =>
    componentOf[source[edge]] === componentOf[target[edge]] && isTight(edge, target[edge]);

  const shortestCycleThrough = (first: number): EdgeCycle => {
    const walks = new Map([[source[first], [first]]]);
    for (const [node, walk] of walks) {
      if (node === target[first]) return walk;
      for (let edge = firstEdge[node]; edge < firstEdge[node + 1]; edge++)
        if (!walks.has(source[edge]) && isCritical(edge)) walks.set(source[edge], [...walk, edge]);
    }
    return found.cycle;
  };
  for (let edge = 0; edge < firstEdge[nodes] && cycles.length < MOST_CYCLES; edge++)
    if (isCritical(edge) && !cycles.some((cycle) => cycle.includes(edge))) cycles.push(shortestCycleThrough(edge));
  return cycles;
}
