// From a model and options to what is to be scheduled: the single-rate graph, its unfolding, the period, and the input
// and output between which the delay is measured.
import { sum } from "../../graph/integers";
import { LongestPaths } from "../../graph/longest-paths";
import type { CompiledNet } from "../../graph/net";
import { expandToSingleRate, isSingleRate, singleRateNet } from "../../graph/single-rate";
import { largest } from "../../graph/lists";
import { Refusal } from "../../model/errors";
import { exact } from "../../model/limits";
import type { Elements, Model } from "../../model/model";
import { type Fraction, toFraction } from "../../model/ratio";
import { IO, readSection } from "../../model/section";
import { elementsOn, type Fault } from "../../graph/faults";
import { prepareTimed } from "../../graph/timing";
import { type FixedPeriodProblem, settled } from "./problem";

/** A single-rate graph that does not deadlock. */
export interface SchedulingSubject {
  readonly status: "live";
  readonly model: Model;
  readonly net: CompiledNet;
  readonly iterationBound: Fraction;
  readonly critical: Elements;
  /** The longest time, and at least 1. */
  readonly longest: number;
}

/** A fault is explained on the graph as it was given, where the user can mend it. */
export function subjectOf(given: Model, expand = false): SchedulingSubject | Fault {
  if (!expand) singleRateNet(given);
  const timedAsGiven = prepareTimed(given);
  if (timedAsGiven.status !== "consistent") return timedAsGiven;
  const { model } = expandToSingleRate(given);
  const net = singleRateNet(model);
  const timed = isSingleRate(given) ? timedAsGiven : prepareTimed(model);
  if (timed.status !== "consistent") return timed;
  if (model.actors.length === 0) throw new Refusal("not-applicable", "The graph has no actors to schedule.");
  const times = net.times.map(([time]) => time);
  exact(sum(times), "The sum of all times");
  const { period, criticalArcs } = timed.timing;
  const critical = elementsOn(model, criticalArcs);
  return { status: "live", model, net, iterationBound: period, critical, longest: largest(times, 1) };
}

/** The least period that `unfolding` iterations can have. */
export function leastPeriod({ iterationBound, longest }: SchedulingSubject, unfolding: number): number {
  return Math.max(longest, exact(Number(iterationBound.mul(unfolding).ceil().n), "The period"));
}

export interface ScheduleGoal {
  readonly period?: string;
  readonly processors?: number;
  readonly unfolding?: number;
}

/** The unfolding, and the period of the chart unless that is to be minimised. */
export function unfoldingAndPeriod(
  subject: SchedulingSubject,
  goal: ScheduleGoal,
): { unfolding: number; period?: number } {
  const { iterationBound, longest } = subject;
  if (goal.period === undefined) {
    const unfolding = goal.unfolding ?? 1;
    if (goal.processors !== undefined) return { unfolding };
    if (goal.unfolding !== undefined || iterationBound.n === 0n)
      return { unfolding, period: leastPeriod(subject, unfolding) };
  }
  const perIteration = goal.period === undefined ? iterationBound : toFraction(goal.period);
  const [steps, iterations] = [Number(perIteration.n), Number(perIteration.d)];
  const unfolding = goal.unfolding ?? (steps === 0 ? 1 : iterations * Math.ceil(longest / steps));
  if (unfolding % iterations !== 0) {
    throw new Refusal(
      "not-applicable",
      `${unfolding} × ${goal.period} is not a whole number of steps. Unfold by a multiple of ${iterations}.`,
    );
  }
  return { unfolding, period: exact((unfolding / iterations) * steps, "The period") };
}

export interface InputOutput {
  readonly input: number;
  readonly output: number;
}

export function inputOutputOf({ model, net }: SchedulingSubject): InputOutput | undefined {
  const io = readSection(model, IO);
  if (!io) return undefined;
  const [input, output] = [io.input, io.output].map((id) => {
    if (net.actorIndex(id) < 0) throw new Refusal("invalid-model", `The io section names "${id}", which is no actor.`);
    return net.actorIndex(id);
  });
  const steps = net.arcs.map(({ from, to }) => ({ from, to, length: 0 }));
  if (settled(new LongestPaths(net.times.length, steps).from(input))[output] < 0)
    throw new Refusal("invalid-model", `No path leads from the input "${io.input}" to the output "${io.output}".`);
  return { input, output };
}

export function delayBoundOf({ times, edges }: FixedPeriodProblem, { input, output }: InputOutput): number {
  return settled(new LongestPaths(times.length, edges).from(input))[output] + times[output];
}
