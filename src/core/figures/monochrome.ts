// A figure for print without colour. What colour told apart is told by shades of grey, dashes and bold type.
import { colourOf } from "./paint";
import { type Figure, INK, type Shape } from "./shapes";

const BLACK = "#000000";
/** For the series in turn. Black text reads on each, and neighbours differ most. */
const SHADES = [0xbc, 0x84, 0xd0, 0x9c, 0xc6, 0x78, 0xb0, 0x90];
const DASHES = [undefined, "7 3", "2 3", "9 3 2 3", "4 4", "12 4", "2 6", "7 3 2 3 2 3"];
/** A fill this faint is a tint behind text, and becomes white where the shape has a border. */
const FAINT = 0.3;

const grey = (level: number): string => `#${Math.round(level).toString(16).padStart(2, "0").repeat(3)}`;

function seriesOf(colour: string | number | undefined): number | undefined {
  const match = /^var\(--series-(\d+)\)$/.exec(String(colour));
  return match ? Number(match[1]) : undefined;
}

function greyOf(value: string | number): string | number {
  if ([INK.text, INK.critical, INK.error, INK.accent, INK.onActor].some((ink) => ink === value)) return BLACK;
  const [red, green, blue] = colourOf(value) ?? [];
  return red === undefined ? value : grey(0.3 * red + 0.59 * green + 0.11 * blue);
}

function inGrey(shape: Shape): Shape {
  const { fill, stroke, fillOpacity = 1, strokeDasharray } = shape.attributes;
  const attributes = { ...shape.attributes };
  const [fillSeries, strokeSeries] = [seriesOf(fill), seriesOf(stroke)];
  if (fillSeries !== undefined && shape.tag === "text") attributes.fill = BLACK;
  else if (fillSeries !== undefined)
    attributes.fill = stroke !== undefined && Number(fillOpacity) <= FAINT ? "#ffffff" : grey(SHADES[fillSeries]);
  else if (fill !== undefined) attributes.fill = greyOf(fill);
  if (stroke !== undefined) attributes.stroke = strokeSeries === undefined ? greyOf(stroke) : BLACK;

  const isLine = shape.tag === "line" || (shape.tag === "path" && fill === "none");
  const dashes = isLine && strokeSeries !== undefined && strokeDasharray === undefined && DASHES[strokeSeries];
  if (dashes) attributes.strokeDasharray = dashes;
  if (shape.tag === "text" && (fill === INK.critical || fill === INK.error)) attributes.fontWeight = 700;
  return { ...shape, attributes };
}

export const inMonochrome = ({ width, height, shapes }: Figure): Figure => ({
  width,
  height,
  shapes: shapes.map(inGrey),
});
