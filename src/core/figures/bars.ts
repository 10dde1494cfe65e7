// How every Gantt chart draws a bar, the label on it, and hatching.
import { INK, path, rect, type Shape, text } from "./shapes";
import { textWidth } from "./text";

/** In pixels. */
export interface BarBox {
  readonly left: number;
  readonly right: number;
  readonly top: number;
  readonly height: number;
  /** The bar goes on beyond this edge of the chart. */
  readonly isCutLeft?: boolean;
  readonly isCutRight?: boolean;
}

const HATCH_PITCH = 7;

const point = (x: number, y: number): string => `${Math.round(10 * x) / 10} ${Math.round(10 * y) / 10}`;

/** Round where the bar starts or ends, and square where it is cut. It stays a pixel short of the bar after it. */
export function barOutline({ left, right, top, height, isCutLeft, isCutRight }: BarBox): string {
  const width = right - left;
  const end = left + Math.max(1, width > 3 && !isCutRight ? width - 1 : width);
  const foot = top + height;
  const radius = width > 8 ? Math.min(3, height / 4) : 0;
  const [atStart, atEnd] = [isCutLeft ? 0 : radius, isCutRight ? 0 : radius];
  // A corner is entered along one side and left along the other.
  const corner = (x: number, y: number, enter: string, leave: string): string =>
    enter === leave ? enter : `${enter}Q${point(x, y)} ${leave}`;
  const corners = [
    corner(left, top, point(left, top + atStart), point(left + atStart, top)),
    corner(end, top, point(end - atEnd, top), point(end, top + atEnd)),
    corner(end, foot, point(end, foot - atEnd), point(end - atEnd, foot)),
    corner(left, foot, point(left + atStart, foot), point(left, foot - atStart)),
  ];
  return `M${corners.join("L")}z`;
}

export function barLabel(x: number, y: number, label: string, attributes: Shape["attributes"] = {}): Shape {
  return text(x, y, label, { textAnchor: "middle", fontSize: 11, fontWeight: 600, fill: INK.onActor, ...attributes });
}

/** A small label on a plate of the background, so that no grid line runs through it. It starts or ends at `x`. */
export function labelOverLines(x: number, y: number, label: string, attributes: Shape["attributes"] = {}): Shape[] {
  const width = Math.round(0.92 * textWidth(label, 11));
  const left = attributes.textAnchor === "end" ? x - width : x;
  return [
    rect(left - 2, y - 6, width + 4, 12, { rx: 3, fill: INK.surface }),
    text(x, y, label, { fontSize: 11, ...attributes }),
  ];
}

/** The diagonal strokes that fill a box. */
export function hatchOutline({ left, right, top, height }: BarBox): string {
  let outline = "";
  for (let along = HATCH_PITCH; along < right - left + height; along += HATCH_PITCH) {
    const [across, down] = [Math.min(along, right - left), Math.min(along, height)];
    outline += `M${point(left + along - down, top + down)}L${point(left + across, top + along - across)}`;
  }
  return outline;
}

/** All paths of one look become one path, which the page redraws far faster. */
export function mergedPaths(paths: readonly Shape[]): Shape[] {
  const byLook = new Map<string, Shape>();
  for (const { attributes } of paths) {
    const { d: outline, ...look } = attributes;
    const key = Object.values(look).join();
    byLook.set(key, path(`${byLook.get(key)?.attributes.d ?? ""}${outline}`, look));
  }
  return [...byLook.values()];
}
