// The unconnected parts of a graph are laid out one by one, and then set on shelves, the tallest first. Several widths
// of shelf are tried, and the one is kept with which the whole fits the frame best.
import { componentsOf } from "../../graph/edge-list";
import { groupIndices } from "../../graph/integers";
import type { Point } from "../../model/model";
import { boundsOf, boxAt, moved, type Size } from "../plane";
import { type Arrangement, arrangements, type Connection, legibility, zoomToFit } from "./arrangements";

const GAP = { x: 56, y: 40 };
/** As multiples of the width that a perfect packing would have. */
const SHELF_WIDTHS = [0.7, 0.85, 1, 1.15, 1.3, 1.5, 1.8];
/** Only the largest part is offered in several layouts. */
const MOST_LAYOUTS = 24;

/** The centre of each box. A box goes on the first shelf that has room for it. */
function onShelves(boxes: readonly Size[], width: number): Point[] {
  const shelves: { top: number; used: number }[] = [];
  const centres: Point[] = [];
  let bottom = 0;
  for (const [index, box] of [...boxes.entries()].sort(([, one], [, other]) => other.height - one.height)) {
    let shelf = shelves.find(({ used }) => used + box.width <= width);
    if (!shelf) {
      shelf = { top: bottom, used: 0 };
      shelves.push(shelf);
      bottom += box.height + GAP.y;
    }
    centres[index] = { x: shelf.used + box.width / 2, y: shelf.top + box.height / 2 };
    shelf.used += box.width + GAP.x;
  }
  return centres;
}

function packed(parts: readonly (readonly number[])[], layouts: readonly Arrangement[], frame: Size): Arrangement {
  const boxes = layouts.map(({ bounds }) => bounds);
  const area = boxes.reduce((total, { width, height }) => total + (width + GAP.x) * (height + GAP.y), 0);
  const widest = boxes.reduce((most, { width }) => Math.max(most, width), 0);
  const { places, bounds } = SHELF_WIDTHS.map((factor) => {
    const own = onShelves(boxes, Math.max(widest, factor * Math.sqrt((area * frame.width) / frame.height)));
    return {
      places: own,
      bounds: boundsOf(own.map((place, part) => boxAt(place, boxes[part].width, boxes[part].height))),
    };
  }).reduce((best, next) => (zoomToFit(next.bounds, frame) > zoomToFit(best.bounds, frame) ? next : best));
  const centres: Point[] = [];
  for (const [part, nodes] of parts.entries())
    nodes.forEach(
      (node, place) => (centres[node] = moved(moved(layouts[part].centres[place], boxes[part], -1), places[part])),
    );
  return { centres, bounds, penalty: layouts.reduce((most, { penalty }) => Math.max(most, penalty), 0) };
}

/** As `arrangements`, for boxes that need not be connected. */
export function packedArrangements(
  sizes: readonly Size[],
  connections: readonly Connection[],
  frame: Size,
): Arrangement[] {
  const bothWays = connections.flatMap(({ from, to }) => [
    { from, to },
    { from: to, to: from },
  ]);
  const { count, componentOf } = componentsOf(sizes.length, bothWays);
  if (count === 1) return arrangements(sizes, connections, frame);
  const inside = groupIndices(count, connections, ({ from }) => componentOf[from]);
  const parts = groupIndices(count, componentOf, (part) => part).sort(
    (one, other) => other.length - one.length || one[0] - other[0],
  );
  const score = ({ bounds, penalty }: Arrangement): number => legibility(bounds, frame) - penalty;
  const [largest, ...others] = parts.map((nodes) => {
    const placeOf = new Map(nodes.map((node, place) => [node, place]));
    const own = inside[componentOf[nodes[0]]].map((index) => {
      const { from, to } = connections[index];
      return { ...connections[index], from: placeOf.get(from) ?? 0, to: placeOf.get(to) ?? 0 };
    });
    const ownSizes = nodes.map((node) => sizes[node]);
    return arrangements(ownSizes, own, frame, nodes.length / sizes.length).sort(
      (one, other) => score(other) - score(one),
    );
  });
  const rest = others.map(([best]) => best);
  return largest.slice(0, MOST_LAYOUTS).map((layout) => packed(parts, [layout, ...rest], frame));
}
