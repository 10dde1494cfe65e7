// Quick first mappings. A plan is one sequence of all actors and a processor for each; if the sequence follows the
// edges without tokens, the orders that it gives cannot deadlock.
import TinyQueue from "tinyqueue";
import { filled, groupIndices, sum } from "../../graph/integers";
import type { Orders, Problem } from "../problem";
import { gluedGroups } from "./bounds";

export interface Plan {
  readonly sequence: readonly number[];
  readonly homes: readonly number[];
}

/** Leaves out idle processors, and numbers the others by their first firing. */
export function ordersOf({ sequence, homes }: Plan): Orders {
  const orders = new Map<number, number[]>(sequence.map((actor) => [homes[actor], []]));
  for (const actor of sequence) orders.get(homes[actor])?.push(actor);
  return [...orders.values()];
}

/** Of the actors that are ready, the one of least rank goes next. Shorter than the graph if that deadlocks. */
export function sequenceBy({ ticks, links }: Pick<Problem, "ticks" | "links">, ranks: readonly number[]): number[] {
  const outputs = groupIndices(ticks.length, links, ({ from, tokens }) => (tokens === 0 ? from : -1));
  const waits = filled(ticks.length, 0);
  for (const { to, tokens } of links) if (tokens === 0) waits[to]++;
  const ready = new TinyQueue(
    [...ticks.keys()].filter((actor) => waits[actor] === 0),
    (one, other) => ranks[one] - ranks[other] || one - other,
  );
  const sequence: number[] = [];
  for (let actor = ready.pop(); actor !== undefined; actor = ready.pop()) {
    sequence.push(actor);
    for (const link of outputs[actor]) if (--waits[links[link].to] === 0) ready.push(links[link].to);
  }
  return sequence;
}

/** The actor with the longest path of work ahead of it goes first. */
function urgentFirst(problem: Problem): number[] {
  const { ticks, links } = problem;
  const inputs = groupIndices(ticks.length, links, ({ to, tokens }) => (tokens === 0 ? to : -1));
  const ranks = ticks.map((time) => -time);
  for (const actor of sequenceBy(problem, ranks).toReversed()) {
    for (const { from } of inputs[actor].map((link) => links[link]))
      ranks[from] = Math.min(ranks[from], ranks[actor] - ticks[from]);
  }
  return sequenceBy(problem, ranks);
}

/** Two plans for a live graph: a pipeline of even stages, and each actor on the processor with least work so far. */
export function firstPlans(problem: Problem, processors: number): Plan[] {
  const { ticks } = problem;
  const sequence = urgentFirst(problem);
  const groupOf = new Map(gluedGroups(problem).flatMap((group) => group.map((actor) => [actor, group] as const)));
  const plan = (choose: (loads: readonly number[], work: number) => number): Plan => {
    const homes = filled(ticks.length, -1);
    const loads = filled(processors, 0);
    for (const actor of sequence) {
      if (homes[actor] >= 0) continue;
      const group = groupOf.get(actor) ?? [];
      const work = sum(group.map((member) => ticks[member]));
      const home = choose(loads, work);
      loads[home] += work;
      for (const member of group) homes[member] = home;
    }
    return { sequence, homes };
  };
  const share = sum(ticks) / processors || 1;
  return [
    plan((loads, work) => Math.min(processors - 1, Math.floor((sum(loads) + work / 2) / share))),
    plan((loads) => loads.indexOf(Math.min(...loads))),
  ];
}
