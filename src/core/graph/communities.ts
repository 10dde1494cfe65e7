// Groups of nodes that have many edges within and few between, by the Louvain method. Each node moves to the
// neighbouring group where that raises the modularity most; then each group becomes one node, and the moves begin
// again. Modularity is the share of the edges that lie within groups, less the share that chance would give. While
// the groups are too many, edges are given more and more weight against chance, so that they keep merging.
import type { Edge } from "./edge-list";
import { filled, groupIndices, sum } from "./integers";

/** Some of the graph's nodes, taken as one. */
interface Cluster {
  readonly nodes: readonly number[];
  /** The ends of edges at its nodes, those within it too. */
  readonly degree: number;
  /** The number of edges to each other cluster, by its index. */
  readonly links: ReadonlyMap<number, number>;
}

const addTo = (counts: Map<number, number>, key: number, count: number): void =>
  void counts.set(key, (counts.get(key) ?? 0) + count);

/** `groupOf` gives each cluster a number below their count. */
function merged(clusters: readonly Cluster[], groupOf: readonly number[]): Cluster[] {
  const groups = groupIndices(clusters.length, groupOf, (group) => group).filter(({ length }) => length > 0);
  const indexOf = new Map(groups.map((members, index) => [groupOf[members[0]], index]));
  return groups.map((members, index) => {
    const links = new Map<number, number>();
    for (const member of members)
      for (const [other, count] of clusters[member].links) addTo(links, indexOf.get(groupOf[other]) ?? 0, count);
    links.delete(index);
    const nodes = members.flatMap((member) => clusters[member].nodes);
    return { nodes, links, degree: sum(members.map((member) => clusters[member].degree)) };
  });
}

/**
 * The group of each cluster, once no single move gains. For plain modularity `weight` is the sum of all degrees.
 * Gains are whole numbers, so the moves end.
 */
function bestGroups(clusters: readonly Cluster[], weight: number): number[] {
  const [groupOf, degrees] = [[...clusters.keys()], clusters.map(({ degree }) => degree)];
  const shared = filled(clusters.length, 0);
  const neighbours = clusters.map(({ links }) => [...links.keys()]);
  for (let hasMoved = true; hasMoved; ) {
    hasMoved = false;
    for (let index = 0; index < clusters.length; index++) {
      const { degree, links } = clusters[index];
      const home = groupOf[index];
      links.forEach((count, other) => (shared[groupOf[other]] += count));
      degrees[home] -= degree;
      let best = home;
      for (const other of neighbours[index]) {
        const group = groupOf[other];
        if (weight * (shared[group] - shared[best]) > degree * (degrees[group] - degrees[best])) best = group;
      }
      for (const other of neighbours[index]) shared[groupOf[other]] = 0;
      degrees[best] += degree;
      groupOf[index] = best;
      hasMoved ||= best !== home;
    }
  }
  return groupOf;
}

/** Each group joins the one that is smallest so far, the large ones first. */
function evenlyJoined(groups: readonly (readonly number[])[], count: number): number[][] {
  const joined = Array.from({ length: count }, (): number[] => []);
  for (const group of groups.toSorted((one, other) => other.length - one.length))
    joined.reduce((least, next) => (next.length < least.length ? next : least)).push(...group);
  return joined.filter(({ length }) => length > 0);
}

const WEIGHT_STEP = 1.1;

/**
 * From two to `most` groups of ascending nodes, for two or more nodes. If it can be done, at most `mostLinked` pairs of
 * groups have an edge between them. Directions, self-loops and repeated edges count for nothing.
 */
export function communities(count: number, edges: readonly Edge[], most: number, mostLinked: number): number[][] {
  const links = Array.from({ length: count }, () => new Map<number, number>());
  for (const { from, to } of edges.filter((edge) => edge.from !== edge.to)) {
    links[from].set(to, 1);
    links[to].set(from, 1);
  }
  let clusters = links.map((own, node): Cluster => ({ nodes: [node], degree: own.size, links: own }));
  for (let weight = sum(clusters.map(({ degree }) => degree)); ; ) {
    const next = merged(clusters, bestGroups(clusters, weight));
    if (next.length === 1) break;
    const [isSettled, linked] = [next.length === clusters.length, sum(next.map((one) => one.links.size)) / 2];
    clusters = next;
    if (!isSettled) continue;
    // More than 3n − 6 links among n groups cannot be drawn without a crossing.
    const mostDrawn = Math.min(mostLinked, Math.max(1, 3 * clusters.length - 6));
    if (linked === 0 || (clusters.length <= most && linked <= mostDrawn)) break;
    weight = Math.ceil(weight * WEIGHT_STEP);
  }
  return evenlyJoined(
    clusters.map(({ nodes }) => nodes),
    most,
  )
    .map((nodes) => nodes.sort((one, other) => one - other))
    .sort((one, other) => one[0] - other[0]);
}
