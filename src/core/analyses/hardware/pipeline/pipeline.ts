// The shortest period of a loop on pipelined units: quick schedules for an upper bound, then a proof for the periods
// below. Proofs come from exact search, or from the integer program while its numbers are within the solver's range.
import { firstIndexNear } from "../../../graph/integers";
import { refuseAbove } from "../../../model/limits";
import type { Model } from "../../../model/model";
import {
  isLate,
  millisecondsLeft,
  unlessInterrupted,
  unlessInterruptedAsync,
  withTimeLimit,
} from "../../../search/budget";
import type { RunContext } from "../../../search/progress";
import type { StopReason } from "../../../search/provenance";
import { solveMilp, type Verdict } from "../../../solvers/highs";
import { lpText } from "../../../solvers/lp-text";
import { isInSolverRange, SOLVER_RANGE } from "../../../solvers/milp-range";
import { platformOf } from "../platform";
import { bodyOf, deadlockOf } from "./body";
import { BranchAndBound } from "./branch-and-bound";
import { isValid } from "./check";
import { FewestWaiting } from "./fewest-waiting";
import { completed, fitsDoubles, type Network, networkOf } from "./network";
import { placeGreedily, placeInOrder, serialSchedule } from "./placing";
import { periodProgram } from "./program";
import { conflictsOf, countConflicts, isApproximated } from "./reduction";
import type { NoPipeline, Pipeline, PipelineOptions, PipelineResult } from "./result";
import { SearchState } from "./search-state";

export type { NoPipeline, Pipeline, PipelineOptions, PipelineResult };

/** Tries one period, and tells the state what it finds. False if the periods after it are not worth trying this way. */
type Test = (period: number) => boolean | Promise<boolean>;

const MOST_ACTORS = 3000;
const MOST_PAIRS = 50_000;
/** Greedy scheduling tries periods this share of the lower bound apart, so that large times cost it no more tries. */
const GREEDY_PRECISION = 1 / 2000;
/** What an exact search may spend before the other methods have their turn: about a tenth of a second. */
const FIRST_EFFORT = 500_000;
/** What it may spend after each period of a scan, which it can cut short. */
const EFFORT_PER_PERIOD = 100_000;
const MOST_PERIODS_SCANNED_IN_ORDER = 200;
/** Of the time left, what the solver gets where it can find schedules but prove nothing. */
const SHARE_WITHOUT_PROOFS = 1 / 3;

class PeriodSearch {
  private readonly state: SearchState;
  private readonly network: Network;
  private readonly question: PipelineOptions;
  private readonly isAuto: boolean;
  /** False if passes are merged, so that a search which finds nothing proves nothing. */
  private readonly isExact: boolean;
  private readonly isSmall: boolean;
  private tree?: BranchAndBound;
  /** Whether the solver has failed, or met numbers outside its range. Exact search then has the last word. */
  private isSolverInDoubt = false;

  constructor(state: SearchState) {
    const { network, question } = state;
    this.state = state;
    this.network = network;
    this.question = question;
    this.isAuto = question.method !== "ilp";
    this.isExact = !isApproximated(network, question.approximate);
    this.isSmall = countConflicts(network, question.approximate) <= MOST_PAIRS;
  }

  async run(): Promise<PipelineResult> {
    const { state, network, question } = this;
    const isInTime = await unlessInterruptedAsync(async () => {
      this.placeQuickly();
      if (this.isSmall) {
        await this.settlePeriod();
        await (question.minStored ? this.lessenStored() : this.solveBestPeriod());
      }
      return !isLate();
    });
    const stoppedBy = this.whyStopped(isInTime === true);
    const period = state.best?.schedule.period;
    if (period !== undefined && !state.program && this.isSmall && isInTime !== undefined)
      state.program = unlessInterrupted(() => ({ ...periodProgram(network, period, question).size, solved: false }));
    return state.result(stoppedBy);
  }

  private whyStopped(isInTime: boolean): StopReason | undefined {
    const { isPeriodSettled, isStoredSettled, best } = this.state;
    const isStandIn = !this.isAuto && best?.producedBy === "serial";
    if (isPeriodSettled && isStoredSettled && !isStandIn) return undefined;
    if (!isInTime) return "time-limit";
    return this.isSmall ? undefined : "size-limit";
  }

  private placeQuickly(): void {
    const { state, network } = this;
    const serial = serialSchedule(network.body);
    const stretched = { ...serial, period: Math.max(serial.period, state.firstOpen) };
    if (stretched.period <= state.lastOpen && isValid(network.body, stretched)) state.offer(stretched, "serial");
    if (!this.isAuto) return;
    const { firstOpen, lastOpen } = state;
    const spacing = Math.ceil(firstOpen * GREEDY_PRECISION);
    firstIndexNear(0, Math.ceil((lastOpen + 1 - firstOpen) / spacing), (index) => {
      const period = firstOpen + index * spacing;
      if ((state.best && isLate()) || (this.isSmall && !fitsDoubles(network, period))) return false;
      const quick = placeGreedily(network, period);
      if (quick) state.offer(quick, "greedy");
      return quick !== undefined;
    });
  }

  private async settlePeriod(): Promise<void> {
    const { state } = this;
    if (this.isAuto) {
      this.branchAndBound(FIRST_EFFORT);
      if (state.isMonotone) await this.bisect(this.tryOrders);
      else await this.scan(this.tryOrders, state.firstOpen + MOST_PERIODS_SCANNED_IN_ORDER);
    }
    // The period is a factor in its program, so the solver proves nothing of longer ones.
    const longestTrusted = SOLVER_RANGE.factor;
    await (state.isMonotone
      ? this.bisect(this.tryProgram, longestTrusted)
      : this.scan(this.tryProgram, longestTrusted));
    const isAllMergedTried = !this.isExact && !this.isSolverInDoubt && state.lastOpen <= longestTrusted;
    if (isAllMergedTried) return;
    await this.forShareOfTime(() => this.bisect(this.tryProgram, Infinity, longestTrusted + 1));
    this.branchAndBound(Infinity);
  }

  private isOpen(): boolean {
    return !this.state.isPeriodSettled && !this.tree?.isFinished && !isLate();
  }

  private async forShareOfTime(work: () => Promise<unknown>): Promise<void> {
    await withTimeLimit((SHARE_WITHOUT_PROOFS * millisecondsLeft()) / 1000, () => unlessInterruptedAsync(work));
  }

  private async scan(test: Test, last: number): Promise<void> {
    const { state } = this;
    for (let period = state.firstOpen; period <= Math.min(last, state.lastOpen) && this.isOpen(); ) {
      if (!(await test(period))) return;
      if (this.isAuto) this.branchAndBound(EFFORT_PER_PERIOD);
      period = Math.max(period + 1, state.firstOpen);
    }
  }

  /** The best schedule so far is often the best of all, so the period just below it is tested first. */
  private async bisect(test: Test, last = Infinity, first = 0): Promise<void> {
    const { state } = this;
    const high = (): number => Math.min(last, state.lastOpen);
    let low = Math.max(first, state.firstOpen);
    for (let period = high(); low <= high() && this.isOpen(); period = low + Math.floor((high() - low) / 2)) {
      await test(period);
      if (high() >= period) low = period + 1;
    }
  }

  private readonly tryOrders: Test = (period) => {
    const { state, network } = this;
    const outcome = fitsDoubles(network, period) ? placeInOrder(network, period) : "unknown";
    if (outcome === "infeasible") state.refute(period, period);
    else if (outcome === "unknown") state.leaveUndecided(period);
    else state.offer(outcome, "order-search");
    return outcome !== "unknown";
  };

  private readonly tryProgram: Test = async (period) => {
    const { status } = await this.solveProgram(period, false);
    if (status === "infeasible" && this.isExact) this.state.refute(period, period);
    else this.state.leaveUndecided(period);
    return status !== "stopped";
  };

  private async solveProgram(period: number, minStored: boolean): Promise<Verdict> {
    const { state, network, question } = this;
    const { milp, size, scheduleIn, startFrom } = periodProgram(network, period, { ...question, minStored });
    const known = minStored ? state.best : undefined;
    const onBound = (bound: number): void => {
      if (minStored && this.isExact) state.raiseStoredBound(bound);
    };
    const verdict: Verdict = fitsDoubles(network, period)
      ? await solveMilp(milp, {
          start: known && startFrom(known.schedule, known.waiting),
          onSolution: (values) => state.offer(scheduleIn(values), "ilp"),
          onBound,
        })
      : { status: "stopped", bound: -Infinity, stoppedBy: "solver-range" };
    const { status, bound, stoppedBy } = verdict;
    onBound(bound);
    if (status !== "stopped") state.programsSolved++;
    this.isSolverInDoubt ||= stoppedBy === "solver-failure" || stoppedBy === "solver-range";
    if (state.best?.schedule.period === period && minStored === Boolean(question.minStored))
      state.program = { ...size, solved: status !== "stopped", ...(stoppedBy && { stoppedBy }) };
    return verdict;
  }

  private branchAndBound(effort: number): void {
    const { state, network } = this;
    if (!this.isOpen()) return;
    this.tree ??= new BranchAndBound(network, conflictsOf(network, this.question.approximate), [
      state.firstOpen,
      state.lastOpen,
    ]);
    const { tree } = this;
    tree.keepBelow(state.lastOpen + 1);
    for (const end = tree.effort + effort; ; ) {
      if (this.isExact) state.refute(state.firstOpen, tree.lowerBound - 1);
      if (!this.isOpen() || tree.effort >= end) return;
      const decision = tree.step();
      if (decision) state.offer(completed(network, decision), "branch-and-bound");
    }
  }

  /** For `ilp`, where the search has not come by the period of the answer. */
  private async solveBestPeriod(): Promise<void> {
    const { best, program } = this.state;
    if (this.isAuto || !best || program || isLate()) return;
    const solve = (): Promise<Verdict> => this.solveProgram(best.schedule.period, false);
    await (best.schedule.period > SOLVER_RANGE.factor ? this.forShareOfTime(solve) : solve());
  }

  private async lessenStored(): Promise<void> {
    const { state, network } = this;
    if (!state.best || isLate() || (this.isAuto && state.isStoredSettled)) return;
    const { schedule } = state.best;
    const search = new FewestWaiting(network, conflictsOf(network, this.question.approximate), schedule);
    const searchExactly = (effort: number): void => {
      search.keepBelow(state.best?.waiting.length ?? Infinity);
      for (;;) {
        if (this.isExact) state.raiseStoredBound(search.lowerBound);
        if (search.isFinished || state.isStoredSettled || search.effort >= effort || isLate()) return;
        const found = search.step();
        if (found) state.offer(found, "branch-and-bound");
      }
    };
    if (this.isAuto) searchExactly(FIRST_EFFORT);
    if (this.isAuto && search.isFinished) return;
    const solve = (): Promise<Verdict> => this.solveProgram(schedule.period, true);
    const isTrusted = isInSolverRange(periodProgram(network, schedule.period, this.question).milp);
    await (isTrusted ? solve() : this.forShareOfTime(solve));
    if (this.isExact || !state.program?.solved) searchExactly(Infinity);
  }
}

export async function pipeline(
  model: Model,
  question: PipelineOptions = {},
  context: RunContext<PipelineResult> = {},
): Promise<PipelineResult> {
  const body = bodyOf(platformOf(model, question));
  refuseAbove(MOST_ACTORS, body.tasks.length, "The number of actors");
  return deadlockOf(body) ?? new PeriodSearch(new SearchState(networkOf(body), question, context)).run();
}

/** The program for the period found or asked for; failing both, for the shortest that is still open. */
export function pipelineLp(model: Model, result: Pipeline | NoPipeline): string {
  const { question } = result;
  const network = networkOf(bodyOf(platformOf(model, question)));
  refuseAbove(MOST_PAIRS, countConflicts(network, question.approximate), "The number of pairs that may share a unit");
  const period =
    result.status === "ok"
      ? Number(result.period)
      : (question.period ?? Math.min(result.lowerBound, question.maxPeriod ?? Infinity));
  return lpText(periodProgram(network, period, question).milp, `A schedule on pipelined units with period ${period}`);
}
