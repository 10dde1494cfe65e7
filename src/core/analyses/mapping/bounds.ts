import { DisjointSets } from "../../graph/disjoint-sets";
import { groupIndices, sum } from "../../graph/integers";
import { largest } from "../../graph/lists";
import { type Pace, paceOf, slowerOf } from "./tick-ratio";
import { PlatformGraph } from "./platform-graph";
import type { Problem } from "./problem";

/** The sets of actors that must share a processor, because channels that cannot cross the network join them. */
export function gluedGroups({ ticks, links, network }: Problem): number[][] {
  const sets = new DisjointSets(ticks.length);
  network?.crossings.forEach(({ pace }, channel) => {
    if (pace.tokens === 0) sets.join(links[channel].from, links[channel].to);
  });
  const roots = ticks.map((_, actor) => sets.find(actor));
  return groupIndices(ticks.length, roots, (root) => root).filter((group) => group.length > 0);
}

/** No mapping beats an even share of the work, the heaviest glued group, or the graph's own cycles. */
export function simpleBound(problem: Problem, processors: number): Pace {
  const { ticks } = problem;
  const graph = new PlatformGraph(problem);
  for (const actor of ticks.keys()) {
    graph.enter(actor, () => false);
    graph.addOrderEdge(actor, 1);
  }
  const loads = gluedGroups(problem).map((group) => sum(group.map((actor) => ticks[actor])));
  const load = largest(loads, Math.ceil(sum(ticks) / processors));
  return slowerOf(paceOf(load), graph.paceOn(graph.solve().cycle));
}
