// Local search on the order of the actors. The method is this project's own. The ordering rule of Oh, Dutt and Ha is a
// heuristic, so each actor in turn is tried at every place between its producers and consumers. A move is kept if a
// replay shows that it saves storage.
import { placesIn } from "../../../graph/lists";
import { checkTime, isLate, unlessInterrupted } from "../../../search/budget";
import type { LoopGraph } from "./loop-graph";

export interface OrderTrial {
  /** Infinity for an order that starves. */
  readonly total: number;
  readonly steps: number;
}

/** A budget of replayed steps, not of time, so that a graph gets the same schedule on every machine. */
const MOST_STEPS = 60_000;
/** Building a schedule costs about as much for each actor as this many steps. */
const STEPS_TO_BUILD = 8;

function* movesOf({ inputs, outputs }: LoopGraph, order: readonly number[], actor: number): Generator<number[]> {
  checkTime(order.length);
  const place = placesIn(order)[actor];
  const producers = new Set(inputs[actor].map(({ from }) => from));
  const consumers = new Set(outputs[actor].map(({ to }) => to));
  const others = order.toSpliced(place, 1);
  for (let to = place - 1; to >= 0 && !producers.has(order[to]); to--) yield others.toSpliced(to, 0, actor);
  for (let to = place + 1; to < order.length && !consumers.has(order[to]); to++) yield others.toSpliced(to, 0, actor);
}

/** `isCutShort` if the time limit came before the last move. */
export function improveOrder(
  graph: LoopGraph,
  first: readonly number[],
  attempt: (order: readonly number[], mostSteps: number) => OrderTrial,
  lowerBound: number,
): { readonly order: readonly number[]; readonly isCutShort: boolean } {
  let best = first;
  const isComplete = unlessInterrupted(() => {
    let { total, steps } = attempt(first, MOST_STEPS);
    for (let [actor, unmoved] = [0, 0]; unmoved++ < first.length; actor = (actor + 1) % first.length) {
      if (total <= lowerBound || steps >= MOST_STEPS) break;
      for (const order of movesOf(graph, best, actor)) {
        if (total <= lowerBound || steps >= MOST_STEPS) break;
        if (isLate()) return false;
        const trial = attempt(order, MOST_STEPS - steps);
        steps += trial.steps + STEPS_TO_BUILD * order.length;
        if (trial.total < total) [best, total, unmoved] = [order, trial.total, 0];
      }
    }
    return true;
  });
  return { order: best, isCutShort: !isComplete };
}
