// The shortest period of a loop on pipelined units: quick schedules for an upper bound, then a proof for each period below.
import { firstIndexNear } from "../../graph/integers";
import { confirm } from "../../model/errors";
import { refuseAbove } from "../../model/limits";
import { type ById, byId, type Model } from "../../model/model";
import type { Ratio } from "../../model/ratio";
import { reporter } from "../../progress";
import { isLate, type RunContext } from "../../run-context";
import { solveMilp } from "../../solvers/highs";
import { lpText } from "../../solvers/lp-text";
import type { Fault } from "../../throughput/faults";
import { type PlatformOptions, platformOf } from "../platform";
import type { Unanswered } from "../search";
import { bodyOf, deadlockOf, defaultMaxPeriod, type Placement, type Timetable } from "./body";
import { isValid, waitingChannels } from "./check";
import { type Bounds, boundsOf, type Network, networkOf } from "./network";
import { placeGreedily, placeInOrder, serialTimetable } from "./placing";
import { type ProgramOptions, type ProgramSize, periodProgram } from "./program";
import { countConflicts, isApproximated } from "./reduction";

export interface PipelineOptions extends PlatformOptions, ProgramOptions {
  readonly period?: number;
  readonly maxPeriod?: number;
}

/** Periods `from` … `to`, which all ended alike. */
export interface Trial {
  readonly from: number;
  readonly to: number;
  readonly outcome: "feasible" | "infeasible" | "unknown";
}

interface Findings {
  readonly cycleBound: number;
  readonly loadBound: number;
  /** Every shorter period is proved infeasible. */
  readonly lowerBound: number;
  readonly tried: readonly Trial[];
}

export interface Pipeline extends Findings {
  readonly status: "ok";
  readonly optimal: boolean;
  readonly period: Ratio;
  readonly stored: number;
  /** With `minStored`, a proved bound on `stored` at this period. */
  readonly storedBound?: number;
  readonly waiting: readonly string[];
  readonly steps: ById<number>;
  readonly schedule: ById<Placement>;
  /** Of the program for this period. */
  readonly program?: ProgramSize;
  readonly question: PipelineOptions;
}

export type NoPipeline = Unanswered<PipelineOptions> & Findings;
export type PipelineResult = Pipeline | NoPipeline | Fault;

/** True if the period is proved infeasible. A schedule that it finds instead is offered on the way. */
type Test = (period: number) => boolean | Promise<boolean>;

const MOST_ACTORS = 3000;
const MOST_PAIRS = 50_000;

class PeriodSearch {
  private best?: Timetable;
  private storedBound = 0;
  private program?: ProgramSize;
  private lowerBound: number;
  private readonly outcomes = new Map<number, Trial["outcome"]>();
  private readonly bounds: Bounds;
  /** The periods allowed, as far as the bounds leave them open. */
  private readonly shortest: number;
  private readonly longest: number;
  private readonly isExact: boolean;
  private readonly isSmall: boolean;
  private readonly network: Network;
  private readonly question: PipelineOptions;
  private readonly context: RunContext<PipelineResult>;
  private readonly report: (isBetter: boolean) => void;

  constructor(network: Network, question: PipelineOptions, context: RunContext<PipelineResult>) {
    const { period, maxPeriod, approximate } = question;
    this.network = network;
    this.question = question;
    this.context = context;
    this.longest = Math.min(period ?? maxPeriod ?? defaultMaxPeriod(network.body), maxPeriod ?? Infinity);
    this.bounds = boundsOf(network, this.longest);
    this.lowerBound = Math.max(this.bounds.cycle, this.bounds.load);
    this.shortest = Math.max(this.lowerBound, period ?? 1);
    this.isExact = !isApproximated(network, approximate);
    this.isSmall = countConflicts(network, approximate) <= MOST_PAIRS;
    this.report = reporter(context, () => this.result());
  }

  async run(): Promise<PipelineResult> {
    const { network, question, context } = this;
    const { body } = network;
    const serial = serialTimetable(body);
    const stretched = { ...serial, period: Math.max(serial.period, this.shortest) };
    if (stretched.period <= this.longest && isValid(body, stretched)) this.offer(stretched);
    firstIndexNear(this.shortest, this.firstKnown(), (period) => {
      const quick = this.best && isLate(context) ? undefined : placeGreedily(network, period, context);
      if (quick) this.offer(quick);
      return quick !== undefined;
    });
    if (!this.isSmall) return this.result();

    // With fixed channels or loops a period can fail although a shorter one works.
    const isMonotone = body.loops.length === 0 && !body.dependences.some(({ isFixed }) => isFixed);
    for (const isInfeasible of [this.failsInOrder, this.failsInProgram])
      await (isMonotone ? this.bisect(isInfeasible) : this.scan(isInfeasible));
    if (this.best && question.minStored) await this.lessenStored(this.best);
    else if (this.best) this.program = periodProgram(network, this.best.period, question).size;
    return this.result();
  }

  private firstKnown(): number {
    return this.best?.period ?? this.longest + 1;
  }

  private async scan(isInfeasible: Test): Promise<void> {
    for (
      let period = Math.max(this.shortest, this.lowerBound);
      period < this.firstKnown() && !isLate(this.context);
      period++
    ) {
      const isRefuted = await this.refutes(period, isInfeasible);
      if (isRefuted && period === this.lowerBound) this.lowerBound++;
      // The search of orders is a shortcut, not worth a long row of undecided periods.
      if (!isRefuted && isInfeasible === this.failsInOrder) return;
    }
  }

  /** The best schedule so far is often the best of all, so the period just below it is tested first. */
  private async bisect(isInfeasible: Test): Promise<void> {
    let low = Math.max(this.shortest, this.lowerBound);
    for (
      let period = this.firstKnown() - 1;
      low < this.firstKnown() && !isLate(this.context);
      period = Math.floor((low + this.firstKnown() - 1) / 2)
    ) {
      if (await this.refutes(period, isInfeasible)) this.lowerBound = period + 1;
      if (this.firstKnown() > period) low = period + 1;
    }
  }

  private readonly failsInOrder: Test = (period) => {
    const outcome = placeInOrder(this.network, period, this.context);
    if (typeof outcome !== "string") this.offer(outcome);
    return outcome === "infeasible";
  };

  private readonly failsInProgram: Test = async (period) => {
    const { milp, timetableIn } = periodProgram(this.network, period, { approximate: this.question.approximate });
    const onSolution = (values: Float64Array): void => this.offer(timetableIn(values));
    return (
      (await solveMilp(milp, { deadline: this.context.deadline, onSolution })).status === "infeasible" && this.isExact
    );
  };

  private async refutes(period: number, isInfeasible: Test): Promise<boolean> {
    if (this.outcomes.get(period) === "infeasible") return true;
    const isRefuted = await isInfeasible(period);
    if (this.best?.period !== period) this.outcomes.set(period, isRefuted ? "infeasible" : "unknown");
    this.report(false);
    return isRefuted;
  }

  private async lessenStored(known: Timetable): Promise<void> {
    const { milp, size, timetableIn, startFrom } = periodProgram(this.network, known.period, this.question);
    const waiting = waitingChannels(this.network.body, known);
    const onBound = (bound: number): void => {
      if (this.isExact) this.storedBound = Math.max(this.storedBound, bound);
      this.report(false);
    };
    this.program = size;
    if (waiting.length === 0) return;
    const onSolution = (values: Float64Array): void => this.offer(timetableIn(values));
    onBound(
      (
        await solveMilp(milp, {
          deadline: this.context.deadline,
          start: startFrom(known, waiting),
          onSolution,
          onBound,
        })
      ).bound,
    );
  }

  private offer(timetable: Timetable): void {
    const { best } = this;
    const { body } = this.network;
    confirm(isValid(body, timetable), "the schedule keeps every dependence and holds no unit twice");
    const stored = (one: Timetable): number => waitingChannels(body, one).length;
    if (best && (timetable.period - best.period || stored(timetable) - stored(best)) >= 0) return;
    this.outcomes.set(timetable.period, "feasible");
    this.best = timetable;
    this.report(true);
  }

  private trials(): Trial[] {
    const trials: Trial[] = [];
    for (const [period, outcome] of [...this.outcomes].toSorted(([one], [other]) => one - other)) {
      const last = trials.at(-1);
      if (last?.outcome === outcome && last.to === period - 1) trials[trials.length - 1] = { ...last, to: period };
      else trials.push({ from: period, to: period, outcome });
    }
    return trials;
  }

  private result(): PipelineResult {
    const { best, question, lowerBound, storedBound, program } = this;
    const { body } = this.network;
    const findings = {
      cycleBound: this.bounds.cycle,
      loadBound: this.bounds.load,
      lowerBound,
      tried: this.trials(),
      question,
    };
    if (!best) {
      const isAskedRefuted = question.period !== undefined && this.outcomes.get(question.period) === "infeasible";
      const isRefuted = isAskedRefuted || Math.max(lowerBound, this.shortest) > this.longest;
      return { status: isRefuted ? "infeasible" : "unknown", optimal: false, ...findings };
    }
    const waiting = waitingChannels(body, best).map((channel) => body.model.channels[channel].id);
    return {
      status: "ok",
      optimal:
        (question.period !== undefined || best.period === lowerBound) &&
        (!question.minStored || waiting.length === storedBound),
      period: String(best.period),
      stored: waiting.length,
      ...(question.minStored && { storedBound }),
      waiting,
      steps: byId(body.loops, (loop) => best.steps[loop]),
      schedule: byId(body.tasks, (actor) => best.placements[actor]),
      program,
      ...findings,
    };
  }
}

export async function pipeline(
  model: Model,
  question: PipelineOptions = {},
  context: RunContext<PipelineResult> = {},
): Promise<PipelineResult> {
  const body = bodyOf(platformOf(model, question));
  refuseAbove(MOST_ACTORS, body.tasks.length, "The number of actors");
  return deadlockOf(body) ?? new PeriodSearch(networkOf(body), question, context).run();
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
