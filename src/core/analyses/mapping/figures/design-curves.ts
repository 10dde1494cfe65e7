// Throughput against storage, with one curve for each number of processors.
import { type Figure, seriesColour } from "../../../figures/shapes";
import type { StaircaseChart } from "../../../figures/staircase-chart";
import { staircaseFigure } from "../../../figures/staircase-figure";
import { approximate } from "../../../model/ratio";
import { counted } from "../../../text/counts";
import type { Curve, FullDesign } from "../explore/explore";

/** A design, with the number of processors of the curve that it lies on. */
export interface DesignOnCurve extends FullDesign {
  readonly processors: number;
}

export function designCurvesChart(curves: readonly Curve[], weighted = false): StaircaseChart<DesignOnCurve> {
  return {
    xTitle: weighted ? "Storage (in the unit of token sizes)" : "Storage (tokens)",
    yTitle: "Throughput",
    curves: curves.map(({ processors }) => ({
      label: counted(processors, "processor"),
      colour: seriesColour(processors - 1),
    })),
    steps: curves.flatMap(({ processors, designs }, curve) =>
      designs.map((design) => ({
        x: design.size,
        y: approximate(design.throughput),
        curve,
        isProved: false,
        isFaded: design.dominated,
        item: { ...design, processors },
      })),
    ),
  };
}

export const designCurvesFigure = (curves: readonly Curve[]): Figure | undefined =>
  staircaseFigure(designCurvesChart(curves));
