// Throughput against storage, with one curve for each number of processors.
import { type Figure, seriesColour } from "../../../figures/shapes";
import type { StaircaseChart } from "../../../figures/staircase-chart";
import { staircaseFigure } from "../../../figures/staircase-figure";
import { approximate } from "../../../model/ratio";
import { counted } from "../../../text/counts";
import { type SizeUnit, shownSize, shownUnit } from "../../storage";
import type { Curve, Explored, FullDesign } from "../explore/explore";

/** A design, with the number of processors of the curve that it lies on. */
export interface DesignOnCurve extends FullDesign {
  readonly processors: number;
}

/** Whole actors run on cores, and single firings on processors. */
export const processorNoun = (wholeActors?: boolean): string => (wholeActors ? "core" : "processor");

export function designCurvesChart(
  curves: readonly Curve[],
  sizeUnit: SizeUnit,
  noun: string,
): StaircaseChart<DesignOnCurve> {
  return {
    xTitle: `Storage (${shownUnit(sizeUnit)})`,
    yTitle: "Throughput",
    curves: curves.map(({ processors }) => ({
      label: counted(processors, noun),
      colour: seriesColour(processors - 1),
    })),
    steps: curves.flatMap(({ processors, designs }, curve) =>
      designs.map((design) => ({
        x: shownSize(design.size, sizeUnit),
        y: approximate(design.throughput),
        curve,
        isProved: false,
        isFaded: design.dominated,
        item: { ...design, processors },
      })),
    ),
  };
}

export const designCurvesFigure = ({ curves, sizeUnit, wholeActors }: Explored): Figure | undefined =>
  staircaseFigure(designCurvesChart(curves, sizeUnit, processorNoun(wholeActors)));
