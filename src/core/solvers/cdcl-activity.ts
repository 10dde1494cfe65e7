// The order of decisions in Eén and Sörensson, "An extensible SAT-solver". A variable gains activity in each conflict
// that it takes part in, and later conflicts count for more. The solver decides the most active variable next.
const DECAY = 0.95;
const RESCALE_ABOVE = 1e100;

/** The variables 1 … count in a heap, with the one most often in recent conflicts on top. */
export class ActivityHeap {
  private readonly activity: Float64Array;
  private readonly heap: Int32Array;
  /** −1 for a variable that is not in the heap. */
  private readonly position: Int32Array;
  private size: number;
  private increment = 1;

  constructor(count: number) {
    this.activity = new Float64Array(count + 1);
    this.heap = new Int32Array(count).map((_, index) => index + 1);
    this.position = new Int32Array(count + 1).map((_, variable) => variable - 1);
    this.size = count;
  }

  bump(variable: number): void {
    const { activity } = this;
    activity[variable] += this.increment;
    if (activity[variable] > RESCALE_ABOVE) {
      for (let other = 0; other < activity.length; other++) activity[other] /= RESCALE_ABOVE;
      this.increment /= RESCALE_ABOVE;
    }
    if (this.position[variable] >= 0) this.siftUp(variable, this.position[variable]);
  }

  decay(): void {
    this.increment /= DECAY;
  }

  restore(variable: number): void {
    if (this.position[variable] < 0) this.siftUp(variable, this.size++);
  }

  /** The heap must not be empty. */
  pop(): number {
    const { activity, heap } = this;
    const top = heap[0];
    const last = heap[--this.size];
    let at = 0;
    for (let child = 1; child < this.size; child = 2 * at + 1) {
      if (child + 1 < this.size && activity[heap[child + 1]] > activity[heap[child]]) child++;
      if (activity[heap[child]] <= activity[last]) break;
      this.put(heap[child], at);
      at = child;
    }
    this.put(last, at);
    this.position[top] = -1;
    return top;
  }

  private siftUp(variable: number, from: number): void {
    const { activity, heap } = this;
    let at = from;
    for (; at > 0 && activity[heap[(at - 1) >> 1]] < activity[variable]; at = (at - 1) >> 1)
      this.put(heap[(at - 1) >> 1], at);
    this.put(variable, at);
  }

  private put(variable: number, at: number): void {
    this.heap[at] = variable;
    this.position[variable] = at;
  }
}
