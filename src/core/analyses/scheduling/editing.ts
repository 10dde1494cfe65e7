// Changing a schedule by hand, and what there is to say about the result.
import { sum } from "../../graph/integers";
import type { CompiledNet } from "../../graph/net";
import type { Model } from "../../model/model";
import { fraction, type Ratio, toRatio } from "../../model/ratio";
import { IO, peekSection } from "../../model/section";
import { type Copy, isSameCopy, timesOf } from "./figures/chart-layout";
import type { Wait } from "./figures/chart-marks";
import type { Schedule, Slot } from "../../model/sections/scheduling";
import { FiringTimes } from "./verify/firing-times";

/** Adds the slot, or moves the one for its copy. Nothing starts before 0, so all others may go whole periods later. */
export function withSlot(schedule: Schedule, slot: Slot): Schedule {
  const shift = schedule.period * Math.max(0, Math.ceil(-slot.start / schedule.period));
  const at = schedule.slots.findIndex((other) => isSameCopy(other, slot));
  const slots = at < 0 ? [...schedule.slots, slot] : schedule.slots.with(at, slot);
  return { ...schedule, slots: slots.map((item) => (shift > 0 ? { ...item, start: item.start + shift } : item)) };
}

export function withoutSlot(schedule: Schedule, copy: Copy): Schedule {
  return { ...schedule, slots: schedule.slots.filter((slot) => !isSameCopy(slot, copy)) };
}

/** What one slot waits for, and what waits for it, where that is in order. */
export function waitsAround(model: Model, net: CompiledNet, schedule: Schedule, { actor, copy }: Copy): Wait[] {
  const table = new FiringTimes(model, net, schedule);
  const own = net.actorIndex(actor);
  return net.arcs.flatMap(({ from, to, tokens }) => {
    if (from === to && tokens % schedule.unfolding === 0) return [];
    const awaited = [
      ...(from === own ? [copy] : []),
      ...(to === own ? [copy + tokens * (schedule.unfolding - 1)] : []),
    ];
    return awaited
      .map((iteration) => ({
        actor: model.actors[to].id,
        iteration: iteration + tokens,
        start: table.start(to, iteration + tokens),
        ready: table.end(from, iteration),
        awaited: { actor: model.actors[from].id, iteration },
      }))
      .filter(({ start, ready }) => ready <= start);
  });
}

export interface ScheduleFacts {
  readonly processors: number;
  readonly iterationPeriod: Ratio;
  readonly processorBound: number;
  readonly utilization: Ratio;
  readonly delay?: number;
}

export function factsOf(model: Model, { period, unfolding, slots }: Schedule): ScheduleFacts {
  const timeOf = timesOf(model);
  const processors = new Set(slots.map(({ processor }) => processor)).size;
  const io = unfolding === 1 ? peekSection(model, IO) : undefined;
  const [input, output] = [io?.input, io?.output].map((id) => slots.find(({ actor }) => actor === id));
  return {
    processors,
    iterationPeriod: toRatio(fraction(period, unfolding)),
    processorBound: Math.max(1, Math.ceil((unfolding * sum(model.actors.map(({ id }) => timeOf(id)))) / period)),
    utilization: toRatio(fraction(sum(slots.map(({ actor }) => timeOf(actor))), Math.max(1, processors) * period)),
    delay: input && output && output.start + timeOf(output.actor) - input.start,
  };
}
