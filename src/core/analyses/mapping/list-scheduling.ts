// Quick first mappings by list scheduling (Graham, "Bounds on multiprocessing timing anomalies"): take the actors in a
// sequence, and give each a processor by a simple rule. Each processor runs its actors in the order of the sequence. If
// the sequence follows the edges without tokens, those orders cannot deadlock.
import TinyQueue from "tinyqueue";
import { componentsOf } from "../../graph/edge-list";
import { filled, groupIndices, sum } from "../../graph/integers";
import { checkTime } from "../../search/budget";
import type { Orders } from "./orders";
import type { MappingProblem } from "./problem";
import { inseparableGroups } from "./bounds";

export interface ListSchedule {
  readonly sequence: readonly number[];
  readonly processorOf: readonly number[];
}

/** Picks a processor for some work, from each one's load so far and the time at which it could start. */
type ProcessorChoice = (loads: readonly number[], work: number, starts: readonly number[]) => number;

const placeOfLeast = (values: readonly number[]): number =>
  values.reduce((least, value, place) => (value < values[least] ? place : least), 0);

/** Leaves out idle processors, and numbers the others by their first actor. */
export function ordersOf({ sequence, processorOf }: ListSchedule): Orders {
  const orders = new Map<number, number[]>(sequence.map((actor) => [processorOf[actor], []]));
  for (const actor of sequence) orders.get(processorOf[actor])?.push(actor);
  return [...orders.values()];
}

/** Of the actors that are ready, the one of least rank goes next. Shorter than the graph if that deadlocks. */
export function sequenceBy(
  { ticks, channelEdges }: Pick<MappingProblem, "ticks" | "channelEdges">,
  ranks: readonly number[],
): number[] {
  const outputs = groupIndices(ticks.length, channelEdges, ({ from, tokens }) => (tokens === 0 ? from : -1));
  const waits = filled(ticks.length, 0);
  for (const { to, tokens } of channelEdges) if (tokens === 0) waits[to]++;
  const ready = new TinyQueue(
    [...ticks.keys()].filter((actor) => waits[actor] === 0),
    (one, other) => ranks[one] - ranks[other] || one - other,
  );
  const sequence: number[] = [];
  for (let actor = ready.pop(); actor !== undefined; actor = ready.pop()) {
    checkTime(1 + outputs[actor].length);
    sequence.push(actor);
    for (const channelEdge of outputs[actor])
      if (--waits[channelEdges[channelEdge].to] === 0) ready.push(channelEdges[channelEdge].to);
  }
  return sequence;
}

/** The actor with the longest path of work ahead of it goes first. */
function urgentFirst(problem: MappingProblem): number[] {
  const { ticks, channelEdges } = problem;
  const inputs = groupIndices(ticks.length, channelEdges, ({ to, tokens }) => (tokens === 0 ? to : -1));
  const ranks = ticks.map((time) => -time);
  for (const actor of sequenceBy(problem, ranks).toReversed()) {
    for (const { from } of inputs[actor].map((channelEdge) => channelEdges[channelEdge]))
      ranks[from] = Math.min(ranks[from], ranks[actor] - ticks[from]);
  }
  return sequenceBy(problem, ranks);
}

/** Whole strong components, one after another, so that cutting the sequence into stages cuts few cycles. */
function byComponent(problem: MappingProblem, sequence: readonly number[]): number[] {
  const { componentOf } = componentsOf(problem.ticks.length, problem.channelEdges);
  return sequence.toSorted((one, other) => componentOf[one] - componentOf[other]);
}

/**
 * For a live graph: pipelines of even stages, the least loaded processor, and the one that can start first. In an
 * expansion, also with all firings of an actor together.
 */
export function* listSchedules(problem: MappingProblem, processors: number): Generator<ListSchedule> {
  const { ticks, channelEdges, network } = problem;
  const inputs = groupIndices(ticks.length, channelEdges, ({ to, tokens }) => (tokens === 0 ? to : -1));
  const inseparable = inseparableGroups(problem);
  const schedule = (sequence: readonly number[], choose: ProcessorChoice, groups = inseparable): ListSchedule => {
    const groupOf = new Map(groups.flatMap((group) => group.map((actor) => [actor, group] as const)));
    const [processorOf, ends] = [filled(ticks.length, -1), filled(ticks.length, 0)];
    const [loads, freeAt] = [filled(processors, 0), filled(processors, 0)];
    for (const actor of sequence) {
      const senders = inputs[actor].map((channelEdge) => channelEdges[channelEdge].from);
      checkTime(processors * (1 + senders.length));
      const arrival = (from: number, processor: number): number =>
        ends[from] + (processorOf[from] === processor ? 0 : (network?.ticks ?? 0));
      const starts = freeAt.map((free, processor) =>
        senders.reduce((start, from) => Math.max(start, arrival(from, processor)), free),
      );
      if (processorOf[actor] < 0) {
        const group = groupOf.get(actor) ?? [];
        const work = sum(group.map((member) => ticks[member]));
        const processor = choose(loads, work, starts);
        loads[processor] += work;
        for (const member of group) processorOf[member] = processor;
      }
      freeAt[processorOf[actor]] = ends[actor] = starts[processorOf[actor]] + ticks[actor];
    }
    return { sequence, processorOf };
  };
  const share = sum(ticks) / processors || 1;
  const inStages: ProcessorChoice = (loads, work) =>
    Math.min(processors - 1, Math.floor((sum(loads) + work / 2) / share));
  const leastLoaded: ProcessorChoice = (loads) => placeOfLeast(loads);
  const urgent = urgentFirst(problem);
  const wholeActors = groupIndices(ticks.length, problem.owners, (owner) => owner).filter(({ length }) => length > 0);
  yield schedule(byComponent(problem, urgent), inStages);
  yield schedule(urgent, inStages);
  yield schedule(urgent, leastLoaded);
  if (wholeActors.length < ticks.length)
    for (const rule of [inStages, leastLoaded]) yield schedule(urgent, rule, wholeActors);
  yield schedule(urgent, (_loads, _work, starts) => placeOfLeast(starts));
}
