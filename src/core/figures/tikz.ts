// A figure as TikZ. Coordinates are written in points, already scaled, since TeX cannot read a large number at all.
import type { Point } from "../model/model";
import { type Colour, letteringOf, paintOf, pathDataOf } from "./paint";
import { type Segment, segmentsOf } from "./path-data";
import type { Figure, Shape } from "./shapes";

/** Text is set at this size and scaled, since TeX's own fonts come in a few sizes only. */
const FONT_SIZE = 10;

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
  µ: "$\\mu$",
  μ: "$\\mu$",
  ρ: "$\\rho$",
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

/** The characters that pdfLaTeX does not know. */
export function lackingInTex({ shapes }: Figure): string[] {
  const characters = new Set(shapes.flatMap(({ text = "" }) => text.match(/[^\0-\u017f\u2010-\u2026]/gu) ?? []));
  return [...characters].filter((character) => !SPECIAL[character]);
}

const number = (value: number): string => String(Math.round(100 * value) / 100);
const rgb = ([red, green, blue]: Colour): string => `{rgb,255:red,${red};green,${green};blue,${blue}}`;

/** One `tikzpicture` that needs no library. `scale` is in points for a pixel. */
export function toTikz({ width, height, shapes }: Figure, scale: number): string {
  const points = (pixels: number): string => `${number(pixels * scale)}bp`;
  const at = ({ x, y }: Point): string => `(${number(x * scale)},${number(y * scale)})`;
  const segmentText = (segment: Segment): string => {
    if (segment.kind === "close") return "-- cycle";
    if (segment.kind === "curve")
      return `.. controls ${at(segment.first)} and ${at(segment.second)} .. ${at(segment.to)}`;
    return segment.kind === "move" ? at(segment.to) : `-- ${at(segment.to)}`;
  };

  const drawText = (shape: Shape): string => {
    const { x, y, size, isBold, anchor, isCentral, degrees } = letteringOf(shape);
    const options = [
      `anchor=${isCentral ? "mid" : "base"}${[" west", "", " east"][2 * anchor]}`,
      `text=${rgb(paintOf(shape).fill ?? [0, 0, 0])}`,
      `font=\\sffamily${isBold ? "\\bfseries" : ""}\\fontsize{${FONT_SIZE}}{${FONT_SIZE}}\\selectfont`,
      `scale=${Math.max(0.02, (size * scale) / FONT_SIZE).toFixed(3)}`,
      ...(degrees === 0 ? [] : [`rotate=${-degrees}`]),
    ];
    return `\\node[${options.join(", ")}] at ${at({ x, y })} {${escapeTex(shape.text ?? "")}};`;
  };

  const drawOutline = (shape: Shape): string | undefined => {
    const { fill, stroke, fillOpacity, strokeOpacity, strokeWidth, dashes } = paintOf(shape);
    const pattern = dashes.map((length, index) => `${index % 2 === 0 ? "on" : "off"} ${points(length)}`);
    const options = [
      fill && `fill=${rgb(fill)}, fill opacity=${number(fillOpacity)}`,
      stroke && `draw=${rgb(stroke)}, draw opacity=${number(strokeOpacity)}, line width=${points(strokeWidth)}`,
      pattern.length > 0 && `dash pattern=${pattern.join(" ")}`,
    ].filter(Boolean);
    // A few pieces on each line keep a long path within TeX's line buffer.
    const pieces = segmentsOf(pathDataOf(shape)).map(
      (segment, index) => (index % 12 === 11 ? "\n    " : "") + segmentText(segment),
    );
    return pieces.length > 0 && (fill ?? stroke) ? `\\path[${options.join(", ")}] ${pieces.join(" ")};` : undefined;
  };

  const commands = shapes.flatMap((shape) => (shape.tag === "text" ? drawText(shape) : (drawOutline(shape) ?? [])));
  return [
    "% Needs \\usepackage{tikz}. To scale it, use \\resizebox{\\linewidth}{!}{\\input{this file}}.",
    "\\begin{tikzpicture}[x=1bp, y=-1bp, inner sep=0pt, line join=round]",
    `  \\useasboundingbox (0,0) rectangle ${at({ x: width, y: height })};`,
    ...commands.map((command) => `  ${command}`),
    "\\end{tikzpicture}%\n",
  ].join("\n");
}
