// Lower bounds on the period of any design.
import { sum } from "../../../graph/integers";
import { confirm } from "../../../model/errors";
import { type Fraction, fraction } from "../../../model/ratio";
import type { Firings } from "./firings";
import { rateOrders } from "./orders";
import type { BindProblem } from "./problem";

/** The period, in ticks, if every actor had a core to itself, with the least time for each phase that any core offers. */
export function periodWithOwnCores(problem: BindProblem, firings: Firings): Fraction {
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
