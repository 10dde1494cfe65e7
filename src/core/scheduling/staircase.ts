// The shortest period for each number of processors. All numbers are searched by turns and share what they learn: a
// chart serves any more processors, and a bound holds for any fewer.
import type { Model } from "../model/model";
import { fraction, type Ratio, toRatio } from "../model/ratio";
import type { RunContext } from "../run-context";
import type { Fault } from "../throughput/faults";
import { runSearches, type Standing, shortestPeriod } from "./exact/exact";
import { listSchedule } from "./list-schedule";
import { Problem } from "./problem";
import { leastPeriod, subjectOf } from "./question";
import { firstStanding, toSchedule } from "./schedule";
import type { Schedule } from "./sections";
import { type Placement, processorsOf, tasksOf } from "./tasks";

/** Beyond twice this many processors, the numbers tried rise by this fraction of themselves. */
const STEPS_PER_DOUBLING = 12;

export interface Design {
  readonly processors: number;
  readonly iterationPeriod: Ratio;
  /** No shorter period fits this many processors. */
  readonly optimal: boolean;
  readonly schedule: Schedule;
}

export interface ProcessorFront {
  readonly status: "ok";
  readonly optimal: boolean;
  readonly iterationBound: Ratio;
  /** By rising processors and falling period. */
  readonly points: readonly Design[];
}

function share(standings: readonly Standing[]): void {
  standings.forEach((standing, index) => {
    const fewer = standings[index - 1];
    if (fewer && fewer.best.period <= standing.best.period) standing.best = fewer.best;
  });
  for (let index = standings.length - 2; index >= 0; index--)
    standings[index].bound = Math.max(standings[index].bound, standings[index + 1].bound);
}

export function processorFront(
  model: Model,
  { unfolding = 1, expand }: { readonly unfolding?: number; readonly expand?: boolean } = {},
  { deadline = Infinity, progress }: RunContext<ProcessorFront | Fault> = {},
): ProcessorFront | Fault {
  const subject = subjectOf(model, expand);
  if (subject.status !== "live") return subject;
  const graph = tasksOf(subject.net, unfolding);
  const least = leastPeriod(subject, unfolding);
  const fastest = listSchedule(new Problem(graph, least));
  const counts: number[] = [];
  for (let count = 1; count < processorsOf(fastest); count += Math.max(1, Math.floor(count / STEPS_PER_DOUBLING)))
    counts.push(count);
  counts.push(processorsOf(fastest));
  const charts = new Map<number, Placement>([[least, fastest]]);
  const standings = counts.map((count) => firstStanding(graph, least, count, charts));

  const schedules = new WeakMap<Placement, Schedule>();
  const front = (): ProcessorFront => {
    share(standings);
    const designs = standings.map(({ best, bound }): Design => {
      const found = schedules.get(best) ?? toSchedule(subject, unfolding, best);
      schedules.set(best, found);
      const iterationPeriod = toRatio(fraction(best.period, unfolding));
      return { processors: processorsOf(best), iterationPeriod, optimal: best.period <= bound, schedule: found };
    });
    const points: Design[] = [];
    for (const design of designs.toSorted(
      (one, other) => one.processors - other.processors || one.schedule.period - other.schedule.period,
    ))
      if (design.schedule.period < (points.at(-1)?.schedule.period ?? Infinity)) points.push(design);
    const optimal = designs.every((design) => design.optimal);
    return { status: "ok", optimal, iterationBound: toRatio(subject.iterationBound), points };
  };

  let shown = "";
  const show = (): void => {
    const best = front();
    const summary = standings.map((standing) => [standing.best.period, standing.bound]).join();
    if (summary !== shown) progress?.(best);
    shown = summary;
  };
  runSearches(
    standings.map((standing, index) => shortestPeriod(graph, counts[index], standing)),
    deadline,
    show,
  );
  return front();
}
