import type { StaircaseChart } from "../../../figures/staircase-chart";
import { approximate } from "../../../model/ratio";
import type { Units } from "../../../model/units";
import { titleWithUnit } from "../../../text/quantities";
import type { ProcessorDesign, ProcessorFront } from "./processor-front";

export function processorFrontChart(
  { points, iterationBound }: ProcessorFront,
  units: Units,
): StaircaseChart<ProcessorDesign> {
  const bound = approximate(iterationBound);
  return {
    xTitle: "Processors",
    yTitle: titleWithUnit("Period", units),
    steps: points.map((item) => ({
      item,
      x: item.processors,
      y: approximate(item.iterationPeriod),
      isProved: item.optimal,
    })),
    limit: bound > 0 ? { y: bound, label: `Iteration bound ${iterationBound}` } : undefined,
  };
}
