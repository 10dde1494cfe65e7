import type { Model } from "../../../model/model";
import { sizeUnitOf, storageOf, storageText, whatGapIsLeft } from "../counting";
import type { MinBuffers } from "./min-buffers";

/** Unless `weighted`, the model's token sizes must all be 1. */
export function whatMinimumShows(result: MinBuffers, model: Model, weighted: boolean): string {
  const { storage, capacities, producedBy, gap } = result;
  const total = `${storageText(storage, weighted)}.`;
  if (gap === undefined) return `${total} Proved least.`;
  const size = storageOf(model, true, capacities);
  const doubt = producedBy === "grape" ? "The rule may overshoot" : "Not proved least";
  return `${total} ${doubt}: ${whatGapIsLeft(size, size - gap, sizeUnitOf(model, weighted))}.`;
}
