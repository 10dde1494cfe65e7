// The graph that the loop schedulers work on. It is decomposed by loose interdependence: within a strongly connected
// component, drop the channels that hold the tokens of a whole iteration, and repeat on the components that remain.
import { componentsOf, type RatedEdge } from "../../../graph/edge-list";
import { gcd, groupIndices } from "../../../graph/integers";
import { checkTime } from "../../../search/budget";
import type { Consistent } from "../../../graph/faults";

/** A channel between two different actors. A self-loop never affects the choice of a schedule. */
export interface LoopEdge extends RatedEdge {
  readonly tokenSize: number;
}

/** What the schedulers know of a graph, or of some of its actors. */
export class LoopGraph {
  readonly ids: readonly string[];
  readonly firings: readonly number[];
  readonly edges: readonly LoopEdge[];
  readonly inputs: readonly LoopEdge[][];
  readonly outputs: readonly LoopEdge[][];

  constructor(ids: readonly string[], firings: readonly number[], edges: readonly LoopEdge[]) {
    const grouped = (end: "from" | "to"): LoopEdge[][] =>
      groupIndices(ids.length, edges, (edge) => edge[end]).map((own) => own.map((index) => edges[index]));
    this.ids = ids;
    this.firings = firings;
    this.edges = edges;
    this.inputs = grouped("to");
    this.outputs = grouped("from");
  }

  static of({ model, net, rounds }: Consistent): LoopGraph {
    const edges = model.channels.flatMap(({ tokenSize }, channel) => {
      const { from, to, produce, consume, tokens } = net.arcs[channel];
      return from === to ? [] : { from, to, produce: produce.total, consume: consume.total, tokens, tokenSize };
    });
    return new LoopGraph(
      model.actors.map(({ id }) => id),
      rounds,
      edges,
    );
  }

  /** Tokens through the channel in one iteration. */
  traffic({ from, produce }: LoopEdge): number {
    return this.firings[from] * produce;
  }

  /** The strongly connected components, upstream first. */
  components(): number[][] {
    const { count, componentOf } = componentsOf(this.ids.length, this.edges.toReversed());
    return groupIndices(count, componentOf, (component) => component);
  }

  /** The gcd of these actors' firings: how many iterations of their own they go through in one of the graph. */
  sharedFirings(actors: readonly number[]): number {
    return actors.reduce((shared, actor) => gcd(shared, this.firings[actor]), 0);
  }

  /** A component without its slack edges: those that hold a whole iteration of it, and so do not constrain its order. */
  withoutSlackEdges(actors: readonly number[]): LoopGraph {
    const iterations = this.sharedFirings(actors);
    return this.within(actors, (edge) => edge.tokens < this.traffic(edge) / iterations);
  }

  /** The tightly interdependent components, upstream first: those that stay strongly connected without slack edges. */
  tightComponents(): number[][] {
    return this.components().flatMap((actors) => {
      const reduced = this.withoutSlackEdges(actors);
      if (reduced.components().length === 1) return [actors];
      return reduced.tightComponents().map((tight) => tight.map((place) => actors[place]));
    });
  }

  /** These actors alone, numbered by their place in the list, with those of their channels that are kept. */
  within(actors: readonly number[], keeps: (edge: LoopEdge) => boolean = () => true): LoopGraph {
    checkTime(10 * actors.length);
    const places = new Map(actors.map((actor, place) => [actor, place]));
    const edges = actors.flatMap((actor, from) =>
      this.outputs[actor].flatMap((edge) => {
        checkTime();
        const to = places.get(edge.to);
        return to !== undefined && keeps(edge) ? { ...edge, from, to } : [];
      }),
    );
    return new LoopGraph(
      actors.map((actor) => this.ids[actor]),
      actors.map((actor) => this.firings[actor]),
      edges,
    );
  }
}
