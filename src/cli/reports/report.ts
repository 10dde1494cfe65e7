import type { AnalysisName, ResultOf } from "../../core/analyses/table";
import type { Figure } from "../../core/figures/shapes";
import type { ById, Model } from "../../core/model/model";
import { decimalSuffix, type Ratio } from "../../core/model/ratio";
import { type Fault, isFault } from "../../core/graph/faults";
import { whatChanges, whatIsWrong, whatWaits } from "../../core/analyses/throughput/sentences";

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

export const withDecimal = (ratio: Ratio): string => `${ratio} ${decimalSuffix(ratio)}`.trimEnd();
export const pairs = (table: ById<number>): string =>
  Object.entries(table)
    .map(([id, value]) => `${id}=${value}`)
    .join(" ");

function faultLines(fault: Fault, model: Model): string[] {
  return [
    `${fault.status === "deadlock" ? "Deadlock" : "Inconsistent"}. ${whatIsWrong(fault)}`,
    ...(fault.status === "deadlock" ? fault.ring.map((waiting) => `  ${whatWaits(waiting)}`) : []),
    "To mend it:",
    ...fault.mend.map((change) => `  ${whatChanges(model, change)}.`),
  ];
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
