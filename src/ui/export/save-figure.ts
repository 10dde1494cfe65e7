import type { Figure } from "../../core/figures/shapes";
import { toSvg } from "../../core/figures/svg";
import { toTikz } from "../../core/figures/tikz";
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

export type FigureFormat = "svg" | "png" | "tex";

export async function saveFigure(figure: Figure, format: FigureFormat, title: string): Promise<void> {
  if (format === "png") saveAs(format, await toPng(figure), title);
  else if (format === "svg") saveAs(format, new Blob([toSvg(figure)], { type: "image/svg+xml" }), title);
  else saveAs(format, new Blob([toTikz(figure)], { type: "text/x-tex" }), title);
}
