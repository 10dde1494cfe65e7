// A few boxes that are nearly all joined to each other have no flow to follow, and in a row their lines would lie on each
// other. On an ellipse every line is straight, and has room for its label.
import { boundsOf, boxAt, type Size } from "../plane";
import type { Arrangement, Connection } from "./arrangements";
import { flowOrder } from "./flow-order";

const [FEWEST_BOXES, MOST_BOXES] = [4, 7];
/** The share of all pairs that must be joined. */
const LEAST_JOINED = 0.75;
/** Half the ellipse's height at least and at most, and half its width at most. */
const RADII = { leastUp: 110, mostUp: 190, mostAcross: 340 };

/** Nothing for boxes that are too many, or too loosely joined. The flow starts on the left, and goes round clockwise. */
export function inRing(
  sizes: readonly Size[],
  connections: readonly Connection[],
  frame: Size,
): Arrangement | undefined {
  const count = sizes.length;
  if (count < FEWEST_BOXES || count > MOST_BOXES) return undefined;
  const pairs = new Set(connections.map(({ from, to }) => Math.min(from, to) * count + Math.max(from, to)));
  if (pairs.size < (LEAST_JOINED * count * (count - 1)) / 2) return undefined;
  const widest = Math.max(...sizes.map(({ width }) => width));
  const across = Math.max((widest * count) / 5, Math.min(RADII.mostAcross, (frame.width - widest) / 2));
  const up = Math.max(RADII.leastUp, Math.min(RADII.mostUp, frame.height / 2 - 40));
  const order = flowOrder(count, connections);
  const centres = sizes.map((_, box) => {
    const angle = (2 * Math.PI * order.indexOf(box)) / count;
    return { x: -across * Math.cos(angle), y: -up * Math.sin(angle) };
  });
  const bounds = boundsOf(centres.map((centre, box) => boxAt(centre, sizes[box].width, sizes[box].height)));
  return { centres, bounds, penalty: 0 };
}
