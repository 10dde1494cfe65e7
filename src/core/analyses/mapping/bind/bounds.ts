// A lower bound on the period of any design: the least load that the busiest core can have, or the graph's own period.
import { sum } from "../../../graph/integers";
import { confirm } from "../../../model/errors";
import { type Fraction, fraction } from "../../../model/ratio";
import { balance, evenedOut, longestFirst, simpleLoadBound } from "./balance";
import { type Demands, demandsOf } from "./core-loads";
import type { Firings } from "./firings";
import { rateOrders } from "./orders";
import type { Binding, BindProblem } from "./problem";

/** The period, in ticks, if every actor had a core to itself, with the least time for each phase that any core offers. */
function periodWithOwnCores(problem: BindProblem, firings: Firings): Fraction {
  const { counts, phases, paces } = problem;
  const fastest = problem.times.map((byCore, actor) => {
    const offers = [...new Set(byCore)].filter((ticks) => ticks !== undefined);
    return Array.from({ length: phases[actor] }, (_, phase) =>
      Math.min(...offers.map((ticks) => ticks[phase % ticks.length])),
    );
  });
  if (!firings.hasCycles) {
    const loads = fastest.map((ticks, actor) => sum(ticks) * (counts[actor] / phases[actor]));
    return fraction(loads.reduce((most, load) => Math.max(most, load), 0));
  }
  const binding = [...counts.keys()];
  const times = fastest.map((ticks, actor) => Object.assign<number[][], object>([], { [actor]: ticks }));
  const orders = { binding, sequence: firings.actorOf.map((_, firing) => firing), stage: firings.actorOf.map(() => 0) };
  const rating = rateOrders(firings, orders, firings.feedback, { clock: { times, paces } });
  confirm(rating !== undefined, "a live graph has a period");
  return rating.period;
}

/** Steps for each question about the loads. */
const BALANCING_EFFORT = { quick: 5000, full: 200_000 };

export interface PeriodBound {
  /** In ticks. */
  readonly bound: Fraction;
  /** The best balanced binding that was found on the way. */
  readonly binding: Binding;
}

const demandsIn = (problem: BindProblem): Demands => demandsOf(problem, Math.max(1, problem.cores.length));

/** Without any search. */
export function firstBound(problem: BindProblem): PeriodBound {
  const demands = demandsIn(problem);
  const bound = problem.paces.reduce(
    (most, pace, actor) => Math.max(most, pace * problem.counts[actor]),
    simpleLoadBound(demands),
  );
  return { bound: fraction(bound), binding: evenedOut(demands, longestFirst(demands), bound) };
}

export function sharpened(problem: BindProblem, firings: Firings, first: PeriodBound, isQuick = false): PeriodBound {
  const cycles = periodWithOwnCores(problem, firings);
  const start = { binding: first.binding, bound: Number(first.bound.n) };
  const effort = BALANCING_EFFORT[isQuick ? "quick" : "full"];
  const { binding, bound } = balance(demandsIn(problem), start, Number(cycles.n / cycles.d), effort);
  return { binding, bound: cycles.gt(fraction(bound)) ? cycles : fraction(bound) };
}
