// A graph as the textbooks draw it: boxes, curves and labels, for the canvas and for figures alike.
import { bundleSize, isTwoWay } from "../model/channel-bundles";
import { type ById, type Channel, hasUnitRates, isSelfLoop, lookUp, type Model, type Point } from "../model/model";
import { rateCaption } from "./graph-captions";
import { framesOf, titleBox } from "./graph-frames";
import { type Label, Labeller, type Need } from "./graph-labels";
import { type ActorShape, actorShapes, markOn, type Route } from "./graph-routes";
import { type Box, boundsOf, boundsOfPoints, boxAt, distance, distanceToPath, overlaps } from "./plane";
import { routeChannels } from "./routing/route-channels";
import { shortened } from "./text";

export { DOT_SIZE, LABEL_SIZE, type Label } from "./graph-labels";

export const isOnActor = ({ role }: Pick<Label, "role">): boolean =>
  role === "firings" || role === "actor-note" || role === "serial";

export interface GraphDrawing {
  readonly actors: readonly ActorShape[];
  readonly routes: readonly Route[];
  readonly labels: readonly Label[];
  /** How many labels are not drawn, for lack of room. */
  readonly leftOut: number;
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

/** With this many channels in, or out, an actor has no room for a rate at each. */
const CROWD = 6;

/** Those asked for come first, and then those at the actors with the fewest channels. */
function ratesToShow(model: Model, drawn: readonly [number, Channel][], asked: ReadonlySet<string>) {
  const isMultiRate = !model.channels.every(hasUnitRates);
  const degrees = { from: new Map<string, number>(), to: new Map<string, number>() };
  for (const [, channel] of drawn)
    for (const side of ["from", "to"] as const)
      degrees[side].set(channel[side], (degrees[side].get(channel[side]) ?? 0) + 1);
  const rates = drawn.flatMap(([index, channel]) => {
    const isAsked = asked.has(channel.id);
    const crowds = { produce: degrees.from.get(channel.from) ?? 0, consume: degrees.to.get(channel.to) ?? 0 };
    const isInCrowd = Math.max(crowds.produce, crowds.consume) >= CROWD;
    if (!isAsked && hasUnitRates(channel) && (!isMultiRate || isSelfLoop(channel) || isInCrowd)) return [];
    return (["produce", "consume"] as const).map((end) => {
      const [text, crowd] = [rateCaption(model, channel, end), isAsked ? 0 : crowds[end]];
      const need: Need = text === "1" && !isAsked ? "implied" : crowd >= CROWD ? "crowded" : "needed";
      return { index, end, text, need, crowd };
    });
  });
  return rates.sort((one, other) => one.crowd - other.crowd);
}

/** A graph is dense from this many lines on, if this many of them are longer than about half a screen. */
const DENSE = { lines: 130, longLines: 30, length: 560 };

function drawnRoutes(model: Model, actors: readonly ActorShape[]): Route[] {
  const routes = routeChannels(model, actors);
  const isLong = ({ from, to }: Route): boolean => distance(from, to) > DENSE.length;
  const lines = routes.filter(({ isMark }) => !isMark);
  const isDense = lines.length >= DENSE.lines && lines.filter(isLong).length >= DENSE.longLines;
  return routes.map((route, index) => {
    const size = bundleSize(model.channels[index]);
    return {
      ...route,
      ...(size && { bundleSize: size, isTwoWay: isTwoWay(model.channels[index]) }),
      ...(isDense && isLong(route) && { isFaint: true }),
    };
  });
}

/** Labels are placed by importance, so that in a crowd the least telling give way. */
export function drawGraph(model: Model, annotations: Annotations = {}): GraphDrawing {
  const actors = actorShapes(model);
  const routes = drawnRoutes(model, actors);
  const extent = boundsOf([...actors, ...routes.map(({ path }) => boundsOfPoints(path, 4))]);
  const labeller = new Labeller([...actors, ...framesOf(model, actors).map(titleBox)], routes, extent);
  const isMultiRate = !model.channels.every(hasUnitRates);
  for (const actor of actors) {
    if (actor.hasMark) labeller.putMark(actor);
    const firings = lookUp(annotations.firings, actor.id);
    if (firings !== undefined && (firings > 1 || isMultiRate)) labeller.putFirings(actor, firings);
  }

  const drawn = [...model.channels.entries()].filter(([index]) => !routes[index].isMark && !routes[index].bundleSize);
  for (const [index, { id, tokens }] of drawn) {
    const count = lookUp(annotations.tokens, id) ?? tokens;
    if (count > 0) labeller.putTokens(index, count);
  }
  for (const [index, { bundleSize: size = 1 }] of routes.entries()) if (size > 1) labeller.putBundleSize(index, size);
  const asked = new Set(annotations.withRates);
  const wanted = ratesToShow(model, drawn, asked);
  const rates = wanted.filter(({ index }) => !routes[index].isFaint || asked.has(routes[index].id));
  const isMissed = ({ need }: { need: Need }): boolean => need !== "implied";
  labeller.leftOut += wanted.filter(isMissed).length - rates.filter(isMissed).length;
  for (const { index, end, text, need } of rates) if (need !== "implied") labeller.putBeside(index, end, text, need);
  for (const [index, { id, capacity }] of drawn) {
    const shown = lookUp(annotations.capacities, id) ?? capacity;
    if (shown !== undefined) labeller.putBeside(index, "capacity", `[${shown}]`);
  }
  for (const { index, end, text, need } of rates) if (need === "implied") labeller.putBeside(index, end, text, need);

  const noteOn = (list: keyof Notes, id: string): string =>
    shortened((annotations.notes ?? []).flatMap((notes) => lookUp(notes[list], id) ?? []).join(" · "), 32);
  for (const actor of actors) if (noteOn("actors", actor.id)) labeller.putNote(actor, noteOn("actors", actor.id));
  for (const [index, { id }] of drawn)
    if (noteOn("channels", id)) labeller.putBeside(index, "channel-note", noteOn("channels", id));

  const { labels, leftOut } = labeller;
  return { actors, routes, labels, leftOut, bounds: boundsOf([extent, ...labels]) };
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
