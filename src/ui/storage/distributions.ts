import type { ById } from "../../core/model/model";
import type { Ratio } from "../../core/model/ratio";
import type { MethodSizing, SizingMethod } from "../../core/analyses/storage/compare-buffers/compare-buffers";

/** Capacities that the user can point at and apply: a point of the curve, or another method's answer. */
export interface ShownDistribution {
  readonly size: number;
  readonly period: Ratio;
  readonly capacities: ById<number>;
  readonly proved?: boolean;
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

export function whatIsKnownOf({ origin, proved }: ShownDistribution): string {
  return origin ?? (proved ? "Proved least for this period" : "Valid, but less storage may do");
}
