// The period, with the cycles that set it and the channels that fill without bound. The method is in graph/period.ts.
// The state-space method runs in addition, and its period is checked against that one.
import type { Arc } from "../../../graph/net";
import { firingCounts } from "../../../graph/repetition";
import { runToRecurrence } from "../../../graph/state-space";
import { confirm } from "../../../model/errors";
import { type ById, byId, type Elements, type Model } from "../../../model/model";
import { type Fraction, fraction, inverseRatio, type Ratio, toRatio } from "../../../model/ratio";
import { secondsIn, unitsOf } from "../../../model/units";
import { hasTimeLimit } from "../../../search/budget";
import { explainDeadlock } from "../../../graph/deadlock";
import { type Consistent, elementsOn, type Fault, prepare, repetitionOf } from "../../../graph/faults";
import { type Timing, timingOf } from "../../../graph/timing";

export interface ThroughputOptions {
  readonly method?: "constraint-graph" | "state-space";
}

/** All critical cycles together. Empty at period 0, and where the graph was too large to find them. */
export interface Critical extends Elements {
  /** The channels that bind by lack of room. */
  readonly room: readonly string[];
  /** The channels that bind by lack of tokens. */
  readonly tokens: readonly string[];
  /** The actors that bind because they may not overlap their own firings. */
  readonly serial: readonly string[];
  /** The actors that bind by their pace. Absent if none does. */
  readonly paced?: readonly string[];
}

export interface Throughput {
  readonly status: "ok";
  readonly period: Ratio;
  readonly throughput: Ratio;
  readonly repetition: ById<number>;
  /** Where the model's unit converts to seconds: each actor's firings a second, at that period. */
  readonly perSecond?: ById<Ratio>;
  readonly critical: Critical;
  /** The channels that fill without bound when everything fires as early as it can. */
  readonly growing: readonly string[];
  /** With the state-space method: the states that it stored. */
  readonly states?: number;
}

export type ThroughputResult = Throughput | Fault;

export function criticalOf(model: Model, arcs: readonly Arc[]): Critical {
  const distinct = [...new Set(arcs)].sort((one, other) => one.channel - other.channel || one.to - other.to);
  const channelsOf = (kind: Arc["kind"]) =>
    distinct.filter((arc) => arc.kind === kind).map(({ channel }) => model.channels[channel].id);
  const { actors, channels } = elementsOn(model, distinct);
  const actorsOf = (kind: Arc["kind"]) =>
    distinct.filter((arc) => arc.kind === kind).map(({ to }) => model.actors[to].id);
  const paced = actorsOf("pace");
  const critical = { actors, channels, room: channelsOf("room"), tokens: channelsOf("data"), serial: actorsOf("turn") };
  return paced.length > 0 ? { ...critical, paced } : critical;
}

function firingsPerSecond({ model, net, rounds }: Consistent, period: Fraction): Pick<Throughput, "perSecond"> {
  const seconds = secondsIn(unitsOf(model))?.mul(period);
  if (!seconds) return {};
  const counts = firingCounts(net, rounds);
  return { perSecond: byId(model.actors, (actor) => inverseRatio(seconds.div(fraction(counts[actor])))) };
}

export function throughput(model: Model, options: ThroughputOptions = {}): ThroughputResult {
  const graph = prepare(model);
  return graph.status === "consistent" ? throughputFrom(graph, timingOf(graph, hasTimeLimit()), options) : graph;
}

/** Without a timing, the graph deadlocks. */
export function throughputFrom(
  graph: Consistent,
  timing: Timing | undefined,
  options: ThroughputOptions,
): ThroughputResult {
  if (!timing) return explainDeadlock(graph);
  const { model } = graph;
  const { period, criticalArcs, actorPeriod } = timing;
  const outruns = ({ from, to }: Arc): boolean =>
    actorPeriod(from) !== actorPeriod(to) && actorPeriod(from).lt(actorPeriod(to));
  const result: Throughput = {
    status: "ok",
    period: toRatio(period),
    throughput: inverseRatio(period),
    repetition: repetitionOf(graph),
    ...firingsPerSecond(graph, period),
    critical: criticalOf(model, criticalArcs),
    growing: model.channels.filter((_, index) => outruns(graph.net.arcs[index])).map(({ id }) => id),
  };
  if (options.method !== "state-space") return result;

  // A period without a cause was found under a time limit, which then bounds this run too.
  const isHuge = criticalArcs.length === 0 && period.n > 0n;
  const recurrence = runToRecurrence(graph.net, graph.rounds, isHuge ? { mostFirings: Infinity } : {});
  confirm(recurrence.period?.equals(period) === true, "the state space and the constraint graph give the same period");
  return { ...result, states: recurrence.states };
}
