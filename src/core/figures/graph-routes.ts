// The size of each actor's box, and the curve of each channel. The method is this project's own: channels between the
// same two actors bow apart, and all of them bow further, by the first of a few detours that misses the other actors.
import { phasesText } from "../model/field-text";
import { type Actor, isSelfLoop, type Model, type Point } from "../model/model";
import { type Box, BoxIndex, between, boxAt, distance, exitPoint, heading, moved, turned } from "./plane";
import { shortened, textWidth } from "./text";

export const NAME_SIZE = 15;
export const TIME_SIZE = 13;

export interface ActorShape extends Box {
  readonly id: string;
  readonly name: string;
  readonly time: string;
}

export interface Route {
  readonly id: string;
  readonly from: ActorShape;
  readonly to: ActorShape;
  /** One control point of a quadratic curve, or two for a self-loop, whose halves meet midway between them. */
  readonly controls: readonly Point[];
  /** Points along the curve, from end to end. */
  readonly path: readonly Point[];
}

const ACTOR_HEIGHT = 52;
const LANE_WIDTH = 48;
const LOOP_PITCH = 16;
const DETOURS = [0, -1, 1, -1.6, 1.6, -2.3, 2.3, -3.2, 3.2, -4.5, 4.5];

function shapeOf({ id, time, position }: Actor, loops: number): ActorShape {
  const [name, times] = [shortened(id, 26), shortened(phasesText(time), 18)];
  const width = Math.max(
    64,
    textWidth(name, NAME_SIZE) + 26,
    textWidth(times, TIME_SIZE) + 22,
    36 + 2 * LOOP_PITCH * Math.ceil(loops / 2),
  );
  return {
    id,
    name,
    time: times,
    x: position?.x ?? 0,
    y: position?.y ?? 0,
    width: Math.ceil(width),
    height: ACTOR_HEIGHT,
  };
}

/** One for each actor, in the model's order. */
export function actorShapes({ actors, channels }: Model): ActorShape[] {
  const loops = new Map<string, number>();
  for (const channel of channels) if (isSelfLoop(channel)) loops.set(channel.from, (loops.get(channel.from) ?? 0) + 1);
  return actors.map((actor) => shapeOf(actor, loops.get(actor.id) ?? 0));
}

function curve(start: Point, control: Point, end: Point): Point[] {
  const pieces = Math.min(40, Math.max(6, Math.ceil((distance(start, control) + distance(control, end)) / 16)));
  return Array.from({ length: pieces + 1 }, (_, piece) => {
    const share = piece / pieces;
    return between(between(start, control, share), between(control, end, share), share);
  });
}

function bowedRoute(id: string, from: ActorShape, to: ActorShape, normal: Point, bow: number): Route {
  const control = moved(between(exitPoint(from, to), exitPoint(to, from), 0.5), normal, 2 * bow);
  return { id, from, to, controls: [control], path: curve(exitPoint(from, control), control, exitPoint(to, control)) };
}

/** `side` is −1 above the actor and 1 below. Loops of a higher `level` run round those of a lower. */
function selfLoopRoute(id: string, actor: ActorShape, side: number, level: number): Route {
  const edge = actor.y + (side * actor.height) / 2;
  const [foot, reach, rise] = [12 + LOOP_PITCH * level, 30 + 46 * level, 34 + 42 * level];
  const [start, end] = [-foot, foot].map((offset) => ({ x: actor.x + offset, y: edge }));
  const controls = [-reach, reach].map((offset) => ({ x: actor.x + offset, y: edge + side * rise }));
  const apex = between(controls[0], controls[1], 0.5);
  return {
    id,
    from: actor,
    to: actor,
    controls,
    path: [...curve(start, controls[0], apex), ...curve(apex, controls[1], end).slice(1)],
  };
}

/** One for each channel, in the model's order. Channels between two actors fan out, and bend round a third. */
export function routeChannels({ channels }: Model, actors: readonly ActorShape[]): Route[] {
  const indexOf = new Map(actors.map(({ id }, index) => [id, index]));
  const obstacles = new BoxIndex();
  for (const actor of actors) obstacles.add(actor);
  const bundles = new Map<number, number[]>();
  channels.forEach(({ from, to }, channel) => {
    const ends = [indexOf.get(from) ?? 0, indexOf.get(to) ?? 0];
    const key = Math.min(...ends) * actors.length + Math.max(...ends);
    bundles.set(key, [...(bundles.get(key) ?? []), channel]);
  });
  const endsOf = (key: number): [ActorShape, ActorShape] => [
    actors[Math.floor(key / actors.length)],
    actors[key % actors.length],
  ];

  const routes: Route[] = [];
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
