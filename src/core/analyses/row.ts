import * as z from "zod/mini";
import { Refusal } from "../model/errors";
import type { Model } from "../model/model";
import { optionalTimeLimit, timeLimit } from "./options";
import type { RunContext } from "../search/progress";
import { OutOfTime, withTimeLimit } from "../search/budget";
import { NO_ANSWER, type NoAnswer } from "../search/provenance";

export interface Analysis<Options, Result> {
  readonly question: string;
  readonly options: Readonly<Record<string, z.core.$ZodType>>;
  /** A search has a best answer so far, and says who produced it. */
  readonly isSearch: boolean;
  /** Checks the options, and runs under their time limit. */
  readonly run: (model: Model, options: Options, context?: RunContext<Result>) => Promise<Result>;
}

type Compute<Shape extends z.core.$ZodShape, Result> = (
  model: Model,
  options: z.output<z.ZodMiniObject<Shape>>,
  context: RunContext<Result>,
) => Result | Promise<Result>;
type OptionsIn<Shape extends z.core.$ZodShape> = z.input<
  z.ZodMiniObject<Shape & { timeLimit: typeof optionalTimeLimit }>
>;

class NoAnswerInTime extends Refusal {
  constructor(seconds: number) {
    super("too-large", `There was no answer within the time limit of ${seconds} s. Allow more time (--time-limit).`);
  }
}

/** Analyses share the thread's one budget, so those that a script starts together run one after the other. */
let lastRun: Promise<unknown> = Promise.resolve();

function define<Shape extends z.core.$ZodShape, Result>(
  question: string,
  shape: Shape,
  compute: Compute<Shape, Result>,
  isSearch: boolean,
): Analysis<OptionsIn<Shape>, Result> {
  const options = { ...shape, timeLimit: shape.timeLimit ?? (isSearch ? timeLimit : optionalTimeLimit) };
  const runNow = async (model: Model, given: OptionsIn<Shape>, context: RunContext<Result>): Promise<Result> => {
    const parsed = z.object<Shape>(options).safeParse(given);
    if (!parsed.success) {
      const [{ path, message }] = parsed.error.issues;
      const words = String(path[0]).replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
      throw new Refusal("invalid-option", `The option ${words} must be ${message}.`);
    }
    const seconds = Number(Reflect.get(parsed.data, "timeLimit") ?? Infinity);
    try {
      return await withTimeLimit(seconds, () => compute(model, parsed.data, context));
    } catch (error) {
      throw error instanceof OutOfTime ? new NoAnswerInTime(seconds) : error;
    }
  };
  return {
    question,
    options,
    isSearch,
    run: (model, given, context = {}) => {
      const result = lastRun.then(() => runNow(model, given, context));
      lastRun = result.catch(() => {});
      return result;
    },
  };
}

/** A computation with one answer. It takes a time limit, and refuses if that runs out. */
export function analysis<Shape extends z.core.$ZodShape, Result>(
  question: string,
  shape: Shape,
  compute: Compute<Shape, Result>,
): Analysis<OptionsIn<Shape>, Result> {
  return define(question, shape, compute, false);
}

/** A search, which has a time limit by default, and gives its best answer then. */
export function search<Shape extends z.core.$ZodShape, Result>(
  question: string,
  shape: Shape,
  compute: Compute<Shape, Result>,
): Analysis<OptionsIn<Shape>, Result> {
  return define(question, shape, compute, true);
}

/** For the command line and the API, where a search that ran out of time before its first answer says `unknown`. */
export function runOrUnknown<Options, Result>(
  { run, isSearch }: Analysis<Options, Result>,
  ...[model, options, context]: Parameters<Analysis<Options, Result>["run"]>
): Promise<Result | NoAnswer> {
  return run(model, options, context).catch((error: unknown) => {
    if (isSearch && error instanceof NoAnswerInTime) return NO_ANSWER;
    throw error;
  });
}
