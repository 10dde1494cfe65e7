// The constraint graph of de Groote, Kuper, Broersma and Smit, "Max-plus algebraic throughput analysis of synchronous
// dataflow graphs", kept between evaluations. It has a node for each firing of an iteration, and for each of its inputs
// an edge from the firing that makes the last token it needs. An edge keeps its place when its arc gains or loses
// tokens, and only its source moves. So a new capacity rewrites the edges of one arc, and nothing else.
import { isTurnTaking } from "../../../graph/constraint-graph";
import { filled, groupIndices } from "../../../graph/integers";
import type { Arc, Net } from "../../../graph/net";
import type { RatioGraph } from "../../../graph/ratio-graph";
import { checkTime } from "../../../search/budget";

/** A ratio of two whole numbers, such as a cycle's weight and height. A height of 0 is a deadlock. */
export interface Quotient {
  readonly top: number;
  readonly bottom: number;
}

/** One arc's edges, by rising firing of its consumer. */
interface Input {
  /** For each edge, the tokens that the consumer has taken once that firing has started. */
  readonly taken: Float64Array;
  /** For each firing of the producer, and one more, the tokens made before it. */
  readonly made: Float64Array;
}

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
  /** Each edge's weight less its height times `ratio`, in units of 1 / `ratio.bottom`. */
  readonly length: Float64Array;
  ratio: Quotient = { top: 0, bottom: 1 };
  /** The node that each edge leads into. */
  readonly target: Int32Array;
  /** For each arc, its edges by rising firing, and how many of the first of them come from an earlier iteration. */
  readonly edgesOf: Int32Array[] = [];
  readonly carried: Int32Array;
  readonly net: Net;
  /** What each arc holds now. */
  readonly tokens: number[];
  /** For each actor, and one more. */
  readonly firstNode: number[] = [0];
  /** Each edge's place among those of its arc. */
  private readonly place: Int32Array;
  private readonly inputs: Input[] = [];
  /** Of the edges of an unbounded arc. Any negative length would do, but one near the ratio keeps them out of the policy. */
  private loopLength = 0;

  /** `firings` are those of each actor in an iteration, or 0 for one that no arc touches. */
  constructor(net: Net, firings: readonly number[]) {
    const { arcs } = net;
    const arcsInto = groupIndices(firings.length, arcs, ({ to }) => to);
    for (const count of firings) this.firstNode.push(this.firstNode[this.firstNode.length - 1] + count);
    const nodes = this.firstNode[firings.length];
    const most = arcs.reduce((total, { to }) => total + firings[to], 0);
    [this.net, this.nodes, this.tokens] = [net, nodes, filled(arcs.length, NaN)];
    this.carried = new Int32Array(arcs.length);
    this.firstEdge = new Int32Array(nodes + 1);
    [this.source, this.arcOf, this.target, this.place] = filled(4, most).map((size) => new Int32Array(size));
    [this.weight, this.height, this.length] = filled(3, most).map((size) => new Float64Array(size));
    let edges = 0;
    arcsInto.forEach((own, actor) => (edges = this.layOutEdges(actor, own, firings, edges)));
    this.firstEdge[nodes] = edges;
    arcs.forEach(({ tokens }, arc) => this.setTokens(arc, tokens));
  }

  /** With infinitely many, the arc's edges become loops that take no time. */
  setTokens(arc: number, tokens: number): void {
    if (this.tokens[arc] === tokens) return;
    this.tokens[arc] = tokens;
    const { source, weight, height, length, target } = this;
    const { top, bottom } = this.ratio;
    const { taken, made } = this.inputs[arc];
    const edges = this.edgesOf[arc];
    checkTime(edges.length + made.length);
    if (tokens === Infinity) {
      this.carried[arc] = 0;
      for (let place = 0; place < edges.length; place++) {
        const edge = edges[place];
        source[edge] = target[edge];
        weight[edge] = 0;
        height[edge] = 1;
        length[edge] = this.loopLength;
      }
      return;
    }
    const { from, pace } = this.net.arcs[arc];
    const times = pace === undefined ? this.net.times[from] : [pace];
    const [first, perIteration, phases] = [this.firstNode[from], made[made.length - 1], times.length];
    let back = Math.floor(tokens / perIteration) + 1;
    let offset = back * perIteration - tokens - 1;
    let maker = 0;
    let carried = 0;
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
      const time = phases === 1 ? times[0] : times[maker % phases];
      weight[edge] = time;
      height[edge] = back;
      length[edge] = time * bottom - back * top;
      if (back > 0) carried++;
    }
    this.carried[arc] = carried;
  }

  setRatio(ratio: Quotient): void {
    const { weight, height, length, carried, tokens } = this;
    const { top, bottom } = ratio;
    const isNewUnit = bottom !== this.ratio.bottom;
    if (!isNewUnit && top === this.ratio.top) return;
    this.ratio = ratio;
    const renewsLoops = -this.loopLength < top || -this.loopLength > 4 * top;
    if (renewsLoops) this.loopLength = -2 * top;
    for (let arc = 0; arc < tokens.length; arc++) {
      const edges = this.edgesOf[arc];
      if (tokens[arc] === Infinity) {
        if (renewsLoops) for (const edge of edges) length[edge] = this.loopLength;
        continue;
      }
      for (let place = 0, end = isNewUnit ? edges.length : carried[arc]; place < end; place++) {
        const edge = edges[place];
        length[edge] = weight[edge] * bottom - height[edge] * top;
      }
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
      this.edgesOf[arc] = edges[input].subarray(0, used[input]);
      this.inputs[arc] = { taken: taken[input], made };
    });
    return edge;
  }
}
