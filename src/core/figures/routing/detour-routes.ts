// Routes along detours. The channels that turn at one corner are spread over the room there, the shortest innermost,
// and each is rounded as much as the actors allow.
import type { Point } from "../../model/model";
import type { Route } from "../graph-routes";
import { boxAt, distance, heading, moved, turned } from "../plane";
import { roundedCorners } from "../spline";
import type { DrawnChannels } from "./crossings";
import { type Corner, DetourSearch } from "./detour";
import { type Link, routeThrough } from "./direct-routes";
import { anchorOn, borderPoint } from "./ends";
import type { Obstacles } from "./obstacles";

const CLEARANCES = [5, 1];
const LANE_PITCH = 8;
/** A corner's first lane keeps this far out where there is room, to leave space for badges and labels. */
const FIRST_LANE = 12;
const ROOMS = [96, 60, 40, 28, 20, 14, 8, 4];

export interface Detour {
  readonly link: Link;
  /** Corners of actors, and the user's bends. */
  readonly turns: readonly (Corner | Point)[];
  /** How far to the right of the middle it meets its actors, beside other channels between the same two. */
  readonly shift: number;
}

const isCorner = (turn: Corner | Point): turn is Corner => "outward" in turn;

export class DetourRouter {
  private readonly obstacles: Obstacles;
  private readonly searches: readonly DetourSearch[];

  constructor(obstacles: Obstacles) {
    this.obstacles = obstacles;
    this.searches = CLEARANCES.map((clearance) => new DetourSearch(obstacles, clearance));
  }

  /** The turns from one end to the other by way of the bends. A stretch that has no way round stays straight. */
  turnsOf({ from, to }: Link, bends: readonly Point[], drawn?: DrawnChannels): (Corner | Point)[] {
    // A bend that an actor has been moved onto cannot be reached.
    const free = bends.filter((bend) => !this.obstacles.hitBy(bend, bend, 1));
    const stops = [from, ...free.map((bend) => boxAt(bend)), to];
    return stops.slice(1).flatMap((stop, index) => {
      let corners: Corner[] | undefined;
      for (const search of this.searches) corners ??= search.between(stops[index], stop, drawn);
      return [...(corners ?? []), ...(stop === to ? [] : [{ x: stop.x, y: stop.y }])];
    });
  }

  /** How far lanes can move out from a corner, across and up or down: half the way to the next actor, which has lanes too. */
  private roomAt(corner: Corner): Point {
    const isFree = (x: number, y: number): boolean =>
      !this.obstacles.hitBy(corner, moved(corner, { x: x * corner.outward.x, y: y * corner.outward.y }), 4);
    const alongSide = { x: corner.box.x, y: corner.y };
    const isFreeBeside = (room: number): boolean =>
      !this.obstacles.hitBy(
        moved(alongSide, { x: 0, y: corner.outward.y }, room),
        moved(corner, corner.outward, room),
        4,
      );
    const y = (ROOMS.find((room) => isFree(0, room) && isFreeBeside(room)) ?? 0) / 2;
    return { x: (ROOMS.find((room) => isFree(room, 0) && isFree(room, y)) ?? 0) / 2, y };
  }

  private rounded({ link, shift }: Detour, turns: readonly Point[], reach: number): Route {
    const { from, to } = link;
    const [next, last] = [turns.at(0) ?? to, turns.at(-1) ?? from];
    const [first, final] = [anchorOn(from, next.x), anchorOn(to, last.x)];
    const aside = reach > 2 ? shift : 0;
    const start = borderPoint(from, moved(first, turned(heading(first, next)), aside), turns.at(0) ?? final);
    const end = borderPoint(to, moved(final, turned(heading(last, final)), aside), turns.at(-1) ?? first);
    return routeThrough(link, start, roundedCorners([start, ...turns, end], reach), end);
  }

  /** One for each detour. */
  routes(detours: readonly Detour[]): Route[] {
    const lanes = new Map<Corner, { users: number; taken: number; room: Point }>();
    for (const corner of detours.flatMap(({ turns }) => turns.filter(isCorner))) {
      const known = lanes.get(corner);
      if (known) known.users++;
      else lanes.set(corner, { users: 1, taken: 0, room: this.roomAt(corner) });
    }
    const inNextLane = (turn: Corner | Point): Point => {
      const at = isCorner(turn) && lanes.get(turn);
      if (!at) return turn;
      const lane = at.taken++;
      const out = (room: number): number =>
        (FIRST_LANE + lane * LANE_PITCH) * Math.min(1, room / (FIRST_LANE + at.users * LANE_PITCH));
      return { x: turn.x + turn.outward.x * out(at.room.x), y: turn.y + turn.outward.y * out(at.room.y) };
    };

    const spans = detours.map(({ link }) => distance(link.from, link.to));
    const routes: Route[] = [];
    for (const index of [...spans.keys()].sort((one, other) => spans[one] - spans[other])) {
      const detour = detours[index];
      const { turns, link } = detour;
      const spread = turns.map(inNextLane);
      const tries: [readonly Point[], number][] = [
        [spread, turns.every(isCorner) ? 44 : 10],
        [spread, 12],
        [turns, 12],
        [turns, 2],
      ];
      for (const [points, reach] of tries) {
        routes[index] = this.rounded(detour, points, reach);
        if (this.obstacles.areClearOf(routes[index].path, 3, link.from, link.to)) break;
      }
    }
    return routes;
  }
}
