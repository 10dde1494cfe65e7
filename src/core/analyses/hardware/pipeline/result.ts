// What `pipeline` is asked, and what it answers.
import type { ById } from "../../../model/model";
import type { Ratio } from "../../../model/ratio";
import type { Provenance, StopReason } from "../../../search/provenance";
import type { Fault } from "../../../graph/faults";
import type { PlatformOptions } from "../platform";
import type { Unanswered } from "../unanswered";
import type { Placement } from "./body";
import type { ProgramOptions, ProgramSize } from "./program";

/** `ilp` is the paper's method: an integer program for each period that is tried. */
export const PIPELINE_METHODS = ["auto", "ilp"] as const;
export type PipelineMethod = (typeof PIPELINE_METHODS)[number];
export type PipelineProducer = "serial" | "greedy" | "branch-and-bound" | "order-search" | "ilp";

export interface PipelineOptions extends PlatformOptions, ProgramOptions {
  readonly method?: PipelineMethod;
  readonly period?: number;
  readonly maxPeriod?: number;
}

/** Periods `from` … `to`, which all ended alike. */
export interface Trial {
  readonly from: number;
  readonly to: number;
  readonly outcome: "feasible" | "infeasible" | "unknown";
}

export interface ProgramReport extends ProgramSize {
  /** Whether the solver took this very program to an end that counts. Otherwise it was only built, or was cut short. */
  readonly solved: boolean;
  /** Why not, if the solver was asked. */
  readonly stoppedBy?: StopReason;
}

interface Findings extends Provenance<PipelineProducer> {
  readonly cycleBound: number;
  readonly loadBound: number;
  /** Every shorter period is proved infeasible. */
  readonly lowerBound: number;
  readonly tried: readonly Trial[];
  /** The integer programs that were solved or refuted, over all periods. */
  readonly programsSolved: number;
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
  readonly program?: ProgramReport;
  readonly question: PipelineOptions;
}

export type NoPipeline = Unanswered<PipelineOptions> & Findings;
export type PipelineResult = Pipeline | NoPipeline | Fault;
