// The period of a whole graph, its critical arcs, and the period that each actor settles to. Each strongly connected
// part is solved alone. The slowest gives the graph's period, and holds back every part downstream of it.
import { groupIndices } from "./integers";
import type { Arc, Net } from "./net";
import { firingsIn, type Part, type Parts, splitIntoParts } from "./parts";
import { type Limit, limitOfPart } from "./period";
import { periodByPowerIteration } from "./power-iteration";
import { runPart } from "./state-space";
import { Refusal } from "../model/errors";
import { LIMITS } from "../model/limits";
import type { Model } from "../model/model";
import { type Fraction, ZERO } from "../model/ratio";
import { explainDeadlock } from "./deadlock";
import { type Consistent, type Fault, prepare } from "./faults";

/** The time per iteration that each part settles to: its own period, or that of a slower part upstream. */
function longRunPeriods({ arcs }: Net, { parts, partOf }: Parts, periods: readonly Fraction[]): Fraction[] {
  const longRun = [...periods];
  if (parts.length === 1) return longRun;
  const arriving = groupIndices(parts.length, arcs, ({ from, to }) => (partOf[from] === partOf[to] ? -1 : partOf[to]));
  arriving.forEach((indices, part) => {
    for (const index of indices) {
      const upstream = longRun[partOf[arcs[index].from]];
      if (upstream !== longRun[part] && upstream.gte(longRun[part])) longRun[part] = upstream;
    }
  });
  return longRun;
}

export interface Timing {
  readonly period: Fraction;
  readonly criticalArcs: readonly Arc[];
  /** The long-run time per iteration of one actor. Those upstream of the bottleneck may run ahead. */
  readonly actorPeriod: (actor: number) => Fraction;
}

/** Told what is proved of a part's period, before and when it is known. */
export type BoundsListener = (part: Part, lower: Fraction, upper: Fraction) => void;

/** A part whose constraint graph would not fit can still be run until it repeats, which gives a period but no cause. */
function limitOrRecurrence(
  part: Part,
  timeScale: number,
  maySimulate: boolean,
  onBounds?: BoundsListener,
): Pick<Limit, "period" | "ties"> {
  try {
    return limitOfPart(part, timeScale, {
      ties: true,
      onUpperBound: onBounds && ((upper) => onBounds(part, ZERO, upper)),
    });
  } catch (error) {
    if (!maySimulate || !(error instanceof Refusal) || firingsIn(part) > LIMITS.timedFirings) throw error;
    // The simulator is slower, but takes any number of overlapping firings as one event.
    const { period } =
      periodByPowerIteration(part, timeScale, (lower, upper) => onBounds?.(part, lower, upper)) ??
      runPart(part, timeScale, { mostFirings: Infinity });
    if (!period) throw new Refusal("too-large", "This graph deadlocks, but is too large to say where.");
    return { period, ties: [] };
  }
}

/** Nothing for a deadlock. Only with `maySimulate`, which needs a time limit, may the critical arcs be missing. */
export function timingOf(
  { net, rounds }: Consistent,
  maySimulate = false,
  onBounds?: BoundsListener,
): Timing | undefined {
  const split = splitIntoParts(net, rounds);
  const periods: Fraction[] = [];
  let [period, criticalArcs]: [Fraction, Arc[]] = [ZERO, []];
  for (const part of split.parts) {
    const limit = limitOrRecurrence(part, net.timeScale, maySimulate, onBounds);
    if (!limit.period) return undefined;
    periods.push(limit.period);
    onBounds?.(part, limit.period, limit.period);
    const comparison = limit.period.compare(period);
    if (comparison > 0) [period, criticalArcs] = [limit.period, []];
    if (comparison < 0 || period.n === 0n) continue;
    for (const arc of limit.ties) criticalArcs.push(arc);
  }
  const longRun = longRunPeriods(net, split, periods);
  return { period, criticalArcs, actorPeriod: (actor) => longRun[split.partOf[actor]] };
}

/** A consistent model that does not deadlock. */
export interface Timed extends Consistent {
  readonly timing: Timing;
}

export function prepareTimed(model: Model, maySimulate = false): Timed | Fault {
  const graph = prepare(model);
  if (graph.status === "inconsistent") return graph;
  const timing = timingOf(graph, maySimulate);
  return timing
    ? { status: graph.status, model, net: graph.net, rounds: graph.rounds, timing }
    : explainDeadlock(graph);
}
