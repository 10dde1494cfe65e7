// The curve of each channel, wherever the actors stand. The channels between two actors take the plainest shape that
// misses all other actors, and where none does, a detour that is searched for.
import { bendsOf, type Model, type Point } from "../../model/model";
import type { ActorShape, Route } from "../graph-routes";
import { heading, overlaps } from "../plane";
import { type Detour, DetourRouter } from "./detour-routes";
import { DrawnChannels } from "./crossings";
import {
  type Bundle,
  bowedRoutes,
  type Link,
  markRoute,
  selfLoopRoute,
  sidewaysRoutes,
  straightRoutes,
} from "./direct-routes";
import { Obstacles } from "./obstacles";

const CLEARANCE = 6;
/** Past this many pairs of a bundle that needs a detour and any other, heeding crossings is too slow for a drag. */
const MOST_UNTANGLED_PAIRS = 1000;
const LOOP_SCALES = [1, 0.7, 0.45, 0.2];

function firstOf<Item>(items: Iterable<Item>, isWanted: (item: Item) => boolean): Item | undefined {
  for (const item of items) if (isWanted(item)) return item;
  return undefined;
}

/** An actor's loops go above and below it in turn, first on `freeSide`. They shrink, or share a side, to fit. */
function loopRoutes(loops: readonly Link[], freeSide: number, obstacles: Obstacles): Route[] {
  const arranged = (side: number, sides: number, scale: number): Route[] =>
    loops.map((link, place) =>
      selfLoopRoute(link, place % sides === 0 ? side : -side, Math.floor(place / sides), scale),
    );
  const arrangements = function* (): Generator<Route[]> {
    for (const scale of LOOP_SCALES)
      for (const sides of [2, 1]) for (const side of [freeSide, -freeSide]) yield arranged(side, sides, scale);
  };
  const isClear = ({ path, from }: Route): boolean => obstacles.areClearOf(path, 2, from, from);
  return firstOf(arrangements(), (routes) => routes.every(isClear)) ?? arranged(freeSide, 2, 1);
}

const clearOf =
  (obstacles: Obstacles) =>
  (routes: readonly Route[]): boolean =>
    routes.every(({ path, from, to }) => obstacles.areClearOf(path, CLEARANCE, from, to));

/** Straight, or else sideways. Where one channel of a fan goes sideways all do, since the two shapes would cross. */
function plainRoutes(bundles: readonly Bundle[], obstacles: Obstacles): (Route[] | undefined)[] {
  const isClear = clearOf(obstacles);
  const [fansRight, fansLeft] = [new Set<ActorShape>(), new Set<ActorShape>()];
  const leftToRight = ([{ from, to }]: Bundle): ActorShape[] => (from.x < to.x ? [from, to] : [to, from]);
  const first = bundles.map((bundle) => {
    const straight = firstOf(
      straightRoutes(bundle),
      (routes) => overlaps(bundle[0].from, bundle[0].to) || isClear(routes),
    );
    const sideways = straight ? undefined : firstOf(sidewaysRoutes(bundle), isClear);
    if (sideways) {
      fansRight.add(leftToRight(bundle)[0]);
      fansLeft.add(leftToRight(bundle)[1]);
    }
    return { straight, sideways };
  });
  return first.map(({ straight, sideways }, index) => {
    const [left, right] = leftToRight(bundles[index]);
    const isInFan = straight && (fansRight.has(left) || fansLeft.has(right));
    return (isInFan ? firstOf(sidewaysRoutes(bundles[index]), isClear) : sideways) ?? straight;
  });
}

function findRoutes({ channels }: Model, actors: readonly ActorShape[]): Route[] {
  const indexOf = new Map(actors.map(({ id }, index) => [id, index]));
  const obstacles = new Obstacles(actors);
  const router = new DetourRouter(obstacles);
  const routes = new Map<string, Route>();
  const detours: Detour[] = [];
  const bundles = new Map<number, Link[]>();
  for (const channel of channels) {
    const [from, to] = [indexOf.get(channel.from) ?? 0, indexOf.get(channel.to) ?? 0];
    const link = { id: channel.id, from: actors[from], to: actors[to] };
    const bends = from === to ? [] : bendsOf(channel);
    const key = Math.min(from, to) * actors.length + Math.max(from, to);
    if (link.from.markedLoop === link.id) routes.set(link.id, markRoute(link));
    else if (bends.length > 0) detours.push({ link, turns: router.turnsOf(link, bends), shift: 0 });
    else if (!bundles.get(key)?.push(link)) bundles.set(key, [link]);
  }

  const pairs = [...bundles.values()].filter(([{ from, to }]) => from !== to);
  const plain = plainRoutes(pairs, obstacles);
  for (const route of plain.flatMap((own) => own ?? [])) routes.set(route.id, route);
  const blocked = pairs.filter((_, index) => !plain[index]);
  const drawn =
    blocked.length * pairs.length > MOST_UNTANGLED_PAIRS
      ? undefined
      : new DrawnChannels(plain.flatMap((own) => own?.[0] ?? []));
  for (const bundle of blocked) {
    const { from, to } = bundle[0];
    const crossings = (path: readonly Point[]): number => drawn?.crossedBy(path, from, to).length ?? 0;
    const bow = [...bowedRoutes(bundle)]
      .filter(clearOf(obstacles))
      .map((own) => ({ own, crossings: crossings(own[0].path) }))
      .sort((one, other) => one.crossings - other.crossings)
      .at(0);
    const turns = bow?.crossings === 0 ? [] : router.turnsOf(bundle[0], [], drawn);
    if (bow && (turns.length === 0 || bow.crossings <= crossings([from, ...turns, to]))) {
      for (const route of bow.own) routes.set(route.id, route);
      drawn?.add(bow.own[0]);
      continue;
    }
    drawn?.add({ from, to, path: [from, ...turns, to] });
    bundle.forEach((link, lane) => {
      const shift = (lane - (bundle.length - 1) / 2) * Math.min(12, 30 / bundle.length);
      detours.push(link.from === from ? { link, turns, shift } : { link, turns: turns.toReversed(), shift: -shift });
    });
  }
  for (const route of router.routes(detours)) routes.set(route.id, route);

  /** Above 0 where more channels meet an actor from below than from above. */
  const channelsBelow = new Map<ActorShape, number>();
  for (const { from, to, path, isMark } of routes.values()) {
    if (isMark) continue;
    channelsBelow.set(from, (channelsBelow.get(from) ?? 0) + heading(from, path[0]).y ** 3);
    channelsBelow.set(to, (channelsBelow.get(to) ?? 0) + heading(to, path[path.length - 1]).y ** 3);
  }
  for (const bundle of bundles.values()) {
    const { from, to } = bundle[0];
    if (from !== to) continue;
    for (const route of loopRoutes(bundle, (channelsBelow.get(from) ?? 0) < -0.05 ? 1 : -1, obstacles))
      routes.set(route.id, route);
  }
  return channels.flatMap(({ id }) => routes.get(id) ?? []);
}

/** Smaller graphs are routed anew each time, so the piece that is dragged does not displace the whole. */
const FEWEST_REMEMBERED = 200;
let remembered:
  | { readonly model: Model; readonly actors: readonly ActorShape[]; readonly routes: readonly Route[] }
  | undefined;

const allAlike = <Item>(one: readonly Item[], other: readonly Item[], fields: readonly (keyof Item)[]): boolean =>
  one.length === other.length &&
  one.every((item, index) => fields.every((field) => item[field] === other[index][field]));

/** One for each channel, in the model's order. Most edits move nothing, so a large graph's last routes are kept. */
export function routeChannels(model: Model, actors: readonly ActorShape[]): readonly Route[] {
  if (model.channels.length < FEWEST_REMEMBERED) return findRoutes(model, actors);
  const last = remembered;
  if (
    last &&
    allAlike(last.actors, actors, ["id", "x", "y", "width", "height", "markedLoop"]) &&
    allAlike(last.model.channels, model.channels, ["id", "from", "to", "bends"])
  ) {
    const now = new Map(last.actors.map((actor, index) => [actor, actors[index]]));
    return last.routes.map((route) => ({
      ...route,
      from: now.get(route.from) ?? route.from,
      to: now.get(route.to) ?? route.to,
    }));
  }
  remembered = { model, actors, routes: findRoutes(model, actors) };
  return remembered.routes;
}
