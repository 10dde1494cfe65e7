// The constraint graph of de Groote, Kuper, Broersma and Smit, "Max-plus algebraic throughput analysis of synchronous
// dataflow graphs", kept between evaluations. It has a node for each firing of an iteration, and for each of its inputs
// an edge from the firing that makes the last token it needs. An edge keeps its place when its arc gains or loses
// tokens, and only its source moves. So a new capacity rewrites the edges of one arc, and nothing else.
//
// Only the firings that an actor's first one waits for, at any distance, can decide the period (their Theorem 2).
import { isTurnTaking } from "../../../graph/constraint-graph";
import { filled, groupIndices } from "../../../graph/integers";
import type { Arc, Net } from "../../../graph/net";
import type { RatioGraph } from "../../../graph/ratio-graph";
import { checkTime } from "../../../search/budget";

/** One arc's edges, by rising firing of its consumer. */
interface Input {
  readonly edges: Int32Array;
  /** For each edge, the tokens that the consumer has taken once that firing has started. */
  readonly taken: Float64Array;
  /** For each firing of the producer, and one more, the tokens made before it. */
  readonly made: Float64Array;
}

const [UNREACHED, QUEUED, ON_PATH] = [-3, -2, -1];

function movedBefore({ before, total }: Arc["produce"], firings: number): Float64Array {
  const moved = new Float64Array(firings + 1);
  const phases = before.length - 1;
  for (let firing = 0, phase = 0, base = 0; firing <= firings; firing++) {
    moved[firing] = base + before[phase];
    if (++phase < phases) continue;
    phase = 0;
    base += total;
  }
  return moved;
}

/** Every actor with firings must have an input, and no firing may end before an earlier one of its actor. */
export class FiringGraph implements RatioGraph {
  readonly nodes: number;
  readonly firstEdge: Int32Array;
  readonly source: Int32Array;
  readonly weight: Float64Array;
  readonly height: Float64Array;
  readonly arcOf: Int32Array;
  /** After `sort`: the nodes that can decide the period, each after all that it waits for in the same iteration. */
  order: Int32Array = new Int32Array(0);
  private readonly net: Net;
  private readonly firstNode: number[] = [0];
  /** The node that each edge leads into, and the edge's place among those of its arc. */
  private readonly target: Int32Array;
  private readonly place: Int32Array;
  private readonly inputs: Input[] = [];
  private readonly tokens: number[];
  private readonly roots: readonly number[];
  /** Each node's place in `order`. */
  private readonly rank: Int32Array;
  private readonly sorted: Int32Array;
  private readonly queue: Int32Array;
  private readonly path: Int32Array;
  private readonly pathEdge: Int32Array;
  private isSorted = false;

  /** `firings` are those of each actor in an iteration, or 0 for one that no arc touches. */
  constructor(net: Net, firings: readonly number[]) {
    const { arcs } = net;
    const arcsInto = groupIndices(firings.length, arcs, ({ to }) => to);
    for (const count of firings) this.firstNode.push(this.firstNode[this.firstNode.length - 1] + count);
    const nodes = this.firstNode[firings.length];
    const most = arcs.reduce((total, { to }) => total + firings[to], 0);
    [this.net, this.nodes, this.tokens] = [net, nodes, filled(arcs.length, NaN)];
    this.roots = this.firstNode.filter((_, actor) => firings[actor] > 0);
    this.firstEdge = new Int32Array(nodes + 1);
    [this.rank, this.sorted, this.queue, this.path, this.pathEdge] = filled(5, nodes).map(
      (size) => new Int32Array(size),
    );
    [this.source, this.arcOf, this.target, this.place] = filled(4, most).map((size) => new Int32Array(size));
    [this.weight, this.height] = filled(2, most).map((size) => new Float64Array(size));
    let edges = 0;
    arcsInto.forEach((own, actor) => (edges = this.layOutEdges(actor, own, firings, edges)));
    this.firstEdge[nodes] = edges;
    arcs.forEach(({ tokens }, arc) => this.setTokens(arc, tokens));
  }

  /** With infinitely many, the arc's edges become loops that take no time. */
  setTokens(arc: number, tokens: number): void {
    if (this.tokens[arc] === tokens) return;
    this.tokens[arc] = tokens;
    const { source, weight, height, target, rank } = this;
    const { edges, taken, made } = this.inputs[arc];
    checkTime(edges.length + made.length);
    if (tokens === Infinity) {
      for (const edge of edges) {
        source[edge] = target[edge];
        weight[edge] = 0;
        height[edge] = 1;
      }
      return;
    }
    const { from, pace } = this.net.arcs[arc];
    const times = pace === undefined ? this.net.times[from] : [pace];
    const [first, perIteration, phases] = [this.firstNode[from], made[made.length - 1], times.length];
    let back = Math.floor(tokens / perIteration) + 1;
    let offset = back * perIteration - tokens - 1;
    let maker = 0;
    for (let place = 0; place < edges.length; place++) {
      while (taken[place] + offset >= perIteration) {
        offset -= perIteration;
        back--;
        maker = 0;
      }
      const token = taken[place] + offset;
      while (made[maker + 1] <= token) maker++;
      const edge = edges[place];
      source[edge] = first + maker;
      weight[edge] = phases === 1 ? times[0] : times[maker % phases];
      height[edge] = back;
      const own = rank[target[edge]];
      if (own >= 0 && (rank[first + maker] < 0 || (back === 0 && rank[first + maker] >= own))) this.isSorted = false;
    }
  }

  /** How many tokens an edge's arc can gain before the edge moves to an earlier firing. */
  slackOf(edge: number): number {
    const arc = this.arcOf[edge];
    const { taken, made } = this.inputs[arc];
    const token = taken[this.place[edge]] - 1 - this.tokens[arc] + this.height[edge] * made[made.length - 1];
    return token - made[this.source[edge] - this.firstNode[this.net.arcs[arc].from]];
  }

  /** Which firing of its actor in an iteration a node is. */
  firingOf(node: number, actor: number): number {
    return node - this.firstNode[actor];
  }

  /**
   * Brings `order` up to date, and returns −1. Or returns a node on a cycle of height 0, which is a deadlock, and writes
   * that cycle's edges into `chosen`.
   */
  sort(chosen: Int32Array): number {
    if (this.isSorted) return -1;
    const { firstEdge, source, height, rank, sorted, queue, path, pathEdge } = this;
    checkTime(3 * Math.max(this.order.length, 1));
    rank.fill(UNREACHED);
    let [count, queued] = [0, 0];
    for (const root of this.roots) queue[queued++] = root;
    for (const root of this.roots) rank[root] = QUEUED;
    while (queued > 0) {
      let node = queue[--queued];
      if (rank[node] >= 0) continue;
      let edge = firstEdge[node];
      rank[node] = ON_PATH;
      for (let depth = 0; ; ) {
        if (edge === firstEdge[node + 1]) {
          sorted[count] = node;
          rank[node] = count++;
          if (depth === 0) break;
          node = path[--depth];
          edge = pathEdge[depth] + 1;
          continue;
        }
        const earlier = source[edge];
        const state = rank[earlier];
        if (state >= 0) edge++;
        else if (height[edge++] > 0) {
          if (state !== UNREACHED) continue;
          rank[earlier] = QUEUED;
          queue[queued++] = earlier;
        } else {
          path[depth] = node;
          pathEdge[depth++] = edge - 1;
          if (state === ON_PATH) {
            do chosen[path[--depth]] = pathEdge[depth];
            while (path[depth] !== earlier);
            return earlier;
          }
          node = earlier;
          edge = firstEdge[node];
          rank[node] = ON_PATH;
        }
      }
    }
    this.order = sorted.subarray(0, count);
    this.isSorted = true;
    return -1;
  }

  /** Returns the next free edge. */
  private layOutEdges(actor: number, own: readonly number[], firings: readonly number[], firstFree: number): number {
    const { firstEdge, arcOf, target, place } = this;
    const { arcs } = this.net;
    const count = firings[actor];
    checkTime(count * own.length);
    // A firing that takes nothing needs no edge if it waits for the one before, which has waited for the same token.
    const takesTurns = own.some((arc) => isTurnTaking(arcs[arc]));
    const moved = own.map((arc) => movedBefore(arcs[arc].consume, count));
    const [edges, taken] = [own.map(() => new Int32Array(count)), own.map(() => new Float64Array(count))];
    const used = filled(own.length, 0);
    let edge = firstFree;
    for (let firing = 0, node = this.firstNode[actor]; firing < count; firing++, node++) {
      firstEdge[node] = edge;
      for (let input = 0; input < own.length; input++) {
        const total = moved[input][firing + 1];
        if (takesTurns && total === moved[input][firing]) continue;
        arcOf[edge] = own[input];
        target[edge] = node;
        place[edge] = used[input];
        taken[input][used[input]] = total;
        edges[input][used[input]++] = edge++;
      }
    }
    own.forEach((arc, input) => {
      const made = movedBefore(arcs[arc].produce, firings[arcs[arc].from]);
      this.inputs[arc] = { edges: edges[input].subarray(0, used[input]), taken: taken[input], made };
    });
    return edge;
  }
}
