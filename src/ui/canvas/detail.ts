// How much of a graph shows at a zoom. Rates, badges and times give way first, then dots; names grow to fill their boxes.
import type { GraphDrawing } from "../../core/figures/graph-drawing";
import { type ActorShape, NAME_SIZE } from "../../core/figures/graph-routes";

/** The least height of a name that reads well, in pixels. */
export const LEGIBLE = 11;

export interface Detail {
  /** With times, rates, badges and dots; with names only; or so far off that no name would read, and plain boxes and lines will do. */
  readonly level: "all" | "names" | "outline";
  /** What a name is drawn at if its box allows, in the graph's units. */
  readonly nameSize: number;
}

/** A few sizes only, so that zooming seldom draws the names again. */
const NAME_SIZES = [NAME_SIZE, 17, 19, 22, 26, 31];
/** A graph this small has room for its labels even where they are tiny. */
const FEW_ACTORS = 12;

export function detailAt(zoom: number, { actors }: GraphDrawing): Detail {
  const level = zoom >= (actors.length <= FEW_ACTORS ? 0.35 : 0.66) ? "all" : zoom >= 0.2 ? "names" : "outline";
  const wanted = NAME_SIZES.find((size) => size * zoom >= LEGIBLE) ?? NAME_SIZES[NAME_SIZES.length - 1];
  return { level, nameSize: level === "all" ? Math.min(wanted, 19) : wanted };
}

let ruler: CanvasRenderingContext2D | null | undefined;

/** At a font size of 1. */
function widthOf(text: string): number {
  if (ruler === undefined) {
    ruler = document.createElement("canvas").getContext("2d");
    if (ruler) ruler.font = '600 16px "Inter Variable", system-ui, sans-serif';
  }
  return ruler ? ruler.measureText(text).width / 16 : text.length;
}

/** In two lines, broken between words as near the middle as may be. */
function broken(name: string): string[] {
  const breaks = Array.from(name.matchAll(/(?<=[ _.\-…/:])(?=.)|(?<=\p{Ll})(?=\p{Lu})/gu), ({ index }) => index);
  const offCentre = (at: number): number => Math.abs(at - name.length / 2);
  const at = breaks.sort((one, other) => offCentre(one) - offCentre(other)).at(0);
  return at === undefined ? [name] : [name.slice(0, at).trimEnd(), name.slice(at)];
}

export interface FittedName {
  readonly text: string;
  readonly size: number;
}

export function fittedName({ name, width, height }: ActorShape, { level, nameSize }: Detail): FittedName {
  if (nameSize === NAME_SIZE) return { text: name, size: NAME_SIZE };
  const fitted = (lines: readonly string[]): FittedName => {
    const most = Math.min(
      nameSize,
      (width - (level === "all" ? 12 : 6)) / Math.max(...lines.map(widthOf)),
      (height - 4) / lines.length,
    );
    return { text: lines.join("\n"), size: Math.max(NAME_SIZE, Math.floor(most * 2) / 2) };
  };
  const whole = fitted([name]);
  if (level === "all" || whole.size === nameSize) return whole;
  const inTwo = fitted(broken(name));
  return inTwo.size > whole.size ? inTwo : whole;
}

/** The height in pixels of the smallest of these names. */
export function smallestName(actors: readonly ActorShape[], zoom: number, drawing: GraphDrawing): number {
  const detail = detailAt(zoom, drawing);
  return zoom * actors.reduce((least, actor) => Math.min(least, fittedName(actor, detail).size), detail.nameSize);
}
