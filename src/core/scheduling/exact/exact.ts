// The exact method closes the gap between the best chart and a lower bound. Whatever fits P processors at one period
// also fits more processors, and any longer period, so refuting one value refutes all below it.
import { scheduleByContraction } from "../contraction/contraction";
import { scheduleByCutoff } from "../cutoff/planning";
import { listSchedule, type Seat } from "../list-schedule";
import { Problem } from "../problem";
import { type Placement, processorsOf, type TaskGraph } from "../tasks";
import { refuteByColumns } from "./column-search";
import { searchOrders } from "./order-search";
import { repair } from "./repair-search";
import type { Search } from "./search";
import { tighten } from "./tighten";

/** On larger graphs the published heuristics cost more than they give the search. */
const MOST_TASKS_FOR_HEURISTICS = 100;

/** Searches update it in place. The answer is proved when the best chart meets the bound. */
export interface Standing {
  best: Placement;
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

/** Tries, by turns, just below the best value, the bound itself, and a value halfway. */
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
      const step = search.next();
      if (!step.done) continue;
      if (step.value === "refuted") standing.bound = value + 1;
      else standing.best = step.value;
      break;
    }
    yield;
  }
}

/** Ends early once the bound passes `most`. */
export function* fewestProcessors(problem: Problem, standing: Standing, most: number, deadline: number): Search<void> {
  for (const heuristic of problem.times.length > MOST_TASKS_FOR_HEURISTICS
    ? []
    : [scheduleByCutoff, scheduleByContraction]) {
    if (processorsOf(standing.best) <= standing.bound) return;
    const chart = heuristic(problem, deadline);
    if (chart && processorsOf(chart) < processorsOf(standing.best))
      standing.best = { period: chart.period, starts: chart.starts, rows: chart.rows };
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
  if (standing.best.period > standing.bound) standing.best = tighten(graph, standing.best);
  yield* closeGap(standing, ({ period }) => period, attempt);
}

const PROGRESS_INTERVAL = 150;

/** Lets the searches take turns until all end or the deadline passes, and calls `show` a few times a second. */
export function runSearches(searches: readonly Search<void>[], deadline: number, show?: () => void): void {
  const running = new Set(searches);
  let shown = -Infinity;
  while (running.size > 0) {
    for (const search of running) {
      if (performance.now() > deadline) return;
      if (show && performance.now() - shown > PROGRESS_INTERVAL) {
        show();
        shown = performance.now();
      }
      if (search.next().done) running.delete(search);
    }
  }
}
