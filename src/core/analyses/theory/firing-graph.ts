// Graphs with a node for each firing of one iteration.
import type { Edge } from "../../graph/edge-list";
import { groupIndices } from "../../graph/integers";
import { maximumCycleRatio } from "../../graph/cycle-ratio";
import type { Arc } from "../../graph/net";
import type { Elements } from "../../model/model";
import { type Ratio, toFraction, toRatio } from "../../model/ratio";

export interface Firing {
  readonly actor: string;
  /** The actor's place in the model, from 0. */
  readonly column: number;
  /** From 1. */
  readonly firing: number;
  /** The actor's firings in one iteration. */
  readonly of: number;
  readonly time: Ratio;
}

/**
 * `to` waits for the end of `from`, `delays` iterations earlier. Both are indices into the firings. It is a
 * `PrecedenceEdge` whose tokens the results call `delays`.
 */
export interface FiringEdge extends Edge {
  readonly delays: number;
  /** What the wait is for: a channel's tokens or room, or the actor's own turn or pace. The single-rate graph merges them. */
  readonly kind?: Arc["kind"];
  readonly channel?: string;
  /** On a pace edge: `to` starts this long after `from` starts, instead of when it ends. */
  readonly pace?: Ratio;
}

export interface FiringGraph {
  readonly firings: readonly Firing[];
  readonly edges: readonly FiringEdge[];
}

/** The least time from the start of the edge's source to the start of its target. */
export const edgeTime = ({ firings, edges }: FiringGraph, edge: number): Ratio =>
  edges[edge].pace ?? firings[edges[edge].from].time;

/** How long the edge's target waits after its source has ended. Only a pace makes it more than 0. */
export function idleTime(graph: FiringGraph, edge: number): Ratio {
  const { from, pace } = graph.edges[edge];
  return pace === undefined ? "0" : toRatio(toFraction(pace).sub(toFraction(graph.firings[from].time)));
}

const SUBSCRIPTS = "₀₁₂₃₄₅₆₇₈₉";

export function subscripted(name: string, number: number): string {
  return name + String(number).replace(/\d/g, (digit) => SUBSCRIPTS[Number(digit)]);
}

export const firingName = ({ actor, firing, of }: Firing): string => (of > 1 ? subscripted(actor, firing) : actor);

/**
 * The edges of a cycle with the most weight for each delay, in the direction of flow; none if no cycle has any weight.
 * Every cycle must have a delay.
 */
export function heaviestCycle(
  nodes: number,
  edges: readonly FiringEdge[],
  weightOf: (edge: number) => number,
): number[] {
  if (nodes === 0) return [];
  // The solver wants an edge into every node. A weightless loop, marked −1, changes no ratio.
  const inputs = groupIndices(nodes, edges, ({ to }) => to).map((own) => [...own, -1]);
  const listed = inputs.flat();
  const firstEdge = new Int32Array(nodes + 1);
  inputs.forEach((own, node) => (firstEdge[node + 1] = firstEdge[node] + own.length));
  const { cycle } = maximumCycleRatio({
    nodes,
    firstEdge,
    source: Int32Array.from(inputs.flatMap((own, node) => own.map((edge) => (edge < 0 ? node : edges[edge].from)))),
    weight: Float64Array.from(listed, (edge) => (edge < 0 ? 0 : weightOf(edge))),
    height: Float64Array.from(listed, (edge) => (edge < 0 ? 1 : edges[edge].delays)),
  });
  const found = cycle.map((edge) => listed[edge]).toReversed();
  if (!found.some((edge) => edge >= 0 && weightOf(edge) > 0)) return [];
  const first = found.reduce((best, edge, place) => (edges[edge].from < edges[found[best]].from ? place : best), 0);
  return [...found.slice(first), ...found.slice(0, first)];
}

/** The actors and channels of the model that these edges stem from. */
export function elementsOfEdges({ firings, edges }: FiringGraph, chosen: readonly number[]): Elements {
  return {
    actors: [...new Set(chosen.map((edge) => firings[edges[edge].to].actor))],
    channels: [...new Set(chosen.flatMap((edge) => edges[edge].channel ?? []))],
  };
}

/** Some firings, in rising order, with the edges between them; and the new numbers of the `marked` edges. */
export function restricted(
  graph: FiringGraph,
  kept: readonly number[],
  marked: readonly number[],
): { graph: FiringGraph; marked: number[] } {
  const nodes = new Map(kept.map((node, place) => [node, place]));
  const places: number[] = [];
  const edges: FiringEdge[] = [];
  graph.edges.forEach((edge, index) => {
    const [from, to] = [nodes.get(edge.from), nodes.get(edge.to)];
    if (from !== undefined && to !== undefined) places[index] = edges.push({ ...edge, from, to }) - 1;
  });
  return {
    graph: { firings: kept.map((node) => graph.firings[node]), edges },
    marked: marked.map((edge) => places[edge]),
  };
}
