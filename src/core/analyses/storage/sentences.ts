// What the sizing methods share in their reports.
import { isSelfLoop, type Model } from "../../model/model";
import type { Ratio } from "../../model/ratio";
import type { Units } from "../../model/units";
import { whatProduced } from "../../search/provenance";
import { timeText } from "../../text/quantities";
import type { MethodSizing } from "./compare-buffers/compare-buffers";
import type { MinBuffers } from "./min-buffers/min-buffers";

/** For a report, which has no hover: "7/2", or "3.33 ms (10000/3)" with the exact ratio in the model's unit. */
export function periodText(period: Ratio, units: Units): string {
  if (units.time === undefined) return period;
  const shown = timeText(period, units);
  return shown.split(" ")[0].replaceAll(",", "") === period ? shown : `${shown} (${period})`;
}

export const SIZING_PRODUCERS = {
  exact: "the exact search",
  grape: "the GRAPE rule",
  "quick-schedule": "a quick first schedule",
  "greedy-growth": "growing channels until the graph runs",
  "whole-iteration": "making room for a whole iteration",
  tasm: "the two-actor formula",
  untimed: "the untimed formula",
  periodic: "the periodic formula",
};

export function whatProducedSizing(sizing: MinBuffers | MethodSizing): string {
  return whatProduced(sizing, SIZING_PRODUCERS);
}

/** The field `total` counts the self-loops, and the storage that people see does not. */
export function whatSelfLoopsAdd({ total }: { readonly total: number }, { channels }: Model): string[] {
  return channels.some(isSelfLoop) ? [`Self-loops are not counted. With them, the field "total" is ${total}.`] : [];
}
