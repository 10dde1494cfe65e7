// The storage curves of several designs in one chart.
import { INK, seriesColour } from "../../figures/shapes";
import type { StaircaseChart } from "../../figures/staircase-chart";
import { shortened } from "../../figures/text";
import type { Model } from "../../model/model";
import { type Front, frontChart } from "../storage";

export interface NamedFront {
  readonly name: string;
  readonly colour: string;
  readonly model: Model;
  readonly front: Front;
}

/** The first design is the open graph. */
export const designColour = (index: number): string => (index === 0 ? INK.accent : seriesColour(index));

/** Nothing if no design has a curve. Where the designs measure speed differently, the chart shows plain throughput. */
export function curvesChart(fronts: readonly NamedFront[]): StaircaseChart | undefined {
  const own = fronts.map(({ front, model }) => frontChart(front, model));
  const charts = own.every(({ yTitle }) => yTitle === own[0].yTitle)
    ? own
    : fronts.map(({ front }) => frontChart(front));
  const steps = charts.flatMap((chart, curve) =>
    chart.steps.filter(({ y }) => y < Infinity).map((step) => ({ ...step, curve })),
  );
  if (steps.length === 0) return undefined;
  const curves = fronts.map(({ name, colour }, index) => ({
    label: shortened(name, 40),
    colour,
    isDashed: index % 2 === 1,
  }));
  return { xTitle: charts[0].xTitle, yTitle: charts[0].yTitle, steps, curves };
}
