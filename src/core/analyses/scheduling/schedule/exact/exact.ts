// The exact method closes the gap between the best chart and a lower bound. Whatever fits P processors at one period
// also fits more processors, and any longer period, so refuting one value refutes all below it.
import { isLate, unlessInterrupted } from "../../../../search/budget";
import { scheduleByContraction } from "../contraction/contraction";
import { scheduleByCutoff } from "../cutoff/planning";
import { listSchedule, type Seat } from "../../list-schedule";
import { Problem } from "../../problem";
import { type Chart, type Placement, processorsOf, type TaskGraph } from "../../tasks";
import { refuteByColumns } from "./column-search";
import { searchOrders } from "./order-search";
import { repair } from "./repair-search";
import type { Search } from "./search";
import { tighten } from "./tighten";

/** On larger graphs the published heuristics cost more than they give the search. */
const MOST_TASKS_FOR_HEURISTICS = 100;

/** Searches update it in place. The answer is proved when the best chart meets the bound. */
export interface Standing {
  best: Chart;
  bound: number;
}

type Verdict = Placement | "refuted";

/** Three searches take turns, until one finds a chart or a proof. */
function* decide(problem: Problem, processors: number, seed: Placement): Search<Verdict> {
  if (processorsOf(seed) <= processors) return seed;
  const searches = new Set<Search<Seat[] | "refuted" | undefined>>([
    repair(problem, processors, seed),
    refuteByColumns(problem, processors),
    searchOrders(problem, processors),
  ]);
  for (;;) {
    for (const search of searches) {
      const { done, value } = search.next();
      if (done && value) return value === "refuted" ? value : listSchedule(problem, processors, value);
      if (done) searches.delete(search);
    }
    yield;
  }
}

/**
 * Tries, by turns, the bound itself, a value halfway, and just below the best value. Each gets its turn in every round,
 * so the gap halves, and a period in nanoseconds is not searched step by step.
 */
function* closeGap(
  standing: Standing,
  valueOf: (chart: Placement) => number,
  attempt: (value: number) => Search<Verdict>,
  most = Infinity,
): Search<void> {
  let attempts = new Map<number, Search<Verdict>>();
  for (;;) {
    const [low, high] = [standing.bound, Math.min(most, valueOf(standing.best) - 1)];
    if (low > high) return;
    const values = [low, Math.floor((low + high) / 2), high];
    const earlier = attempts;
    attempts = new Map(values.map((value) => [value, earlier.get(value) ?? attempt(value)]));
    for (const [value, search] of attempts) {
      if (value < standing.bound || value >= valueOf(standing.best)) continue;
      const step = search.next();
      if (!step.done) continue;
      if (step.value === "refuted") standing.bound = value + 1;
      else standing.best = { ...step.value, producedBy: "exact" };
    }
    yield;
  }
}

/** Ends early once the bound passes `most`. */
export function* fewestProcessors(problem: Problem, standing: Standing, most: number): Search<void> {
  for (const heuristic of problem.times.length > MOST_TASKS_FOR_HEURISTICS
    ? []
    : [scheduleByCutoff, scheduleByContraction]) {
    if (processorsOf(standing.best) <= standing.bound) return;
    const chart = heuristic(problem);
    const { period, starts, rows, producedBy } = chart;
    if (processorsOf(chart) < processorsOf(standing.best)) standing.best = { period, starts, rows, producedBy };
    yield;
  }
  yield* closeGap(standing, processorsOf, (processors) => decide(problem, processors, standing.best), most);
}

export function* shortestPeriod(graph: TaskGraph, processors: number, standing: Standing): Search<void> {
  function* attempt(period: number): Search<Verdict> {
    const problem = new Problem(graph, period);
    const verdict = yield* decide(problem, processors, listSchedule(problem, processors));
    return verdict === "refuted" ? verdict : tighten(graph, verdict);
  }
  const tightened = standing.best.period > standing.bound ? tighten(graph, standing.best) : standing.best;
  if (tightened.period < standing.best.period) standing.best = { ...tightened, producedBy: "exact" };
  yield* closeGap(standing, ({ period }) => period, attempt);
}

/** Lets the searches take turns until all end or time runs out. `report` is told whether a chart has improved. */
export function runSearches(
  searches: readonly Search<void>[],
  standings: readonly Standing[],
  report: (isBetter: boolean) => void,
): void {
  const running = new Set(searches);
  unlessInterrupted(() => {
    while (running.size > 0) {
      const before = standings.map(({ best }) => best);
      for (const search of running) {
        if (isLate()) return;
        if (search.next().done) running.delete(search);
      }
      report(standings.some(({ best }, index) => best !== before[index]));
    }
  });
}
