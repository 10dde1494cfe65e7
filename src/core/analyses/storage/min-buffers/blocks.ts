// Bridges, and the blocks that remain when they are cut. By the usual method: an
// edge of a depth-first search tree is a bridge if no other edge leads out of the subtree below it. Directions are
// ignored.
import { DisjointSets } from "../../../graph/disjoint-sets";
import type { Edge } from "../../../graph/edge-list";
import { filled, groupIndices } from "../../../graph/integers";

/** For each actor, the indices of the edges at it, directions ignored. */
export function incidence(actors: number, edges: readonly Edge[]): number[][] {
  const incident = groupIndices(actors, edges, ({ from }) => from);
  edges.forEach(({ to }, index) => incident[to].push(index));
  return incident;
}

/** A depth-first search, without recursion. The edges must not be self-loops. */
export function findBridges(actors: number, edges: readonly Edge[]): boolean[] {
  const incident = incidence(actors, edges);
  const isBridge = filled(edges.length, false);
  const discovered = filled(actors, 0);
  const lowest = filled(actors, 0);
  let clock = 0;
  for (let root = 0; root < actors; root++) {
    if (discovered[root] > 0) continue;
    discovered[root] = lowest[root] = ++clock;
    const path = [{ actor: root, via: -1, next: 0 }];
    for (let top = path.at(-1); top; top = path.at(-1)) {
      const { actor, via } = top;
      if (top.next === incident[actor].length) {
        path.pop();
        const parent = path.at(-1)?.actor;
        if (parent === undefined) continue;
        isBridge[via] = lowest[actor] > discovered[parent];
        lowest[parent] = Math.min(lowest[parent], lowest[actor]);
        continue;
      }
      const edge = incident[actor][top.next++];
      const other = edges[edge].from + edges[edge].to - actor;
      if (discovered[other] === 0) {
        discovered[other] = lowest[other] = ++clock;
        path.push({ actor: other, via: edge, next: 0 });
      } else if (edge !== via) lowest[actor] = Math.min(lowest[actor], discovered[other]);
    }
  }
  return isBridge;
}

/** The indices of the edges that are not cut, grouped by what they hold together. */
export function findBlocks(actors: number, edges: readonly Edge[], isCut: readonly boolean[]): number[][] {
  const sets = new DisjointSets(actors);
  edges.forEach(({ from, to }, index) => isCut[index] || sets.join(from, to));
  const blocks = groupIndices(actors, [...edges.keys()], (index) => (isCut[index] ? -1 : sets.find(edges[index].from)));
  return blocks.filter((block) => block.length > 0).sort((one, other) => one[0] - other[0]);
}
