// An order in which the firings of an iteration can run, kept while their graph changes. The method is this project's own.
//
// Each actor's firings stay in sequence. More tokens only move an edge to an earlier firing of the same actor, so the
// order holds as capacities grow, and needs a look only where one has shrunk.
import { checkTime } from "../../../search/budget";
import type { FiringGraph } from "./firing-graph";

export class FiringOrder {
  /** After `sort`: each node after all that it waits for in the same iteration. */
  readonly order: Int32Array;
  private readonly graph: FiringGraph;
  /** Each node's place in `order`. */
  private readonly rank: Int32Array;
  private readonly producerOf: Int32Array;
  /** For each arc, the fewest tokens for which the order is known to hold. Absent while there is no order. */
  private validFrom: number[] | undefined;

  constructor(graph: FiringGraph) {
    this.graph = graph;
    this.order = new Int32Array(graph.nodes);
    this.rank = new Int32Array(graph.nodes);
    this.producerOf = Int32Array.from(graph.net.arcs, ({ from }) => from);
  }

  /**
   * Brings `order` up to date, and returns −1. Or returns a node on a cycle of height 0, which is a deadlock, and writes
   * that cycle's edges into `chosen`.
   */
  sort(chosen: Int32Array): number {
    if (this.isValid()) return -1;
    const { producerOf, rank, order } = this;
    const { firstEdge, firstNode, source, height, arcOf, nodes, tokens } = this.graph;
    checkTime(3 * nodes);
    this.validFrom = undefined;
    const actors = firstNode.length - 1;
    const next = Int32Array.from(firstNode);
    // An actor fires only when another asks for it, which keeps channels near empty, and the order valid for less room.
    const [askedBy, awaited] = [new Int32Array(actors).fill(-1), new Int32Array(actors)];
    let count = 0;
    for (let root = actors - 1; root >= 0; root--) {
      askedBy[root] = root;
      awaited[root] = firstNode[root + 1] - 1;
      for (let actor = root; ; ) {
        const node = next[actor];
        if (node > awaited[actor]) {
          const asker = askedBy[actor];
          askedBy[actor] = -1;
          if (actor === root) break;
          actor = asker;
          continue;
        }
        const end = firstEdge[node + 1];
        let edge = firstEdge[node];
        while (edge < end && (source[edge] < next[producerOf[arcOf[edge]]] || height[edge] > 0)) edge++;
        if (edge === end) {
          order[count] = node;
          rank[node] = count++;
          next[actor]++;
          continue;
        }
        const producer = producerOf[arcOf[edge]];
        if (askedBy[producer] >= 0) return this.findDeadlock(node, next, askedBy, chosen);
        askedBy[producer] = actor;
        awaited[producer] = source[edge];
        actor = producer;
      }
    }
    this.validFrom = [...tokens];
    return -1;
  }

  private isValid(): boolean {
    const { validFrom, rank } = this;
    if (!validFrom) return false;
    const { tokens, edgesOf, carried, source, target } = this.graph;
    for (let arc = 0; arc < tokens.length; arc++) {
      if (tokens[arc] >= validFrom[arc]) continue;
      const edges = edgesOf[arc];
      for (let place = carried[arc]; place < edges.length; place++)
        if (rank[source[edges[place]]] >= rank[target[edges[place]]]) return false;
      validFrom[arc] = tokens[arc];
    }
    return true;
  }

  /** Each firing from `next` on of an actor that was asked waits for another such firing, so they lead to a cycle. */
  private findDeadlock(start: number, next: Int32Array, askedBy: Int32Array, chosen: Int32Array): number {
    const { producerOf, rank } = this;
    const { firstEdge, source, height, arcOf } = this.graph;
    const isStuck = (edge: number): boolean => {
      const producer = producerOf[arcOf[edge]];
      return height[edge] === 0 && askedBy[producer] >= 0 && source[edge] >= next[producer];
    };
    rank.fill(0);
    let node = start;
    for (; rank[node] === 0; node = source[chosen[node]]) {
      rank[node] = 1;
      for (chosen[node] = firstEdge[node]; !isStuck(chosen[node]); ) chosen[node]++;
    }
    return node;
  }
}
