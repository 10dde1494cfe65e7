// Bridges, and the blocks that remain when they are cut.
import { DisjointSets } from "../../../graph/disjoint-sets";
import { filled, groupIndices } from "../../../graph/integers";
import type { Arc } from "../../../graph/net";

/** For each actor, the indices of the arcs at it, directions ignored. */
export function incidence(actors: number, arcs: readonly Arc[]): number[][] {
  const incident = groupIndices(actors, arcs, ({ from }) => from);
  arcs.forEach(({ to }, index) => incident[to].push(index));
  return incident;
}

/** Tarjan's depth-first search, without recursion. The arcs must not be self-loops. */
export function findBridges(actors: number, arcs: readonly Arc[]): boolean[] {
  const incident = incidence(actors, arcs);
  const isBridge = filled(arcs.length, false);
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
      const arc = incident[actor][top.next++];
      const other = arcs[arc].from + arcs[arc].to - actor;
      if (discovered[other] === 0) {
        discovered[other] = lowest[other] = ++clock;
        path.push({ actor: other, via: arc, next: 0 });
      } else if (arc !== via) lowest[actor] = Math.min(lowest[actor], discovered[other]);
    }
  }
  return isBridge;
}

/** The indices of the arcs that are not cut, grouped by what they hold together. */
export function findBlocks(actors: number, arcs: readonly Arc[], isCut: readonly boolean[]): number[][] {
  const sets = new DisjointSets(actors);
  arcs.forEach(({ from, to }, index) => isCut[index] || sets.join(from, to));
  const blocks = groupIndices(actors, [...arcs.keys()], (index) => (isCut[index] ? -1 : sets.find(arcs[index].from)));
  return blocks.filter((block) => block.length > 0).sort((one, other) => one[0] - other[0]);
}
