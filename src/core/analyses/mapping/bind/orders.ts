// Static orders on cores, and their exact period: the maximum cycle ratio of the graph in which a firing waits for its
// producers, for the firing before it on its core, and for its pace.
import { maximumCycleRatio } from "../../../graph/cycle-ratio";
import type { Arc } from "../../../graph/net";
import { exactSum, type RatioGraph } from "../../../graph/ratio-graph";
import { type Fraction, fraction, ZERO } from "../../../model/ratio";
import type { Firings, Workload } from "./firings";
import type { Binding } from "./problem";

export interface Orders {
  readonly binding: Binding;
  /** All firings in one list. Each core runs its own in this order, round after round. */
  readonly sequence: Int32Array;
  /** A firing of iteration i runs in round i + stage. This is the retiming. */
  readonly stage: Int32Array;
}

export interface Rating {
  readonly period: Fraction;
  /** The firings of a critical cycle, each waiting for the next. */
  readonly cycle: readonly number[];
}

export interface CoreLinks {
  /** The firing that follows each on its core. */
  readonly next: Int32Array;
  /** How many iterations later that firing is. */
  readonly distance: Int32Array;
}

export function coreLinks({ actorOf, total }: Firings, { binding, sequence, stage }: Orders): CoreLinks {
  const [next, distance] = [new Int32Array(total), new Int32Array(total)];
  const heads: (number | undefined)[] = [];
  const tails: number[] = [];
  const link = (from: number, to: number, rounds: number): void => {
    next[from] = to;
    distance[from] = rounds + stage[from] - stage[to];
  };
  for (let place = 0; place < total; place++) {
    const firing = sequence[place];
    const core = binding[actorOf[firing]];
    if (heads[core] === undefined) heads[core] = firing;
    else link(tails[core], firing, 0);
    tails[core] = firing;
  }
  heads.forEach((head, core) => head !== undefined && link(tails[core], head, 1));
  return { next, distance };
}

// Allocating typed arrays costs more than rating a small graph, so one set serves all calls.
let edges = { source: new Int32Array(0), weight: new Float64Array(0), height: new Float64Array(0) };

function ratioGraph(firings: Firings, orders: Orders, arcs: readonly Arc[], clock: Clock): RatioGraph {
  const { total, actorOf, first, counts } = firings;
  const { stage } = orders;
  const dependences = firings.dependences(arcs);
  const durations = firings.durations(orders.binding, clock.times);
  const most = dependences.first[total] + 2 * total;
  if (edges.source.length < most)
    edges = { source: new Int32Array(most), weight: new Float64Array(most), height: new Float64Array(most) };
  const { source, weight, height } = edges;
  const { next, distance } = coreLinks(firings, orders);
  const previous = new Int32Array(total);
  for (let firing = 0; firing < total; firing++) previous[next[firing]] = firing;
  const firstEdge = new Int32Array(total + 1);
  let edge = 0;
  const add = (from: number, to: number, time: number, iterations: number): void => {
    source[edge] = from;
    weight[edge] = time;
    height[edge++] = iterations + stage[to] - stage[from];
  };
  for (let firing = 0; firing < total; firing++) {
    add(previous[firing], firing, durations[previous[firing]], distance[previous[firing]]);
    const actor = actorOf[firing];
    const wraps = Number(firing === first[actor]);
    if (clock.paces[actor] > 0) add(firing - 1 + wraps * counts[actor], firing, clock.paces[actor], wraps);
    for (let input = dependences.first[firing]; input < dependences.first[firing + 1]; input++) {
      const producer = dependences.source[input];
      add(producer, firing, durations[producer], dependences.distance[input]);
    }
    firstEdge[firing + 1] = edge;
  }
  return { nodes: total, firstEdge, source, weight, height };
}

type Clock = Pick<Workload, "times" | "paces">;

/** Nothing if the orders deadlock, or if their period is above `most`. */
export function rateOrders(
  firings: Firings,
  orders: Orders,
  arcs: readonly Arc[],
  { clock = firings, most = Infinity }: { readonly clock?: Clock; readonly most?: number } = {},
): Rating | undefined {
  if (firings.total === 0) return { period: ZERO, cycle: [] };
  const graph = ratioGraph(firings, orders, arcs, clock);
  const { kind, cycle } = maximumCycleRatio(graph, (time, iterations) => time > most * iterations);
  if (kind === "stuck") return undefined;
  const [time, iterations] = [exactSum(graph.weight, cycle), exactSum(graph.height, cycle)];
  if (Number(time) > most * Number(iterations)) return undefined;
  return { period: fraction(time, iterations), cycle: cycle.map((edge) => graph.source[edge]) };
}

/** The least whole period that the rating allows. */
export const wholePeriod = ({ period: { n, d } }: Rating): number => Number((n + d - 1n) / d);
