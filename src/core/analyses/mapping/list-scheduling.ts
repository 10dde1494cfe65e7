// Quick first mappings. A plan is one sequence of all actors and a processor for each; if the sequence follows the
// edges without tokens, the orders that it gives cannot deadlock.
import TinyQueue from "tinyqueue";
import { componentsOf } from "../../graph/edge-list";
import { filled, groupIndices, sum } from "../../graph/integers";
import { checkTime } from "../../search/budget";
import type { Orders } from "./orders";
import type { Problem } from "./problem";
import { gluedGroups } from "./bounds";

export interface Plan {
  readonly sequence: readonly number[];
  readonly homes: readonly number[];
}

/** Picks a processor for some work, from each one's load so far and the time at which it could start. */
type Rule = (loads: readonly number[], work: number, starts: readonly number[]) => number;

const placeOfLeast = (values: readonly number[]): number =>
  values.reduce((least, value, place) => (value < values[least] ? place : least), 0);

/** Leaves out idle processors, and numbers the others by their first actor. */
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
    checkTime(1 + outputs[actor].length);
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

/** Whole strong components, one after another, so that cutting the sequence into stages cuts few cycles. */
function byComponent(problem: Problem, sequence: readonly number[]): number[] {
  const { componentOf } = componentsOf(problem.ticks.length, problem.links);
  return sequence.toSorted((one, other) => componentOf[one] - componentOf[other]);
}

/**
 * For a live graph: pipelines of even stages, the least loaded processor, and the one that can start first. In an
 * expansion, also with all firings of an actor together.
 */
export function* firstPlans(problem: Problem, processors: number): Generator<Plan> {
  const { ticks, links, network } = problem;
  const inputs = groupIndices(ticks.length, links, ({ to, tokens }) => (tokens === 0 ? to : -1));
  const glued = gluedGroups(problem);
  const plan = (sequence: readonly number[], choose: Rule, groups = glued): Plan => {
    const groupOf = new Map(groups.flatMap((group) => group.map((actor) => [actor, group] as const)));
    const [homes, ends] = [filled(ticks.length, -1), filled(ticks.length, 0)];
    const [loads, freeAt] = [filled(processors, 0), filled(processors, 0)];
    for (const actor of sequence) {
      const senders = inputs[actor].map((link) => links[link].from);
      checkTime(processors * (1 + senders.length));
      const arrival = (from: number, home: number): number =>
        ends[from] + (homes[from] === home ? 0 : (network?.ticks ?? 0));
      const starts = freeAt.map((free, home) =>
        senders.reduce((start, from) => Math.max(start, arrival(from, home)), free),
      );
      if (homes[actor] < 0) {
        const group = groupOf.get(actor) ?? [];
        const work = sum(group.map((member) => ticks[member]));
        const home = choose(loads, work, starts);
        loads[home] += work;
        for (const member of group) homes[member] = home;
      }
      freeAt[homes[actor]] = ends[actor] = starts[homes[actor]] + ticks[actor];
    }
    return { sequence, homes };
  };
  const share = sum(ticks) / processors || 1;
  const inStages: Rule = (loads, work) => Math.min(processors - 1, Math.floor((sum(loads) + work / 2) / share));
  const leastLoaded: Rule = (loads) => placeOfLeast(loads);
  const urgent = urgentFirst(problem);
  const wholeActors = groupIndices(ticks.length, problem.owners, (owner) => owner).filter(({ length }) => length > 0);
  yield plan(byComponent(problem, urgent), inStages);
  yield plan(urgent, inStages);
  yield plan(urgent, leastLoaded);
  if (wholeActors.length < ticks.length)
    for (const rule of [inStages, leastLoaded]) yield plan(urgent, rule, wholeActors);
  yield plan(urgent, (_loads, _work, starts) => placeOfLeast(starts));
}
