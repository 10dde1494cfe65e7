import type { Point } from "../../model/model";
import type { Route } from "../graph-routes";
import { type Box, boundsOfPoints, boxAt, overlaps } from "../plane";

const isLeftOf = (from: Point, to: Point, { x, y }: Point): boolean =>
  (to.x - from.x) * (y - from.y) > (to.y - from.y) * (x - from.x);

/** `counts` can except some pieces of `one`. */
function cross(
  one: readonly Point[],
  other: readonly Point[],
  counts?: (start: Point, end: Point) => boolean,
): boolean {
  for (let first = 1; first < one.length; first++) {
    const start = one[first - 1];
    const end = one[first];
    for (let second = 1; second < other.length; second++) {
      const from = other[second - 1];
      const to = other[second];
      if (isLeftOf(start, end, from) === isLeftOf(start, end, to)) continue;
      if (isLeftOf(from, to, start) !== isLeftOf(from, to, end) && (counts?.(start, end) ?? true)) return true;
    }
  }
  return false;
}

/** The pairs of drawn channels that cross. Every pair is looked at, so this is for graphs of modest size. */
export function crossingPairs(routes: readonly Route[]): number {
  const paths = routes.filter(({ isMark }) => !isMark).map(({ path }) => path);
  const bounds = paths.map((path) => boundsOfPoints(path, 1));
  let pairs = 0;
  for (let one = 0; one < paths.length; one++)
    for (let other = 0; other < one; other++)
      if (overlaps(bounds[one], bounds[other]) && cross(paths[one], paths[other])) pairs++;
  return pairs;
}

type Line = Pick<Route, "from" | "to" | "path">;

/** The channels that are routed so far, for later ones to avoid. */
export class DrawnChannels {
  private readonly lines: (Line & { readonly bounds: Box })[] = [];

  constructor(lines: readonly Line[]) {
    for (const line of lines) this.add(line);
  }

  add({ from, to, path }: Line): void {
    const outline = path.length <= 7 ? path : path.filter((_, index) => index % 3 === 0 || index === path.length - 1);
    // Lines that end in the middle of their actors cannot be slipped past at their ends.
    this.lines.push({ from, to, path: [from, ...outline, to], bounds: boundsOfPoints([from, ...path, to], 1) });
  }

  /** Those crossed by a path between two actors. Where they meet in one of the two, that is no crossing. */
  crossedBy(path: readonly Point[], from: Box, to: Box): Line[] {
    const bounds = boundsOfPoints(path, 1);
    const counts = (start: Point, end: Point): boolean =>
      ![from, to].some((actor) => overlaps(actor, boxAt(start), 1) && overlaps(actor, boxAt(end), 1));
    return this.lines.filter((line) => overlaps(line.bounds, bounds) && cross(line.path, path, counts));
  }
}
