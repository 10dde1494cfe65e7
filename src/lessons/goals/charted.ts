// An answer as slots on a chart, and back. The typed cells stay the answer, so dragging and typing can be mixed.
import { sum } from "../../core/graph/integers";
import type { Model } from "../../core/model/model";
import type { Schedule, Slot } from "../../core/model/sections/scheduling";
import type { Answer, AnswerChart, Limits } from "../goal";
import { textIn } from "./checks";
import { namesIn, orderText } from "./notation";

/** −1 until one is chosen. Where there is only one, there is no choice to make. */
export function processorIn({ processors = 1 }: Limits, answer: Answer, actor: number): number {
  const text = textIn(answer, actor);
  return processors === 1 ? 0 : /^\d+$/.test(text) && Number(text) < processors ? Number(text) : -1;
}

export function chartOfStarts({ actors }: Model, limits: Limits): AnswerChart | undefined {
  const period = Number(limits.period);
  if (!Number.isInteger(period) || period < 1) return undefined;
  return {
    processors: limits.processors ?? 1,
    isTimed: true,
    read: (answer) => ({
      period,
      unfolding: 1,
      slots: actors.flatMap(({ id }, actor) => {
        const [processor, start] = [processorIn(limits, answer, actor), textIn(answer, actor, 1)];
        return processor >= 0 && /^\d{1,9}$/.test(start) ? { actor: id, copy: 0, processor, start: Number(start) } : [];
      }),
    }),
    write: ({ slots }) =>
      actors.map(({ id }) =>
        slots.filter(({ actor }) => actor === id).flatMap(({ processor, start }) => [String(processor), String(start)]),
      ),
  };
}

/** Each processor's actors stand end to end, so a row's length is its load. */
export function chartOfOrders({ actors }: Model, { processors = 1 }: Limits): AnswerChart {
  const times = new Map(actors.map(({ id, time }) => [id, Number(time)]));
  const timeOf = (actor: string): number => times.get(actor) ?? 0;
  const rows = [...Array(processors).keys()];
  const read = (answer: Answer): Schedule => {
    const unplaced = new Set(times.keys());
    const slots = rows.flatMap((processor) => {
      const order = namesIn(textIn(answer, processor)).filter((id) => unplaced.delete(id));
      return order.map((actor, place) => ({
        actor,
        copy: 0,
        processor,
        start: sum(order.slice(0, place).map(timeOf)),
      }));
    });
    return { period: Math.max(1, sum([...times.values()])), unfolding: 1, slots };
  };
  const write = ({ slots }: Schedule, moved: string | undefined, before: Answer): Answer => {
    const earlier = read(before).slots;
    const [was, now] = [earlier, slots].map((list) => list.find(({ actor }) => actor === moved));
    const middle = ({ actor, start }: Slot): number => start + timeOf(actor) / 2;
    return rows.map((processor) => {
      const row = slots.filter((slot) => slot.processor === processor);
      const order = row.toSorted((one, other) => middle(one) - middle(other)).map(({ actor }) => actor);
      const place = earlier.filter((slot) => slot.processor === processor).findIndex((slot) => slot === was);
      if (!was || !now || place < 0 || order[place] !== was.actor) return [orderText(order)];
      // An arrow key moves a slot by one step, which must be enough to pass its neighbour.
      const step = now.start - was.start;
      const other = place + step;
      const passes = Math.abs(step) === 1 && other >= 0 && other < order.length;
      return [orderText(passes ? order.with(place, order[other]).with(other, was.actor) : order)];
    });
  };
  return { processors, isTimed: false, read, write };
}
