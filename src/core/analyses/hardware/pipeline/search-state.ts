// What the search for a schedule knows so far: its best checked schedule, and what is proved of the periods below.
import { confirm } from "../../../model/errors";
import { byId } from "../../../model/model";
import { type RunContext, reporter } from "../../../search/progress";
import { provenance, type StopReason } from "../../../search/provenance";
import { defaultMaxPeriod, type ModuloSchedule } from "./body";
import { isValid, waitingChannels } from "./check";
import { type Bounds, boundsOf, type Network, refuseInexact } from "./network";
import type { PipelineOptions, PipelineProducer, PipelineResult, ProgramReport, Trial } from "./result";

interface Answer {
  readonly schedule: ModuloSchedule;
  readonly waiting: readonly number[];
  readonly producedBy: PipelineProducer;
}

/** Sorted ranges, in which `trial` replaces what they said of its periods. */
function withTrial(trials: readonly Trial[], trial: Trial): Trial[] {
  const before = trials.map((one) => ({ ...one, to: Math.min(one.to, trial.from - 1) }));
  const after = trials.map((one) => ({ ...one, from: Math.max(one.from, trial.to + 1) }));
  const merged: Trial[] = [];
  for (const one of [...before, trial, ...after].filter(({ from, to }) => from <= to)) {
    const last = merged.at(-1);
    if (last?.outcome === one.outcome && last.to === one.from - 1) merged[merged.length - 1] = { ...last, to: one.to };
    else merged.push(one);
  }
  return merged;
}

export class SearchState {
  readonly network: Network;
  readonly question: PipelineOptions;
  /** With fixed channels or loops, a period can fail although a shorter one works. */
  readonly isMonotone: boolean;
  best?: Answer;
  /** The shortest of the allowed periods that is not ruled out. */
  firstOpen: number;
  storedBound = 0;
  program?: ProgramReport;
  programsSolved = 0;
  private lowerBound: number;
  private tried: Trial[] = [];
  private readonly bounds: Bounds;
  private readonly longest: number;
  private readonly report: (isBetter?: boolean) => void;

  constructor(network: Network, question: PipelineOptions, context: RunContext<PipelineResult>) {
    const { body } = network;
    const { period, maxPeriod } = question;
    this.network = network;
    this.question = question;
    this.isMonotone = body.loops.length === 0 && !body.dependences.some(({ isFixed }) => isFixed);
    this.longest = Math.min(period ?? maxPeriod ?? defaultMaxPeriod(body), maxPeriod ?? Infinity);
    this.bounds = boundsOf(network, this.longest);
    this.lowerBound = Math.max(this.bounds.cycle, this.bounds.load);
    this.firstOpen = Math.max(this.lowerBound, period ?? 1);
    this.report = reporter(context, () => this.result());
  }

  /** The longest of the allowed periods that would be an improvement. */
  get lastOpen(): number {
    return this.best ? this.best.schedule.period - 1 : this.longest;
  }

  get isPeriodSettled(): boolean {
    return this.firstOpen > this.lastOpen;
  }

  get isStoredSettled(): boolean {
    return !this.question.minStored || !this.best || this.best.waiting.length === this.storedBound;
  }

  /** Takes a proof that no period in this range has a schedule. */
  refute(from: number, to: number): void {
    if (from > to) return;
    if (this.isMonotone || from <= this.lowerBound) this.lowerBound = Math.max(this.lowerBound, to + 1);
    if (this.isMonotone || from <= this.firstOpen) this.firstOpen = Math.max(this.firstOpen, to + 1);
    this.note({ from, to, outcome: "infeasible" });
  }

  leaveUndecided(period: number): void {
    if (period <= this.lastOpen) this.note({ from: period, to: period, outcome: "unknown" });
  }

  raiseStoredBound(bound: number): void {
    // A bound above a checked schedule can only be the solver's error.
    if (bound <= this.storedBound || bound > (this.best?.waiting.length ?? 0)) return;
    this.storedBound = bound;
    this.report();
  }

  offer(schedule: ModuloSchedule, producedBy: PipelineProducer): void {
    const { best, network, question } = this;
    const { period } = schedule;
    const isSound = isValid(network.body, schedule);
    if (!isSound) refuseInexact(network, period);
    confirm(isSound, "the schedule keeps every dependence and holds no unit twice");
    const waiting = waitingChannels(network.body, schedule);
    if (best) {
      // Whoever asks for the program wants its schedule, not the serial one that only bounds the search.
      const isAskedFor = question.method === producedBy && best.producedBy === "serial";
      const saved = best.waiting.length - waiting.length;
      const isPreferred = isAskedFor ? saved >= 0 || !question.minStored : saved > 0;
      if (period === best.schedule.period ? !isPreferred : period > best.schedule.period) return;
    }
    if (period !== best?.schedule.period) this.program = undefined;
    this.best = { schedule, waiting, producedBy };
    this.note({ from: period, to: period, outcome: "feasible" }, true);
  }

  private note(trial: Trial, isBetter = false): void {
    this.tried = withTrial(this.tried, trial);
    this.report(isBetter);
  }

  result(stoppedBy?: StopReason): PipelineResult {
    const { best, question, lowerBound, storedBound, program, programsSolved, tried } = this;
    const { body } = this.network;
    const findings = {
      cycleBound: this.bounds.cycle,
      loadBound: this.bounds.load,
      lowerBound,
      tried,
      programsSolved,
      ...provenance<PipelineProducer>(best?.producedBy ?? "none", stoppedBy),
      question,
    };
    if (!best) return { status: this.isPeriodSettled ? "infeasible" : "unknown", optimal: false, ...findings };
    const { period, steps, placements } = best.schedule;
    return {
      status: "ok",
      optimal: this.isPeriodSettled && this.isStoredSettled,
      period: String(period),
      stored: best.waiting.length,
      ...(question.minStored && { storedBound }),
      waiting: best.waiting.map((channel) => body.model.channels[channel].id),
      steps: byId(body.loops, (loop) => steps[loop]),
      schedule: byId(body.tasks, (actor) => placements[actor]),
      program,
      ...findings,
    };
  }
}
