import type { Point } from "../model/model";
import { type Segment, segmentsOf } from "./path-data";
import type { Figure, Shape } from "./shapes";
import { onPaper } from "./svg";

/** Half a point for a pixel makes a chart of 900 pixels as wide as a page's text. */
const POINTS_PER_PIXEL = 0.5;

const SPECIAL: Readonly<Record<string, string | undefined>> = {
  "\\": "\\textbackslash{}",
  "^": "\\textasciicircum{}",
  "~": "\\textasciitilde{}",
  "<": "\\textless{}",
  ">": "\\textgreater{}",
  "|": "\\textbar{}",
  '"': "\\texttt{\\char34}",
  "`": "\\textasciigrave{}",
  "-": "{-}",
  "…": "\\dots{}",
  "›": "$\\rangle$",
  "×": "$\\times$",
  "→": "$\\to$",
  "←": "$\\gets$",
  "−": "$-$",
  "·": "$\\cdot$",
  "∞": "$\\infty$",
  "≈": "$\\approx$",
  "≤": "$\\le$",
  "≥": "$\\ge$",
  α: "$\\alpha$",
  β: "$\\beta$",
  γ: "$\\gamma$",
  δ: "$\\delta$",
};

function escapeTex(text: string): string {
  return Array.from(
    text.replace(/[\s\p{Cc}]/gu, " "),
    (character) => SPECIAL[character] ?? ("{}$&#_%".includes(character) ? `\\${character}` : character),
  ).join("");
}

const number = (value: number): string => String(Math.round(100 * value) / 100);
const points = (pixels: number): string => `${number(pixels * POINTS_PER_PIXEL)}pt`;
const at = ({ x, y }: Point): string => `(${number(x)},${number(y)})`;

function colourOf(value: string | number | undefined): string | undefined {
  const hex = /^#([\da-f]{6})$/i.exec(onPaper(value ?? ""))?.[1];
  if (!hex) return undefined;
  const [red, green, blue] = [0, 2, 4].map((place) => Number.parseInt(hex.slice(place, place + 2), 16));
  return `{rgb,255:red,${red};green,${green};blue,${blue}}`;
}

function segmentText(segment: Segment): string {
  if (segment.kind === "close") return "-- cycle";
  if (segment.kind === "curve")
    return `.. controls ${at(segment.first)} and ${at(segment.second)} .. ${at(segment.to)}`;
  // One piece on each line keeps a long path within TeX's line buffer.
  return segment.kind === "move" ? `\n    ${at(segment.to)}` : `-- ${at(segment.to)}`;
}

function drawText({ attributes, text = "" }: Shape): string {
  const {
    x = 0,
    y = 0,
    fontSize = 12,
    fontWeight = 400,
    textAnchor,
    dominantBaseline,
    fill,
    transform = "",
  } = attributes;
  const side = textAnchor === "middle" ? "" : textAnchor === "end" ? " east" : " west";
  const size = points(Number(fontSize));
  const options = [
    `anchor=${dominantBaseline === "central" ? "mid" : "base"}${side}`,
    `text=${colourOf(fill) ?? "black"}`,
    `font=\\sffamily${Number(fontWeight) >= 600 ? "\\bfseries" : ""}\\fontsize{${size}}{${size}}\\selectfont`,
    ...(/^rotate\((-?[\d.]+)/
      .exec(String(transform))
      ?.slice(1)
      .map((degrees) => `rotate=${-Number(degrees)}`) ?? []),
  ];
  return `\\node[${options.join(", ")}] at ${at({ x: Number(x), y: Number(y) })} {${escapeTex(text)}};`;
}

function drawOutline({ tag, attributes }: Shape): string | undefined {
  const value = (name: string, fallback = 0): number => Number(attributes[name] ?? fallback);
  const [fill, stroke] = [
    tag === "line" ? undefined : colourOf(attributes.fill ?? "#000000"),
    colourOf(attributes.stroke),
  ];
  const [dash, gap = dash] =
    String(attributes.strokeDasharray ?? "")
      .match(/[\d.]+/g)
      ?.map(Number) ?? [];
  const options = [
    fill && `fill=${fill}, fill opacity=${value("fillOpacity", 1) * value("opacity", 1)}`,
    stroke &&
      `draw=${stroke}, draw opacity=${value("strokeOpacity", 1) * value("opacity", 1)}, line width=${points(value("strokeWidth", 1))}`,
    dash && `dash pattern=on ${points(dash)} off ${points(gap)}`,
    value("rx") > 0 && `rounded corners=${points(Math.min(value("rx"), value("width") / 2, value("height") / 2))}`,
  ].filter(Boolean);
  const corner = { x: value("x"), y: value("y") };
  const outline = {
    line: () => `${at({ x: value("x1"), y: value("y1") })} -- ${at({ x: value("x2"), y: value("y2") })}`,
    rect: () => `${at(corner)} rectangle ${at({ x: corner.x + value("width"), y: corner.y + value("height") })}`,
    path: () => segmentsOf(String(attributes.d)).map(segmentText).join(" "),
    text: () => "",
  }[tag]();
  return outline && (fill || stroke) ? `\\path[${options.join(", ")}] ${outline};` : undefined;
}

/** One `tikzpicture` that needs no library. */
export function toTikz({ width, height, shapes }: Figure): string {
  const commands = shapes.flatMap((shape) => (shape.tag === "text" ? drawText(shape) : (drawOutline(shape) ?? [])));
  return [
    "% Needs \\usepackage{tikz}. To scale it, use \\resizebox{\\linewidth}{!}{\\input{this file}}.",
    `\\begin{tikzpicture}[x=${points(1)}, y=-${points(1)}, inner sep=0pt]`,
    `  \\useasboundingbox (0,0) rectangle ${at({ x: width, y: height })};`,
    ...commands.map((command) => `  ${command}`),
    "\\end{tikzpicture}%\n",
  ].join("\n");
}
