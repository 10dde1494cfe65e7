import type { Model } from "../../../model/model";
import { unitsOf } from "../../../model/units";
import { counted } from "../../../text/counts";
import { bytesText, timeText } from "../../../text/quantities";
import type { DesignSource, Program } from "./program";

const SOURCES: Readonly<Record<DesignSource, string>> = {
  deployment: "The model's deployment",
  mapping: "The model's mapping",
  bind: "A new design",
};

export function whatProgramRuns({ design, period, memory }: Program, model: Model): string {
  const cores = counted(Object.keys(memory.cores).length, "core");
  return `${SOURCES[design]} on ${cores}: period ${timeText(period, unitsOf(model))}, buffers of ${bytesText(memory.total)}.`;
}

export function howCoresWait({ memory, syncCount }: Program): string {
  if (Object.keys(memory.cores).length === 1) return "It needs no threads.";
  return `The threads wait at ${counted(syncCount, "synchronization")}.`;
}
