// Where a graph's labels go. Each takes the first of its places that is free of actors and other labels, and if it
// can of lines too. A label with no free place is left out and counted, and never put on top of another.
import type { Point } from "../model/model";
import { bundleCaption } from "./graph-captions";
import { type ActorShape, markOn, type Route } from "./graph-routes";
import { LineMap } from "./line-map";
import { type Box, BoxIndex, between, boxAt, distance, heading, moved, turned } from "./plane";
import { textWidth } from "./text";

export const LABEL_SIZE = 13;
export const DOT_SIZE = 9;
const MOST_DOTS = 4;
const DOT_PITCH = DOT_SIZE + 3;

export interface Label extends Box {
  /**
   * A dot is one initial token; `tokens` is their number where there are too many for dots. `serial` and `loop` are the mark
   * of an actor that does not overlap itself, by its setting or by a self-loop.
   */
  readonly role:
    | "produce"
    | "consume"
    | "capacity"
    | "tokens"
    | "dot"
    | "firings"
    | "actor-note"
    | "channel-note"
    | "bundle"
    | "serial"
    | "loop";
  /** The id of the actor, for `firings`, `actor-note` and `serial`, or of the channel. */
  readonly owner: string;
  readonly text: string;
  /** A line runs under it, so it needs a backing to be read. */
  readonly coversLine?: boolean;
}

/**
 * How hard a label tries. One that is `needed` may cover a line. In a `crowded` place that would make it ambiguous, so
 * it may cover only its own. What is `implied` stays near its end and clear of lines, and is not missed.
 */
export type Need = "needed" | "crowded" | "implied";

const badgeWidth = (count: number): number => Math.max(20, textWidth(String(count), LABEL_SIZE) + 10);

/** The length of line that this many tokens cover. */
export const tokensWidth = (count: number): number => (count > MOST_DOTS ? badgeWidth(count) : count * DOT_PITCH);

/** A point on a route, and the direction square to the route there. */
interface RoutePoint {
  readonly point: Point;
  readonly normal: Point;
}

/** A route's length, and its point at each distance from its start. */
function measured({ path }: Route): { length: number; at: (along: number) => RoutePoint } {
  const reached = [0];
  for (let index = 1; index < path.length; index++)
    reached.push(reached[index - 1] + distance(path[index - 1], path[index]));
  const at = (along: number): RoutePoint => {
    let piece = 1;
    while (piece < path.length - 1 && reached[piece] < along) piece++;
    const share = (along - reached[piece - 1]) / (reached[piece] - reached[piece - 1] || 1);
    return {
      point: between(path[piece - 1], path[piece], share),
      normal: turned(heading(path[piece - 1], path[piece])),
    };
  };
  return { length: reached[path.length - 1], at };
}

const CORNERS = [
  [1, -1],
  [-1, -1],
  [0, -1],
  [1, 1],
  [-1, 1],
  [0, 1],
];
const TOKEN_SHARES = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74, 0.18, 0.82, 0.1, 0.9];
const GAPS = [4, 11, 20, 32];
const STEPS_FROM_END = [0, 9, 20, 34, 52, 76, 108, 150];
const SHIFTS_FROM_MIDDLE = [0, -16, 16, -34, 34, -60, 60, -100, 100];
/** Covering a line is worth this many places further down the list. */
const LINE_COST = 34;
/** A step further from the line is worth this many along it, and so is standing on the line itself. */
const ROW_COST = 16;

export class Labeller {
  readonly labels: Label[] = [];
  /** How many labels found no place. */
  leftOut = 0;
  private readonly routes: readonly Route[];
  private readonly taken = new BoxIndex();
  private readonly lines: LineMap;

  /** `occupied` are the actors and whatever else labels must not cover. The routes lie within `bounds`. */
  constructor(occupied: readonly Box[], routes: readonly Route[], bounds: Box) {
    this.routes = routes;
    this.lines = new LineMap(routes, bounds);
    for (const box of occupied) this.taken.add(box);
    for (const { path, controls, isMark, isTwoWay } of routes) {
      if (isTwoWay) this.taken.add(boxAt(moved(path[0], heading(path[0], controls[0]), 4), 9));
      const tip = path[path.length - 1];
      if (!isMark) this.taken.add(boxAt(moved(tip, heading(tip, controls[controls.length - 1]), 4), 9));
    }
  }

  private put(label: Label): void {
    this.labels.push(label);
    this.taken.add(label);
  }

  /** At the first of the free places that no channel passes, or else at the first. */
  private putAtBest(label: Omit<Label, keyof Box>, free: readonly Box[]): void {
    const place = free.find((box) => !this.lines.crosses(box)) ?? free.at(0);
    if (place) this.put({ ...label, ...place });
    else this.leftOut++;
  }

  putMark(actor: ActorShape): void {
    const { id, markedLoop } = actor;
    const role = markedLoop === undefined ? "serial" : "loop";
    this.labels.push({ role, owner: markedLoop ?? id, text: "", ...markOn(actor) });
  }

  /** On a corner of the actor. */
  putFirings(actor: ActorShape, firings: number): void {
    const { id, x, y, width, height } = actor;
    const text = `×${firings}`;
    const size = textWidth(text, LABEL_SIZE - 2) + 10;
    const corners = CORNERS.map(([right, down]) =>
      boxAt({ x: x + right * (width / 2 - Math.max(0, size / 2 - 2)), y: y + down * (height / 2 + 4) }, size, 16),
    );
    // Arrowheads are the only squares among the boxes, and may be covered as a last resort.
    const isFree = (corner: Box, ofArrows: boolean): boolean =>
      !this.taken.hits(corner, 0, (other) => other !== actor && (ofArrows || other.width !== other.height));
    const best = corners.find((corner) => isFree(corner, true) && !this.lines.crosses(corner));
    this.putAtBest(
      { role: "firings", owner: id, text },
      best ? [best] : corners.filter((corner) => isFree(corner, false)),
    );
  }

  /** Under the actor, or above it, or further out. */
  putNote({ id, x, y, width, height }: ActorShape, text: string): void {
    const size = textWidth(text, LABEL_SIZE - 2) + 8;
    const at = (step: number, shift = 0): Box =>
      boxAt({ x: x + shift, y: y + Math.sign(step) * (height / 2 - 7) + step * 17 }, size, 15);
    const free = (places: Box[]): Box[] => places.filter((place) => !this.taken.hits(place, 0));
    const near = free([at(1), at(-1), at(1, -width / 3), at(-1, -width / 3), at(1, width / 3), at(-1, width / 3)]);
    this.putAtBest(
      { role: "actor-note", owner: id, text },
      near.length > 0 ? near : free([at(2), at(-2), at(3), at(-3)]),
    );
  }

  /** On the line, as near its middle as there is room, and not where another channel passes. */
  putTokens(channel: number, count: number): void {
    const route = this.routes[channel];
    const { length, at } = measured(route);
    const asNumber = (middle: number): Label[] => [
      { role: "tokens", owner: route.id, text: String(count), ...boxAt(at(middle).point, badgeWidth(count), 20) },
    ];
    const asDots = (middle: number): Label[] =>
      Array.from({ length: count }, (_, dot) => {
        const { point } = at(middle + (dot - (count - 1) / 2) * DOT_PITCH);
        return { role: "dot", owner: route.id, text: "", ...boxAt(point, DOT_SIZE) };
      });
    for (const mayCoverLines of [false, true]) {
      for (const labelsAt of count > MOST_DOTS ? [asNumber] : [asDots, asNumber]) {
        const isFree = (label: Label): boolean =>
          !this.taken.hits(label, 1) && (mayCoverLines || !this.lines.crosses(label, channel));
        const share = TOKEN_SHARES.find((candidate) => labelsAt(candidate * length).every(isFree));
        if (share !== undefined) return labelsAt(share * length).forEach((label) => this.put(label));
      }
    }
    this.putBeside(channel, "tokens", String(count));
  }

  /** On the line itself, where no other passes, since beside it the number could be taken for a neighbour's. */
  putBundleSize(channel: number, size: number): void {
    const route = this.routes[channel];
    const { length, at } = measured(route);
    for (const text of [bundleCaption(size), `${size} ch.`]) {
      const width = textWidth(text, LABEL_SIZE - 2) + 6;
      const place = TOKEN_SHARES.map((share) => boxAt(at(share * length).point, width, 15)).find(
        (box) => !this.taken.hits(box, 2) && !this.lines.crosses(box, channel),
      );
      if (place) return this.put({ role: "bundle", owner: route.id, text, ...place });
    }
    this.leftOut++;
  }

  /** Beside the line, on the outside of its bend if there is room. */
  putBeside(channel: number, role: Label["role"], text: string, need: Need = "needed"): void {
    const route = this.routes[channel];
    const { length, at } = measured(route);
    const [width, height] = role === "tokens" ? [badgeWidth(Number(text)), 20] : [textWidth(text, LABEL_SIZE) + 2, 13];
    const middle = at(length / 2);
    const centre = between(route.path[0], route.path[route.path.length - 1], 0.5);
    const bend = (middle.point.x - centre.x) * middle.normal.x + (middle.point.y - centre.y) * middle.normal.y;
    const upper = middle.normal.y < 0 || (middle.normal.y === 0 && middle.normal.x > 0) ? 1 : -1;
    const outside = Math.abs(bend) > 2 ? Math.sign(bend) : role === "capacity" ? -upper : upper;
    const first = route.from === route.to ? 16 : 6 + width / 2;
    const fromEnd = STEPS_FROM_END.slice(0, need === "implied" ? 4 : undefined).map((step) =>
      Math.min(first + step, length * 0.48),
    );
    const places =
      role === "produce"
        ? fromEnd
        : role === "consume"
          ? fromEnd.map((along) => Math.max(length * 0.52, length - along - 8))
          : SHIFTS_FROM_MIDDLE.filter((shift) => Math.abs(shift) < length / 2).map((shift) => length / 2 + shift);
    const points = [...new Set(places)].map(at);

    let best: Label | undefined;
    let leastCost = need === "needed" ? Infinity : LINE_COST;
    const consider = (box: Box, rank: number, foot: Point): void => {
      if (this.taken.hits(box, 2)) return;
      // Another line between a label and its own would make it seem to belong to that one.
      const isAmbiguous = this.lines.crosses(box, channel) || this.lines.crosses(boxAt(foot, 5), channel);
      const cost = rank + (isAmbiguous ? LINE_COST : 0);
      if (cost >= leastCost) return;
      best = { role, owner: route.id, text, ...box, ...(this.lines.crosses(box) && { coversLine: true }) };
      leastCost = cost;
    };
    for (let row = 0; row < (need === "needed" ? GAPS.length : 1); row++) {
      for (let place = 0; place < 2 * points.length && ROW_COST * row + place < leastCost; place++) {
        const { point, normal } = points[place >> 1];
        const side = place % 2 === 0 ? outside : -outside;
        const reach = (Math.abs(normal.x) * width + Math.abs(normal.y) * height) / 2 + GAPS[row];
        const box = boxAt(moved(point, normal, side * reach), width, height);
        consider(box, ROW_COST * row + place, moved(point, normal, (side * GAPS[row]) / 2));
      }
    }
    if (need !== "implied" && leastCost > ROW_COST)
      for (const { point } of points) consider(boxAt(point, width, height), ROW_COST, point);
    if (best) this.put(best);
    else if (need !== "implied") this.leftOut++;
  }
}
