// APGAN (acyclic pairwise grouping of adjacent nodes), after Bhattacharyya, Murthy and Lee, "APGAN and RPMC:
// complementary heuristics for translating DSP block diagrams into efficient software implementations": merge the two
// adjacent clusters whose repetition counts have the largest gcd, unless that creates a cycle. Strongly connected
// components are ordered first, and start as clusters.
import { gcd } from "../../../graph/integers";
import { checkTime } from "../../../search/budget";
import type { LoopGraph } from "./loop-graph";

interface Cluster {
  order: number[];
  count: number;
  readonly next: Set<Cluster>;
}

function hasIndirectPath(from: Cluster, to: Cluster): boolean {
  const reached = new Set(from.next);
  reached.delete(to);
  for (const cluster of reached) {
    checkTime(cluster.next.size + 1);
    if (cluster.next.has(to)) return true;
    for (const next of cluster.next) reached.add(next);
  }
  return false;
}

function bestPair(clusters: ReadonlySet<Cluster>): [Cluster, Cluster] | undefined {
  const pairs: { from: Cluster; to: Cluster; shared: number }[] = [];
  for (const from of clusters) for (const to of from.next) pairs.push({ from, to, shared: gcd(from.count, to.count) });
  checkTime(clusters.size + pairs.length);
  const best = pairs.sort((one, other) => other.shared - one.shared).find(({ from, to }) => !hasIndirectPath(from, to));
  return best && [best.from, best.to];
}

function merge(clusters: Set<Cluster>, from: Cluster, to: Cluster): void {
  clusters.delete(to);
  from.next.delete(to);
  from.order = [...from.order, ...to.order];
  from.count = gcd(from.count, to.count);
  for (const next of to.next) from.next.add(next);
  for (const { next } of clusters) if (next.delete(to)) next.add(from);
}

function orderComponent(graph: LoopGraph, actors: number[]): number[] | undefined {
  if (actors.length === 1) return actors;
  const reduced = graph.withoutSlackEdges(actors);
  return reduced.components().length === 1 ? undefined : apganOrder(reduced)?.map((place) => actors[place]);
}

/** Nothing if the graph has no static single-appearance schedule. */
export function apganOrder(graph: LoopGraph): number[] | undefined {
  const clusterOf: Cluster[] = [];
  for (const actors of graph.components()) {
    const order = orderComponent(graph, actors);
    if (!order) return undefined;
    const cluster = { order, count: graph.sharedFirings(actors), next: new Set<Cluster>() };
    for (const actor of actors) clusterOf[actor] = cluster;
  }
  for (const { from, to } of graph.edges)
    if (clusterOf[from] !== clusterOf[to]) clusterOf[from].next.add(clusterOf[to]);
  const clusters = new Set(clusterOf);
  for (let pair = bestPair(clusters); pair; pair = bestPair(clusters)) merge(clusters, ...pair);
  return [...clusters].flatMap(({ order }) => order);
}
