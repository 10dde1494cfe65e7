import { figureFile, type StyledFigure, type VectorFormat } from "../../core/figures/figure-file";
import type { Figure } from "../../core/figures/shapes";
import { toSvg } from "../../core/figures/svg";
import { saveAs } from "../shell/files";

/** Three pixels for each on screen print sharply. Browsers refuse canvases much beyond the other two figures. */
const [SHARPNESS, MOST_SIDE, MOST_AREA] = [3, 16_000, 60e6];

async function toPng(figure: Figure): Promise<Blob> {
  const image = new Image();
  image.src = `data:image/svg+xml,${encodeURIComponent(toSvg(figure))}`;
  await image.decode();
  const { width, height } = image;
  const scale = Math.min(SHARPNESS, MOST_SIDE / Math.max(width, height), Math.sqrt(MOST_AREA / (width * height)));
  const canvas = new OffscreenCanvas(Math.ceil(width * scale), Math.ceil(height * scale));
  canvas.getContext("2d")?.drawImage(image, 0, 0, canvas.width, canvas.height);
  return canvas.convertToBlob({ type: "image/png" });
}

export type FigureFormat = VectorFormat | "png";

export const FIGURE_FORMATS: readonly (readonly [format: FigureFormat, name: string])[] = [
  ["png", "PNG"],
  ["tikz", "TikZ"],
  ["svg", "SVG"],
  ["pdf", "PDF"],
];

const MEDIA_TYPES = { svg: "image/svg+xml", pdf: "application/pdf", tikz: "text/x-tex" };

/** Returns what the user should know of the file. */
export async function saveFigure(ready: StyledFigure, format: FigureFormat, title: string): Promise<readonly string[]> {
  if (format === "png") {
    saveAs(format, await toPng(ready.figure), title);
    return ready.notes;
  }
  const { text, notes } = await figureFile(ready, format);
  saveAs(format === "tikz" ? "tex" : format, new Blob([text], { type: MEDIA_TYPES[format] }), title);
  return notes;
}
