// The one table of analyses. The command line, the workers and the views all derive from it.
import * as z from "zod/mini";
import { Refusal } from "./model/errors";
import type { Model } from "./model/model";
import { choice, name, names, ratio, timeLimit, toggle, whole } from "./options";
import type { RunContext } from "./run-context";
import { compareBuffers } from "./storage/compare";
import { fpgaBuffers } from "./storage/fpga/fpga-buffers";
import { FPGA_METHODS } from "./storage/fpga/two-actor-model";
import { minBuffers } from "./storage/min-buffers/min-buffers";
import { pareto } from "./storage/pareto/pareto";
import { advice } from "./throughput/advice";
import { execution } from "./throughput/execution";
import { latency } from "./throughput/latency";
import { sensitivity } from "./throughput/sensitivity";
import { throughput } from "./throughput/throughput";

export interface Analysis<Options, Result> {
  readonly question: string;
  readonly options: Readonly<Record<string, z.core.$ZodType>>;
  /** Checks the options, and turns their time limit into the deadline. */
  run(model: Model, options: Options, context?: RunContext<Result>): Result;
}

function analysis<Shape extends z.core.$ZodShape, Result>(
  question: string,
  shape: Shape,
  run: (model: Model, options: z.output<z.ZodMiniObject<Shape>>, context: RunContext<Result>) => Result,
): Analysis<z.input<z.ZodMiniObject<Shape>>, Result> {
  return {
    question,
    options: shape,
    run: (model, given, context = {}) => {
      const parsed = z.object(shape).safeParse(given);
      if (!parsed.success) {
        const [{ path, message }] = parsed.error.issues;
        const words = String(path[0]).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
        throw new Refusal("invalid-option", `The option ${words} must be ${message}.`);
      }
      const seconds: unknown = Reflect.get(parsed.data, "timeLimit");
      const deadline = typeof seconds === "number" ? performance.now() + 1000 * seconds : undefined;
      return run(model, parsed.data, { deadline, ...context });
    },
  };
}

const TABLE = {
  throughput: analysis(
    "How fast can this graph run, and what holds it back?",
    { method: choice(["constraint-graph", "state-space"], "how to find the period") },
    throughput,
  ),
  advice: analysis(
    "Which single changes shorten the period most?",
    { timeLimit },
    (model, _, context: RunContext<ReturnType<typeof advice>>) => advice(model, context),
  ),
  sensitivity: analysis(
    "How much slack has each actor, and what would one more token or slot bring?",
    { actors: names("ACTOR", "rate only these actors"), channels: names("CHANNEL", "rate only these channels") },
    sensitivity,
  ),
  latency: analysis(
    "How long does an iteration take from one actor to another?",
    { from: name("ACTOR", "where the iteration starts"), to: name("ACTOR", "where it ends") },
    latency,
  ),
  execution: analysis(
    "When does each firing start, if all start as early as they can?",
    { iterations: whole(1, "run at least this many iterations") },
    execution,
  ),
  pareto: analysis(
    "What does throughput cost in storage?",
    {
      period: ratio("P", "only the least point with this period or a shorter one"),
      maxSize: whole(0, "leave out larger points"),
      tolerance: ratio("FRACTION", "skip points that raise the throughput by less, such as 0.01"),
      lock: names("CHANNEL", "keep the file's capacity on these channels"),
      weighted: toggle("switch", "count each slot as its channel's token size"),
      timeLimit,
    },
    pareto,
  ),
  "min-buffers": analysis(
    "How small can the channels be before the graph deadlocks?",
    {
      method: choice(["exact", "grape"], "a search with proof, or the GRAPE rule"),
      within: whole(0, "only decide whether this total is enough"),
      decomposition: toggle("off", "do not cut the graph at its bridges"),
      quickBound: toggle("off", "do not bound channels by the quick first schedule"),
      heavyEdges: toggle("off", "do not bound heavy channels"),
      regularEdges: toggle("off", "do not fix regular heavy channels at their least size"),
      ringBranching: toggle("off", "branch on every full channel, not on one ring of them"),
      timeLimit,
    },
    minBuffers,
  ),
  "fpga-buffers": analysis(
    "Which FIFO sizes, by formula, keep the busiest actor of a tree working?",
    { method: choice(FPGA_METHODS, "which formula") },
    fpgaBuffers,
  ),
  "compare-buffers": analysis(
    "What size and period does each sizing method give, counted as the trade-off curve does?",
    { weighted: toggle("switch", "count each slot as its channel's token size"), timeLimit },
    compareBuffers,
  ),
};

export type AnalysisName = keyof typeof TABLE;
export type OptionsOf<Name extends AnalysisName> = Parameters<(typeof TABLE)[Name]["run"]>[1];
export type ResultOf<Name extends AnalysisName> = ReturnType<(typeof TABLE)[Name]["run"]>;

export const ANALYSES: { readonly [Name in AnalysisName]: Analysis<OptionsOf<Name>, ResultOf<Name>> } = TABLE;
