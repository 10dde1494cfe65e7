import Queue from "tinyqueue";

/** What is due at one time, as triples of numbers. The list may be longer than `used`. */
export interface Slot {
  time: number;
  used: number;
  readonly numbers: number[];
}

/** Events by time. Many fall on one time, so the heap holds times, and their slots are used again. */
export class Agenda {
  readonly slots = new Map<number, Slot>();
  private readonly times = new Queue<Slot>([], (one, other) => one.time - other.time);
  private readonly spare: Slot[] = [];
  private latest: Slot | undefined;

  add(time: number, first: number, second: number, third: number): void {
    const slot = this.latest?.time === time ? this.latest : this.slotAt(time);
    slot.numbers[slot.used++] = first;
    slot.numbers[slot.used++] = second;
    slot.numbers[slot.used++] = third;
  }

  /** The earliest slot. It is valid until the next `add`. */
  take(): Slot | undefined {
    const slot = this.times.pop();
    if (!slot) return undefined;
    this.slots.delete(slot.time);
    this.spare.push(slot);
    this.latest = undefined;
    return slot;
  }

  private slotAt(time: number): Slot {
    let slot = this.slots.get(time);
    if (!slot) {
      slot = this.spare.pop() ?? { time, used: 0, numbers: [] };
      slot.time = time;
      slot.used = 0;
      this.slots.set(time, slot);
      this.times.push(slot);
    }
    this.latest = slot;
    return slot;
  }
}
