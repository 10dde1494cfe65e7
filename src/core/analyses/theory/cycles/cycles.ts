// The simple cycles of the constraint graph, by Johnson, "Finding all the elementary circuits of a directed graph".
// A depth-first search from each node in turn lists the cycles on which that node is the lowest. A node that led to no
// cycle is blocked until the path changes so that it might, which keeps the search from repeating dead ends.
import { componentsOf } from "../../../graph/edge-list";
import { groupIndices } from "../../../graph/integers";
import type { Model } from "../../../model/model";
import { toFraction } from "../../../model/ratio";
import type { Fault } from "../../../graph/faults";
import { type Constraints, type Cycle, constraintGraph, cycleOf } from "../constraint-graph/constraint-graph";
import type { FiringGraph } from "../firing-graph";

export interface Cycles extends Constraints {
  /** The largest ratio comes first. */
  readonly cycles: readonly Cycle[];
  /** False if the list was cut short. A critical cycle is in it all the same. */
  readonly complete: boolean;
}

const DEFAULT_MOST_CYCLES = 500;
/** Edges followed or listed. */
const MOST_STEPS = 5_000_000;

/** For each node, the edges into it that lie on some cycle. */
function cyclicInputs({ firings, edges }: FiringGraph): number[][] {
  const inputs = groupIndices(firings.length, edges, ({ to }) => to);
  const { componentOf } = componentsOf(firings.length, edges);
  return inputs.map((own, node) => own.filter((edge) => componentOf[edges[edge].from] === componentOf[node]));
}

/** Each cycle is found from its lowest node, against the flow. A node stays blocked while it cannot lead back there. */
function simpleCycles(graph: FiringGraph, most: number): { found: number[][]; complete: boolean } {
  const inputs = cyclicInputs(graph);
  const found: number[][] = [];
  let steps = 0;
  for (const start of inputs.keys()) {
    const blocked = new Set([start]);
    const waiting = new Map<number, Set<number>>();
    const unblock = (first: number): void => {
      const freed = new Set([first]);
      for (const node of freed) {
        blocked.delete(node);
        for (const other of waiting.get(node) ?? []) if (blocked.has(other)) freed.add(other);
        waiting.delete(node);
      }
    };
    const stack = [{ node: start, by: -1, next: 0, foundBefore: found.length }];
    for (let top = stack.at(-1); top; top = stack.at(-1)) {
      const edge = inputs[top.node].at(top.next++);
      if (++steps > MOST_STEPS) return { found, complete: false };
      if (edge === undefined) {
        stack.pop();
        if (found.length > top.foundBefore) unblock(top.node);
        else
          for (const { from } of inputs[top.node].map((own) => graph.edges[own]))
            waiting.set(from, (waiting.get(from) ?? new Set<number>()).add(top.node));
        continue;
      }
      const { from } = graph.edges[edge];
      if (from === start) {
        if (found.length === most) return { found, complete: false };
        found.push([
          edge,
          ...stack
            .slice(1)
            .map(({ by }) => by)
            .toReversed(),
        ]);
        steps += 10 * stack.length;
      } else if (from > start && !blocked.has(from)) {
        blocked.add(from);
        stack.push({ node: from, by: edge, next: 0, foundBefore: found.length });
      }
    }
  }
  return { found, complete: true };
}

export function cycles(model: Model, { most = DEFAULT_MOST_CYCLES }: { readonly most?: number } = {}): Cycles | Fault {
  const graph = constraintGraph(model);
  if (graph.status !== "ok") return graph;
  const { found, complete } = simpleCycles(graph, most);
  const critical = graph.critical.join();
  const others = found.filter((edges) => edges.join() !== critical);
  const listed = (critical === "" ? others : [graph.critical, ...others.slice(0, most - 1)]).map((edges) =>
    cycleOf(graph, edges),
  );
  return {
    ...graph,
    complete,
    cycles: listed.sort((one, other) => toFraction(other.ratio).compare(toFraction(one.ratio))),
  };
}
