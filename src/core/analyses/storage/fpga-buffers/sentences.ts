import type { Model } from "../../../model/model";
import { unitsOf } from "../../../model/units";
import { timeText } from "../../../text/quantities";
import { sizeUnitOf, storageOf, storageText, whatGapIsLeft } from "../counting";
import type { FpgaBuffers } from "./fpga-buffers";

/** Unless `weighted`, the model's token sizes must all be 1. */
export function whatSizesShow(result: FpgaBuffers, model: Model, weighted: boolean): string {
  const { method, storage, capacities, throughputOptimal, optimal, gap = 0 } = result;
  const [period, target] = [result.period, result.targetPeriod].map((ratio) => timeText(ratio, unitsOf(model)));
  const total = `${storageText(storage, weighted)}.`;
  if (method === "exact") {
    const size = storageOf(model, true, capacities);
    const proof = optimal
      ? "Proved least"
      : `Not proved least: ${whatGapIsLeft(size, size - gap, sizeUnitOf(model, weighted))}`;
    return `${total} The period is ${period}, which no sizes can beat. ${proof}.`;
  }
  if (throughputOptimal) return `${total} The measured period is ${period}, which no sizes can beat.`;
  return `${total} The measured period is ${period}, and misses the target of ${target}. The periodic and exact methods always reach it.`;
}
