// A short way between two boxes round all others. Such a way turns only at corners of boxes, so this is A* over the
// corners. The graph of which corner sees which is never built: from each corner the search aims at the target, and
// whatever box is in the way offers its corners as the next aims. Crossing a channel has a price, and
// offers the corners of that channel's actors.
import TinyQueue from "tinyqueue";
import type { Point } from "../../model/model";
import type { Box } from "../plane";
import type { DrawnChannels } from "./crossings";
import { anchorOn } from "./ends";
import type { Obstacles } from "./obstacles";

export interface Corner extends Point {
  readonly box: Box;
  /** The diagonal that points away from the box, as ±1 and ±1. */
  readonly outward: Point;
}

const DIAGONALS = [-1, 1].flatMap((x) => [-1, 1].map((y) => ({ x, y })));
/** What a turn costs, as a length. */
const TURN_COST = 24;
const CROSSING_COST = 110;
/** Above 1 the search heads for the target sooner, and the way may be longer by this factor. */
const GREED = 1.25;
/** A box that is walled in would otherwise have every corner tried. */
const MOST_STEPS = 4000;

/** A straight piece that is yet to be tested. Without a corner it leads to the target. */
interface Step {
  readonly corner?: Corner;
  readonly origin: Stop;
  readonly length: number;
  readonly estimate: number;
  /** It has passed the test, and its crossings are in its length. */
  readonly isPriced?: boolean;
}

/** A place that the search has reached: the start, or a corner. */
interface Stop {
  readonly step?: Step;
  /** The boxes whose corners have been aimed at from here. */
  readonly offered: Box[];
}

const lengthOf = (one: Point, other: Point): number => Math.sqrt((one.x - other.x) ** 2 + (one.y - other.y) ** 2);

export class DetourSearch {
  private readonly obstacles: Obstacles;
  private readonly clearance: number;
  private readonly corners = new Map<Box, Corner[]>();

  /** Corners lie a little further out than `clearance`. */
  constructor(obstacles: Obstacles, clearance: number) {
    this.obstacles = obstacles;
    this.clearance = clearance;
  }

  private cornersOf(box: Box): Corner[] {
    const known = this.corners.get(box);
    if (known) return known;
    const gap = 1.5 * this.clearance;
    const corners = DIAGONALS.map((outward) => ({
      x: box.x + outward.x * (box.width / 2 + gap),
      y: box.y + outward.y * (box.height / 2 + gap),
      box,
      outward,
    }));
    this.corners.set(box, corners);
    return corners;
  }

  /** The corners on the way, or nothing if there is none. */
  between(from: Box, to: Box, drawn?: DrawnChannels): Corner[] | undefined {
    const queue = new TinyQueue<Step>([], (one, other) => one.estimate - other.estimate);
    const reached = new Set<Corner>();
    const aim = (origin: Stop, corner?: Corner): void => {
      const start = origin.step?.corner ?? anchorOn(from, (corner ?? to).x);
      const length = (origin.step?.length ?? 0) + TURN_COST;
      if (!corner) queue.push({ origin, length, estimate: length + GREED * lengthOf(start, anchorOn(to, start.x)) });
      else if (!reached.has(corner)) {
        const further = length + lengthOf(start, corner);
        const estimate = further + GREED * lengthOf(corner, anchorOn(to, corner.x));
        queue.push({ corner, origin, length: further, estimate });
      }
    };
    const offer = (origin: Stop, box: Box): void => {
      if (origin.offered.includes(box)) return;
      origin.offered.push(box);
      for (const corner of this.cornersOf(box)) aim(origin, corner);
    };

    aim({ offered: [] });
    for (let steps = 0, step = queue.pop(); step && steps < MOST_STEPS; step = queue.pop()) {
      const { corner, origin } = step;
      if (corner && reached.has(corner)) continue;
      steps++;
      const turn = origin.step?.corner;
      const start = turn ?? anchorOn(from, (corner ?? to).x);
      const end = corner ?? anchorOn(to, start.x);
      const hit = this.obstacles.hitBy(start, end, this.clearance, turn ? undefined : from, corner ? undefined : to);
      const crossed = hit || step.isPriced ? [] : (drawn?.crossedBy([start, end], from, to) ?? []);
      if (crossed.length > 0) {
        const price = CROSSING_COST * crossed.length;
        queue.push({ ...step, length: step.length + price, estimate: step.estimate + GREED * price, isPriced: true });
        for (const box of [crossed[0].from, crossed[0].to, turn?.box ?? from]) offer(origin, box);
      } else if (hit) {
        offer(origin, hit);
        offer(origin, turn?.box ?? from);
      } else if (corner) {
        reached.add(corner);
        aim({ step, offered: [] });
      } else {
        const way: Corner[] = [];
        for (let at = origin.step; at?.corner; at = at.origin.step) way.push(at.corner);
        return way.reverse();
      }
    }
    return undefined;
  }
}
