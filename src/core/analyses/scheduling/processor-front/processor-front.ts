// The shortest period for each number of processors; the method is this project's own. The exact search runs for all
// numbers by turns, and they share what they learn: a chart serves any more processors, and a lower bound on the period
// holds for any fewer.
import type { Model } from "../../../model/model";
import { fraction, type Ratio, toRatio } from "../../../model/ratio";
import { isLate, unlessInterrupted } from "../../../search/budget";
import { type RunContext, reporter } from "../../../search/progress";
import { type Provenance, provenance } from "../../../search/provenance";
import type { Fault } from "../../../graph/faults";
import { runSearches, type Incumbent, shortestPeriod } from "../schedule/exact/exact";
import { inSequence, listSchedule } from "../list-schedule";
import { FixedPeriodProblem } from "../problem";
import { leastPeriod, subjectOf } from "../question";
import { firstIncumbent, toSchedule } from "../schedule/schedule";
import type { Schedule } from "../../../model/sections/scheduling";
import { type Chart, type Producer, processorsOf, tasksOf } from "../tasks";

/** Beyond twice this many processors, the numbers tried first rise by this fraction of themselves. */
const STEPS_PER_DOUBLING = 12;

export interface ProcessorDesign {
  readonly processors: number;
  readonly iterationPeriod: Ratio;
  /** No shorter period fits this many processors. */
  readonly optimal: boolean;
  readonly producedBy: Producer;
  readonly schedule: Schedule;
}

/** It is produced by `exact` once that search has improved any design. */
export interface ProcessorFront extends Provenance<Producer> {
  readonly status: "ok";
  /** Every design is proved, and none is missing. */
  readonly optimal: boolean;
  readonly iterationBound: Ratio;
  /** By rising processors and falling period. */
  readonly points: readonly ProcessorDesign[];
}

interface Step extends Incumbent {
  readonly processors: number;
}

function share(steps: readonly Step[]): void {
  steps.forEach((step, index) => {
    const fewer = steps[index - 1];
    if (fewer && fewer.best.period <= step.best.period) step.best = fewer.best;
  });
  for (let index = steps.length - 2; index >= 0; index--)
    steps[index].bound = Math.max(steps[index].bound, steps[index + 1].bound);
}

function firstCounts(most: number): number[] {
  const counts: number[] = [];
  for (let count = 2; count < most; count += Math.max(1, Math.floor(count / STEPS_PER_DOUBLING))) counts.push(count);
  return counts;
}

/** A number of processors from each stretch that has not been tried, and where another design may lie. */
function countsBetween(steps: readonly Step[]): number[] {
  return steps.slice(1).flatMap((more, index) => {
    const fewer = steps[index];
    const isOpen = more.processors - fewer.processors > 1 && more.bound < fewer.best.period;
    return isOpen ? [Math.floor((fewer.processors + more.processors) / 2)] : [];
  });
}

/** Those whose chart no other matches with as few processors. */
function undominated(steps: readonly Step[]): Step[] {
  const kept: Step[] = [];
  const sorted = steps
    .map((step) => ({ ...step, processors: processorsOf(step.best) }))
    .sort((one, other) => one.processors - other.processors || one.best.period - other.best.period);
  for (const step of sorted) if (step.best.period < (kept.at(-1)?.best.period ?? Infinity)) kept.push(step);
  return kept;
}

export function processorFront(
  model: Model,
  { unfolding = 1, expand }: { readonly unfolding?: number; readonly expand?: boolean } = {},
  context: RunContext<ProcessorFront | Fault> = {},
): ProcessorFront | Fault {
  const subject = subjectOf(model, expand);
  if (subject.status !== "live") return subject;
  const graph = tasksOf(subject.net, unfolding);
  const least = leastPeriod(subject, unfolding);
  const sequence = inSequence(graph);
  const steps: Step[] = [{ processors: 1, best: sequence, bound: sequence.period }];

  const schedules = new WeakMap<Chart, Schedule>();
  const checked = (chart: Chart): Schedule => {
    const found = schedules.get(chart) ?? toSchedule(subject, unfolding, chart);
    schedules.set(chart, found);
    return found;
  };
  const front = (): ProcessorFront => {
    share(steps);
    const points = undominated(steps).map(
      ({ processors, best, bound }): ProcessorDesign => ({
        processors,
        iterationPeriod: toRatio(fraction(best.period, unfolding)),
        optimal: best.period <= bound,
        producedBy: best.producedBy,
        schedule: checked(best),
      }),
    );
    const isWhole = steps.some(({ best }) => best.period === least) && countsBetween(steps).length === 0;
    return {
      status: "ok",
      optimal: isWhole && steps.every(({ best, bound }) => best.period <= bound),
      iterationBound: toRatio(subject.iterationBound),
      producedBy: (points.find(({ producedBy }) => producedBy === "exact") ?? points[points.length - 1]).producedBy,
      points,
    };
  };

  let latest = front();
  const report = reporter(context, front);
  const update = (isBetter: boolean): void => {
    share(steps);
    if (isBetter) latest = front();
    report(isBetter);
  };
  unlessInterrupted(() => {
    const fastest = listSchedule(new FixedPeriodProblem(graph, least));
    const charts = new Map([[least, fastest]]);
    steps.push({ processors: processorsOf(fastest), best: fastest, bound: least });
    for (let counts = firstCounts(processorsOf(fastest)); counts.length > 0; counts = countsBetween(steps)) {
      const added = counts.map((processors): Step => {
        const step = { processors, ...firstIncumbent(graph, least, processors, charts) };
        steps.push(step);
        steps.sort((one, other) => one.processors - other.processors);
        latest = front();
        return step;
      });
      report(true);
      runSearches(
        added.map((step) => shortestPeriod(graph, step.processors, step)),
        added,
        update,
      );
      if (isLate()) return;
    }
  });
  const result = unlessInterrupted(front) ?? latest;
  return { ...result, ...provenance(result.producedBy, !result.optimal && "time-limit") };
}
