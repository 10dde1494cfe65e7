// Mappings as a Boolean formula: equations 6–10 of Liu, Yuan, He, Gu and Liu, "Efficient SAT-based mapping and
// scheduling of homogeneous synchronous dataflow graphs for throughput optimization". Variables say which processor an
// actor is on, whether two actors are on different ones, and which of two comes first. Unlike in the paper, every pair
// of actors has order variables.
import { LongestPaths } from "../../../graph/longest-paths";
import { checkTime } from "../../../search/budget";
import type { Clause } from "../../../solvers/sat";
import { actorProcessors, type Orders } from "../orders";
import type { MappingProblem } from "../problem";

/** Above this, the cubic number of transitivity clauses costs more than leaving them to deadlock cuts. */
const MOST_ACTORS_FOR_TRANSITIVITY = 36;

export type Holds = (literal: number) => boolean;

export class Encoding {
  readonly problem: MappingProblem;
  readonly actors: number;
  readonly processors: number;
  readonly variables: number;
  /** The actors, longest first. */
  readonly byTime: readonly number[];

  constructor(problem: MappingProblem, processors: number) {
    const { ticks } = problem;
    this.problem = problem;
    this.actors = ticks.length;
    this.processors = processors;
    this.variables = this.actors * processors + (3 * this.actors * (this.actors - 1)) / 2;
    this.byTime = [...ticks.keys()].sort((one, other) => ticks[other] - ticks[one]);
  }

  place(actor: number, processor: number): number {
    return 1 + actor * this.processors + processor;
  }

  /** Two different actors run on different processors. */
  apart(one: number, other: number): number {
    const high = Math.max(one, other);
    return 1 + this.actors * this.processors + 3 * (((high * (high - 1)) >> 1) + Math.min(one, other));
  }

  /** They share a processor, and `earlier` comes first in its order. */
  before(earlier: number, later: number): number {
    return this.apart(earlier, later) + (earlier < later ? 1 : 2);
  }

  /** `breakSymmetry` lets an actor use a processor only if a longer actor uses the one before. */
  write(solver: { add(clause: Clause): void }, breakSymmetry: boolean): void {
    const add = (clause: Clause): void => {
      checkTime(clause.length);
      solver.add(clause);
    };
    this.writePlacement(add, breakSymmetry);
    this.writeOrders(add);
    const { channelEdges, network } = this.problem;
    network?.crossings.forEach(({ ratio }, channel) => {
      const { from, to } = channelEdges[channel];
      if (ratio.tokens === 0 && from !== to) add([-this.apart(from, to)]);
    });
  }

  private writePlacement(add: (clause: Clause) => void, breakSymmetry: boolean): void {
    const processors = Array.from({ length: this.processors }, (_, processor) => processor);
    this.byTime.forEach((actor, rank) => {
      const longer = this.byTime.slice(0, rank);
      add(processors.map((processor) => this.place(actor, processor)));
      for (const processor of processors) {
        const here = this.place(actor, processor);
        for (let lower = 0; lower < processor; lower++) add([-here, -this.place(actor, lower)]);
        if (breakSymmetry && processor > 0) add([-here, ...longer.map((other) => this.place(other, processor - 1))]);
        for (const other of longer) {
          const [there, apart] = [this.place(other, processor), this.apart(actor, other)];
          add([-here, -there, -apart]);
          add([-here, there, apart]);
          add([here, -there, apart]);
        }
      }
    });
  }

  private writeOrders(add: (clause: Clause) => void): void {
    const { actors } = this;
    const tokenless = this.problem.channelEdges.flatMap(({ from, to, tokens }) =>
      tokens > 0 ? [] : { from, to, length: 0 },
    );
    const paths = new LongestPaths(actors, tokenless).allPairs() ?? [];
    const mayPrecede = (one: number, other: number): boolean => paths[other][one] === -Infinity;
    for (let one = 0; one < actors; one++) {
      for (let other = 0; other < actors; other++) {
        if (one === other) continue;
        const [apart, ahead, behind] = [this.apart(one, other), this.before(one, other), this.before(other, one)];
        add(mayPrecede(one, other) ? [-apart, -ahead] : [-ahead]);
        if (one < other) {
          add([apart, ahead, behind]);
          add([-ahead, -behind]);
        }
        if (actors > MOST_ACTORS_FOR_TRANSITIVITY || !mayPrecede(one, other)) continue;
        for (let third = 0; third < actors; third++)
          if (third !== one && mayPrecede(other, third))
            add([-ahead, -this.before(other, third), this.before(one, third)]);
      }
    }
  }

  /** For each processor, the actors placed on it so far, longest first. */
  members(holds: Holds): number[][] {
    const members: number[][] = [];
    for (let processor = 0; processor < this.processors; processor++)
      members.push(this.byTime.filter((actor) => holds(this.place(actor, processor))));
    return members;
  }

  /** Reads a complete assignment that does not deadlock. */
  orders(holds: Holds): Orders {
    return this.members(holds)
      .filter((members) => members.length > 0)
      .map((members) => members.sort((one, other) => (holds(this.before(one, other)) ? -1 : 1)));
  }

  /** The literals that describe a mapping, with its processors numbered as the symmetry clauses want them. */
  literalsOf(orders: Orders): number[] {
    const processorOf = actorProcessors(orders);
    const numbering = [...new Set(this.byTime.map((actor) => processorOf[actor]))];
    const ranks = new Map(orders.flat().map((actor, rank) => [actor, rank]));
    const literals: number[] = [];
    const state = (variable: number, isTrue: boolean): number => literals.push(isTrue ? variable : -variable);
    for (const [actor, rank] of ranks) {
      for (let processor = 0; processor < this.processors; processor++)
        state(this.place(actor, processor), numbering[processor] === processorOf[actor]);
      for (const [other, otherRank] of ranks) {
        if (actor < other) state(this.apart(actor, other), processorOf[actor] !== processorOf[other]);
        if (actor !== other)
          state(this.before(actor, other), processorOf[actor] === processorOf[other] && rank < otherRank);
      }
    }
    return literals;
  }
}
