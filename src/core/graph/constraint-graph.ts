// The linear constraint graph of de Groote, Kuper, Broersma and Smit, "Max-plus algebraic throughput analysis of
// synchronous dataflow graphs": a node for each firing, and on each input an edge from the firing that makes the last
// token it needs. Only what can reach one chosen firing is built (their Theorem 2).
//
// The graph can be folded: an actor of width K has nodes for K rounds of its phases, and each stands for every K-th
// round after it. That gives the K-periodic graph of Bodin, Munier-Kordon and de Dinechin, "Optimal and fast throughput
// evaluation of CSDF", whose cycle ratio bounds the period from above. At full width nothing is folded.
import { exact, LIMITS } from "../model/limits";
import { checkTime } from "../search/budget";
import { gcd, lcm, modulo } from "./integers";
import type { Arc } from "./net";
import { longerFiringsBefore } from "./overtaking";
import type { Part } from "./parts";
import { movedBy, phaseOf, steadyRate } from "./rates";
import type { RatioGraph } from "./ratio-graph";

export interface ConstraintGraph extends RatioGraph {
  /** The height of one iteration of the part. */
  readonly heightScale: number;
  readonly arcs: readonly Arc[];
  /** For each edge, its place in `arcs`. */
  readonly arcIndex: Int32Array;
  readonly arcOf: (edge: number) => Arc;
  /** Any other node is a delivery, through which a firing waits for one of several others on one arc. */
  readonly isFiring: (node: number) => boolean;
  /** How many tokens an edge's arc can gain before that edge moves to an earlier firing. */
  readonly slack: Float64Array;
}

/** An arc, with all that placing its edges needs at the chosen widths. */
interface Input {
  readonly arc: Arc;
  readonly index: number;
  readonly producer: number;
  /** From the start of a producing firing to its delivery, for each phase or for all. */
  readonly times: readonly number[];
  /** Tokens that the producer's nodes make, before the pattern repeats. */
  readonly span: number;
  /** Over all repeats of both actors, a consumer's node meets every `stride`-th token of the span. */
  readonly stride: number;
  readonly heightPerStride: number;
  /** The consumer waits for its own previous firing, and so for all that this one waited for. */
  readonly skipsRepeats: boolean;
  /** Where a long firing of the producer may end after a later, shorter one: see `longerFiringsBefore`. */
  readonly longerBefore: Int32Array | undefined;
  /** The number that its delivery nodes have in place of an actor's, or −1 if it needs none. */
  readonly deliveries: number;
  /** The producer's phase on the latest edge. The next edge is seldom far from it. */
  latestPhase: number;
}

/** Whether the arc keeps its actor to one firing at a time. */
export function isTurnTaking({ from, to, produce, consume, tokens }: Arc): boolean {
  if (from !== to) return false;
  const rate = steadyRate(consume);
  return rate > 0 && rate === steadyRate(produce) && tokens < 2 * rate;
}

function grown<T extends Int32Array | Float64Array>(old: T, bigger: T): T {
  bigger.set(old);
  return bigger;
}

class Builder {
  nodes = 0;
  edges = 0;
  /** Node + 1 for each firing, or 0 where it was not reached. All 0 between builds. */
  nodeAt = new Int32Array(1024);
  actor = new Int32Array(256);
  firing = new Int32Array(256);
  firstEdge = new Int32Array(257);
  source = new Int32Array(1024);
  input = new Int32Array(1024);
  weight = new Float64Array(1024);
  height = new Float64Array(1024);
  slack = new Float64Array(1024);
  firstSlot: readonly number[] = [];

  node(actor: number, firing: number): number {
    const slot = this.firstSlot[actor] + firing;
    const known = this.nodeAt[slot];
    if (known > 0) return known - 1;
    if (this.nodes === this.actor.length) this.growNodes(2 * this.nodes);
    this.actor[this.nodes] = actor;
    this.firing[this.nodes] = firing;
    this.nodeAt[slot] = ++this.nodes;
    return this.nodes - 1;
  }

  forgetNodes(): void {
    const { nodes, nodeAt, firstSlot, actor, firing } = this;
    for (let node = 0; node < nodes; node++) nodeAt[firstSlot[actor[node]] + firing[node]] = 0;
  }

  /** Adds the edges by which the firing in this round and phase waits on one input. */
  connect(input: Input, round: number, phase: number): void {
    const { arc, times, span, stride } = input;
    const { before: takenBefore, total: taken } = arc.consume;
    const { before: madeBefore, total: made } = arc.produce;
    const phases = madeBefore.length - 1;
    const lastToken = round * taken + takenBefore[phase + 1] - arc.tokens - 1;
    const repeatsFrom = input.skipsRepeats ? takenBefore[phase + 1] - takenBefore[phase] : Infinity;
    // Most firings wait on their own iteration, and need neither remainder nor quotient.
    const isNear = lastToken >= 0 && lastToken < stride;
    for (let token = isNear ? lastToken : modulo(lastToken, stride); token < span; ) {
      const makerRound = token < made ? 0 : Math.floor(token / made) | 0;
      const inRound = token - makerRound * made;
      const makerPhase = phases === 1 ? 0 : (input.latestPhase = phaseOf(madeBefore, inRound, input.latestPhase));
      const slack = inRound - madeBefore[makerPhase];
      if (slack < repeatsFrom) {
        const maker = makerRound * phases + makerPhase;
        const height = token === lastToken ? 0 : ((token - lastToken) / stride) * input.heightPerStride;
        this.edge(input, this.node(input.producer, maker), times[times.length === 1 ? 0 : makerPhase], height, slack);
        if (input.longerBefore) this.connectOvertaken(input, input.longerBefore, maker, token, height);
      }
      if (stride === span) return;
      token += Math.ceil((madeBefore[makerPhase + 1] - inRound) / stride) * stride;
    }
  }

  /**
   * Channels keep order, so a token also waits for every earlier one, which a longer firing may make. Where there is a
   * whole series of ever longer ones, a delivery node stands for it, or the edges would grow with the square of the phases.
   */
  private connectOvertaken(input: Input, longerBefore: Int32Array, maker: number, token: number, height: number): void {
    const { arc, times, span } = input;
    const firings = (span / arc.produce.total) * times.length;
    for (let earlier = maker, phase = maker % times.length; longerBefore[phase] > 0; ) {
      earlier -= longerBefore[phase];
      phase = modulo(earlier, times.length);
      const slack = token - movedBy(arc.produce, earlier);
      const [firing, above] =
        earlier >= 0 ? [earlier, 0] : [earlier + firings, (span / input.stride) * input.heightPerStride];
      if (input.deliveries >= 0 && longerBefore[phase] > 0) {
        this.edge(input, this.node(input.deliveries, firing), 0, height + above, slack);
        return;
      }
      this.edge(input, this.node(input.producer, firing), times[phase], height + above, slack);
    }
  }

  /** A delivery is the moment at which a firing has ended, and so have all before it. */
  connectDelivery(input: Input, maker: number): void {
    const { arc, times, longerBefore } = input;
    this.edge(input, this.node(input.producer, maker), times[maker % times.length], 0, 0);
    if (longerBefore) this.connectOvertaken(input, longerBefore, maker, movedBy(arc.produce, maker), 0);
  }

  private edge(input: Input, source: number, weight: number, height: number, slack: number): void {
    if (this.edges === this.source.length) this.growEdges(2 * this.edges);
    const edge = this.edges++;
    this.source[edge] = source;
    this.input[edge] = input.index;
    this.weight[edge] = weight;
    this.height[edge] = height;
    this.slack[edge] = slack;
  }

  private growNodes(size: number): void {
    this.actor = grown(this.actor, new Int32Array(size));
    this.firing = grown(this.firing, new Int32Array(size));
    this.firstEdge = grown(this.firstEdge, new Int32Array(size + 1));
  }

  private growEdges(size: number): void {
    this.source = grown(this.source, new Int32Array(size));
    this.input = grown(this.input, new Int32Array(size));
    this.weight = grown(this.weight, new Float64Array(size));
    this.height = grown(this.height, new Float64Array(size));
    this.slack = grown(this.slack, new Float64Array(size));
  }
}

// Allocating typed arrays costs more than building a small graph, so one set serves all calls.
const builder = new Builder();

/** Firings that can be indexed, reached or not. */
const MOST_SLOTS = 4 * LIMITS.constraintGraph;

/** In the order of their consumers. Nothing if the heights would be too fine for doubles. */
function describeInputs(
  part: Part,
  widths: readonly number[],
  takesTurns: readonly boolean[],
  heightScale: number,
  isWhole: boolean,
): Input[] | undefined {
  const inputs: Input[] = [];
  let nextDeliveries = widths.length;
  for (let consumer = 0; consumer < widths.length; consumer++) {
    for (const arc of part.inputs[consumer]) {
      const producer = part.localIndex[arc.from];
      const times = arc.pace === undefined ? part.times[producer] : [arc.pace];
      const span = widths[producer] * arc.produce.total;
      const taken = widths[consumer] * arc.consume.total;
      const stride = span === taken ? span : gcd(span, taken);
      const perIteration = part.rounds[producer] * arc.produce.total;
      exact(2 * perIteration + arc.tokens, "The number of tokens through one channel of a cycle");
      const heightPerStride = perIteration === stride ? heightScale : heightScale / (perIteration / stride);
      if (((2 * span + arc.tokens) / stride + 1) * heightPerStride > Number.MAX_SAFE_INTEGER) return undefined;
      const mayOvertake = times.length > 1 && !takesTurns[producer];
      const longerBefore = mayOvertake ? longerFiringsBefore(times, arc.produce) : undefined;
      inputs.push({
        arc,
        index: inputs.length,
        producer,
        times,
        span,
        stride,
        heightPerStride,
        skipsRepeats: !isWhole && takesTurns[consumer] && producer !== consumer,
        longerBefore,
        deliveries: longerBefore && !isWhole ? nextDeliveries++ : -1,
        latestPhase: 0,
      });
    }
  }
  return inputs;
}

/**
 * Each width must divide its actor's rounds. Returns nothing if the graph would have more than `mostSize` nodes and
 * edges, or heights too fine for doubles. The graph is valid until the next call. With `isWhole` nothing is left out,
 * and the nodes are numbered actor by actor.
 */
export function buildConstraintGraph(
  part: Part,
  widths: readonly number[],
  mostSize: number,
  isWhole = false,
): ConstraintGraph | undefined {
  const firstSlot: number[] = [];
  const takesTurns = part.inputs.map((arcs) => arcs.some(isTurnTaking));
  const firstInput = [0];
  let [slots, leastSize, heightScale, root] = [0, 0, 1, 0];
  for (let actor = 0; actor < widths.length; actor++) {
    firstSlot.push(slots);
    firstInput.push(firstInput[actor] + part.inputs[actor].length);
    slots += widths[actor] * part.times[actor].length;
    // Each firing of such an actor leads to the one before, so all are reached.
    if (takesTurns[actor]) leastSize += 2 * widths[actor] * part.times[actor].length;
    if (widths[actor] < part.rounds[actor]) heightScale = lcm(heightScale, part.rounds[actor] / widths[actor]);
    if (heightScale > Number.MAX_SAFE_INTEGER) return undefined;
    if (widths[actor] < widths[root]) root = actor;
  }
  const inputs =
    slots <= MOST_SLOTS && leastSize <= mostSize && describeInputs(part, widths, takesTurns, heightScale, isWhole);
  if (!inputs) return undefined;
  const delivered = inputs.filter(({ deliveries }) => deliveries >= 0);
  for (const { producer, times } of delivered) {
    firstSlot.push(slots);
    slots += widths[producer] * times.length;
  }
  if (slots > MOST_SLOTS) return undefined;

  if (builder.nodeAt.length < slots) builder.nodeAt = new Int32Array(slots);
  builder.firstSlot = firstSlot;
  builder.nodes = builder.edges = 0;
  for (let actor = 0; isWhole && actor < widths.length; actor++) {
    for (let firing = 0; firing < widths[actor] * part.times[actor].length; firing++) builder.node(actor, firing);
  }
  builder.node(root, 0);
  let node = 0;
  try {
    for (; node < builder.nodes && builder.nodes + builder.edges <= mostSize; node++) {
      builder.firstEdge[node] = builder.edges;
      const actor = builder.actor[node];
      const firing = builder.firing[node];
      if (actor < widths.length) {
        const phases = part.times[actor].length;
        const round = phases === 1 ? firing : (firing / phases) | 0;
        for (let index = firstInput[actor]; index < firstInput[actor + 1]; index++)
          builder.connect(inputs[index], round, firing - round * phases);
      } else builder.connectDelivery(delivered[actor - widths.length], firing);
      checkTime(builder.edges - builder.firstEdge[node]);
    }
  } finally {
    builder.forgetNodes();
  }

  const { nodes, edges, firstEdge, source, weight, height, slack, input, actor } = builder;
  if (node < nodes) return undefined;
  firstEdge[nodes] = edges;
  const arcs = inputs.map(({ arc }) => arc);
  const arcOf = (edge: number): Arc => arcs[input[edge]];
  const isFiring = (index: number): boolean => actor[index] < widths.length;
  return { nodes, firstEdge, source, weight, height, slack, heightScale, arcs, arcIndex: input, arcOf, isFiring };
}
