// A graph as the textbooks draw it. Every label takes the first of its places that is free of all others.
import { type ById, type Channel, hasUnitRates, isSelfLoop, lookUp, type Model, type Point } from "../model/model";
import { rateCaption } from "./graph-captions";
import { type ActorShape, actorShapes, markOn, type Route, routeChannels } from "./graph-routes";
import {
  type Box,
  BoxIndex,
  between,
  boundsOf,
  boxAt,
  distance,
  distanceToPath,
  heading,
  moved,
  overlaps,
  turned,
} from "./plane";
import { shortened, textWidth } from "./text";

export const LABEL_SIZE = 13;
export const DOT_SIZE = 9;
const MOST_DOTS = 4;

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
    | "serial"
    | "loop";
  /** The id of the actor, for `firings`, `actor-note` and `serial`, or of the channel. */
  readonly owner: string;
  readonly text: string;
}

export const isOnActor = ({ role }: Pick<Label, "role">): boolean =>
  role === "firings" || role === "actor-note" || role === "serial";

export interface GraphDrawing {
  readonly actors: readonly ActorShape[];
  readonly routes: readonly Route[];
  readonly labels: readonly Label[];
  readonly bounds: Box;
}

export interface Notes {
  readonly actors?: ById<string>;
  readonly channels?: ById<string>;
}

/** What to show in place of the model's own values, or beside them. */
export interface Annotations {
  readonly firings?: ById<number>;
  /** Those of one element are joined. */
  readonly notes?: readonly Notes[];
  readonly capacities?: ById<number>;
  readonly tokens?: ById<number>;
  /** Channels whose rates show even where the textbooks would leave them out. */
  readonly withRates?: readonly string[];
}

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

class Labeller {
  readonly labels: Label[] = [];
  private readonly taken = new BoxIndex();
  private readonly lines = new BoxIndex();

  constructor(actors: readonly ActorShape[], routes: readonly Route[]) {
    for (const actor of actors) this.taken.add(actor);
    for (const { path, isMark } of routes) {
      if (isMark) continue;
      for (const point of path) this.lines.add(boxAt(point, 4));
      this.taken.add(boxAt(path[path.length - 1], 12));
    }
  }

  private put(label: Label): void {
    this.labels.push(label);
    this.taken.add(label);
  }

  putMark(actor: ActorShape): void {
    const { id, markedLoop } = actor;
    this.put({
      role: markedLoop === undefined ? "serial" : "loop",
      owner: markedLoop ?? id,
      text: "",
      ...markOn(actor),
    });
  }

  /** On the first corner that no channel passes. */
  putFirings({ id, x, y, width, height }: ActorShape, firings: number): void {
    const text = `×${firings}`;
    const size = textWidth(text, LABEL_SIZE - 2) + 10;
    const corners = [
      [1, -1],
      [1, 1],
      [-1, -1],
      [-1, 1],
    ].map(([right, down]) =>
      boxAt({ x: x + right * (width / 2 + size / 2 - 14), y: y + down * (height / 2 + 3) }, size, 17),
    );
    this.put({
      role: "firings",
      owner: id,
      text,
      ...(corners.find((corner) => !this.lines.hits(corner, 2)) ?? corners[0]),
    });
  }

  /** Under the actor, or above it, or further out. */
  putNote({ id, x, y, height }: ActorShape, text: string): void {
    const places = [1, -1, 2, -2, 3].map((step) =>
      boxAt({ x, y: y + Math.sign(step) * (height / 2 - 4) + step * 18 }, textWidth(text, LABEL_SIZE - 2) + 8, 16),
    );
    const free = places.filter((place) => !this.taken.hits(place, 0));
    this.put({
      role: "actor-note",
      owner: id,
      text,
      ...(free.slice(0, 2).find((place) => !this.lines.hits(place, 0)) ?? free[0] ?? places[0]),
    });
  }

  /** On the line, as near its middle as there is room. */
  putTokens(route: Route, count: number): void {
    const { length, at } = measured(route);
    const text = String(count);
    const labelsAt = (middle: number): Label[] =>
      count > MOST_DOTS
        ? [
            {
              role: "tokens",
              owner: route.id,
              text,
              ...boxAt(at(middle).point, Math.max(20, textWidth(text, LABEL_SIZE) + 10), 20),
            },
          ]
        : Array.from({ length: count }, (_, dot) => {
            const { point } = at(middle + (dot - (count - 1) / 2) * (DOT_SIZE + 3));
            return { role: "dot", owner: route.id, text: "", ...boxAt(point, DOT_SIZE) };
          });
    const shares = [0.5, 0.42, 0.58, 0.34, 0.66, 0.26, 0.74];
    const share =
      shares.find((candidate) => labelsAt(candidate * length).every((label) => !this.taken.hits(label, 2))) ?? 0.5;
    for (const label of labelsAt(share * length)) this.put(label);
  }

  /** Beside the line, on the outside of its bend if there is room. */
  putBeside(route: Route, role: "produce" | "consume" | "capacity" | "channel-note", text: string): void {
    const { length, at } = measured(route);
    const [width, height] = [textWidth(text, LABEL_SIZE) + 4, 15];
    const middle = at(length / 2);
    const centre = between(route.from, route.to, 0.5);
    const bend = (middle.point.x - centre.x) * middle.normal.x + (middle.point.y - centre.y) * middle.normal.y;
    const upper = middle.normal.y < 0 || (middle.normal.y === 0 && middle.normal.x > 0) ? 1 : -1;
    const outside = Math.abs(bend) > 2 ? Math.sign(bend) : role === "capacity" ? -upper : upper;
    const first = route.from === route.to ? 16 : 10 + width / 2;
    const fromEnd = [0, 10, 20, 32, 46].map((extra) => Math.min(first + extra, length * 0.45));
    const places = {
      produce: fromEnd,
      consume: fromEnd.map((along) => length - along - 4),
      capacity: [0, -16, 16, -32, 32].map((shift) => length / 2 + shift),
    };

    const candidates = function* (): Generator<Box> {
      for (const gap of [4, 12, 22, 36, 52]) {
        for (const along of places[role === "channel-note" ? "capacity" : role]) {
          const { point, normal } = at(along);
          const reach = (Math.abs(normal.x) * width + Math.abs(normal.y) * height) / 2 + gap;
          for (const side of [outside, -outside]) yield boxAt(moved(point, normal, side * reach), width, height);
        }
      }
    };
    let [best, leastCost, tried]: [Box | undefined, number, number] = [undefined, Infinity, 0];
    for (const box of candidates()) {
      if (tried >= leastCost) break;
      // Crossing a line is worth a small step aside; covering a label is worth any.
      const cost = tried++ + (this.taken.hits(box, 1) ? 1000 : this.lines.hits(box, 1) ? 16 : 0);
      if (cost < leastCost) [best, leastCost] = [box, cost];
    }
    if (best) this.put({ role, owner: route.id, text, ...best });
  }
}

export function drawGraph(model: Model, annotations: Annotations = {}): GraphDrawing {
  const actors = actorShapes(model);
  const routes = routeChannels(model, actors);
  const labeller = new Labeller(actors, routes);
  const isMultiRate = !model.channels.every(hasUnitRates);
  for (const actor of actors) {
    if (!actor.mayOverlap) labeller.putMark(actor);
    const firings = lookUp(annotations.firings, actor.id);
    if (firings !== undefined && (firings > 1 || isMultiRate)) labeller.putFirings(actor, firings);
  }

  const eachChannel = (place: (channel: Channel, route: Route) => void): void =>
    model.channels.forEach((channel, index) => routes[index].isMark || place(channel, routes[index]));
  eachChannel(({ id, tokens }, route) => {
    const count = lookUp(annotations.tokens, id) ?? tokens;
    if (count > 0) labeller.putTokens(route, count);
  });
  const withRates = new Set(annotations.withRates);
  eachChannel((channel, route) => {
    if (!withRates.has(channel.id) && hasUnitRates(channel) && (!isMultiRate || isSelfLoop(channel))) return;
    for (const end of ["produce", "consume"] as const) labeller.putBeside(route, end, rateCaption(model, channel, end));
  });
  eachChannel(({ id, capacity }, route) => {
    const shown = lookUp(annotations.capacities, id) ?? capacity;
    if (shown !== undefined) labeller.putBeside(route, "capacity", `[${shown}]`);
  });

  const noteOn = (list: keyof Notes, id: string): string =>
    shortened((annotations.notes ?? []).flatMap((notes) => lookUp(notes[list], id) ?? []).join(" · "), 32);
  for (const actor of actors) if (noteOn("actors", actor.id)) labeller.putNote(actor, noteOn("actors", actor.id));
  for (const route of routes)
    if (!route.isMark && noteOn("channels", route.id))
      labeller.putBeside(route, "channel-note", noteOn("channels", route.id));

  const { labels } = labeller;
  const bends = routes.map(({ path }) => boundsOf(path.map((point) => boxAt(point, 8))));
  return { actors, routes, labels, bounds: boundsOf([...actors, ...labels, ...bends]) };
}

export type Hit =
  | { readonly kind: "actor"; readonly id: string; readonly field: "id" | "time" }
  | { readonly kind: "channel"; readonly id: string; readonly field: "produce" | "consume" | "tokens" | "capacity" };

/** What lies under a point, or within `reach` of it for a line, and which of its fields is drawn nearest. */
export function hitTest({ actors, routes, labels }: GraphDrawing, point: Point, reach: number): Hit | undefined {
  const spot = boxAt(point);
  const actor = actors.findLast((shape) => overlaps(shape, spot));
  if (actor?.markedLoop !== undefined && overlaps(markOn(actor), spot))
    return { kind: "channel", id: actor.markedLoop, field: "tokens" };
  if (actor) return { kind: "actor", id: actor.id, field: point.y > actor.y + 2 ? "time" : "id" };
  const label = labels.findLast((candidate) => overlaps(candidate, spot, 2));
  if (label) {
    const { role, owner: id } = label;
    if (isOnActor(label)) return { kind: "actor", id, field: "id" };
    return {
      kind: "channel",
      id,
      field: role === "produce" || role === "consume" || role === "capacity" ? role : "tokens",
    };
  }

  let [nearest, least]: [Route | undefined, number] = [undefined, reach];
  for (const route of routes) {
    const gap = distanceToPath(point, route.path);
    if (gap < least) [nearest, least] = [route, gap];
  }
  if (!nearest) return undefined;
  const [toStart, toEnd] = [nearest.path[0], nearest.path[nearest.path.length - 1]].map((end) => distance(point, end));
  const share = toStart / (toStart + toEnd);
  return { kind: "channel", id: nearest.id, field: share < 0.3 ? "produce" : share > 0.7 ? "consume" : "tokens" };
}
