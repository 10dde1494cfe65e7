import { counted } from "../../throughput/sentences";
import { gap, UNKNOWN } from "../sentences";
import type { NoPipeline, Pipeline } from "./pipeline";

export function whatPipelineShows(result: Pipeline | NoPipeline): string {
  const { cycleBound, loadBound, lowerBound, question } = result;
  if (result.status !== "ok") {
    if (result.status === "unknown") return UNKNOWN;
    const asked = question.period ?? question.maxPeriod ?? Infinity;
    if (asked < loadBound) return `The units need a period of at least ${loadBound} for their work.`;
    if (asked < cycleBound) return `The critical cycle needs a period of at least ${cycleBound}.`;
    return question.period === undefined ? "No allowed period has a schedule." : `No schedule has period ${asked}.`;
  }
  const { period, stored, storedBound = stored } = result;
  const isShortest = lowerBound === Number(period);
  const verdict = isShortest
    ? ", proved shortest"
    : question.period === undefined
      ? `; ${gap("the shortest", Number(period), lowerBound)}`
      : "";
  const fewest = storedBound === stored ? ", proved fewest" : `; at least ${storedBound} must`;
  return `Period ${period}${verdict}. ${counted(stored, "value")} ${stored === 1 ? "waits" : "wait"}${question.minStored ? fewest : ""}.`;
}
