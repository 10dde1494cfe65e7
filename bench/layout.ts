// How readable the automatic layout is, and how long laying out and drawing take.
import { autoLayout } from "../src/core/figures/auto-layout";
import { drawGraph } from "../src/core/figures/graph-drawing";
import { NAME_SIZE } from "../src/core/figures/graph-routes";
import { zoomToFit } from "../src/core/figures/layout/arrangements";
import { crossingPairs } from "../src/core/figures/routing/crossings";
import { channelsThroughActors, coveringLabels } from "../src/core/figures/testing/drawing-faults";
import { bundledView } from "../src/core/model/channel-bundles";
import { moveActors } from "../src/core/model/edits";
import type { BenchGraph } from "./graphs";
import { printSection, rounded, warmTime } from "./measure";
import type { Sections } from "./setting";

/** The room on the canvas in a window of 1440 × 900, with the dock open and closed. */
const FRAMES = [374, 762].map((height) => ({ width: 1026, height }));

function layoutRow({ name, model }: BenchGraph): (string | number)[] {
  const layout = warmTime(() => autoLayout(model, FRAMES));
  const placed = bundledView(moveActors(model, layout.value)).model;
  const [{ id, position = { x: 0, y: 0 } }] = placed.actors;
  // Each run moves an actor, so that no routes are remembered.
  let moves = 0;
  const afterMove = warmTime(() =>
    drawGraph(moveActors(placed, { [id]: { ...position, x: position.x + (++moves % 2) } })),
  );
  const drawing = drawGraph(placed);
  const { bounds, routes, leftOut } = drawing;
  return [
    name,
    model.actors.length,
    crossingPairs(routes),
    channelsThroughActors(drawing).length,
    coveringLabels(drawing).length,
    leftOut,
    `${Math.round(bounds.width)} × ${Math.round(bounds.height)}`,
    ...FRAMES.map((frame) => (NAME_SIZE * zoomToFit(bounds, frame)).toFixed(1)),
    rounded(layout.milliseconds),
    rounded(afterMove.milliseconds),
  ];
}

export const LAYOUT_BENCH: Sections = {
  layout: ({ graphs }) =>
    printSection("Layout and drawing", [
      [
        "graph",
        "actors",
        "crossings",
        "through actors",
        "labels covered",
        "left out",
        "size",
        "name px",
        "dock closed",
        "layout ms",
        "draw ms",
      ],
      ...graphs.map(layoutRow),
    ]),
};
