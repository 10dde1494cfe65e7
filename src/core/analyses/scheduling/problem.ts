// The constraints between the starts of tasks, once the period is fixed.
import { componentsOf, reversed } from "../../graph/edge-list";
import { groupIndices, sum } from "../../graph/integers";
import { type LongEdge, LongestPaths } from "../../graph/longest-paths";
import { largest, smallest } from "../../graph/lists";
import { exact } from "../../model/limits";
import { checkTime } from "../../search/budget";
import type { TaskGraph } from "./tasks";

/** Distances that one problem keeps: 64 MB. */
const MOST_REMEMBERED = 8_000_000;

/** For edges that are known to have no positive cycle. */
export function settled(values: Float64Array | undefined): Float64Array {
  if (!values) throw new Error("Internal check failed: the period is not below the iteration bound.");
  return values;
}

/** A task graph at one period, which is at least its iteration bound and its longest time. */
export class FixedPeriodProblem {
  readonly times: readonly number[];
  readonly period: number;
  readonly work: number;
  /** start(to) − start(from) ≥ length. Self-loops hold at any such period, and are left out. */
  readonly edges: readonly LongEdge[];
  /** The edges that lie on cycles. The others can always be met by waiting whole periods. */
  readonly inner: readonly LongEdge[];
  /** From output to input, where the delay is held at its bound. It is among the edges. */
  readonly delayEdge?: LongEdge;
  readonly componentOf: readonly number[];
  /** The tasks of each strongly connected component, upstream ones first. */
  readonly components: readonly (readonly number[])[];
  /** The earliest starts from 0 that the inner edges allow. */
  readonly heads: Float64Array;
  private readonly paths: readonly [forward: LongestPaths, backward: LongestPaths];
  private readonly remembered = new Map<number, Float64Array>();

  constructor({ times, edges }: TaskGraph, period: number, delayEdge?: LongEdge) {
    checkTime(times.length + edges.length);
    this.delayEdge = delayEdge;
    this.times = times;
    this.period = period;
    this.work = sum(times);
    exact(period * (sum(edges.map(({ tokens }) => tokens)) + 2 * times.length), "The period times all tokens");
    this.edges = [
      ...(delayEdge ? [delayEdge] : []),
      ...edges.map(({ from, to, tokens }) => ({ from, to, length: times[from] - tokens * period })),
    ].filter(({ from, to }) => from !== to);
    const { count, componentOf } = componentsOf(times.length, this.edges);
    this.componentOf = componentOf;
    this.components = groupIndices(count, componentOf, (component) => component);
    this.inner = this.edges.filter(({ from, to }) => componentOf[from] === componentOf[to]);
    this.paths = [new LongestPaths(times.length, this.inner), new LongestPaths(times.length, reversed(this.inner))];
    this.heads = settled(this.paths[0].above(times.map(() => 0)));
  }

  get processorBound(): number {
    return Math.max(1, Math.ceil(this.work / this.period));
  }

  componentTasksOf(task: number): readonly number[] {
    return this.components[this.componentOf[task]];
  }

  /** Longest paths from the task to the others of its component. */
  pathsFrom(task: number): Float64Array {
    return this.distances(task, 0);
  }

  pathsTo(task: number): Float64Array {
    return this.distances(task, 1);
  }

  private distances(task: number, direction: 0 | 1): Float64Array {
    if (this.remembered.size * this.times.length > MOST_REMEMBERED) this.remembered.clear();
    const row = this.remembered.get(2 * task + direction) ?? settled(this.paths[direction].from(task));
    this.remembered.set(2 * task + direction, row);
    return row;
  }

  /** Moves each component by whole periods to the earliest place that its inputs allow, and the first start to 0. */
  aligned(starts: readonly number[]): number[] {
    const { componentOf, components, edges, period } = this;
    const arriving = groupIndices(components.length, edges, ({ from, to }) =>
      componentOf[from] === componentOf[to] ? -1 : componentOf[to],
    );
    const moved = [...starts];
    components.forEach((tasks, component) => {
      const lateness = [
        ...tasks.map((task) => -starts[task]),
        ...arriving[component].map((edge) => moved[edges[edge].from] + edges[edge].length - starts[edges[edge].to]),
      ];
      const shift = period * Math.ceil(largest(lateness) / period);
      for (const task of tasks) moved[task] += shift;
    });
    const first = smallest(moved);
    return moved.map((start) => start - first);
  }
}
