// A figure as a PDF of one page, with vector shapes, real text and embedded fonts. The file is plain ASCII.
import type { Point } from "../model/model";
import { type Colour, letteringOf, paintOf, pathDataOf } from "./paint";
import { type Segment, segmentsOf } from "./path-data";
import { hex, PdfFonts, streamObject } from "./pdf-fonts";
import type { Figure, Shape } from "./shapes";

/** From the middle of a line of text down to its baseline, as a share of the size. */
const MIDDLE_TO_BASELINE = 0.35;

const number = (value: number): string => String(Number(value.toFixed(2)));
const pair = ({ x, y }: Point): string => `${number(x)} ${number(y)}`;
const rgb = (colour: Colour): string => colour.map((part) => Number((part / 255).toFixed(3))).join(" ");

function operatorOf(segment: Segment): string {
  if (segment.kind === "close") return "h";
  if (segment.kind === "curve") return `${pair(segment.first)} ${pair(segment.second)} ${pair(segment.to)} c`;
  return `${pair(segment.to)} ${segment.kind === "move" ? "m" : "l"}`;
}

function showText(shape: Shape, fonts: PdfFonts): string[] {
  const { x, y, size, isBold, anchor, isCentral, degrees } = letteringOf(shape);
  const glyphs = fonts.glyphsOf(shape.text ?? "", isBold);
  const width = (size / 1000) * glyphs.reduce((total, glyph) => total + glyph.width, 0);
  const [cos, sin] = [Math.cos, Math.sin].map((part) => part((degrees * Math.PI) / 180));
  const runs: { name: string; codes: string }[] = [];
  for (const { font, code } of glyphs) {
    const name = fonts.nameOf(font);
    if (runs.at(-1)?.name !== name) runs.push({ name, codes: "" });
    runs[runs.length - 1].codes += hex(code);
  }
  return [
    // The page's y runs down, so the text's is turned up again.
    `BT ${[cos, sin, sin, -cos, x, y].map(number).join(" ")} Tm`,
    `${pair({ x: -anchor * width, y: isCentral ? -MIDDLE_TO_BASELINE * size : 0 })} Td`,
    ...runs.map(({ name, codes }) => `${name} ${number(size)} Tf <${codes}> Tj`),
    "ET",
  ];
}

function fileOf(objects: readonly string[]): string {
  let file = "%PDF-1.4\n";
  const offsets = objects.map((object, index) => {
    const offset = file.length;
    file += `${index + 1} 0 obj\n${object}\nendobj\n`;
    return `${String(offset).padStart(10, "0")} 00000 n \n`;
  });
  const size = objects.length + 1;
  return `${file}xref\n0 ${size}\n0000000000 65535 f \n${offsets.join("")}trailer\n<< /Size ${size} /Root 1 0 R >>\nstartxref\n${file.length}\n%%EOF\n`;
}

/** `scale` is in points for a pixel. `lacking` are the characters that could not be written as they are. */
export function toPdf({ width, height, shapes }: Figure, scale: number): { text: string; lacking: string[] } {
  const fonts = new PdfFonts();
  const opacities = new Map<string, number>();
  const draw = (shape: Shape): string[] => {
    const { fill, stroke, fillOpacity, strokeOpacity, strokeWidth, dashes } = paintOf(shape);
    const outline = shape.tag === "text" ? [] : segmentsOf(pathDataOf(shape)).map(operatorOf);
    if (!(fill ?? stroke) || (shape.tag !== "text" && outline.length === 0)) return [];
    const opacity = `/ca ${number(fillOpacity)} /CA ${number(strokeOpacity)}`;
    if (!opacities.has(opacity)) opacities.set(opacity, opacities.size);
    const operators = [
      `/G${opacities.get(opacity)} gs`,
      ...(fill ? [`${rgb(fill)} rg`] : []),
      ...(stroke ? [`${rgb(stroke)} RG ${number(strokeWidth)} w [${dashes.map(number).join(" ")}] 0 d`] : []),
      ...(shape.tag === "text" ? showText(shape, fonts) : [...outline, fill && stroke ? "B" : fill ? "f" : "S"]),
    ];
    return [operators.join(" ")];
  };
  const factor = scale.toFixed(10);
  const content = [`${factor} 0 0 -${factor} 0 ${number(height * scale)} cm 1 j`, ...shapes.flatMap(draw)].join("\n");
  const { objects, entries } = fonts.embedded(5);
  const states = [...opacities].map(([opacity, index]) => `/G${index} << ${opacity} >>`);
  const resources = `<< /Font << ${entries.join(" ")} >> /ExtGState << ${states.join(" ")} >> >>`;
  const text = fileOf([
    "<< /Type /Catalog /Pages 2 0 R >>",
    "<< /Type /Pages /Kids [3 0 R] /Count 1 >>",
    `<< /Type /Page /Parent 2 0 R /MediaBox [0 0 ${pair({ x: width * scale, y: height * scale })}] /Resources ${resources} /Contents 4 0 R >>`,
    streamObject(content),
    ...objects,
  ]);
  return { text, lacking: [...fonts.lacking] };
}
