import type { StaircaseChart } from "../../../figures/staircase-chart";
import type { Point } from "../../../model/model";
import type { Units } from "../../../model/units";
import { titleWithUnit } from "../../../text/quantities";
import type { MatchDesign } from "../match/match";
import type { FrontPoint, MatchFront } from "./match-front";

/** A step of either staircase, or the baseline, which has no producer. */
export type ChartedDesign = MatchDesign & Partial<Pick<FrontPoint, "producedBy">>;

const pointOf = ({ period, cost }: MatchDesign): Point => ({ x: Number(period), y: cost });

export const isSamePoint = (one: MatchDesign, other: MatchDesign | undefined): boolean =>
  one.period === other?.period && one.cost === other.cost;

/** The staircase with retiming, the dotted one without, and a marker for each reference design that is no step. */
export function matchFrontChart(
  { points, withoutRetiming, baseline }: MatchFront,
  units: Units,
): StaircaseChart<ChartedDesign> {
  const references = [
    ["Not retimed", withoutRetiming.at(0)],
    ["Chosen, then retimed", baseline],
  ] as const;
  return {
    xTitle: titleWithUnit("Clock period", units),
    yTitle: "Least cost",
    steps: points.map((item) => ({ ...pointOf(item), item, isProved: item.proved })),
    pinned: withoutRetiming.map(pointOf),
    markers: references.flatMap(([label, item]) =>
      item && !points.some((point) => isSamePoint(point, item)) ? { ...pointOf(item), item, label } : [],
    ),
  };
}
