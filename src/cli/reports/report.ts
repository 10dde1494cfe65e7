import type { AnalysisName, ResultOf } from "../../core/analyses/table";
import type { Figure } from "../../core/figures/shapes";
import { type Fault, isFault } from "../../core/graph/faults";
import type { Model } from "../../core/model/model";
import { faultLines } from "../../core/text/faults";

export interface Report<Result> {
  /** Arguments after the command's name, for `--help`. */
  readonly examples: readonly string[];
  /** While a search runs, the first line is its progress. */
  readonly lines: (result: Result, model: Model) => string[];
  /** The picture of a result that has one. */
  readonly figure?: (result: Result, model: Model) => Figure | undefined;
  /** A file that the result holds, which `--out` writes. */
  readonly file?: { readonly help: string; readonly text: (result: Result, model: Model) => string | undefined };
}

export type Reports<Names extends AnalysisName> = { readonly [Name in Names]: Report<ResultOf<Name>> };

/** Every analysis explains a fault in the same way. */
export function report<Result extends object>(
  examples: readonly string[],
  lines: (result: Result, model: Model) => string[],
  { figure, file }: Pick<Report<Result>, "figure" | "file"> = {},
): Report<Result | Fault> {
  return {
    examples,
    lines: (result, model) => (isFault(result) ? faultLines(result, model) : lines(result, model)),
    figure: figure && ((result, model) => (isFault(result) ? undefined : figure(result, model))),
    file: file && {
      help: file.help,
      text: (result, model) => (isFault(result) ? undefined : file.text(result, model)),
    },
  };
}

export type Answer<Name extends AnalysisName> = Exclude<ResultOf<Name>, Fault>;
