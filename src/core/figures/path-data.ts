// SVG path data as absolute lines and cubic curves, which any other format can draw.
import type { Point } from "../model/model";
import { between, distance, heading, moved, turned } from "./plane";

export type Segment =
  | { readonly kind: "move" | "line"; readonly to: Point }
  | { readonly kind: "curve"; readonly first: Point; readonly second: Point; readonly to: Point }
  | { readonly kind: "close" };

/** A circular arc, in pieces of at most a quarter turn. */
function arc(from: Point, to: Point, wanted: number, isLarge: boolean, isClockwise: boolean): Segment[] {
  const half = distance(from, to) / 2;
  if (half === 0 || wanted === 0) return [{ kind: "line", to }];
  const radius = Math.max(wanted, half);
  const centre = moved(
    between(from, to, 0.5),
    turned(heading(from, to)),
    (isLarge === isClockwise ? -1 : 1) * Math.sqrt(radius ** 2 - half ** 2),
  );
  const short = 2 * Math.asin(half / radius);
  const sweep = (isClockwise ? 1 : -1) * (isLarge ? 2 * Math.PI - short : short);
  const pieces = Math.max(1, Math.ceil(Math.abs(sweep) / (Math.PI / 2) - 1e-6));
  const handle = (4 / 3) * Math.tan(sweep / pieces / 4) * radius;
  const outward = (piece: number): Point => {
    const angle = Math.atan2(from.y - centre.y, from.x - centre.x) + (sweep * piece) / pieces;
    return { x: Math.cos(angle), y: Math.sin(angle) };
  };
  return Array.from({ length: pieces }, (_, piece) => {
    const [start, end] = [outward(piece), outward(piece + 1)];
    const tip = moved(centre, end, radius);
    return {
      kind: "curve",
      first: moved(moved(centre, start, radius), turned(start), handle),
      second: moved(tip, turned(end), -handle),
      to: tip,
    };
  });
}

const ARGUMENTS: Readonly<Record<string, number>> = { m: 2, l: 2, h: 1, v: 1, q: 4, c: 6, a: 7 };

/** Knows M, L, H, V, Q, C, Z, and A with equal radii: all that our charts use. */
export function segmentsOf(outline: string): Segment[] {
  const segments: Segment[] = [];
  let [at, start]: Point[] = [
    { x: 0, y: 0 },
    { x: 0, y: 0 },
  ];
  for (const [, letter, text] of outline.matchAll(/([a-df-z])([^a-df-z]*)/gi)) {
    const command = letter.toLowerCase();
    if (command === "z") {
      segments.push({ kind: "close" });
      at = start;
      continue;
    }
    if (!ARGUMENTS[command]) throw new Error(`The path command ${letter} cannot be exported.`);
    const numbers = (text.match(/[+-]?(\d+\.?\d*|\.\d+)(e[+-]?\d+)?/gi) ?? []).map(Number);
    for (let index = 0; index < numbers.length; index += ARGUMENTS[command]) {
      const own = numbers.slice(index, index + ARGUMENTS[command]);
      const origin = letter === command ? at : { x: 0, y: 0 };
      const point = (place: number): Point => ({ x: origin.x + own[place], y: origin.y + own[place + 1] });
      const to =
        command === "h"
          ? { x: origin.x + own[0], y: at.y }
          : command === "v"
            ? { x: at.x, y: origin.y + own[0] }
            : point(own.length - 2);
      if (command === "a") segments.push(...arc(at, to, own[0], own[3] === 1, own[4] === 1));
      else if (command === "c") segments.push({ kind: "curve", first: point(0), second: point(2), to });
      else if (command === "q")
        segments.push({ kind: "curve", first: between(at, point(0), 2 / 3), second: between(to, point(0), 2 / 3), to });
      else segments.push({ kind: command === "m" && index === 0 ? "move" : "line", to });
      at = to;
      if (command === "m" && index === 0) start = to;
    }
  }
  return segments;
}

/** The inverse of `segmentsOf`. `pair` writes a point's two numbers. */
export function outlineOf(segments: readonly Segment[], pair: (point: Point) => string): string {
  const command = (segment: Segment): string => {
    if (segment.kind === "close") return "z";
    if (segment.kind === "curve") return `C${pair(segment.first)} ${pair(segment.second)} ${pair(segment.to)}`;
    return `${segment.kind === "move" ? "M" : "L"}${pair(segment.to)}`;
  };
  return segments.map(command).join("");
}
