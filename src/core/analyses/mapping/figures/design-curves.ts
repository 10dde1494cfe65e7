import { type Figure, INK, rect, seriesColour, text } from "../../../figures/shapes";
import { approximate } from "../../../model/ratio";
import { counted } from "../../../text/counts";
import type { Curve, FullDesign } from "../explore/explore";
import { stepPlot } from "./step-plot";

const [WIDTH, HEIGHT, KEY_WIDTH, KEYS_IN_ROW] = [720, 400, 118, 6];

const pointOf = ({ size, throughput }: FullDesign) => ({ x: size, y: approximate(throughput) });

/** Dominated designs have no dot. Nothing if no design has a finite throughput. */
export function designCurvesFigure(all: readonly Curve[]): Figure | undefined {
  const curves = all.filter(({ designs }) => designs.length > 0 && designs[0].period !== "0");
  if (curves.length === 0) return undefined;
  const end = Math.ceil(1.05 * Math.max(...curves.map(({ designs }) => designs[designs.length - 1].size)));
  const lines = curves.map(({ processors, designs }) => ({
    colour: seriesColour(processors - 1),
    points: [...designs.map(pointOf), { ...pointOf(designs[designs.length - 1]), x: end }],
    dots: designs.filter(({ dominated }) => !dominated).map(pointOf),
  }));
  const keys = curves.flatMap(({ processors }, place) => {
    const [x, y] = [10 + (place % KEYS_IN_ROW) * KEY_WIDTH, 36 + 18 * Math.floor(place / KEYS_IN_ROW)];
    return [
      rect(x, y - 5, 10, 10, { rx: 3, fill: lines[place].colour }),
      text(x + 15, y, counted(processors, "processor")),
    ];
  });
  const top = 38 + 18 * Math.ceil(curves.length / KEYS_IN_ROW);
  const plot = stepPlot(lines, { width: WIDTH, height: HEIGHT, xTitle: "Storage", top });
  const title = text(10, 14, "Throughput against storage", { fill: INK.text, fontSize: 13, fontWeight: 600 });
  return { ...plot, shapes: [title, ...keys, ...plot.shapes] };
}
