// "What helps": the single changes that shorten the period most.
import { firstIndexNear } from "../graph/integers";
import { type Arc, compile } from "../graph/net";
import { limitOfNet } from "../graph/period";
import { stepOf } from "../graph/rates";
import { applyChanges, type Change } from "../model/edits";
import { readValue } from "../model/field-text";
import { type Model, mapPhases, type Time } from "../model/model";
import { type Fraction, type Ratio, toFraction, toRatio } from "../model/ratio";
import type { RunContext } from "../run-context";
import { additionTo, type Consistent, type Fault } from "./faults";
import { periodWithMore } from "./sensitivity";
import { prepareTimed } from "./timing";

export interface Suggestion {
  readonly change: Change;
  readonly period: Ratio;
}

export interface Advice {
  readonly status: "ok";
  readonly period: Ratio;
  /** The shortest period first. */
  readonly suggestions: readonly Suggestion[];
  /** False if time ran out before every candidate was tried. */
  readonly complete: boolean;
}

export type AdviceResult = Advice | Fault;

interface Candidate {
  readonly change: Change;
  readonly period: Fraction | undefined;
}

/** The least addition that has any effect. A whole iteration's worth moves every edge of the arc, so that is the most. */
function leastAddition(graph: Consistent, arc: Arc, period: Fraction): Candidate[] {
  const step = stepOf(arc);
  const periodAt = (steps: number): Fraction => periodWithMore(graph, arc, steps * step);
  const most = (graph.rounds[arc.from] * arc.produce.total) / step;
  if (!periodAt(most).lt(period)) return [];
  const steps = firstIndexNear(1, most, (count) => periodAt(count).lt(period));
  const [tokens, room] = arc.kind === "room" ? [0, steps * step] : [steps * step, 0];
  return [{ change: additionTo(graph.model, arc.channel, tokens, room), period: periodAt(steps) }];
}

/** Whole times stay whole where they can. */
function halved(time: Time): Time {
  const half = toFraction(time).div(2);
  return readValue(toRatio(Number.isInteger(time) && half.gt(1) ? half.ceil() : half));
}

export function advice(model: Model, { deadline }: RunContext<AdviceResult> = {}): AdviceResult {
  const graph = prepareTimed(model);
  if (graph.status !== "consistent") return graph;

  const { timing } = graph;
  const { period } = timing;
  const tryChange = (change: Change): Candidate[] => [
    { change, period: limitOfNet(compile(applyChanges(model, [change])), graph.rounds).period },
  ];
  const arcs = [...new Set(timing.criticalArcs)];
  const ofKind = (kind: Arc["kind"]): Arc[] => arcs.filter((arc) => arc.kind === kind);
  // Among equals, the change that costs least in practice comes first. Tokens go first where some already are.
  const trials = [
    ...ofKind("room").map((arc) => () => leastAddition(graph, arc, period)),
    ...ofKind("turn").map(
      ({ to }) =>
        () =>
          tryChange({ actor: model.actors[to].id, set: { autoConcurrency: true } }),
    ),
    ...ofKind("data")
      .sort((one, other) => other.tokens - one.tokens)
      .map((arc) => () => leastAddition(graph, arc, period)),
    ...[...new Set(arcs.map(({ to }) => model.actors[to]))].map(
      ({ id, time }) =>
        () =>
          tryChange({ actor: id, set: { time: mapPhases(time, halved) } }),
    ),
  ];

  const helpful: { change: Change; period: Fraction }[] = [];
  const complete = trials.every((trial) => {
    if (performance.now() > (deadline ?? Infinity)) return false;
    for (const found of trial())
      if (found.period?.lt(period)) helpful.push({ change: found.change, period: found.period });
    return true;
  });
  const suggestions = helpful
    .sort((one, other) => one.period.compare(other.period))
    .map((found) => ({ ...found, period: toRatio(found.period) }));
  return { status: "ok", period: toRatio(period), suggestions, complete };
}
