// A record of the self-timed execution for the charts: every firing's start and end, through the transient and two
// repeats of the periodic phase, or up to a deadlock.
import { netComponents } from "./components";
import { sum } from "./integers";
import { firingCounts } from "./repetition";
import { MOST_RECORDED_FIRINGS } from "../model/limits";
import type { Model } from "../model/model";
import { type Ratio, toRatio } from "../model/ratio";
import { type Units, unitsOf } from "../model/units";
import { type Consistent, type Inconsistent, prepare } from "./faults";
import { type Timing, timingOf } from "./timing";
import { findPeriodicPhase, type Trace, traceRun } from "./trace";

export interface ExecutionOptions {
  /** Run for at least this many iterations. By default, until the periodic phase has shown twice. */
  readonly iterations?: number;
}

export interface ActorFirings {
  readonly id: string;
  readonly firingsPerIteration: number;
  /** Its iterations take less than the period, so it does not repeat with the periodic phase. */
  readonly runsAhead?: true;
  readonly starts: readonly number[];
  readonly ends: readonly number[];
}

/** All times are in ticks, of which `timeScale` make one unit of the model's time. */
export interface Execution {
  readonly status: "ok" | "deadlock";
  readonly period?: Ratio;
  readonly timeScale: number;
  /** The model's unit of time, if it has one. */
  readonly timeUnit?: Units["time"];
  /** Where the record ends. */
  readonly horizon: number;
  /** In a deadlock that stops every actor: when the last firing ends. */
  readonly stuckAt?: number;
  /** Whether it ends early because there are too many firings. */
  readonly truncated: boolean;
  /** Absent if no repeat was found within the firings that can be recorded. */
  readonly periodic?: { readonly from: number; readonly length: number; readonly iterations: number };
  readonly actors: readonly ActorFirings[];
}

export type ExecutionResult = Execution | Inconsistent;

const ITERATIONS_WITHOUT_PERIODIC_PHASE = 4;

function record({ net, rounds }: Consistent, iterations: (actor: number) => number, until?: number): Trace {
  const limits = firingCounts(net, rounds).map((count, actor) => count * iterations(actor));
  return traceRun(net, limits, MOST_RECORDED_FIRINGS, until);
}

/**
 * Runs up to `horizon`, letting actors that are faster than the bottleneck run ahead. One that nothing slows would
 * fire without end at one instant, so it does only as many iterations as those downstream.
 */
function recordUntil(graph: Consistent, { actorPeriod }: Timing, horizon: number, least: number): Trace {
  const { net, rounds } = graph;
  const counts = firingCounts(net, rounds);
  const most = Math.max(least, Math.floor(MOST_RECORDED_FIRINGS / sum(counts)));
  const actorPeriods = counts.map((_, actor) => actorPeriod(actor).valueOf() * net.timeScale);
  const { componentOf } = netComponents(net);
  const downstreamFirst = net.arcs.toSorted((one, other) => componentOf[other.to] - componentOf[one.to]);
  for (let lead = 1; ; lead *= 4) {
    const iterations = actorPeriods.map((period) =>
      period === 0 ? least : Math.min(most, Math.ceil(horizon / period) + lead),
    );
    for (const { from, to } of downstreamFirst) iterations[from] = Math.max(iterations[from], iterations[to]);
    const trace = record(graph, (actor) => iterations[actor], horizon);
    const stoppedShort = (period: number, actor: number): boolean =>
      period > 0 && iterations[actor] < most && trace.starts[actor].length === iterations[actor] * counts[actor];
    if (!actorPeriods.some(stoppedShort)) return trace;
  }
}

const latestEnd = ({ ends }: Trace): number => ends.flat().reduce((latest, end) => Math.max(latest, end), 0);

export function execution(model: Model, options: ExecutionOptions = {}): ExecutionResult {
  const graph = prepare(model);
  if (graph.status === "inconsistent") return graph;
  const { net, rounds } = graph;
  const counts = firingCounts(net, rounds);
  const timing = timingOf(graph);
  const phase = timing && timing.period.n > 0n ? findPeriodicPhase(graph, timing, MOST_RECORDED_FIRINGS) : undefined;

  const wanted = options.iterations ?? (phase || timing?.period.n === 0n ? 1 : ITERATIONS_WITHOUT_PERIODIC_PHASE);
  let trace = record(graph, () => wanted);
  let horizon = latestEnd(trace);
  const periodic = timing &&
    phase && {
      from: phase.from,
      length: Number(timing.period.mul(net.timeScale * phase.iterations).n),
      iterations: phase.iterations,
    };
  if (timing && timing.period.n > 0n && trace.cutAt === undefined) {
    if (periodic) horizon = Math.max(horizon, periodic.from + 2 * periodic.length);
    trace = recordUntil(graph, timing, horizon, wanted);
  }

  return {
    status: timing ? "ok" : "deadlock",
    period: timing && toRatio(timing.period),
    timeScale: net.timeScale,
    timeUnit: unitsOf(model).time,
    horizon: trace.cutAt || horizon,
    stuckAt:
      !timing &&
      trace.cutAt === undefined &&
      counts.every((count, actor) => trace.starts[actor].length < count * wanted)
        ? horizon
        : undefined,
    truncated: trace.cutAt !== undefined,
    periodic,
    actors: model.actors.map(({ id }, actor) => ({
      id,
      firingsPerIteration: counts[actor],
      ...(timing?.actorPeriod(actor).lt(timing.period) && { runsAhead: true }),
      starts: trace.starts[actor],
      ends: trace.ends[actor],
    })),
  };
}
