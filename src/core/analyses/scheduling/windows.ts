// The earliest and latest start of each task, by the usual propagation of difference constraints. Fixing one start
// raises the earliest starts downstream of it, and lowers the latest starts upstream.
import { groupIndices } from "../../graph/integers";
import type { LongEdge } from "../../graph/longest-paths";
import { checkTime } from "../../search/budget";

/** The starts still open to each task. They are exact: any start in a window extends to all tasks. */
export class Windows {
  readonly earliest: Float64Array;
  readonly latest: Float64Array;
  private readonly edges: readonly LongEdge[];
  private readonly outputs: readonly number[][];
  private readonly inputs: readonly number[][];
  private readonly isWaiting: Uint8Array;

  /** The windows given must already agree with the edges. */
  constructor(edges: readonly LongEdge[], earliest: ArrayLike<number>, latest: ArrayLike<number>) {
    this.edges = edges;
    this.earliest = Float64Array.from(earliest);
    this.latest = Float64Array.from(latest);
    this.outputs = groupIndices(earliest.length, edges, ({ from }) => from);
    this.inputs = groupIndices(earliest.length, edges, ({ to }) => to);
    this.isWaiting = new Uint8Array(earliest.length);
  }

  static open(tasks: number, edges: readonly LongEdge[]): Windows {
    return new Windows(edges, new Float64Array(tasks).fill(-Infinity), new Float64Array(tasks).fill(Infinity));
  }

  fix(task: number, start: number): void {
    const { earliest, latest, edges, isWaiting } = this;
    earliest[task] = latest[task] = start;
    for (let queue = [task], next = 0; next < queue.length; next++) {
      checkTime(this.outputs[queue[next]].length + 1);
      isWaiting[queue[next]] = 0;
      for (const edge of this.outputs[queue[next]]) {
        const { from, to, length } = edges[edge];
        if (earliest[from] + length <= earliest[to]) continue;
        earliest[to] = earliest[from] + length;
        if (!isWaiting[to]) queue.push(to);
        isWaiting[to] = 1;
      }
    }
    for (let queue = [task], next = 0; next < queue.length; next++) {
      checkTime(this.inputs[queue[next]].length + 1);
      isWaiting[queue[next]] = 0;
      for (const edge of this.inputs[queue[next]]) {
        const { from, to, length } = edges[edge];
        if (latest[to] - length >= latest[from]) continue;
        latest[from] = latest[to] - length;
        if (!isWaiting[from]) queue.push(from);
        isWaiting[from] = 1;
      }
    }
  }
}
