// Cytoscape's work grows with the elements that it holds, so of a large graph it gets only what can be seen.
import { useState } from "react";
import type { GraphDrawing } from "../../core/figures/graph-drawing";
import type { Route } from "../../core/figures/graph-routes";
import { type Box, boxAt, overlaps } from "../../core/figures/plane";
import { contains } from "./camera";
import type { Detail } from "./detail";

const MOST_ELEMENTS_KEPT_WHOLE = 600;
/** An actor, with its name and time, costs as much as this many other elements. */
const ACTOR_COST = 5;

/** A region round the view, which changes only when the view leaves it or becomes far smaller. Nothing for a small graph. */
export function useRegion(view: Box, { actors, routes, labels }: GraphDrawing): Box | undefined {
  const [region, setRegion] = useState<Box>();
  if (ACTOR_COST * actors.length + routes.length + labels.length <= MOST_ELEMENTS_KEPT_WHOLE) return undefined;
  if (region && contains(region, view) && region.width <= 2.5 * view.width + 2) return region;
  const next = boxAt(view, 1.5 * view.width + 2, 1.5 * view.height + 2);
  setRegion(next);
  return next;
}

function crosses({ path }: Route, region: Box): boolean {
  // This runs for every piece of thousands of lines, so it makes no boxes.
  const reaches = (one: number, other: number, middle: number, length: number): boolean =>
    Math.abs(one + other - 2 * middle) <= Math.abs(one - other) + length;
  return path.some(
    ({ x, y }, index) =>
      index > 0 &&
      reaches(path[index - 1].x, x, region.x, region.width) &&
      reaches(path[index - 1].y, y, region.y, region.height),
  );
}

/** Of the channels between two actors an outline has the first, and those that `isMarked`. */
export function inSight(
  drawing: GraphDrawing,
  region: Box | undefined,
  { level }: Detail,
  isMarked: (channel: string) => boolean,
): GraphDrawing {
  // In a filter the delays are half the picture, and a graph that is kept whole can afford their dots.
  const keepsDots = level === "names" && !region;
  const labels = level === "all" ? drawing.labels : drawing.labels.filter(({ role }) => keepsDots && role === "dot");
  if (!region) return { ...drawing, labels };
  const pairs = new Set<string>();
  const routes = drawing.routes.filter((route) => {
    if (route.isMark || !crosses(route, region)) return false;
    if (level !== "outline" || isMarked(route.id)) return true;
    const { size } = pairs;
    return pairs.add(JSON.stringify([route.from.id, route.to.id])).size > size;
  });
  const ends = new Set(routes.flatMap(({ from, to }) => [from.id, to.id]));
  return {
    ...drawing,
    actors: drawing.actors.filter((actor) => ends.has(actor.id) || overlaps(actor, region)),
    routes,
    labels: labels.filter((label) => overlaps(label, region)),
  };
}
