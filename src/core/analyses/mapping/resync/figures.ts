import type { Figure } from "../../../figures/shapes";
import type { StaircaseChart } from "../../../figures/staircase-chart";
import { staircaseFigure } from "../../../figures/staircase-figure";
import { expandToSingleRate } from "../../../graph/single-rate";
import type { Model } from "../../../model/model";
import { withSection } from "../../../model/section";
import { type Mapping, NETWORK } from "../../../model/sections/mapping";
import { mappedGanttFigure } from "../figures/mapped-gantt";
import { changesBetween, type SyncChange, withAddedSyncs } from "./changes";
import type { FrontPoint, ResyncResult } from "./resync";
import { layOutColumns, syncFigure } from "./sync-columns";

const [WIDTH, HEIGHT] = [720, 400];

export const changesFigure = (mapping: Mapping, changes: readonly SyncChange[]): Figure =>
  syncFigure(layOutColumns(mapping, WIDTH, HEIGHT), changes);

/** The graph whose run shows a resynchronization, which assumes shared memory. */
export const resynchronizedModel = (singleRate: Model, changes: readonly SyncChange[]): Model =>
  withSection(withAddedSyncs(singleRate, changes), NETWORK, undefined);

export function latencyChart(front: readonly FrontPoint[]): StaircaseChart<FrontPoint> {
  return {
    xTitle: "Latency",
    yTitle: "Synchronizations",
    isCount: true,
    steps: front.map((item) => ({ x: item.latency, y: item.syncCount, isProved: item.proved, item })),
  };
}

export function syncsFigure(result: ResyncResult): Figure | undefined {
  if (result.status !== "ok") return undefined;
  return changesFigure(result.mapping, changesBetween(result.initialSyncs, result.syncs));
}

export function latencyFigure(result: ResyncResult): Figure | undefined {
  return result.status === "ok" && result.front ? staircaseFigure(latencyChart(result.front)) : undefined;
}

export function ganttFigure(result: ResyncResult, model: Model): Figure | undefined {
  if (result.status !== "ok") return undefined;
  const changes = changesBetween(result.initialSyncs, result.syncs);
  const synced = resynchronizedModel(expandToSingleRate(model).model, changes);
  return mappedGanttFigure(synced, result.mapping, result.output?.firing);
}
