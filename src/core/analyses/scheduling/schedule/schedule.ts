// How few identical processors sustain a period, or how short a period can some processors reach?
import { confirm, Refusal } from "../../../model/errors";
import type { Model } from "../../../model/model";
import { fraction, type Ratio, toFraction, toRatio } from "../../../model/ratio";
import { isLate, unlessInterrupted } from "../../../search/budget";
import { type RunContext, reporter } from "../../../search/progress";
import { type Provenance, provenance } from "../../../search/provenance";
import type { Fault } from "../../../graph/faults";
import { packingBound, periodBound } from "../bounds";
import { type ContractionResult, scheduleByContraction } from "./contraction/contraction";
import { cutoffTime } from "./cutoff/cutoff-time";
import { type PlanningResult, scheduleByCutoff } from "./cutoff/planning";
import { fewestProcessors, runSearches, type Incumbent, shortestPeriod } from "./exact/exact";
import type { SteppedSearch } from "./exact/search";
import { inSequence, listSchedule } from "../list-schedule";
import { FixedPeriodProblem } from "../problem";
import {
  delayBoundOf,
  type InputOutput,
  inputOutputOf,
  unfoldingAndPeriod,
  leastPeriod,
  type SchedulingSubject,
  subjectOf,
  type ScheduleGoal,
} from "../question";
import type { Schedule } from "../../../model/sections/scheduling";
import { sweepPeriods } from "./sweep";
import { type Chart, type TaskPlacement, type Producer, processorsOf, type TaskGraph, tasksOf } from "../tasks";
import { checkSchedule } from "../verify/direct";

export const SCHEDULE_METHODS = ["exact", "contraction", "cutoff"] as const;
export type ScheduleMethod = (typeof SCHEDULE_METHODS)[number];

export interface ScheduleOptions extends ScheduleGoal {
  readonly method?: ScheduleMethod;
  readonly delayOptimal?: boolean;
  readonly expand?: boolean;
}

/** How a heuristic got there. Tasks are indices into the schedule's slots. */
type Workings = Partial<Pick<ContractionResult, "steps" | "shimming" | "stages"> & Pick<PlanningResult, "planning">>;

export interface Scheduled extends Workings, Provenance<Producer> {
  readonly status: "ok";
  /** The method that was asked for. `producedBy` says what made the chart. */
  readonly method: ScheduleMethod;
  readonly optimal: boolean;
  readonly minimised: "processors" | "period";
  /** No schedule with this unfolding has less of what is minimised. A period counts the steps of the whole chart. */
  readonly lowerBound: number;
  readonly iterationBound: Ratio;
  readonly iterationPeriod: Ratio;
  readonly processors: number;
  readonly processorBound: number;
  readonly utilization: Ratio;
  readonly cutoff: number;
  readonly delay?: number;
  readonly delayBound?: number;
  /** The actors on critical cycles. */
  readonly critical: readonly string[];
  readonly schedule: Schedule;
}

export interface Infeasible extends Provenance<never> {
  readonly status: "infeasible";
  readonly reason: "iteration-bound" | "actor-time" | "processors";
  readonly iterationBound: Ratio;
  /** For `processors`: at least this many are needed. */
  readonly lowerBound?: number;
}

export interface Undecided extends Provenance<Producer> {
  readonly status: "unknown";
  readonly optimal: false;
  readonly iterationBound: Ratio;
  /** What the best schedule found needs. `producedBy` is about that one. */
  readonly processors: number;
}

export type ScheduleResult = Scheduled | Infeasible | Undecided | Fault;

interface Job {
  readonly subject: SchedulingSubject;
  readonly graph: TaskGraph;
  readonly unfolding: number;
  readonly ends?: InputOutput;
  readonly method: ScheduleMethod;
  readonly context: RunContext<ScheduleResult>;
}

const HEURISTICS = { contraction: scheduleByContraction, cutoff: scheduleByCutoff };

/** Numbers the processors without gaps, and has the verifier confirm the whole. */
export function toSchedule(
  { model, net }: SchedulingSubject,
  unfolding: number,
  { period, starts, rows }: TaskPlacement,
): Schedule {
  const numbers = new Map([...new Set(rows)].sort((one, other) => one - other).map((row, number) => [row, number]));
  const slots = starts.map((start, task) => ({
    actor: model.actors[Math.floor(task / unfolding)].id,
    copy: task % unfolding,
    processor: numbers.get(rows[task]) ?? 0,
    start: start + 0, // Never −0.
  }));
  const found = { period, unfolding, slots };
  confirm(
    starts.every((start) => start >= 0) && checkSchedule(model, net, found).length === 0,
    "the schedule is valid",
  );
  return found;
}

function describe(job: Job, chart: Chart & Workings, minimised: Scheduled["minimised"], lowerBound: number): Scheduled {
  const { subject, graph, unfolding, ends, method } = job;
  const { period, starts, rows: _rows, ...workings } = chart;
  const problem = new FixedPeriodProblem(graph, period);
  const processors = processorsOf(chart);
  return {
    status: "ok",
    method,
    optimal: lowerBound >= (minimised === "period" ? period : processors),
    minimised,
    lowerBound,
    iterationBound: toRatio(subject.iterationBound),
    iterationPeriod: toRatio(fraction(period, unfolding)),
    processors,
    processorBound: problem.processorBound,
    utilization: toRatio(fraction(problem.work, BigInt(processors) * BigInt(period))),
    cutoff: cutoffTime(problem),
    ...(ends && {
      delay: starts[ends.output] + graph.times[ends.output] - starts[ends.input],
      delayBound: delayBoundOf(problem, ends),
    }),
    critical: subject.critical.actors,
    schedule: toSchedule(subject, unfolding, chart),
    ...workings,
  };
}

function infeasible({ iterationBound }: SchedulingSubject, reason: Infeasible["reason"]): Infeasible {
  return { status: "infeasible", reason, iterationBound: toRatio(iterationBound), producedBy: "none" };
}

type Answer = Scheduled | Infeasible | Undecided;

const stopped = (answer: Answer): Answer => ({ ...answer, stoppedBy: "time-limit" });

/** Runs the exact search. Its answer is worked out anew only when the incumbent has changed. */
function searchExactly(job: Job, incumbent: Incumbent, search: SteppedSearch<void>, answer: () => Answer): Answer {
  let known = { ...incumbent, result: answer() };
  const current = (): Answer => {
    if (known.best !== incumbent.best || known.bound !== incumbent.bound) known = { ...incumbent, result: answer() };
    return known.result;
  };
  const report = reporter(job.context, current);
  report(true);
  runSearches([search], [incumbent], report);
  const result = unlessInterrupted(current) ?? known.result;
  return result.status === "infeasible" || result.optimal ? result : stopped(result);
}

function atPeriod(job: Job, period: number, delayOptimal: boolean, most = Infinity): Answer {
  const { subject, graph, ends, method } = job;
  let problem = new FixedPeriodProblem(graph, period);
  if (delayOptimal && ends) {
    const length = graph.times[ends.output] - delayBoundOf(problem, ends);
    problem = new FixedPeriodProblem(graph, period, { from: ends.output, to: ends.input, length });
  }
  const answerWith = (best: Chart & Provenance<Producer>, bound: number): Answer => {
    if (bound > most) return { ...infeasible(subject, "processors"), lowerBound: bound };
    if (processorsOf(best) <= most) return describe(job, best, "processors", bound);
    return {
      status: "unknown",
      optimal: false,
      iterationBound: toRatio(subject.iterationBound),
      processors: processorsOf(best),
      ...provenance(best.producedBy, best.stoppedBy),
    };
  };
  const incumbent: Incumbent = { best: listSchedule(problem), bound: packingBound(graph.times, period) };
  const answer = (): Answer => answerWith(incumbent.best, incumbent.bound);
  if (incumbent.bound > most) return answer();
  if (method === "exact") return searchExactly(job, incumbent, fewestProcessors(problem, incumbent, most), answer);
  const fallBack = answer();
  const chart = unlessInterrupted(() => HEURISTICS[method](problem));
  return (chart && unlessInterrupted(() => answerWith(chart, incumbent.bound))) ?? stopped(fallBack);
}

/** The first answer: the first list schedule that fits. `charts` keeps them by period, for other numbers of processors. */
export function firstIncumbent(
  graph: TaskGraph,
  least: number,
  processors: number,
  charts = new Map<number, Chart>(),
): Incumbent {
  const bound = periodBound(graph, least, processors);
  const best = sweepPeriods(graph, { least, bound, processors }, (period) => {
    const chart = charts.get(period) ?? listSchedule(new FixedPeriodProblem(graph, period));
    charts.set(period, chart);
    return chart;
  });
  return { best, bound };
}

function onProcessors(job: Job, processors: number): Answer {
  const { graph, method } = job;
  const least = leastPeriod(job.subject, job.unfolding);
  const incumbent = unlessInterrupted(() => firstIncumbent(graph, least, processors)) ?? {
    best: inSequence(graph),
    bound: periodBound(graph, least, processors),
  };
  const answer = (): Answer => describe(job, incumbent.best, "period", incumbent.bound);
  if (method === "exact") return searchExactly(job, incumbent, shortestPeriod(graph, processors, incumbent), answer);

  const { bound } = incumbent;
  const fallBack = answer();
  const found = unlessInterrupted(() => {
    const chart = sweepPeriods(graph, { least, bound, processors }, (period) =>
      isLate() ? undefined : HEURISTICS[method](new FixedPeriodProblem(graph, period)),
    );
    const isCutShort = chart.producedBy === "sequence" && chart.period > bound && isLate();
    return isCutShort ? undefined : describe(job, chart, "period", bound);
  });
  return found ?? stopped(fallBack);
}

function whyNotDelayOptimal(
  ends: InputOutput | undefined,
  unfolding: number,
  period: number | undefined,
  method: ScheduleMethod,
): string | undefined {
  if (!ends) return "an input and an output (the io section)";
  if (period === undefined) return "a fixed period, not only a number of processors";
  if (unfolding > 1) return `an unfolding of 1, and this period takes ${unfolding}`;
  return method === "cutoff" ? "another method than cutoff" : undefined;
}

export function schedule(
  model: Model,
  options: ScheduleOptions = {},
  context: RunContext<ScheduleResult> = {},
): ScheduleResult {
  const { method = "exact", delayOptimal = false, processors } = options;
  const subject = subjectOf(model, options.expand);
  if (subject.status !== "live") return subject;
  const { unfolding, period } = unfoldingAndPeriod(subject, options);
  const ends = inputOutputOf(subject);
  const lack = delayOptimal ? whyNotDelayOptimal(ends, unfolding, period, method) : undefined;
  if (lack) throw new Refusal("not-applicable", `The least delay needs ${lack}.`);

  if (options.period !== undefined && toFraction(options.period).lt(subject.iterationBound))
    return infeasible(subject, "iteration-bound");
  if (period !== undefined && period < subject.longest) return infeasible(subject, "actor-time");

  const graph = tasksOf(subject.net, unfolding);
  const job = { subject, graph, unfolding, ends: unfolding === 1 ? ends : undefined, method, context };
  return period === undefined ? onProcessors(job, processors ?? 1) : atPeriod(job, period, delayOptimal, processors);
}
