// Branch and bound over implementations, transfers and units, by this project's own method. It settles one actor or
// channel at a time, depth first, and drops a partial design that cannot be scheduled or cannot cost less than the best
// so far. It works in exact arithmetic, so it proves what the solver cannot: its work depends on the number of actors
// and options, and not on the size of their times and prices.
import { groupIndices, sum } from "../../../graph/integers";
import { gathered, indicesOf, largest, placesIn, smallest } from "../../../graph/lists";
import { checkTime, isLate } from "../../../search/budget";
import type { Candidate } from "../platform";
import { costOf } from "./check";
import { PartialChoices } from "./partial-choice";
import { type SynthesisDesign, durationsOf, fits, type SynthesisProblem, implementationOf } from "./problem";
import { type Allocation, sharedStarts } from "./shared-starts";
import { windowsOf } from "./windows";

export interface BranchAndBoundGoal {
  /** False for the selection, in which every actor has units of its own. */
  readonly isShared: boolean;
  /** The partial designs that it may visit. */
  readonly mostNodes: number;
  readonly costToBeat: () => number;
  readonly onFound: (design: SynthesisDesign) => void;
}

/** The ways to settle one more actor or channel. */
type Decision = (allocation: Allocation) => Generator<Allocation>;

/** The ways to take at most `count` units from sets whose members are interchangeable, the fullest first. */
function* waysToTake(sets: readonly (readonly number[])[], count: number): Generator<number[]> {
  if (sets.length === 0 || count === 0) return yield [];
  const [first, ...others] = sets;
  for (let taken = Math.min(count, first.length); taken >= 0; taken--)
    for (const rest of waysToTake(others, count - taken)) yield [...first.slice(0, taken), ...rest];
}

class BranchAndBound {
  private readonly problem: SynthesisProblem;
  private readonly goal: BranchAndBoundGoal;
  private readonly partial: PartialChoices;

  constructor(problem: SynthesisProblem, goal: BranchAndBoundGoal) {
    this.problem = problem;
    this.goal = goal;
    this.partial = new PartialChoices(problem);
  }

  run(): boolean {
    const { relaxed, allOpen } = this.partial;
    const decisions = this.decisions();
    const path: Iterator<Allocation>[] = [[{ ...allOpen, units: allOpen.implementations.map(() => []) }].values()];
    let nodes = 0;
    while (path.length > 0) {
      const next = path[path.length - 1].next();
      if (next.done) {
        path.pop();
        continue;
      }
      if (++nodes > this.goal.mostNodes || isLate()) return false;
      const allocation = next.value;
      const paid = costOf(relaxed, allocation);
      if (paid >= this.goal.costToBeat() || paid + this.stillToPay(allocation) >= this.goal.costToBeat()) continue;
      const { durations, edges } = this.partial.timingOf(allocation);
      const starts = sharedStarts(relaxed, allocation, durations, edges);
      if (!starts) continue;
      if (path.length > decisions.length) this.goal.onFound({ ...allocation, starts });
      else path.push(decisions[path.length - 1](allocation));
    }
    return true;
  }

  /** The slowest actors first, since they narrow the others most. A channel follows the later of its ends. */
  private decisions(): Decision[] {
    const { candidates, channels, transfers } = this.problem;
    const times = candidates.map((implementations) => largest(implementations.map(({ time }) => time)));
    const order = indicesOf(candidates.length).toSorted((one, other) => times[other] - times[one]);
    const places = placesIn(order);
    const channelsAt = groupIndices(order.length, channels, ({ from, to }) => Math.max(places[from], places[to]));
    return order.flatMap((actor, place): Decision[] => [
      (allocation) => this.withActor(allocation, actor),
      ...channelsAt[place]
        .filter((channel) => transfers[channel].length > 0)
        .map((channel) => (allocation: Allocation) => this.withChannel(allocation, channel)),
    ]);
  }

  private *withActor(allocation: Allocation, actor: number): Generator<Allocation> {
    const byPrice = [...this.problem.candidates[actor].entries()].toSorted(
      ([, one], [, other]) => one.price - other.price,
    );
    for (const [index, { resource, units }] of byPrice) {
      const pool = this.poolOf(allocation, resource);
      const alike = this.goal.isShared ? gathered(pool.map((users, unit) => [users.join(), unit])) : [];
      for (const owned of waysToTake(
        alike.map(([, set]) => set),
        units,
      )) {
        const bought = indicesOf(units - owned.length).map((place) => pool.length + place);
        yield {
          implementations: allocation.implementations.with(actor, index),
          transfers: allocation.transfers,
          units: allocation.units.with(actor, [...owned, ...bought]),
        };
      }
    }
  }

  private *withChannel(allocation: Allocation, channel: number): Generator<Allocation> {
    const { from, to } = this.problem.channels[channel];
    for (const [index, transfer] of this.problem.transfers[channel].entries())
      if (
        fits(transfer, implementationOf(this.problem, allocation, from), implementationOf(this.problem, allocation, to))
      )
        yield { ...allocation, transfers: allocation.transfers.with(channel, index) };
  }

  /** For each unit bought of a resource, the actors on it. */
  private poolOf(allocation: Allocation, resource: number): number[][] {
    const pool: number[][] = [];
    allocation.units.forEach((own, actor) => {
      checkTime(own.length + 1);
      if (implementationOf(this.partial.relaxed, allocation, actor).resource !== resource) return;
      for (const unit of own) pool[unit] = [...(pool[unit] ?? []), actor];
    });
    return pool;
  }

  /** The least that the open actors add, with those of their implementations that still fit into their windows. */
  private stillToPay(allocation: Allocation): number {
    const { relaxed, allOpen } = this.partial;
    const { candidates, resources, period } = this.problem;
    const durations = durationsOf(relaxed, allocation);
    // A slower actor can loosen one of `deadlines`, so these play no part here.
    const windows = windowsOf({ ...relaxed, deadlines: [] }, durations);
    if (!windows) return Infinity;
    const owned = resources.map((_, resource) => (this.goal.isShared ? this.poolOf(allocation, resource).length : 0));
    const priceOf = ({ price, resource, units }: Candidate): number =>
      units === 0 ? price : price - Math.min(units, owned[resource]) * resources[resource].cost;
    const open = indicesOf(candidates.length)
      .filter((actor) => allocation.implementations[actor] === allOpen.implementations[actor])
      .map((actor) => {
        checkTime(candidates[actor].length);
        const least = implementationOf(relaxed, allocation, actor);
        const slack = Math.min(windows.latest[actor] - windows.earliest[actor], period - durations[actor]);
        const fitting = candidates[actor].filter(({ time }) => time <= least.time + slack);
        const cost = smallest(fitting.map((implementation) => implementation.cost));
        return { forImplementation: cost - least.cost, forUnits: smallest(fitting.map(priceOf)) - cost };
      });
    const forUnits = open.map((actor) => actor.forUnits);
    return (
      sum(open.map(({ forImplementation }) => forImplementation)) +
      (this.goal.isShared ? largest(forUnits, 0) : sum(forUnits))
    );
  }
}

/** Passes on ever cheaper designs. True if it has ruled out any cheaper one, and false if it stopped before that. */
export const searchExactly = (problem: SynthesisProblem, goal: BranchAndBoundGoal): boolean =>
  new BranchAndBound(problem, goal).run();
