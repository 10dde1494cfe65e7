import { modulo } from "../../../graph/integers";
import type { CompiledNet } from "../../../graph/net";
import { Refusal } from "../../../model/errors";
import { exact, refuseAbove } from "../../../model/limits";
import type { Model } from "../../../model/model";
import { checkTime } from "../../../search/budget";
import type { Schedule, Slot } from "../../../model/sections/scheduling";
import type { Violation } from "./violations";

const MOST_COPIES = 200_000;

/** When each firing of a schedule starts and ends. Both are NaN for a copy without a slot, and so break no rule. */
export class FiringTimes {
  readonly model: Model;
  readonly net: CompiledNet;
  readonly schedule: Schedule;
  /** Copies without a slot, or with several. The first of several stands for them. */
  readonly miscounts: Violation[] = [];
  private readonly slots: (Slot | undefined)[];

  constructor(model: Model, net: CompiledNet, schedule: Schedule) {
    const { unfolding } = schedule;
    refuseAbove(MOST_COPIES, model.actors.length * unfolding, "The number of copies in the schedule");
    this.model = model;
    this.net = net;
    this.schedule = schedule;
    this.slots = Array.from({ length: model.actors.length * unfolding });
    const counts = new Int32Array(this.slots.length);
    for (const slot of schedule.slots) {
      checkTime();
      const actor = net.actorIndex(slot.actor);
      if (actor < 0)
        throw new Refusal("invalid-model", `The schedule has a slot for "${slot.actor}", which is no actor.`);
      if (slot.copy >= unfolding) {
        throw new Refusal(
          "invalid-model",
          `The schedule has a slot for copy ${slot.copy} of "${slot.actor}", but its copies are 0 to ${unfolding - 1}.`,
        );
      }
      this.slots[actor * unfolding + slot.copy] ??= slot;
      counts[actor * unfolding + slot.copy]++;
    }
    counts.forEach((count, index) => {
      if (count === 1) return;
      const actor = model.actors[Math.floor(index / unfolding)].id;
      this.miscounts.push({ kind: count === 0 ? "missing" : "duplicate", actor, copy: index % unfolding });
    });
  }

  slotOf(actor: number, iteration: number): Slot | undefined {
    return this.slots[actor * this.schedule.unfolding + modulo(iteration, this.schedule.unfolding)];
  }

  start(actor: number, iteration: number): number {
    const { period, unfolding } = this.schedule;
    const slot = this.slotOf(actor, iteration);
    return slot ? exact(slot.start + Math.floor(iteration / unfolding) * period, "A start time") : Number.NaN;
  }

  end(actor: number, iteration: number): number {
    return this.start(actor, iteration) + this.net.times[actor][0];
  }

  /** The slots that take time, by processor. */
  rows(): Map<number, { actor: number; slot: Slot; time: number }[]> {
    const rows = new Map<number, { actor: number; slot: Slot; time: number }[]>();
    this.slots.forEach((slot, index) => {
      const actor = Math.floor(index / this.schedule.unfolding);
      const [time] = this.net.times[actor];
      if (!slot || time === 0) return;
      const row = rows.get(slot.processor) ?? [];
      row.push({ actor, slot, time });
      rows.set(slot.processor, row);
    });
    return rows;
  }
}
