// The synchronization graph of Bhattacharyya, Sriram and Lee, "Resynchronization for multiprocessor DSP systems"
// (§III). It has the edges of each processor's order, and a sync for each edge between processors. A sync is redundant
// if another path joins its ends with no more tokens, which a table of the fewest tokens between all actors tells.
import { DisjointSets } from "../../../graph/disjoint-sets";
import { componentsOf } from "../../../graph/edge-list";
import { groupIndices } from "../../../graph/integers";
import { LongestPaths } from "../../../graph/longest-paths";
import { checkTime } from "../../../search/budget";
import { actorProcessors, type Orders, orderEdgesOf } from "../orders";
import type { MappingProblem } from "../problem";
import type { PrecedenceEdge } from "../../../graph/edge-list";

/** The paper's ρ: the fewest tokens on a path between every two actors, and `Infinity` where none leads. */
export class TokenDistances {
  readonly rows: readonly Float64Array[];

  constructor(rows: readonly Float64Array[]) {
    this.rows = rows;
  }

  static over(actors: number, edges: readonly PrecedenceEdge[]): TokenDistances {
    const negated = edges.map(({ from, to, tokens }) => ({ from, to, length: -tokens }));
    const rows = new LongestPaths(actors, negated).allPairs() ?? [];
    for (const row of rows) {
      checkTime(actors);
      for (let actor = 0; actor < actors; actor++) row[actor] = Math.abs(row[actor]);
    }
    return new TokenDistances(rows);
  }

  enforces({ from, to, tokens }: PrecedenceEdge): boolean {
    return this.rows[from][to] <= tokens;
  }

  /** Whether a path through `added` would enforce `old`. */
  subsumes(added: PrecedenceEdge, old: PrecedenceEdge): boolean {
    return this.rows[old.from][added.from] + added.tokens + this.rows[added.to][old.to] <= old.tokens;
  }

  /** The update of Fig. 6. Rows that the edge does not shorten are shared. */
  with({ from, to, tokens }: PrecedenceEdge): TokenDistances {
    const onward = this.rows[to];
    return new TokenDistances(
      this.rows.map((row) => {
        const arrival = row[from] + tokens;
        if (arrival >= row[to]) return row;
        checkTime(row.length);
        const shorter = row.slice();
        for (let actor = 0; actor < row.length; actor++) shorter[actor] = Math.min(row[actor], arrival + onward[actor]);
        return shorter;
      }),
    );
  }
}

/** One at a time, so that of two equal syncs one stays. No cycle may be without tokens. */
export function withoutRedundant(
  orderEdges: readonly PrecedenceEdge[],
  syncs: readonly PrecedenceEdge[],
  { rows }: TokenDistances,
): PrecedenceEdge[] {
  const edges = [...syncs, ...orderEdges];
  const outputs = groupIndices(rows.length, edges, ({ from }) => from);
  const removed = new Set<number>();
  return syncs.filter(({ from, to, tokens }, sync) => {
    const isDetour = (edge: number): boolean =>
      edge !== sync && !removed.has(edge) && edges[edge].tokens + rows[edges[edge].to][to] <= tokens;
    checkTime(outputs[from].length);
    if (outputs[from].some(isDetour)) removed.add(sync);
    return !removed.has(sync);
  });
}

export class SyncGraph {
  readonly ticks: readonly number[];
  readonly orders: Orders;
  readonly processorOf: readonly number[];
  readonly orderEdges: readonly PrecedenceEdge[];
  readonly original: readonly PrecedenceEdge[];
  readonly distances: TokenDistances;
  /** The syncs of the reduced graph that lie on cycles, and so must stay. */
  readonly feedback: readonly PrecedenceEdge[];
  /** Its other syncs, which a resynchronization replaces. */
  readonly forward: readonly PrecedenceEdge[];
  /** Strong components, numbered in topological order. */
  readonly componentOf: readonly number[];
  readonly components: number;

  /** The orders must not deadlock. */
  constructor({ ticks, channelEdges }: MappingProblem, orders: Orders) {
    const processorOf = actorProcessors(orders);
    this.ticks = ticks;
    this.orders = orders.filter((order) => order.length > 0);
    this.processorOf = processorOf;
    this.orderEdges = orderEdgesOf(orders);
    this.original = channelEdges.filter(({ from, to }) => processorOf[from] !== processorOf[to]);
    const edges = [...this.orderEdges, ...this.original];
    this.distances = TokenDistances.over(ticks.length, edges);

    const { componentOf, count } = componentsOf(ticks.length, edges);
    this.componentOf = componentOf;
    this.components = count;

    const reduced = withoutRedundant(this.orderEdges, this.original, this.distances);
    this.feedback = reduced.filter(({ from, to }) => componentOf[from] === componentOf[to]);
    this.forward = reduced.filter(({ from, to }) => componentOf[from] !== componentOf[to]);
  }

  /** The components that these syncs join, and how many of the syncs that takes. */
  join(syncs: readonly PrecedenceEdge[]): { parts: DisjointSets; joins: number } {
    const parts = new DisjointSets(this.components);
    const joining = syncs.filter(({ from, to }) => parts.join(this.componentOf[from], this.componentOf[to]));
    return { parts, joins: joining.length };
  }

  /** No resynchronization has fewer forward syncs: strong components − connected parts. */
  get leastForward(): number {
    return this.join(this.forward).joins;
  }
}
