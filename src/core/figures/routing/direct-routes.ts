// The routes that need no search: straight, bowed, from side to side, and round to the same actor.
import type { Point } from "../../model/model";
import { type ActorShape, LOOP_PITCH, MARK_SIZE, markOn, type Route } from "../graph-routes";
import { between, distance, heading, moved, turned } from "../plane";
import { pathThrough } from "../spline";
import { anchorsBetween, borderPoint } from "./ends";

/** A channel with the boxes at its ends. */
export type Link = Pick<Route, "id" | "from" | "to">;

export function routeThrough({ id, from, to }: Link, start: Point, controls: readonly Point[], end: Point): Route {
  return { id, from, to, controls, path: pathThrough(start, controls, end) };
}

/** The middle of the route lies `bow` to the right of the straight line. */
function bowedRoute(link: Link, bow: number): Route {
  const { from, to } = link;
  const [start, end] = anchorsBetween(from, to);
  const middle = between(borderPoint(from, start, end), borderPoint(to, end, start), 0.5);
  const control = moved(middle, turned(heading(start, end)), 2 * bow);
  return routeThrough(link, borderPoint(from, start, control), [control], borderPoint(to, end, control));
}

/**
 * Out of one actor's side and into the facing side of the other, in the shape of an S, moved right by `shift`.
 * It is steepest at the share `middle` of the gap.
 */
function sidewaysRoute(link: Link, shift: number, middle: number): Route {
  const { from, to } = link;
  const [way, rise] = [Math.sign(to.x - from.x), to.y - from.y];
  // The steeper a channel, the nearer to the corner it meets its actor, so that those of one side do not cross.
  const lean = (rise / (Math.abs(rise) + 150)) * 20;
  const port = (actor: ActorShape, side: number): Point => ({
    x: actor.x + (side * way * actor.width) / 2,
    y: actor.y + Math.max(-19, Math.min(19, side * lean + way * shift)),
  });
  const [start, end] = [port(from, 1), port(to, -1)];
  const [gap, aside] = [end.x - start.x, -Math.sign(rise) * shift];
  const [share, ease] = [way > 0 ? middle : 1 - middle, middle === 0.5 ? 0.08 * rise : 0];
  const controls = [
    { x: start.x + (share - 0.14) * gap + aside, y: start.y + ease },
    { x: start.x + (share + 0.14) * gap + aside, y: end.y - ease },
  ];
  return routeThrough(link, start, controls, end);
}

const BOWS = [-56, 56, -90, 90];
const LONGEST_BOWED = 640;

/** All channels between two actors. */
export type Bundle = readonly Link[];

function sideBySide(bundle: Bundle, route: (link: Link, offset: number) => Route, pitch: number, offset = 0): Route[] {
  return bundle.map((link, lane) =>
    route(link, (link.from === bundle[0].from ? 1 : -1) * ((lane - (bundle.length - 1) / 2) * pitch + offset)),
  );
}

const lengthOf = ([{ from, to }]: Bundle): number => distance(...anchorsBetween(from, to));
const gapsIn = (bundle: Bundle): number => Math.max(1, bundle.length - 1);
const widePitch = (bundle: Bundle): number => Math.min(56, Math.max(30, lengthOf(bundle) / 4), 130 / gapsIn(bundle));

/** Ways to draw a bundle along the straight line: well apart, and then close together. */
export function* straightRoutes(bundle: Bundle): Generator<Route[]> {
  yield sideBySide(bundle, bowedRoute, widePitch(bundle));
  if (bundle.length > 1) yield sideBySide(bundle, bowedRoute, Math.min(16, 40 / gapsIn(bundle)));
}

/** None if there is no gap between the actors' sides. */
export function* sidewaysRoutes(bundle: Bundle): Generator<Route[]> {
  const { from, to } = bundle[0];
  if (Math.abs(to.x - from.x) - (from.width + to.width) / 2 < 30) return;
  for (const middle of [0.5, 0.66, 0.34])
    yield sideBySide(bundle, (link, shift) => sidewaysRoute(link, shift, middle), Math.min(9, 24 / gapsIn(bundle)));
}

export function* bowedRoutes(bundle: Bundle): Generator<Route[]> {
  if (lengthOf(bundle) > LONGEST_BOWED) return;
  for (const bow of BOWS) yield sideBySide(bundle, bowedRoute, widePitch(bundle) / 2, bow);
}

/** `side` is −1 above the actor and 1 below. Loops of a higher `level` run round those of a lower. */
export function selfLoopRoute(link: Link, side: number, level: number, scale: number): Route {
  const actor = link.from;
  const edge = actor.y + (side * actor.height) / 2;
  const [foot, reach, rise] = [12 + LOOP_PITCH * level, 30 + 46 * level, 34 + 42 * level];
  const [start, end] = [-foot, foot].map((offset) => ({ x: actor.x + offset, y: edge }));
  const spread = foot + (reach - foot) * scale;
  const controls = [-spread, spread].map((offset) => ({ x: actor.x + offset, y: edge + side * rise * scale }));
  return routeThrough(link, start, controls, end);
}

export function markRoute(link: Link): Route {
  const mark = markOn(link.from);
  const path = Array.from({ length: 9 }, (_, step) =>
    moved(mark, { x: Math.sin((step * Math.PI) / 4), y: -Math.cos((step * Math.PI) / 4) }, MARK_SIZE / 2 - 2),
  );
  return { ...link, isMark: true, controls: [path[2], path[6]], path };
}
