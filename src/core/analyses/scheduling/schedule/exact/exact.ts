// The exact method, this project's own. It narrows the gap between the best chart so far (the incumbent) and a lower
// bound. For each value tried, a local search looks for a chart while two other searches look for a proof that there is
// none. Whatever fits P processors at one period also fits more processors, and any longer period, so refuting one
// value refutes all below it.
import { isLate, unlessInterrupted } from "../../../../search/budget";
import { scheduleByContraction } from "../contraction/contraction";
import { scheduleByCutoff } from "../cutoff/planning";
import { listSchedule, type TaskSlot } from "../../list-schedule";
import { FixedPeriodProblem } from "../../problem";
import { type Chart, type TaskPlacement, processorsOf, type TaskGraph } from "../../tasks";
import { refuteByColumns } from "./column-search";
import { searchOrders } from "./order-search";
import { repair } from "./repair-search";
import type { SteppedSearch } from "./search";
import { tighten } from "./tighten";

/** On larger graphs the published heuristics cost more than they give the search. */
const MOST_TASKS_FOR_HEURISTICS = 100;

/** The best chart so far, and a lower bound. Searches update both in place; the answer is proved when they meet. */
export interface Incumbent {
  best: Chart;
  bound: number;
}

type Verdict = TaskPlacement | "refuted";

/** Three searches take turns, until one finds a chart or a proof. */
function* decide(problem: FixedPeriodProblem, processors: number, seed: TaskPlacement): SteppedSearch<Verdict> {
  if (processorsOf(seed) <= processors) return seed;
  const searches = new Set<SteppedSearch<TaskSlot[] | "refuted" | undefined>>([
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
  incumbent: Incumbent,
  valueOf: (chart: TaskPlacement) => number,
  attempt: (value: number) => SteppedSearch<Verdict>,
  most = Infinity,
): SteppedSearch<void> {
  let attempts = new Map<number, SteppedSearch<Verdict>>();
  for (;;) {
    const [low, high] = [incumbent.bound, Math.min(most, valueOf(incumbent.best) - 1)];
    if (low > high) return;
    const values = [low, Math.floor((low + high) / 2), high];
    const earlier = attempts;
    attempts = new Map(values.map((value) => [value, earlier.get(value) ?? attempt(value)]));
    for (const [value, search] of attempts) {
      if (value < incumbent.bound || value >= valueOf(incumbent.best)) continue;
      const step = search.next();
      if (!step.done) continue;
      if (step.value === "refuted") incumbent.bound = value + 1;
      else incumbent.best = { ...step.value, producedBy: "exact" };
    }
    yield;
  }
}

/** Ends early once the bound passes `most`. */
export function* fewestProcessors(
  problem: FixedPeriodProblem,
  incumbent: Incumbent,
  most: number,
): SteppedSearch<void> {
  for (const heuristic of problem.times.length > MOST_TASKS_FOR_HEURISTICS
    ? []
    : [scheduleByCutoff, scheduleByContraction]) {
    if (processorsOf(incumbent.best) <= incumbent.bound) return;
    const chart = heuristic(problem);
    const { period, starts, rows, producedBy } = chart;
    if (processorsOf(chart) < processorsOf(incumbent.best)) incumbent.best = { period, starts, rows, producedBy };
    yield;
  }
  yield* closeGap(incumbent, processorsOf, (processors) => decide(problem, processors, incumbent.best), most);
}

export function* shortestPeriod(graph: TaskGraph, processors: number, incumbent: Incumbent): SteppedSearch<void> {
  function* attempt(period: number): SteppedSearch<Verdict> {
    const problem = new FixedPeriodProblem(graph, period);
    const verdict = yield* decide(problem, processors, listSchedule(problem, processors));
    return verdict === "refuted" ? verdict : tighten(graph, verdict);
  }
  const tightened = incumbent.best.period > incumbent.bound ? tighten(graph, incumbent.best) : incumbent.best;
  if (tightened.period < incumbent.best.period) incumbent.best = { ...tightened, producedBy: "exact" };
  yield* closeGap(incumbent, ({ period }) => period, attempt);
}

/** Lets the searches take turns until all end or time runs out. `report` is told whether a chart has improved. */
export function runSearches(
  searches: readonly SteppedSearch<void>[],
  incumbents: readonly Incumbent[],
  report: (isBetter: boolean) => void,
): void {
  const running = new Set(searches);
  unlessInterrupted(() => {
    while (running.size > 0) {
      const before = incumbents.map(({ best }) => best);
      for (const search of running) {
        if (isLate()) return;
        if (search.next().done) running.delete(search);
      }
      report(incumbents.some(({ best }, index) => best !== before[index]));
    }
  });
}
