import type { Figure } from "../../../figures/shapes";
import { timelineFigure } from "../../../figures/timeline";
import type { Execution } from "../../../graph/execution";
import { compile } from "../../../graph/net";
import { checkPaces } from "../real-time/real-time";
import { hasPaces, type Model } from "../../../model/model";
import { throughput } from "../throughput/throughput";
import { type ChartRows, fillRows, ganttRows } from "./charts";

function figureOf(rowsOf: ChartRows, execution: Execution, model: Model): Figure | undefined {
  // An execution holds times alone. The critical cycles are part of the throughput's answer.
  const analysed = execution.status === "ok" ? throughput(model) : undefined;
  const paces = analysed && hasPaces(model) ? checkPaces(model) : undefined;
  const rows = rowsOf(
    { model, net: compile(model), execution },
    analysed?.status === "ok" ? analysed.critical : undefined,
    paces?.status === "ok" ? paces.starts : undefined,
  );
  return rows.length > 0 ? timelineFigure(rows, execution) : undefined;
}

export const ganttFigure = (execution: Execution, model: Model): Figure | undefined =>
  figureOf(ganttRows, execution, model);

export const fillFigure = (execution: Execution, model: Model): Figure | undefined =>
  figureOf(fillRows, execution, model);
