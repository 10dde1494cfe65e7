// The graph that every method schedules: a task for each copy of each actor, and an edge for each thing it waits for.
import type { PrecedenceEdge } from "../../graph/edge-list";
import type { Net } from "../../graph/net";
import { indicesOf } from "../../graph/lists";
import { refuseAbove } from "../../model/limits";

export const MOST_TASKS = 5000;
const MOST_EDGES = 200_000;

export interface TaskGraph {
  readonly times: readonly number[];
  readonly edges: readonly PrecedenceEdge[];
}

/** A start and a processor for each task. */
export interface TaskPlacement {
  readonly period: number;
  readonly starts: readonly number[];
  readonly rows: readonly number[];
}

/** The methods, and the two simple schedules that stand in until a method has a better one. */
export type Producer = "exact" | "contraction" | "cutoff" | "list" | "sequence";

export interface Chart extends TaskPlacement {
  readonly producedBy: Producer;
}

export const processorsOf = ({ rows }: TaskPlacement): number => new Set(rows).size;

/** Which copy of its consumer one copy of a producer feeds, and over how many tokens. */
export function unfoldedEnd(copy: number, tokens: number, factor: number): { copy: number; tokens: number } {
  return { copy: (copy + tokens) % factor, tokens: Math.floor((copy + tokens) / factor) };
}

/** Copy c of actor a is task a·factor + c. */
export function tasksOf({ times, arcs }: Net, factor: number): TaskGraph {
  const unfolded = factor > 1 ? `, unfolded ${factor} times` : "";
  refuseAbove(MOST_TASKS, times.length * factor, `The number of firings to schedule${unfolded}`);
  refuseAbove(MOST_EDGES, arcs.length * factor, `The number of dependences to schedule${unfolded}`);
  const copies = indicesOf(factor);
  return {
    times: times.flatMap(([time]) => copies.map(() => time)),
    edges: arcs.flatMap(({ from, to, tokens }) =>
      copies.map((copy) => {
        const end = unfoldedEnd(copy, tokens, factor);
        return { from: from * factor + copy, to: to * factor + end.copy, tokens: end.tokens };
      }),
    ),
  };
}
