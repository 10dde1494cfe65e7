// A schedule as a state machine, and its three properties as formulas: Chiang and Dung, "Verification of dataflow
// scheduling", §2.4 and §4.2. A state is a stretch of time in which nothing starts or ends. The machine runs until every
// slot has had its first firing, and then loops over one period.
import { groupIndices, sum } from "../../../graph/integers";
import type { Arc } from "../../../graph/net";
import { indicesOf, largest, smallest } from "../../../graph/lists";
import { checkTime } from "../../../search/budget";
import type { Slot } from "../../../model/sections/scheduling";
import { always, and, atom, eventually, type Formula, type Machine, not, satisfies, until } from "./ctl";
import type { FiringTimes } from "./firing-times";

const MOST_FIRINGS = 20_000;

const firstEnd = ({ net }: FiringTimes, { actor, start }: Slot): number => start + net.times[net.actorIndex(actor)][0];

function loopStart(table: FiringTimes): number {
  return largest(
    table.schedule.slots.map((slot) => firstEnd(table, slot)),
    0,
  );
}

export function fitsMachine(table: FiringTimes): boolean {
  const { period, slots } = table.schedule;
  const loop = loopStart(table);
  return sum(slots.map(({ start }) => Math.ceil((loop - start) / period) + 1)) <= MOST_FIRINGS;
}

export class ScheduleMachine {
  private readonly table: FiringTimes;
  private readonly instants: readonly number[];
  private readonly machine: Machine;
  private readonly copies: readonly number[];

  constructor(table: FiringTimes) {
    const { period, slots, unfolding } = table.schedule;
    const loop = loopStart(table);
    const instants = new Set([0, loop]);
    for (const first of slots.flatMap((slot) => [slot.start, firstEnd(table, slot)]))
      for (let instant = first; instant < loop + period; instant += period) instants.add(instant);
    this.table = table;
    this.copies = indicesOf(unfolding);
    this.instants = [...instants].sort((one, other) => one - other);
    this.machine = this.instants.map((_, state) => [
      state + 1 < instants.size ? state + 1 : this.instants.indexOf(loop),
    ]);
  }

  get states(): number {
    return this.machine.length;
  }

  private hasPassed(time: number): Formula {
    return atom((state) => this.instants[state] >= time);
  }

  /** Job completion: AF finished ∧ AG ¬(started twice), for each iteration of each actor in the chart. */
  completesJobs(): boolean {
    const { table } = this;
    const { slots, unfolding } = table.schedule;
    const jobs = groupIndices(
      table.model.actors.length * unfolding,
      slots,
      ({ actor, copy }) => table.net.actorIndex(actor) * unfolding + copy,
    );
    return jobs.every((job) => {
      const starts = job.map((slot) => slots[slot].start).sort((one, other) => one - other);
      const finished = this.hasPassed(smallest(job.map((slot) => firstEnd(table, slots[slot]))));
      const startedTwice = this.hasPassed(starts.at(1) ?? Infinity);
      return satisfies(this.machine, and(eventually(finished), always(not(startedTwice))));
    });
  }

  /** Precedence: A[¬ consumer started U producer finished], with this many tokens between them. */
  respects({ from, to }: Arc, tokens: number): boolean {
    return this.copies.every((copy) => {
      const started = this.hasPassed(this.table.start(to, copy + tokens));
      return satisfies(this.machine, until(not(started), this.hasPassed(this.table.end(from, copy))));
    });
  }

  /** Non-preemption: AG ¬(the slot runs ∧ a second firing holds its processor). */
  neverPreempts(): boolean {
    const { period } = this.table.schedule;
    const passed = (first: number, instant: number): number => Math.max(0, Math.floor((instant - first) / period) + 1);
    return [...this.table.rows().values()].every((row) => {
      const running = row.map(
        ({ slot, time }) =>
          (state: number) =>
            passed(slot.start, this.instants[state]) - passed(slot.start + time, this.instants[state]),
      );
      const loads = this.instants.map((_, state) => {
        checkTime(running.length);
        return sum(running.map((count) => count(state)));
      });
      const isShared = atom((state) => loads[state] > 1);
      return running.every((count) =>
        satisfies(
          this.machine,
          always(
            not(
              and(
                atom((state) => count(state) > 0),
                isShared,
              ),
            ),
          ),
        ),
      );
    });
  }
}
