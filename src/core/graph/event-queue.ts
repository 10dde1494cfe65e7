import Queue from "tinyqueue";

/** What is due at one time, as triples of numbers. The list may be longer than `used`. */
export interface EventBatch {
  time: number;
  used: number;
  readonly numbers: number[];
}

/** Events by time. Many fall on one time, so the heap holds times, and their batches are used again. */
export class EventQueue {
  readonly batches = new Map<number, EventBatch>();
  private readonly times = new Queue<EventBatch>([], (one, other) => one.time - other.time);
  private readonly spare: EventBatch[] = [];
  private latest: EventBatch | undefined;

  add(time: number, first: number, second: number, third: number): void {
    const batch = this.latest?.time === time ? this.latest : this.batchAt(time);
    batch.numbers[batch.used++] = first;
    batch.numbers[batch.used++] = second;
    batch.numbers[batch.used++] = third;
  }

  /** The earliest batch. It is valid until the next `add`. */
  take(): EventBatch | undefined {
    const batch = this.times.pop();
    if (!batch) return undefined;
    this.batches.delete(batch.time);
    this.spare.push(batch);
    this.latest = undefined;
    return batch;
  }

  private batchAt(time: number): EventBatch {
    let batch = this.batches.get(time);
    if (!batch) {
      batch = this.spare.pop() ?? { time, used: 0, numbers: [] };
      batch.time = time;
      batch.used = 0;
      this.batches.set(time, batch);
      this.times.push(batch);
    }
    this.latest = batch;
    return batch;
  }
}
