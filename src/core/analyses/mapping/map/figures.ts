import { type Figure, INK } from "../../../figures/shapes";
import { staircaseFigure } from "../../../figures/staircase-figure";
import { expandToSingleRate } from "../../../graph/single-rate";
import type { Model } from "../../../model/model";
import type { BadMapping } from "../bad-mapping";
import { convergenceChart } from "../figures/convergence";
import { mappedGanttFigure } from "../figures/mapped-gantt";
import { cycleIn, lanesFigure, layOutLanes } from "./lanes";
import type { Mapped } from "./map";

const FIGURE_WIDTH = 720;

export function mappingFigure(result: Mapped | BadMapping, model: Model): Figure {
  const layout = layOutLanes(result.mapping, FIGURE_WIDTH, 80 * result.mapping.length);
  return lanesFigure(expandToSingleRate(model).model, layout, cycleIn(result), result.status !== "infeasible");
}

export function ganttFigure(result: Mapped | BadMapping, model: Model): Figure | undefined {
  return result.status === "ok" ? mappedGanttFigure(expandToSingleRate(model).model, result.mapping) : undefined;
}

/** Nothing unless a solver has searched. */
export function searchFigure(result: Mapped | BadMapping): Figure | undefined {
  if (result.status !== "ok" || result.history.length === 0 || result.statistics.theoryCalls === 0) return undefined;
  return staircaseFigure(convergenceChart([{ colour: INK.accent, result }]));
}
