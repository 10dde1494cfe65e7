// A figure made ready for a paper, and written in one of the vector formats. The page and the command both come here.
import { Refusal } from "../model/errors";
import { listed } from "../text/counts";
import { inMonochrome } from "./monochrome";
import { letteringOf } from "./paint";
import type { Figure, FigureDetail } from "./shapes";
import { toSvg } from "./svg";
import { lackingInTex, toTikz } from "./tikz";

export interface FigureStyle {
  readonly monochrome?: boolean;
  /** In millimetres. */
  readonly width?: number;
  /** Shrink the figure to the width as it is, even where drawing it anew would keep its text larger. */
  readonly scaleOnly?: boolean;
  /** A figure that has no such form is drawn whole. */
  readonly detail?: FigureDetail;
}

export interface StyledFigure {
  readonly figure: Figure;
  /** Points for a pixel. */
  readonly scale: number;
  readonly hasWidth: boolean;
  /** Whether its text is too small to print at the chosen width. */
  readonly isTiny: boolean;
  /** What the user should know before printing it. */
  readonly notes: readonly string[];
}

export type VectorFormat = "svg" | "pdf" | "tikz";

/** In millimetres: one column of a two-column paper, and the text across a page. */
export const NAMED_WIDTHS = { column: 85, page: 175 } as const;
export const [LEAST_WIDTH, MOST_WIDTH] = [20, 2000];
export const POINTS_PER_MILLIMETRE = 72 / 25.4;

/** Half a point for a pixel makes a chart of 900 pixels as wide as a page's text. */
const NATURAL_SCALE = 0.5;
/** A figure that is drawn anew for a width aims at this scale, at which its labels have about 7 points. */
const REDRAWN_SCALE = 0.58;
/** In points. TeX cannot count past 16,383, and adds coordinates as it works; a PDF's page ends at 14,400. */
const LONGEST_SIDE = 8000;
const SMALLEST_LEGIBLE = 5.5;
/** In millimetres, about the height of the text on an A4 page. */
const PAGE_HEIGHT = 250;
/** About as many pieces of line as fit in pdfLaTeX's memory. */
const MOST_TIKZ_LENGTH = 1_000_000;

const MILLIMETRES: Readonly<Record<string, number>> = { mm: 1, cm: 10, in: 25.4, pt: 25.4 / 72 };

/** "column", "page", or a length such as "8.5cm", in millimetres. */
export function readWidth(text: string): number {
  if (text === "column" || text === "page") return NAMED_WIDTHS[text];
  const [, value, unit = "mm"] = /^\s*(\d+\.?\d*)\s*(mm|cm|in|pt)?\s*$/.exec(text) ?? [];
  const width = Number(value) * MILLIMETRES[unit];
  if (width >= LEAST_WIDTH && width <= MOST_WIDTH) return width;
  throw new Refusal(
    "invalid-option",
    `A width is "column", "page", or a length from ${LEAST_WIDTH} to ${MOST_WIDTH} mm, such as 85mm, 3.5in or 240pt.`,
  );
}

/** In points, or ∞ if there is no text. */
export function smallestText({ figure, scale }: Pick<StyledFigure, "figure" | "scale">): number {
  const sizes = figure.shapes.filter(({ tag }) => tag === "text").map((shape) => letteringOf(shape).size);
  return scale * sizes.reduce((one, other) => Math.min(one, other), Infinity);
}

export async function styled(
  whole: Figure,
  { monochrome, width, scaleOnly, detail = "all" }: FigureStyle,
): Promise<StyledFigure> {
  const given = (await whole.simpler?.[detail]?.()) ?? whole;
  const points = width === undefined ? undefined : width * POINTS_PER_MILLIMETRE;
  const isTooWide = points !== undefined && !scaleOnly && points / given.width < NATURAL_SCALE;
  const redrawn = isTooWide ? await given.atWidth?.(points / REDRAWN_SCALE) : undefined;
  const drawn = redrawn && redrawn.width < given.width ? redrawn : given;
  const wanted = points === undefined ? NATURAL_SCALE : points / drawn.width;
  const scale = Math.min(wanted, LONGEST_SIDE / Math.max(drawn.width, drawn.height));
  const smallest = smallestText({ figure: drawn, scale });
  const isTiny = points !== undefined && Number(smallest.toFixed(1)) < SMALLEST_LEGIBLE;
  const height = Math.round((drawn.height * scale) / POINTS_PER_MILLIMETRE);
  const isTooTall = width !== undefined && width <= NAMED_WIDTHS.page && height > PAGE_HEIGHT;
  return {
    figure: monochrome ? inMonochrome(drawn) : drawn,
    scale,
    hasWidth: points !== undefined,
    isTiny,
    notes: [
      ...(drawn.notes ?? []),
      ...(isTiny
        ? [`At this width the smallest text is only ${smallest.toFixed(1)} pt, which is too small to print.`]
        : []),
      ...(isTooTall ? [`It is ${height} mm high, which is more than a page holds.`] : []),
    ],
  };
}

/** The notes are those on the figure, and those on what this format cannot hold. */
export async function figureFile(
  { figure, scale, hasWidth, notes }: StyledFigure,
  format: VectorFormat,
): Promise<{ text: string; notes: string[] }> {
  if (format === "svg") return { text: toSvg(figure, hasWidth ? scale : undefined), notes: [...notes] };
  const limits: string[] = [];
  if (format === "pdf") {
    // The writer holds the fonts, so it loads only when it is needed.
    const { text, lacking } = (await import("./pdf")).toPdf(figure, scale);
    if (lacking.length > 0)
      limits.push(
        `The PDF's fonts lack ${listed(lacking, 8)}. Each is written without its accent, or as "?". SVG keeps every character.`,
      );
    return { text, notes: [...notes, ...limits] };
  }
  const [text, lacking] = [toTikz(figure, scale), lackingInTex(figure)];
  if (lacking.length > 0) limits.push(`For ${listed(lacking, 8)}, use LuaLaTeX or XeLaTeX with a font that has them.`);
  if (text.length > MOST_TIKZ_LENGTH)
    limits.push("This picture may not fit in pdfLaTeX's memory. Use LuaLaTeX, or save it as PDF.");
  return { text, notes: [...notes, ...limits] };
}
