// The selection problem in coarser units, for times and prices beyond the solver's range. Everything is rounded in the
// selection's favour: a valid selection stays valid, and costs no more than its true cost over `costStep`.
import { groupIndices } from "../../../graph/integers";
import { largest } from "../../../graph/lists";
import { fraction } from "../../../model/ratio";
import { coarseUnit, isInSolverRange, SOLVER_RANGE } from "../../../solvers/milp-range";
import { spendable } from "./budgets";
import type { SynthesisProblem } from "./problem";
import { type BaseProgram, selectionProgram } from "./selection-program";
import { horizonOf } from "./windows";

/** A selection needs no deadline beyond the horizon, and no period beyond the deadline. */
function withNearLimits(problem: SynthesisProblem): SynthesisProblem {
  const deadline = Math.min(problem.deadline, horizonOf(problem));
  return { ...problem, deadline, period: Math.min(problem.period, deadline) };
}

/** A moment keeps its stage, and its offset in the stage is rounded down. `step` is at most the period. */
export function withCoarseTimes(given: SynthesisProblem, step: number): SynthesisProblem {
  const problem = withNearLimits(given);
  const period = Math.floor(problem.period / step);
  const moment = (time: number): number =>
    Math.floor(time / problem.period) * period + Math.floor((time % problem.period) / step);
  const deadline = moment(problem.deadline);
  /** Each rounding of the times that a limit spans can take one more step from it. */
  const span = (limit: number, roundings: number): number =>
    Math.min(deadline, moment(limit) + (step > 1 ? roundings : 0));
  const coarse = <Option extends { readonly time: number }>(option: Option): Option => ({
    ...option,
    time: option.time > problem.period ? period + 1 : Math.floor(option.time / step),
  });
  const outputs = groupIndices(problem.candidates.length, problem.channels, ({ from }) => from);
  return {
    ...problem,
    period,
    deadline,
    candidates: problem.candidates.map((implementations) => implementations.map(coarse)),
    transfers: problem.transfers.map((own) => own.map(coarse)),
    channels: problem.channels.map((channel) => ({
      ...channel,
      tokens: Math.min(channel.tokens, Math.floor(deadline / period) + 1),
    })),
    deadlines: problem.deadlines.map((limit) => ({
      ...limit,
      within: span(limit.within, 2 + outputs[limit.from].length),
    })),
    budgets: problem.budgets.map((budget) => fraction(span(spendable(budget), 1))),
  };
}

function withCoarseCosts(problem: SynthesisProblem, step: number): SynthesisProblem {
  const coarse = (cost: number): number => Math.floor(cost / step);
  return {
    ...problem,
    candidates: problem.candidates.map((implementations) =>
      implementations.map((implementation) => ({ ...implementation, cost: 0, price: coarse(implementation.price) })),
    ),
    transfers: problem.transfers.map((own) => own.map((transfer) => ({ ...transfer, cost: coarse(transfer.cost) }))),
    links: problem.links.map((link) => ({ ...link, cost: coarse(link.cost), portCost: coarse(link.portCost) })),
  };
}

export interface TrustedProgram {
  readonly program: BaseProgram;
  /** What one unit of its objective stands for. */
  readonly costStep: number;
}

/** The selection program in units that bring it within the solver's range, if there are any. */
export function trustedSelectionProgram(problem: SynthesisProblem): TrustedProgram | undefined {
  const plain = selectionProgram(problem);
  if (isInSolverRange(plain.milp)) return { program: plain, costStep: 1 };

  const { period, deadline } = withNearLimits(problem);
  const [implementations, transfers] = [problem.candidates.flat(), problem.transfers.flat()];
  const times = [...implementations, ...transfers].map(({ time }) => time);
  const costs = [
    ...implementations.map(({ price }) => price),
    ...transfers.map(({ cost }) => cost),
    ...problem.links.flatMap(({ cost, portCost }) => [cost, portCost]),
  ];
  // Half the range leaves room for the sums that the rows hold.
  const leastTimeStep = 2 * Math.max(period / SOLVER_RANGE.factor, deadline / SOLVER_RANGE.bound);
  for (let timeStep = Math.min(period, coarseUnit(times, leastTimeStep)); timeStep <= period; timeStep *= 2) {
    const timed = withCoarseTimes(problem, timeStep);
    if (!isInSolverRange(selectionProgram(withCoarseCosts(timed, Infinity)).milp)) continue;
    for (let costStep = coarseUnit(costs, largest(costs) / SOLVER_RANGE.factor); ; costStep *= 2) {
      const program = selectionProgram(withCoarseCosts(timed, costStep));
      if (isInSolverRange(program.milp)) return { program, costStep };
    }
  }
  return undefined;
}
