// Turns mappings that are too slow into clauses: Theorem 2 and equation 11 of Liu, Yuan, He, Gu and Liu, "Efficient
// SAT-based mapping and scheduling of homogeneous synchronous dataflow graphs for throughput optimization". A cycle of
// the platform graph exists because of a few choices of placement and order. If the cycle is too slow, a clause (a cut)
// forbids making all those choices together.
import type { EdgeCycle } from "../../../graph/ratio-graph";
import type { Clause } from "../../../solvers/sat";
import type { Orders } from "../orders";
import { fasterOf, isFaster, type TickRatio, tickRatio, DEADLOCK } from "../tick-ratio";
import { ORDER, PlatformGraph } from "../platform-graph";
import { cyclesToCut } from "./critical-cycles";
import type { Encoding, Holds } from "./encoding";

export interface Statistics {
  theoryCalls: number;
  /** Those of the ratings that were of a complete mapping. */
  completeMappings: number;
  cuts: number;
  conflicts: number;
}

/** Cuts off every mapping that is no faster than a ceiling, which falls with each mapping that beats it. */
export class CutGenerator {
  readonly encoding: Encoding;
  readonly statistics: Statistics;
  ceiling: TickRatio;
  /** No cut has removed a mapping faster than this. Once no mapping is left, it is a lower bound. */
  fastestCut = DEADLOCK;
  private readonly graph: PlatformGraph;
  private readonly onMapping: (orders: Orders, ratio: TickRatio) => void;

  constructor(encoding: Encoding, ceiling: TickRatio, statistics: Statistics, onMapping: CutGenerator["onMapping"]) {
    this.encoding = encoding;
    this.ceiling = ceiling;
    this.statistics = statistics;
    this.onMapping = onMapping;
    this.graph = new PlatformGraph(encoding.problem, encoding.actors ** 2);
  }

  /** A complete assignment always gives a cut: if it is the best so far, it becomes the ceiling. */
  cycleCuts(holds: Holds, isComplete: boolean): Clause[] {
    const { encoding, graph } = this;
    this.statistics.theoryCalls++;
    if (isComplete) this.statistics.completeMappings++;
    const areApart = (one: number, other: number): boolean => holds(encoding.apart(one, other));
    for (let actor = 0; actor < encoding.actors; actor++) {
      graph.enter(actor, areApart);
      graph.addOrderEdge(actor, 1);
      // Whatever their order, an actor waits at least for the previous iteration of each one on its processor.
      for (let other = 0; other < encoding.actors; other++)
        if (other !== actor && holds(-encoding.apart(other, actor)))
          graph.addOrderEdge(other, holds(encoding.before(other, actor)) ? 0 : 1);
    }
    const found = graph.solve();
    const ratio = graph.ratioOn(found.cycle);
    const isBetter = isFaster(ratio, this.ceiling);
    if (isBetter && !isComplete) return [];
    const cycles = cyclesToCut(graph, found);
    if (isBetter) {
      this.ceiling = ratio;
      this.onMapping(encoding.orders(holds), ratio);
    }
    return cycles.map((cycle) => this.cutOf(cycle));
  }

  /** Leaves out the network delays, and the actors within an order, without which the cycle is still too slow. */
  private cutOf(cycle: EdgeCycle): Clause {
    const { encoding } = this;
    const { source, target, cause, weight, height, isNetworkLoop } = this.graph;
    const { ticks, channelEdges } = encoding.problem;
    let ratio = this.graph.ratioOn(cycle);
    const canLeaveOut = (time: number): boolean => {
      const without = tickRatio(ratio.ticks - time, ratio.tokens);
      if (isFaster(without, this.ceiling)) return false;
      ratio = without;
      return true;
    };
    const clause: number[] = [];
    const isPrecedence = (edge: number): boolean => cause[edge] === ORDER && height[edge] === 0;
    for (let place = 0; place < cycle.length; place++) {
      const edge = cycle[place];
      const to = target[edge];
      let from = source[edge];
      if (isPrecedence(edge)) {
        while (
          place + 1 < cycle.length &&
          isPrecedence(cycle[place + 1]) &&
          ratio.tokens > 0 &&
          canLeaveOut(ticks[from])
        )
          from = source[cycle[++place]];
        clause.push(-encoding.before(from, to));
      } else if (cause[edge] === ORDER) {
        if (from !== to) clause.push(encoding.apart(from, to));
      } else if (isNetworkLoop[edge] || (weight[edge] > ticks[from] && !canLeaveOut(weight[edge] - ticks[from])))
        clause.push(-encoding.apart(channelEdges[cause[edge]].from, to));
    }
    return this.counted(clause, ratio);
  }

  /** Actors whose times reach the ceiling cannot all share a processor, in any order. */
  loadCuts(holds: Holds): Clause[] {
    const { encoding } = this;
    const { ticks } = encoding.problem;
    const cuts: Clause[] = [];
    for (const members of encoding.members(holds)) {
      let [load, count] = [0, 0];
      while (count < members.length && isFaster(tickRatio(load), this.ceiling)) load += ticks[members[count++]];
      if (isFaster(tickRatio(load), this.ceiling)) continue;
      const clause = members.slice(1, count).map((actor) => encoding.apart(members[0], actor));
      cuts.push(this.counted(clause, tickRatio(load)));
    }
    return cuts;
  }

  private counted(clause: Clause, ratio: TickRatio): Clause {
    this.statistics.cuts++;
    this.fastestCut = fasterOf(this.fastestCut, ratio);
    return clause;
  }
}
