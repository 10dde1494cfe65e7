// A schedule as a state machine, and its three properties as formulas: Chiang and Dung, "Verification of dataflow
// scheduling", §2.4 and §4.2. A state is a stretch of time in which nothing starts or ends. The machine runs until every
// slot has had its first firing, and then loops over one period.
import { sum } from "../../graph/integers";
import type { Arc } from "../../graph/net";
import { indicesOf, largest } from "../../lists";
import { refuseAbove } from "../../model/limits";
import { always, and, atom, eventually, type Formula, type Machine, not, satisfies, until } from "./ctl";
import type { Timetable } from "./timetable";

const MOST_FIRINGS = 20_000;

export class ScheduleMachine {
  private readonly table: Timetable;
  private readonly instants: readonly number[];
  private readonly machine: Machine;
  private readonly copies: readonly number[];

  constructor(table: Timetable) {
    const { period, slots, unfolding } = table.schedule;
    const firstEnds = slots.map(({ actor, copy }) => table.end(table.net.actorIndex(actor), copy));
    const loop = largest(firstEnds, 0);
    const firings = sum(slots.map(({ start }) => Math.ceil((loop - start) / period) + 1));
    refuseAbove(
      MOST_FIRINGS,
      firings,
      "The number of firings in the schedule's state machine (the direct method has no such limit)",
    );
    const instants = new Set([0, loop]);
    for (const first of [...slots.map(({ start }) => start), ...firstEnds])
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

  /** Job completion: AF finished, for every copy. */
  completesJobs(): boolean {
    return this.table.model.actors.every((_, actor) =>
      this.copies.every((copy) => satisfies(this.machine, eventually(this.hasPassed(this.table.end(actor, copy))))),
    );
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
      const loads = this.instants.map((_, state) => sum(running.map((count) => count(state))));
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
