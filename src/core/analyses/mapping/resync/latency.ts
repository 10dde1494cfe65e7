// Latency as a longest path, from Bhattacharyya, Sriram and Lee, "Resynchronization for multiprocessor DSP systems"
// (§VI). If a path without tokens leads from the input to the output, the first iteration's graph is enough. Otherwise
// it is repeated for each iteration that the output waits for. The longest paths from the start and to the output are
// kept up to date as syncs are added.
import { groupIndices } from "../../../graph/integers";
import { LongestPaths } from "../../../graph/longest-paths";
import { checkTime } from "../../../search/budget";
import type { PrecedenceEdge } from "../../../graph/edge-list";

/** Latency is the end of firing number `lag`, counted from 0, of the actor `to`. */
export interface LatencyOutput {
  readonly from: number;
  readonly to: number;
  readonly lag: number;
}

interface LatencyGraph {
  readonly ticks: readonly number[];
  readonly output: LatencyOutput;
  readonly edges: readonly PrecedenceEdge[];
  readonly inputs: readonly number[][];
  readonly outputs: readonly number[][];
}

/** Firing k of actor a is at k · actors + a. */
export class Latency {
  private readonly graph: LatencyGraph;
  private readonly added: readonly PrecedenceEdge[];
  /** When each firing ends. */
  private readonly heads: Float64Array;
  /** The longest path from each firing's start to the output's end. */
  private readonly tails: Float64Array;

  private constructor(graph: LatencyGraph, added: readonly PrecedenceEdge[], heads: Float64Array, tails: Float64Array) {
    this.graph = graph;
    this.added = added;
    this.heads = heads;
    this.tails = tails;
  }

  /** The edges must not deadlock. */
  static over(ticks: readonly number[], edges: readonly PrecedenceEdge[], output: LatencyOutput): Latency {
    const actors = ticks.length;
    const firings = actors * (output.lag + 1);
    const waits = edges.flatMap(({ from, to, tokens }) => {
      checkTime(output.lag + 1);
      return Array.from({ length: Math.max(0, output.lag + 1 - tokens) }, (_, firing) => ({
        from: firing * actors + from,
        to: (firing + tokens) * actors + to,
        length: ticks[to],
      }));
    });
    const against = waits.map(({ from, to }) => ({ from: to, to: from, length: ticks[from % actors] }));
    const own = new Float64Array(firings).map((_, firing) => ticks[firing % actors]);
    const last = own.map((time, firing) => (firing === output.lag * actors + output.to ? time : -Infinity));
    const inputs = groupIndices(actors, edges, ({ to }) => to);
    const outputs = groupIndices(actors, edges, ({ from }) => from);
    return new Latency(
      { ticks, output, edges, inputs, outputs },
      [],
      new LongestPaths(firings, waits).above(own) ?? own,
      new LongestPaths(firings, against).above(last) ?? last,
    );
  }

  get output(): LatencyOutput {
    return this.graph.output;
  }

  get value(): number {
    const { ticks, output } = this.graph;
    return this.heads[output.lag * ticks.length + output.to];
  }

  /** The longest path through an edge that would lie on no cycle (equation 14). */
  through(from: number, to: number, tokens: number): number {
    const actors = this.graph.ticks.length;
    let longest = -Infinity;
    checkTime(1 + this.graph.output.lag);
    for (let head = from, tail = tokens * actors + to; tail < this.tails.length; head += actors, tail += actors)
      longest = Math.max(longest, this.heads[head] + this.tails[tail]);
    return longest;
  }

  /** Equation 15, for the two things it is needed for: the paths from the start, and those to the output. */
  with(edge: PrecedenceEdge): Latency {
    checkTime(this.heads.length);
    const next = new Latency(this.graph, [...this.added, edge], this.heads.slice(), this.tails.slice());
    next.spread(next.heads, edge, 1);
    next.spread(next.tails, edge, -1);
    return next;
  }

  private spread(values: Float64Array, edge: PrecedenceEdge, direction: 1 | -1): void {
    const { ticks, edges, inputs, outputs } = this.graph;
    const [near, far] = direction > 0 ? (["from", "to"] as const) : (["to", "from"] as const);
    const raised = new Set<number>();
    const relax = (firing: number, along: PrecedenceEdge): void => {
      const next = firing - along[near] + direction * along.tokens * ticks.length + along[far];
      if (next < 0 || next >= values.length || values[firing] + ticks[along[far]] <= values[next]) return;
      values[next] = values[firing] + ticks[along[far]];
      raised.add(next);
    };
    for (let firing = edge[near]; firing < values.length; firing += ticks.length) relax(firing, edge);
    for (const firing of raised) {
      raised.delete(firing);
      checkTime(1 + this.added.length);
      const actor = firing % ticks.length;
      for (const index of (direction > 0 ? outputs : inputs)[actor]) relax(firing, edges[index]);
      for (const other of this.added) if (other[near] === actor) relax(firing, other);
    }
  }
}
