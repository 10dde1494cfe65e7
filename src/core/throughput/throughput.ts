import type { Arc } from "../graph/net";
import { splitIntoParts } from "../graph/parts";
import { runToRecurrence } from "../graph/state-space";
import { confirm } from "../model/errors";
import type { ById, Elements, Model } from "../model/model";
import { type Fraction, inverseRatio, type Ratio, toRatio, ZERO } from "../model/ratio";
import { type Consistent, elementsOn, explainDeadlock, type Fault, prepare, repetitionOf } from "./faults";
import { type Latency, latencyBetween } from "./latency";
import { type Sensitivity, sensitivityOf } from "./sensitivity";
import { timingOf } from "./timing";

export interface ThroughputOptions {
  readonly method?: "constraint-graph" | "state-space";
  readonly sensitivity?: boolean;
  readonly latencyFrom?: string;
  readonly latencyTo?: string;
}

/** All critical cycles together. */
export interface Critical extends Elements {
  /** The channels that bind by lack of room. */
  readonly room: readonly string[];
  /** The channels that bind by lack of tokens. */
  readonly tokens: readonly string[];
  /** The actors that bind because they may not overlap their own firings. */
  readonly serial: readonly string[];
}

export interface Throughput {
  readonly status: "ok";
  readonly period: Ratio;
  readonly throughput: Ratio;
  readonly repetition: ById<number>;
  readonly critical: Critical;
  /** The channels that fill without bound when everything fires as early as it can. */
  readonly growing: readonly string[];
  /** With the state-space method: the states that it stored. */
  readonly states?: number;
  readonly sensitivity?: Sensitivity;
  readonly latency?: Latency;
}

export type ThroughputResult = Throughput | Fault;

function criticalOf(model: Model, arcs: readonly Arc[]): Critical {
  const distinct = [...new Set(arcs)].sort((one, other) => one.channel - other.channel || one.to - other.to);
  const channelsOf = (kind: Arc["kind"]) =>
    distinct.filter((arc) => arc.kind === kind).map(({ channel }) => model.channels[channel].id);
  const { actors, channels } = elementsOn(model, distinct);
  const serial = distinct.filter(({ kind }) => kind === "turn").map(({ to }) => model.actors[to].id);
  return { actors, channels, room: channelsOf("room"), tokens: channelsOf("data"), serial };
}

function statesUntilRecurrence({ net, rounds }: Consistent, expected: Fraction): number {
  let [period, states] = [ZERO, 0];
  for (const part of splitIntoParts(net, rounds).parts) {
    const found = runToRecurrence(part, net);
    confirm(found.period !== undefined, "the state space of a live graph has a cycle");
    if (found.period.gt(period)) period = found.period;
    states += found.states;
  }
  confirm(period.equals(expected), "the state space and the constraint graph give the same period");
  return states;
}

export function throughput(model: Model, options: ThroughputOptions = {}): ThroughputResult {
  const graph = prepare(model);
  if (graph.status === "inconsistent") return graph;
  const timing = timingOf(graph);
  if (!timing) return explainDeadlock(graph);

  const { period, criticalArcs, paceOf } = timing;
  const outruns = ({ from, to }: Arc): boolean => paceOf(from) !== paceOf(to) && paceOf(from).lt(paceOf(to));
  const result: { -readonly [Field in keyof Throughput]: Throughput[Field] } = {
    status: "ok",
    period: toRatio(period),
    throughput: inverseRatio(period),
    repetition: repetitionOf(graph),
    critical: criticalOf(model, criticalArcs),
    growing: model.channels.filter((_, index) => outruns(graph.net.arcs[index])).map(({ id }) => id),
  };
  const { method, sensitivity, latencyFrom, latencyTo } = options;
  if (method === "state-space") result.states = statesUntilRecurrence(graph, period);
  if (sensitivity) result.sensitivity = sensitivityOf(graph, timing);
  if (latencyFrom !== undefined || latencyTo !== undefined)
    result.latency = latencyBetween(graph, timing, latencyFrom, latencyTo);
  return result;
}
