import type { ById } from "../../core/model/model";
import type { Ratio } from "../../core/model/ratio";
import type { Units } from "../../core/model/units";
import { timeText } from "../../core/text/quantities";
import { type SizeUnit, sizeText, whatGapIsLeft } from "../../core/analyses/storage/counting";
import type { MethodSizing, SizingMethod } from "../../core/analyses/storage/compare-buffers/compare-buffers";

/** Capacities that the user can point at and apply: a point of the curve, or another method's answer. */
export interface ShownDistribution {
  readonly size: number;
  readonly period: Ratio;
  readonly capacities: ById<number>;
  readonly proved?: boolean;
  readonly gap?: number;
  readonly checked?: boolean;
  readonly binding?: readonly string[];
  /** Where it comes from, if not from the curve. */
  readonly origin?: string;
}

export const METHOD_TITLES: Readonly<Record<SizingMethod, string>> = {
  exact: "Least storage",
  grape: "GRAPE",
  tasm: "Two-actor",
  untimed: "Untimed",
  periodic: "Periodic",
};

/** A search that was stopped has not found the least storage, and may not have found anything itself. */
export function titleOf({ method, stoppedBy }: MethodSizing): string {
  return stoppedBy ? "Least found in time" : METHOD_TITLES[method];
}

/** "9 tokens, period 5", or "12.4 KiB, period 3.33 ms". */
export function headlineOf({ size, period }: ShownDistribution, unit: SizeUnit, units: Units): string {
  return `${sizeText(size, unit)}, period ${timeText(period, units)}`;
}

export function whatIsKnownOf({ origin, size, gap }: ShownDistribution, unit: SizeUnit): string {
  return (
    origin ?? (gap ? `Valid, but not proved: ${whatGapIsLeft(size, size - gap, unit)}` : "Proved least for this period")
  );
}
