// The best period and the lower bound of one or two searches, against the mappings that they rated.
import type { Figure } from "../../../figures/shapes";
import { approximate } from "../../../model/ratio";
import type { Mapped } from "../map/map";
import { type StepLine, stepPlot } from "./step-plot";

export interface Course {
  readonly colour: string;
  readonly result: Mapped;
}

/** Of the changes between two ratings only the last shows, and the lines run on to the present. */
function linesOf({ colour, result: { history, statistics, period, lowerBound } }: Course): StepLine[] {
  const steps = [...history, { theoryCalls: statistics.theoryCalls, period, lowerBound }].filter(
    ({ theoryCalls }, place, all) => all[place + 1]?.theoryCalls !== theoryCalls,
  );
  const [best, bound] = (["period", "lowerBound"] as const).map((end) =>
    steps.map((step) => ({ x: step.theoryCalls, y: approximate(step[end]) })),
  );
  return [
    { colour, points: best, dots: best.slice(-1) },
    { colour, points: bound, isDashed: true },
  ];
}

export function convergenceFigure(courses: readonly Course[], width: number, height: number): Figure {
  return stepPlot(courses.flatMap(linesOf), { width, height, xTitle: "Mappings rated by the solver" });
}
