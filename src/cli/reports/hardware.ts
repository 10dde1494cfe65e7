import { timelineFigure } from "../../core/figures/timeline";
import type { Chart } from "../../core/analyses/hardware/bars";
import type { Model } from "../../core/model/model";
import { type Fault, isFault } from "../../core/graph/faults";
import { type Report } from "./report";

export function lpFile<Result extends object>(
  write: (model: Model, result: Result) => string,
): Report<Result | Fault>["file"] {
  return {
    help: "write the integer program, in LP format",
    text: (result, model) => (isFault(result) ? undefined : write(model, result)),
  };
}

export const figureOf = ({ rows, execution }: Chart) => timelineFigure(rows, execution);
