// The flags that write an answer's figure, in each format and style.
import { type Command, Option } from "commander";
import { type FigureStyle, figureFile, readWidth, styled, type VectorFormat } from "../core/figures/figure-file";
import { FIGURE_DETAILS, type Figure, type FigureDetail } from "../core/figures/shapes";
import { saveText, showNotes } from "./files";
import type { Terminal } from "./terminal";

const FORMATS: readonly VectorFormat[] = ["svg", "pdf", "tikz"];

export interface FigureFlags
  extends Partial<Readonly<Record<VectorFormat, string>>>,
    Omit<FigureStyle, "width" | "detail"> {
  readonly figure?: string;
  readonly figureWidth?: number;
  readonly figureDetail?: FigureDetail;
}

export const figureName = (title: string): string => title.toLowerCase().replaceAll(/[^a-z\d]+/g, "-");

export const wantsFigure = (flags: FigureFlags): boolean => FORMATS.some((format) => flags[format] !== undefined);

export function addFigureFlags(command: Command, titles: readonly string[]): void {
  command
    .optionsGroup("Figure:")
    .option(
      "--svg <file>",
      titles.length > 0
        ? "draw the answer there, or with ranges in --set its curves"
        : "with ranges in --set, draw the curves there",
    )
    .option("--pdf <file>", "the same as PDF")
    .option("--tikz <file>", "the same as TikZ");
  if (titles.length > 1) {
    const names = titles.map(figureName);
    command.addOption(new Option("--figure <name>", "what to draw").choices(names).default(names[0]));
  }
  command
    .option("--monochrome", "draw in black and grey")
    .option("--figure-width <width>", "column, page, or a length such as 85mm", readWidth)
    .option("--scale-only", "shrink to that width, and do not draw anew for it")
    .addOption(new Option("--figure-detail <detail>", "how much of a graph to draw").choices(FIGURE_DETAILS));
}

export async function writeFigure(figure: Figure | undefined, flags: FigureFlags, terminal: Terminal): Promise<void> {
  const { monochrome, figureWidth: width, scaleOnly, figureDetail: detail } = flags;
  const ready = figure && (await styled(figure, { monochrome, width, scaleOnly, detail }));
  const notes: string[] = [];
  for (const format of FORMATS) {
    const path = flags[format];
    if (path === undefined) continue;
    const file = ready && (await figureFile(ready, format));
    if (file) saveText(path, file.text);
    notes.push(...(file?.notes ?? [`This answer has nothing to write to ${path}.`]));
  }
  const simpler =
    ready?.isTiny && detail !== "overview" ? Object.keys(figure?.simpler ?? {}).filter((one) => one !== detail) : [];
  const advice = simpler.length > 0 ? [`With --figure-detail ${simpler.join(" or ")} the text is larger.`] : [];
  showNotes([...new Set(notes), ...advice], terminal);
}
