// A lower bound on the period of every mapping, this project's own. It is the largest of an even share of the work, the
// work of actors that must share a processor, and the maximum cycle ratio of the graph before it is mapped.
import { DisjointSets } from "../../graph/disjoint-sets";
import { groupIndices, sum } from "../../graph/integers";
import { largest } from "../../graph/lists";
import { type TickRatio, tickRatio, slowerOf } from "./tick-ratio";
import { PlatformGraph } from "./platform-graph";
import type { MappingProblem } from "./problem";

/** The sets of actors that must share a processor, because channels that cannot cross the network join them. */
export function inseparableGroups({ ticks, channelEdges, network }: MappingProblem): number[][] {
  const sets = new DisjointSets(ticks.length);
  network?.crossings.forEach(({ ratio }, channel) => {
    if (ratio.tokens === 0) sets.join(channelEdges[channel].from, channelEdges[channel].to);
  });
  const roots = ticks.map((_, actor) => sets.find(actor));
  return groupIndices(ticks.length, roots, (root) => root).filter((group) => group.length > 0);
}

export function simpleBound(problem: MappingProblem, processors: number): TickRatio {
  const { ticks } = problem;
  const graph = new PlatformGraph(problem);
  for (const actor of ticks.keys()) {
    graph.enter(actor, () => false);
    graph.addOrderEdge(actor, 1);
  }
  const loads = inseparableGroups(problem).map((group) => sum(group.map((actor) => ticks[actor])));
  const load = largest(loads, Math.ceil(sum(ticks) / processors));
  return slowerOf(tickRatio(load), graph.ratioOn(graph.solve().cycle));
}
