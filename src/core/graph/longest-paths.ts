// Longest paths over edges with whole lengths of either sign. In a schedule of period T an edge with d tokens has the
// length time(from) − d·T, and the starts that satisfy all edges are longest paths.
//
// The method is Bellman's, "On a routing problem", in passes that visit only the nodes raised since their last visit.
// A path with as many edges as there are nodes reveals a positive cycle.
import { checkTime } from "../search/budget";
import { groupIndices } from "./integers";

export interface LongEdge {
  readonly from: number;
  readonly to: number;
  readonly length: number;
}

/** Raises values along a fixed set of edges. Build it once for many searches. */
export class LongestPaths {
  private readonly edges: readonly LongEdge[];
  private readonly outputs: readonly number[][];

  constructor(nodes: number, edges: readonly LongEdge[]) {
    this.edges = edges;
    this.outputs = groupIndices(nodes, edges, ({ from }) => from);
  }

  /** The least values that satisfy every edge and are at least `least`; nothing if a positive cycle prevents that. */
  above(least: ArrayLike<number>): Float64Array | undefined {
    const { edges, outputs } = this;
    const values = Float64Array.from(least);
    const hops = new Int32Array(values.length);
    const isWaiting = Uint8Array.from(values, (value) => Number(value > -Infinity));
    for (let wave = [...values.keys()].filter((node) => isWaiting[node]); wave.length > 0; ) {
      const next: number[] = [];
      for (const node of wave) {
        checkTime(outputs[node].length + 1);
        isWaiting[node] = 0;
        for (const edge of outputs[node]) {
          const { to, length } = edges[edge];
          if (values[node] + length <= values[to]) continue;
          values[to] = values[node] + length;
          hops[to] = hops[node] + 1;
          if (hops[to] >= values.length) return undefined;
          if (!isWaiting[to]) next.push(to);
          isWaiting[to] = 1;
        }
      }
      wave = next;
    }
    return values;
  }

  /** −Infinity where no path leads, and 0 at the source. */
  from(source: number): Float64Array | undefined {
    return this.above(new Float64Array(this.outputs.length).fill(-Infinity).fill(0, source, source + 1));
  }

  /** A row for each source. */
  allPairs(): Float64Array[] | undefined {
    const rows: Float64Array[] = [];
    for (const source of this.outputs.keys()) {
      const row = this.from(source);
      if (!row) return undefined;
      rows.push(row);
    }
    return rows;
  }
}
