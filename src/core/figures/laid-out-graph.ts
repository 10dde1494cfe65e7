import { moveActors, withoutBends } from "../model/edits";
import type { graphFigure } from "./graph-figure";
import type { Figure } from "./shapes";

/** The figure keeps the file's positions, unless some actor has none. Drawing and layout load on first use. */
export async function laidOutGraphFigure(...[model, ...marks]: Parameters<typeof graphFigure>): Promise<Figure> {
  const isPlaced = model.actors.every(({ position }) => position);
  const placed = isPlaced ? model : moveActors(withoutBends(model), (await import("./auto-layout")).autoLayout(model));
  return (await import("./graph-figure")).graphFigure(placed, ...marks);
}
