// The platform graph of Liu, Yuan, He, Gu and Liu, "Efficient SAT-based mapping and scheduling of homogeneous
// synchronous dataflow graphs for throughput optimization" (§3). It is the single-rate graph with edges added for the
// order on each processor, and its maximum cycle ratio is the period of the mapping. To rate a mapping, whole or
// partial, is to compute that ratio.
//
// The paper puts a network actor on each channel between processors. Here it has no node: a cycle that passes through
// it is longer by its time, and the cycles that turn round in it depend on its channel alone, so they become one
// self-loop at the receiver.
import { maximumCycleRatio } from "../../graph/cycle-ratio";
import { groupIndices } from "../../graph/integers";
import type { CycleRatio, EdgeCycle, RatioGraph } from "../../graph/ratio-graph";
import { actorProcessors, type Orders } from "./orders";
import { type TickRatio, tickRatio } from "./tick-ratio";
import type { MappingProblem } from "./problem";

/** The cause of an edge that belongs to a processor's order. Any other cause is the index of a channel edge. */
export const ORDER = -1;

/** Rebuilt in place for each mapping, node by node: `enter`, then that node's order edges, and at last `solve`. */
export class PlatformGraph implements RatioGraph {
  readonly nodes: number;
  readonly firstEdge: Int32Array;
  readonly source: Int32Array;
  readonly target: Int32Array;
  readonly weight: Float64Array;
  readonly height: Float64Array;
  readonly cause: Int32Array;
  /** Whether the edge is the loop of a network actor. */
  readonly isNetworkLoop: Uint8Array;
  private readonly problem: MappingProblem;
  private readonly inputs: readonly number[][];
  private size = 0;
  private node = 0;

  constructor(problem: MappingProblem, mostOrderEdges = problem.ticks.length) {
    const edges = 2 * problem.channelEdges.length + mostOrderEdges;
    this.problem = problem;
    this.nodes = problem.ticks.length;
    this.inputs = groupIndices(this.nodes, problem.channelEdges, ({ to }) => to);
    this.firstEdge = new Int32Array(this.nodes + 1);
    this.source = new Int32Array(edges);
    this.target = new Int32Array(edges);
    this.weight = new Float64Array(edges);
    this.height = new Float64Array(edges);
    this.cause = new Int32Array(edges);
    this.isNetworkLoop = new Uint8Array(edges);
  }

  /** Starts on a node, with the edges of its channels. Node 0 starts a new graph. */
  enter(node: number, areApart: (one: number, other: number) => boolean): void {
    const { channelEdges, ticks, network } = this.problem;
    if (node === 0) this.size = 0;
    this.node = node;
    this.firstEdge[node] = this.size;
    for (const channelEdge of this.inputs[node]) {
      const { from, tokens, channel, isRoom } = channelEdges[channelEdge];
      const crosses = network !== undefined && from !== node && areApart(from, node);
      this.push(from, ticks[from] + (crosses ? network.ticks : 0), tokens, channelEdge, 0);
      if (!crosses || isRoom) continue;
      const { ratio } = network.crossings[channel];
      this.push(node, ratio.ticks, ratio.tokens, channelEdge, 1);
    }
  }

  addOrderEdge(from: number, tokens: number): void {
    this.push(from, this.problem.ticks[from], tokens, ORDER, 0);
  }

  private push(from: number, weight: number, height: number, cause: number, isNetworkLoop: number): void {
    const edge = this.size++;
    this.source[edge] = from;
    this.target[edge] = this.node;
    this.weight[edge] = weight;
    this.height[edge] = height;
    this.cause[edge] = cause;
    this.isNetworkLoop[edge] = isNetworkLoop;
  }

  solve(isEnough?: (weight: number, height: number) => boolean): CycleRatio {
    this.firstEdge[this.nodes] = this.size;
    return this.nodes === 0 ? { kind: "maximum", cycle: [] } : maximumCycleRatio(this, isEnough);
  }

  ratioOn(cycle: EdgeCycle): TickRatio {
    let ticks = 0;
    let tokens = cycle.length === 0 ? 1 : 0;
    for (const edge of cycle) {
      ticks += this.weight[edge];
      tokens += this.height[edge];
    }
    return tickRatio(ticks, tokens);
  }
}

export interface Rating {
  readonly ratio: TickRatio;
  /** The critical cycle, or one without tokens, in the direction of its edges. */
  readonly actors: readonly number[];
  /** The channel edges on it. */
  readonly channelEdges: readonly number[];
}

export function rate(problem: MappingProblem, orders: Orders): Rating {
  const graph = new PlatformGraph(problem);
  const processorOf = actorProcessors(orders);
  const places = [...processorOf];
  for (const order of orders) order.forEach((actor, place) => (places[actor] = place));
  processorOf.forEach((processor, actor) => {
    graph.enter(actor, (one, other) => processorOf[one] !== processorOf[other]);
    graph.addOrderEdge(orders[processor].at(places[actor] - 1) ?? actor, Number(places[actor] === 0));
  });
  const cycle = graph.solve().cycle.toReversed();
  const channelEdges = cycle.map((edge) => graph.cause[edge]).filter((cause) => cause !== ORDER);
  const actors = graph.isNetworkLoop[cycle[0]]
    ? [problem.channelEdges[channelEdges[0]].from, problem.channelEdges[channelEdges[0]].to]
    : cycle.map((edge) => graph.source[edge]);
  return { ratio: graph.ratioOn(cycle), actors, channelEdges };
}
