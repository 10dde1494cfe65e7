import type { InEdges } from "./components";

/**
 * A cycle's ratio is its total weight (time) over its total height (iterations spanned). Every node has an incoming
 * edge. Weights are safe integers ≥ 0; heights are safe integers of either sign.
 */
export interface RatioGraph extends InEdges {
  readonly firstEdge: Int32Array;
  readonly source: Int32Array;
  readonly weight: Float64Array;
  readonly height: Float64Array;
}

/** The edges of a cycle, each one leading into the source of the one before: against the flow. */
export type EdgeCycle = readonly number[];

export type CycleRatio =
  /** The cycle's height is 0 or less, so no ratio satisfies it. */
  | { readonly kind: "stuck"; readonly cycle: EdgeCycle }
  /** `isTight` marks a set of edges whose cycles are exactly the critical ones. It is absent if `cycle` is the only one. */
  | { readonly kind: "maximum"; readonly cycle: EdgeCycle; readonly isTight?: (edge: number, node: number) => boolean };

export function exactSum(values: Float64Array, cycle: EdgeCycle): bigint {
  let [total, magnitude] = [0, 0];
  for (const edge of cycle) {
    total += values[edge];
    magnitude += Math.abs(values[edge]);
  }
  if (magnitude <= Number.MAX_SAFE_INTEGER) return BigInt(total);
  return cycle.reduce((exact, edge) => exact + BigInt(values[edge]), 0n);
}

/** Follows chosen incoming edges from a node that lies on a cycle of them. */
export function cycleThrough({ source }: RatioGraph, chosen: Int32Array, start: number): number[] {
  const cycle = [chosen[start]];
  for (let node = source[chosen[start]]; node !== start; node = source[chosen[node]]) cycle.push(chosen[node]);
  return cycle;
}
