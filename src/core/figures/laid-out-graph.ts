import type { graphFigure } from "./graph-figure";
import type { Figure } from "./shapes";

/** The figure keeps the file's positions, unless some actor has none. Drawing and layout load on first use. */
export async function laidOutGraphFigure(...[model, ...marks]: Parameters<typeof graphFigure>): Promise<Figure> {
  const isPlaced = model.actors.every(({ position }) => position);
  const placed = isPlaced ? model : (await import("./auto-layout")).rearranged(model);
  return (await import("./graph-figure")).graphFigure(placed, ...marks);
}
