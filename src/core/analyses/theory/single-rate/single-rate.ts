// The single-rate expansion of graph/single-rate.ts, as a graph of firings that can be drawn.
import { compile } from "../../../graph/net";
import { expandToSingleRate } from "../../../graph/single-rate";
import { firingCounts } from "../../../graph/repetition";
import { sum } from "../../../graph/integers";
import { listOf, type Model } from "../../../model/model";
import { toFraction, toRatio } from "../../../model/ratio";
import { type Inconsistent, prepare } from "../../../graph/faults";
import type { FiringGraph } from "../firing-graph";

export interface SingleRate extends FiringGraph {
  readonly status: "ok";
  /** The edges that the textbook expansion has, with one for every token on every channel. */
  readonly tokenEdges: number;
  readonly model: Model;
}

export function singleRate(original: Model): SingleRate | Inconsistent {
  const graph = prepare(original);
  if (graph.status === "inconsistent") return graph;
  const { model, origins } = expandToSingleRate(original);
  const counts = firingCounts(graph.net, graph.rounds);
  const firings = origins.map(({ actor, firing }, index) => ({
    actor: original.actors[actor].id,
    column: actor,
    firing: firing + 1,
    of: counts[actor],
    time: toRatio(toFraction(listOf(model.actors[index].time)[0])),
  }));
  // What is single-rate already keeps its capacities, and a lone firing its ban on overlap. As edges they all show.
  const edges = compile(model).arcs.flatMap(({ kind, from, to, tokens }) =>
    kind === "turn" && firings[to].of > 1 ? [] : { from, to, delays: tokens },
  );
  const tokenEdges = sum(graph.net.arcs.map(({ from, produce }) => graph.rounds[from] * produce.total));
  return { status: "ok", firings, edges, tokenEdges, model };
}
