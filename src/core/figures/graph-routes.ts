// The size of each actor's box, and the curve of each channel. The method is this project's own: channels between the
// same two actors bow apart, and all of them bow further, by the first of a few detours that misses the other actors.
import {
  type Actor,
  bendsOf,
  isSelfLoop,
  type Model,
  onlyBansOverlap,
  overlapsItself,
  type Point,
} from "../model/model";
import { unitsOf } from "../model/units";
import { timeCaption } from "./graph-captions";
import { pathThrough, roundedCorners } from "./spline";
import { type Box, BoxIndex, between, boxAt, distance, exitPoint, heading, moved, turned } from "./plane";
import { shortened, textWidth } from "./text";

export const NAME_SIZE = 15;
export const TIME_SIZE = 13;
export const MARK_SIZE = 12;
/** The mark, an arrow that runs in a circle, as path data to stroke. It fills a square of `MARK_SIZE` from the origin. */
export const MARK_OUTLINE = "M10.2 7.2A4.3 4.3 0 1 1 9.4 3.5M10 0.9L9.8 3.9L6.8 3.7";

export interface ActorShape extends Box {
  readonly id: string;
  readonly name: string;
  /** With its unit, and the pace if there is one. */
  readonly time: string;
  /** Whether its firings may overlap. If not, it carries a mark. */
  readonly mayOverlap: boolean;
  /** The self-loop that the mark stands for. */
  readonly markedLoop?: string;
}

export interface Route {
  readonly id: string;
  readonly from: ActorShape;
  readonly to: ActorShape;
  /** A self-loop that shows as the mark on its actor. Its path runs round that mark, and is not drawn. */
  readonly isMark?: boolean;
  /** The control points of one or more quadratic curves, which meet midway between them. A self-loop has two. */
  readonly controls: readonly Point[];
  /** Points along the curve, from end to end. */
  readonly path: readonly Point[];
}

const ACTOR_HEIGHT = 46;
const LANE_WIDTH = 48;
const LOOP_PITCH = 16;
const DETOURS = [0, -1, 1, -1.6, 1.6, -2.3, 2.3, -3.2, 3.2, -4.5, 4.5];

/** One for each actor, in the model's order. */
export function actorShapes(model: Model): ActorShape[] {
  const units = unitsOf(model);
  const [loops, marked] = [new Map<string, number>(), new Map<string, string>()];
  for (const channel of model.channels.filter(isSelfLoop)) {
    if (!marked.has(channel.from) && onlyBansOverlap(model, channel)) marked.set(channel.from, channel.id);
    else loops.set(channel.from, (loops.get(channel.from) ?? 0) + 1);
  }
  return model.actors.map((actor: Actor) => {
    const { id, position } = actor;
    const [name, time, markedLoop] = [shortened(id, 26), timeCaption(model, actor, units), marked.get(id)];
    const mayOverlap = markedLoop === undefined && overlapsItself(model, actor);
    const width = Math.max(
      64,
      textWidth(name, NAME_SIZE) + 18,
      textWidth(time, TIME_SIZE) + (mayOverlap ? 18 : 2 * MARK_SIZE + 14),
      36 + 2 * LOOP_PITCH * Math.ceil((loops.get(id) ?? 0) / 2),
    );
    const { x, y } = position ?? { x: 0, y: 0 };
    return { id, name, time, mayOverlap, markedLoop, x, y, width: Math.ceil(width), height: ACTOR_HEIGHT };
  });
}

/** Where an actor that does not overlap itself has its mark: inside, at the end of the line with its time. */
export const markOn = ({ x, y, width }: ActorShape): Box =>
  boxAt({ x: x + width / 2 - MARK_SIZE / 2 - 5, y: y + 11 }, MARK_SIZE);

function markRoute(id: string, actor: ActorShape): Route {
  const mark = markOn(actor);
  const path = Array.from({ length: 9 }, (_, step) =>
    moved(mark, { x: Math.sin((step * Math.PI) / 4), y: -Math.cos((step * Math.PI) / 4) }, MARK_SIZE / 2 - 2),
  );
  return { id, from: actor, to: actor, isMark: true, controls: [path[2], path[6]], path };
}

function bentRoute(id: string, from: ActorShape, to: ActorShape, bends: readonly Point[]): Route {
  const [start, end] = [exitPoint(from, bends[0]), exitPoint(to, bends[bends.length - 1])];
  const controls = roundedCorners([start, ...bends, end], 10);
  return { id, from, to, controls, path: pathThrough(start, controls, end) };
}

function bowedRoute(id: string, from: ActorShape, to: ActorShape, normal: Point, bow: number): Route {
  const control = moved(between(exitPoint(from, to), exitPoint(to, from), 0.5), normal, 2 * bow);
  return {
    id,
    from,
    to,
    controls: [control],
    path: pathThrough(exitPoint(from, control), [control], exitPoint(to, control)),
  };
}

/** `side` is −1 above the actor and 1 below. Loops of a higher `level` run round those of a lower. */
function selfLoopRoute(id: string, actor: ActorShape, side: number, level: number): Route {
  const edge = actor.y + (side * actor.height) / 2;
  const [foot, reach, rise] = [12 + LOOP_PITCH * level, 30 + 46 * level, 34 + 42 * level];
  const [start, end] = [-foot, foot].map((offset) => ({ x: actor.x + offset, y: edge }));
  const controls = [-reach, reach].map((offset) => ({ x: actor.x + offset, y: edge + side * rise }));
  return {
    id,
    from: actor,
    to: actor,
    controls,
    path: pathThrough(start, controls, end),
  };
}

/** One for each channel, in the model's order. Channels between two actors fan out, and bend round a third. */
export function routeChannels({ channels }: Model, actors: readonly ActorShape[]): Route[] {
  const indexOf = new Map(actors.map(({ id }, index) => [id, index]));
  const obstacles = new BoxIndex();
  for (const actor of actors) obstacles.add(actor);
  const bundles = new Map<number, number[]>();
  const routes: Route[] = [];
  channels.forEach(({ id, from, to }, channel) => {
    const ends = [indexOf.get(from) ?? 0, indexOf.get(to) ?? 0];
    const bends = from === to ? [] : bendsOf(channels[channel]);
    if (actors[ends[0]].markedLoop === id) routes[channel] = markRoute(id, actors[ends[0]]);
    else if (bends.length > 0) routes[channel] = bentRoute(id, actors[ends[0]], actors[ends[1]], bends);
    if (routes[channel]) return;
    const key = Math.min(...ends) * actors.length + Math.max(...ends);
    bundles.set(key, [...(bundles.get(key) ?? []), channel]);
  });
  const endsOf = (key: number): [ActorShape, ActorShape] => [
    actors[Math.floor(key / actors.length)],
    actors[key % actors.length],
  ];

  /** Above 0 where more channels meet an actor from below than from above. */
  const channelsBelow = new Map<ActorShape, number>();
  const isBlocked = ({ path, from, to }: Route): boolean =>
    path.some((point) => obstacles.hits(boxAt(point), 12, (other) => other !== from && other !== to));
  for (const [key, bundle] of bundles) {
    const [first, second] = endsOf(key);
    if (first === second) continue;
    const normal = turned(heading(first, second));
    const fan = (detour: number): Route[] =>
      bundle.map((channel, lane) => {
        const [from, to] = channels[channel].from === first.id ? [first, second] : [second, first];
        const width = Math.min(LANE_WIDTH * 1.3, Math.max(LANE_WIDTH * 0.8, distance(first, second) / 4));
        return bowedRoute(
          channels[channel].id,
          from,
          to,
          normal,
          (lane - (bundle.length - 1) / 2) * width + detour * 56,
        );
      });
    const turn = channels[bundle[0]].from === first.id ? 1 : -1;
    const detour = DETOURS.find((candidate) => !fan(turn * candidate).some(isBlocked)) ?? 0;
    fan(turn * detour).forEach((route, lane) => {
      routes[bundle[lane]] = route;
      for (const actor of [first, second])
        channelsBelow.set(actor, (channelsBelow.get(actor) ?? 0) + heading(actor, route.controls[0]).y ** 3);
    });
  }
  for (const [key, bundle] of bundles) {
    const [actor, other] = endsOf(key);
    if (actor !== other) continue;
    const freeSide = (channelsBelow.get(actor) ?? 0) < -0.05 ? 1 : -1;
    bundle.forEach((channel, place) => {
      routes[channel] = selfLoopRoute(
        channels[channel].id,
        actor,
        place % 2 === 0 ? freeSide : -freeSide,
        Math.floor(place / 2),
      );
    });
  }
  return routes;
}
