// All critical cycles at once. They are the cycles of the edges that the solver found tight, so their edges are the
// tight ones within a strongly connected component of those.
import { componentsInPlace } from "./components";
import type { ConstraintGraph } from "./constraint-graph";
import type { Arc } from "./net";
import type { CycleRatio, EdgeCycle } from "./ratio-graph";

// Allocating typed arrays costs more than a small graph's search, so one set serves all calls.
let firstTight = new Int32Array(0);
let tightSource = new Int32Array(0);
let tightEdge = new Int32Array(0);
/** All 0 between calls. */
let isListed = new Uint8Array(0);

/** Each only once. */
export function arcsOn({ arcs, arcIndex }: ConstraintGraph, edges: EdgeCycle): Arc[] {
  if (isListed.length < arcs.length) isListed = new Uint8Array(2 * arcs.length);
  const listed: number[] = [];
  for (const edge of edges) {
    if (isListed[arcIndex[edge]] === 1) continue;
    isListed[arcIndex[edge]] = 1;
    listed.push(arcIndex[edge]);
  }
  for (const index of listed) isListed[index] = 0;
  return listed.map((index) => arcs[index]);
}

/** The arcs of all critical cycles, one list for each cluster of cycles that touch. None if only one cycle is critical. */
export function criticalClusters(graph: ConstraintGraph, found: CycleRatio): Arc[][] {
  if (found.kind === "stuck" || !found.isTight) return [];
  const { isTight } = found;
  const { nodes, firstEdge, source } = graph;
  if (firstTight.length <= nodes) firstTight = new Int32Array(2 * nodes + 1);
  if (tightEdge.length < firstEdge[nodes]) {
    tightSource = new Int32Array(2 * firstEdge[nodes]);
    tightEdge = new Int32Array(2 * firstEdge[nodes]);
  }
  const [first, sources, edges] = [firstTight, tightSource, tightEdge];
  let count = 0;
  for (let node = 0; node < nodes; node++) {
    for (let edge = firstEdge[node], end = firstEdge[node + 1]; edge < end; edge++) {
      if (!isTight(edge, node)) continue;
      sources[count] = source[edge];
      edges[count++] = edge;
    }
    first[node + 1] = count;
  }

  const { componentOf } = componentsInPlace({ nodes, firstEdge: first, source: sources });
  const clusters = new Map<number, number[]>();
  let [latest, cluster]: [number, number[]] = [-1, []];
  for (let node = 0; node < nodes; node++) {
    const component = componentOf[node];
    for (let tight = first[node]; tight < first[node + 1]; tight++) {
      if (componentOf[sources[tight]] !== component) continue;
      if (component !== latest) {
        latest = component;
        cluster = clusters.get(component) ?? [];
        clusters.set(component, cluster);
      }
      cluster.push(edges[tight]);
    }
  }
  return [...clusters.values()].map((own) => arcsOn(graph, own));
}
