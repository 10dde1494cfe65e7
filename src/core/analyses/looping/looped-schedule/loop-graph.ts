import { componentsOf } from "../../../graph/edge-list";
import { gcd, groupIndices } from "../../../graph/integers";
import { checkTime } from "../../../search/budget";
import type { Consistent } from "../../../graph/faults";

/** A channel between two different actors. A self-loop never affects the choice of a schedule. */
export interface Flow {
  readonly from: number;
  readonly to: number;
  readonly produce: number;
  readonly consume: number;
  readonly tokens: number;
  readonly tokenSize: number;
}

/** What the schedulers know of a graph, or of some of its actors. */
export class LoopGraph {
  readonly ids: readonly string[];
  readonly firings: readonly number[];
  readonly flows: readonly Flow[];
  readonly inputs: readonly Flow[][];
  readonly outputs: readonly Flow[][];

  constructor(ids: readonly string[], firings: readonly number[], flows: readonly Flow[]) {
    const grouped = (end: "from" | "to"): Flow[][] =>
      groupIndices(ids.length, flows, (flow) => flow[end]).map((own) => own.map((index) => flows[index]));
    this.ids = ids;
    this.firings = firings;
    this.flows = flows;
    this.inputs = grouped("to");
    this.outputs = grouped("from");
  }

  static of({ model, net, rounds }: Consistent): LoopGraph {
    const flows = model.channels.flatMap(({ tokenSize }, channel) => {
      const { from, to, produce, consume, tokens } = net.arcs[channel];
      return from === to ? [] : { from, to, produce: produce.total, consume: consume.total, tokens, tokenSize };
    });
    return new LoopGraph(
      model.actors.map(({ id }) => id),
      rounds,
      flows,
    );
  }

  /** Tokens through the channel in one iteration. */
  traffic({ from, produce }: Flow): number {
    return this.firings[from] * produce;
  }

  /** The strongly connected components, upstream first. */
  components(): number[][] {
    const { count, componentOf } = componentsOf(this.ids.length, this.flows.toReversed());
    return groupIndices(count, componentOf, (component) => component);
  }

  /** The gcd of these actors' firings: how many iterations of their own they go through in one of the graph. */
  sharedFirings(actors: readonly number[]): number {
    return actors.reduce((shared, actor) => gcd(shared, this.firings[actor]), 0);
  }

  /** A component without the channels that hold a whole iteration of it, and so put no demand on its order. */
  loosened(actors: readonly number[]): LoopGraph {
    const iterations = this.sharedFirings(actors);
    return this.within(actors, (flow) => flow.tokens < this.traffic(flow) / iterations);
  }

  /** The sets of actors that stay strongly connected however often they are loosened, upstream first. */
  tightCores(): number[][] {
    return this.components().flatMap((actors) => {
      const loosened = this.loosened(actors);
      if (loosened.components().length === 1) return [actors];
      return loosened.tightCores().map((core) => core.map((place) => actors[place]));
    });
  }

  /** These actors alone, numbered by their place in the list, with those of their channels that are kept. */
  within(actors: readonly number[], keeps: (flow: Flow) => boolean = () => true): LoopGraph {
    checkTime(10 * actors.length);
    const places = new Map(actors.map((actor, place) => [actor, place]));
    const flows = actors.flatMap((actor, from) =>
      this.outputs[actor].flatMap((flow) => {
        checkTime();
        const to = places.get(flow.to);
        return to !== undefined && keeps(flow) ? { ...flow, from, to } : [];
      }),
    );
    return new LoopGraph(
      actors.map((actor) => this.ids[actor]),
      actors.map((actor) => this.firings[actor]),
      flows,
    );
  }
}
