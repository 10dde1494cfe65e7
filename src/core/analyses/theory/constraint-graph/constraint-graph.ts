// The whole linear constraint graph of de Groote, Kuper, Broersma and Smit, "Max-plus algebraic throughput analysis of
// synchronous dataflow graphs", §IV–V, and the part of it that their Theorem 2 keeps. Each firing of one iteration is a
// node, with an edge from the firing that produces the last token it needs on each input. The firings that can reach
// one chosen firing form the reduced part, and a critical cycle is sought among those alone.
import { buildConstraintGraph } from "../../../graph/constraint-graph";
import { groupIndices, sum } from "../../../graph/integers";
import { netAsPart, splitIntoParts } from "../../../graph/parts";
import { firingCounts } from "../../../graph/repetition";
import { confirm, Refusal } from "../../../model/errors";
import { refuseAbove } from "../../../model/limits";
import type { Model } from "../../../model/model";
import { fraction, type Ratio, toFraction, toRatio, ZERO } from "../../../model/ratio";
import type { Fault } from "../../../graph/faults";
import { prepareTimed, type Timed } from "../../../graph/timing";
import { edgeTime, type FiringEdge, type FiringGraph, heaviestCycle } from "../firing-graph";

export interface Constraints extends FiringGraph {
  readonly status: "ok";
  readonly period: Ratio;
  /** The firings that can reach the chosen one of their strongly connected part. */
  readonly reduced: readonly number[];
  /** The edges of a critical cycle, which lies within the reduced part; none if the period is 0. */
  readonly critical: readonly number[];
}

export interface Cycle {
  /** Indices into the graph's edges, in the direction of flow. */
  readonly edges: readonly number[];
  readonly time: Ratio;
  readonly delays: number;
  readonly ratio: Ratio;
}

const MOST_FIRINGS = 20_000;
const MOST_SIZE = 200_000;

function wholeGraph({
  model,
  net,
  rounds,
}: Timed): FiringGraph & { readonly actorOf: number[]; readonly edgeTicks: number[] } {
  const counts = firingCounts(net, rounds);
  refuseAbove(MOST_FIRINGS, sum(counts), "The number of firings in one iteration");
  const actorOf = counts.flatMap((count, actor) => Array.from({ length: count }, () => actor));
  const numbers = counts.flatMap((count) => Array.from({ length: count }, (_, firing) => firing));
  const ticks = actorOf.map((actor, node) => net.times[actor][numbers[node] % net.times[actor].length]);
  const firings = actorOf.map((actor, node) => ({
    actor: model.actors[actor].id,
    column: actor,
    firing: numbers[node] + 1,
    of: counts[actor],
    time: toRatio(fraction(ticks[node], net.timeScale)),
  }));
  if (firings.length === 0) return { firings, edges: [], actorOf, edgeTicks: [] };

  const graph = buildConstraintGraph(netAsPart(net, rounds), rounds, MOST_SIZE, true);
  if (!graph)
    throw new Refusal(
      "too-large",
      `The constraint graph has more than ${MOST_SIZE.toLocaleString("en")} nodes and edges.`,
    );
  const edges: FiringEdge[] = [];
  for (let to = 0; to < graph.nodes; to++) {
    for (let edge = graph.firstEdge[to]; edge < graph.firstEdge[to + 1]; edge++) {
      const { kind, channel, pace } = graph.arcOf(edge);
      edges.push({
        from: graph.source[edge],
        to,
        delays: graph.height[edge],
        kind,
        ...(channel >= 0 && { channel: model.channels[channel].id }),
        ...(pace !== undefined && { pace: toRatio(fraction(pace, net.timeScale)) }),
      });
    }
  }
  return { firings, edges, actorOf, edgeTicks: [...graph.weight.subarray(0, edges.length)] };
}

/** In each part with a cycle, the chosen firing is the first of the actor that has the fewest. */
function reducedPart({ net, rounds }: Timed, edges: readonly FiringEdge[], actorOf: readonly number[]): Set<number> {
  const { parts, partOf } = splitIntoParts(net, rounds);
  const inputs = groupIndices(actorOf.length, edges, ({ from, to }) =>
    partOf[actorOf[from]] === partOf[actorOf[to]] ? to : -1,
  );
  const chosen = parts
    .filter((part) => part.inputs[0].length > 0)
    .map(({ actors }) =>
      actorOf.indexOf(actors.reduce((best, actor) => (rounds[actor] < rounds[best] ? actor : best))),
    );
  const reached = new Set(chosen);
  for (const node of reached) for (const edge of inputs[node]) reached.add(edges[edge].from);
  return reached;
}

export function cycleOf(graph: FiringGraph, cycle: readonly number[]): Cycle {
  const time = cycle.reduce((total, edge) => total.add(toFraction(edgeTime(graph, edge))), ZERO);
  const delays = sum(cycle.map((edge) => graph.edges[edge].delays));
  return {
    edges: cycle,
    time: toRatio(time),
    delays,
    ratio: toRatio(delays === 0 ? ZERO : time.div(fraction(delays))),
  };
}

export function constraintsOf(graph: Timed): Constraints {
  const { firings, edges, actorOf, edgeTicks } = wholeGraph(graph);
  const reduced = reducedPart(graph, edges, actorOf);
  const kept = [...edges.keys()].filter((edge) => reduced.has(edges[edge].from) && reduced.has(edges[edge].to));
  const cycle = heaviestCycle(
    firings.length,
    kept.map((edge) => edges[edge]),
    (place) => edgeTicks[kept[place]],
  );
  const critical = cycle.map((place) => kept[place]);
  const { period } = graph.timing;
  confirm(cycleOf({ firings, edges }, critical).ratio === toRatio(period), "the critical cycle's ratio is the period");
  return {
    status: "ok",
    period: toRatio(period),
    firings,
    edges,
    reduced: [...reduced].sort((one, other) => one - other),
    critical,
  };
}

export function constraintGraph(model: Model): Constraints | Fault {
  const graph = prepareTimed(model);
  return graph.status === "consistent" ? constraintsOf(graph) : graph;
}
