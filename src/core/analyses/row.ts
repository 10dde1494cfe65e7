// A row of the table of analyses: all that the command line, the API, the workers and the exports know of one.
import * as z from "zod/mini";
import type { Figure } from "../figures/shapes";
import { type Fault, isFault } from "../graph/faults";
import { Refusal } from "../model/errors";
import type { Settings } from "../model/formulas/settings";
import type { Model } from "../model/model";
import { OutOfTime, withTimeLimit } from "../search/budget";
import type { RunContext } from "../search/progress";
import { NO_ANSWER, type NoAnswer } from "../search/provenance";
import { faultLines } from "../text/faults";
import { hyphenated } from "../text/flags";
import { optionalTimeLimit, optionHelp, timeLimit } from "./options";
import type { ResultTable } from "./result-table";
import { resolveTimeOption } from "./time-options";

/** What an analysis gives for a graph that is consistent and live. */
export type AnswerOf<Run extends (...inputs: never[]) => unknown> = Exclude<Awaited<ReturnType<Run>>, Fault>;

type Drawn = Figure | undefined;

export interface RowFigure<Result> {
  readonly title: string;
  /** For a figure that only some methods or options give, so that a menu can leave it out without drawing it. */
  readonly isAvailable?: (result: Result) => boolean;
  /** Nothing where this result has no such picture. */
  readonly draw: (result: Result, model: Model) => Drawn | Promise<Drawn>;
}

/** How a result is shown and exported. No field is optional, so that none can be forgotten: say `[]` or `null`. */
interface Outputs<Result> {
  /** The text report. While a search runs, the first line is its progress. */
  readonly report: (result: Result, model: Model) => string[];
  /** The page's Export menu offers all of them, and `--svg` draws the first, or the one named by `--figure`. */
  readonly figures: readonly RowFigure<Result>[];
  /** The data behind the figures, for a spreadsheet. */
  readonly table: ((result: Result) => ResultTable | undefined) | null;
  /** A file that the result holds, which `--out` writes. */
  readonly file: { readonly help: string; readonly text: (result: Result, model: Model) => string | undefined } | null;
  /** In place of `file`: several files, for which `--out` names a folder. */
  readonly folder?: { readonly help: string; readonly files: (result: Result) => readonly FolderFile[] };
}

export interface FolderFile {
  readonly name: string;
  readonly text: string;
  /** It is only a start for the user's own work, and so is never written over. */
  readonly isUsers: boolean;
  /** What is amiss in the user's own version of it. */
  readonly warningsFor?: (kept: string) => readonly string[];
}

/** A line of a batch: an answer, or why there is none. */
export type BatchAnswer<Result> = Result | { readonly status: "error"; readonly message: string };

/** The figure of a batch over ranges of settings, with these fields. Without one, each number gets a plain panel. */
type DrawSweep<Result> = (
  answers: readonly BatchAnswer<Result>[],
  sweep: { readonly model: Model; readonly varied: Settings; readonly fields: readonly string[] },
) => Figure | undefined;

interface Description {
  readonly question: string;
  /** Arguments after the command's name, for `--help`. */
  readonly examples: readonly [string, ...string[]];
}

export interface Row<Options, Result> extends Description, Outputs<Result> {
  readonly options: Readonly<Record<string, z.core.$ZodType>>;
  readonly csvFields: readonly string[];
  readonly drawSweep?: DrawSweep<Result>;
  /** A search has a best answer so far, and says who produced it. */
  readonly isSearch: boolean;
  /** What the command says on its error stream, where the report is a file that can take no sentence. */
  readonly notes?: (result: Result) => string[];
  /** Checks the options, and runs under their time limit. */
  readonly run: (model: Model, options: Options, context?: RunContext<Result>) => Promise<Result>;
}

type FieldOf<Result> = Result extends object ? keyof Result & string : never;
type FieldPath<Result> = FieldOf<Result> | `${FieldOf<Result>}.${string}`;

/** A deadlock or an inconsistency reads the same in every analysis, so a definition's outputs never see one. */
interface Definition<Shape extends z.core.$ZodShape, Result>
  extends Description,
    Outputs<NoInfer<Exclude<Result, Fault>>> {
  readonly options: Shape;
  /** The columns of `--csv`. They do not depend on the results, so that rows from separate runs line up. */
  readonly csvFields: readonly [NoInfer<FieldPath<Result>>, ...NoInfer<FieldPath<Result>>[]];
  readonly drawSweep?: DrawSweep<NoInfer<Result>>;
  readonly run: (
    model: Model,
    options: z.output<z.ZodMiniObject<Shape>>,
    context: RunContext<Result>,
  ) => Result | Promise<Result>;
}

type OptionsIn<Shape extends z.core.$ZodShape> = z.input<
  z.ZodMiniObject<Shape & { timeLimit: typeof optionalTimeLimit }>
>;

function withFaults<Result extends object>(outputs: Outputs<Exclude<Result, Fault>>): Outputs<Result> {
  const { report, figures, table, file, folder } = outputs;
  const isAnswer = (result: Result): result is Exclude<Result, Fault> => !isFault(result);
  return {
    report: (result, model) => {
      if (isAnswer(result)) return report(result, model);
      return isFault(result) ? faultLines(result, model) : [];
    },
    figures: figures.map(({ title, isAvailable, draw }) => ({
      title,
      isAvailable: (result) => isAnswer(result) && (isAvailable?.(result) ?? true),
      draw: (result, model) => (isAnswer(result) ? draw(result, model) : undefined),
    })),
    table: table && ((result) => (isAnswer(result) ? table(result) : undefined)),
    file: file && { ...file, text: (result, model) => (isAnswer(result) ? file.text(result, model) : undefined) },
    folder: folder && { ...folder, files: (result) => (isAnswer(result) ? folder.files(result) : []) },
  };
}

class NoAnswerInTime extends Refusal {
  constructor(seconds: number) {
    const message = `There was no answer within the time limit of ${seconds} s. Allow more time.`;
    super("too-large", message, { option: "timeLimit" });
  }
}

function withPlainTimes(model: Model, options: z.core.$ZodShape, given: object): object {
  const times = Object.entries(given).flatMap(([key, value]) => {
    const kind = Object.hasOwn(options, key) ? optionHelp.get(options[key])?.time : undefined;
    return kind ? [[key, resolveTimeOption(model, key, value, kind)]] : [];
  });
  return { ...given, ...Object.fromEntries(times) };
}

/** Analyses share the thread's one budget, so those that a script starts together run one after the other. */
let lastRun: Promise<unknown> = Promise.resolve();

function define<Shape extends z.core.$ZodShape, Result extends object>(
  definition: Definition<Shape, Result>,
  isSearch: boolean,
): Row<OptionsIn<Shape>, Result> {
  const { question, examples, csvFields, drawSweep, options: own } = definition;
  const options = { ...own, timeLimit: own.timeLimit ?? (isSearch ? timeLimit : optionalTimeLimit) };
  const runNow = async (model: Model, given: OptionsIn<Shape>, context: RunContext<Result>): Promise<Result> => {
    const parsed = z.object<Shape>(options).safeParse(withPlainTimes(model, options, given));
    if (!parsed.success) {
      const [{ path, message }] = parsed.error.issues;
      throw new Refusal("invalid-option", `The option ${hyphenated(String(path[0]))} must be ${message}.`);
    }
    const seconds = Number(Reflect.get(parsed.data, "timeLimit") ?? Infinity);
    try {
      return await withTimeLimit(seconds, () => definition.run(model, parsed.data, context));
    } catch (error) {
      throw error instanceof OutOfTime ? new NoAnswerInTime(seconds) : error;
    }
  };
  const run: Row<OptionsIn<Shape>, Result>["run"] = (model, given, context = {}) => {
    const result = lastRun.then(() => runNow(model, given, context));
    lastRun = result.catch(() => {});
    return result;
  };
  return { question, examples, csvFields, drawSweep, options, isSearch, run, ...withFaults<Result>(definition) };
}

/** A computation with one answer. It takes a time limit, and refuses if that runs out. */
export function analysis<Shape extends z.core.$ZodShape, Result extends object>(
  definition: Definition<Shape, Result>,
): Row<OptionsIn<Shape>, Result> {
  return define(definition, false);
}

/** A search, which has a time limit by default, and gives its best answer then. */
export function search<Shape extends z.core.$ZodShape, Result extends object>(
  definition: Definition<Shape, Result>,
): Row<OptionsIn<Shape>, Result> {
  return define(definition, true);
}

/** For the command line and the API, where a search that ran out of time before its first answer says `unknown`. */
export function runOrUnknown<Options, Result>(
  { run, isSearch }: Row<Options, Result>,
  ...[model, options, context]: Parameters<Row<Options, Result>["run"]>
): Promise<Result | NoAnswer> {
  return run(model, options, context).catch((error: unknown) => {
    if (isSearch && error instanceof NoAnswerInTime) return NO_ANSWER;
    throw error;
  });
}
