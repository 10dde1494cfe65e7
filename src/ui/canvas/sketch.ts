// A drawing that takes no time to make, for while the real one is on its way or something large is dragged.
import { type GraphDrawing, isOnActor } from "../../core/figures/graph-drawing";
import { type ActorShape, actorShapes, type Route } from "../../core/figures/graph-routes";
import { between, boundsOf, boxAt, exitPoint } from "../../core/figures/plane";
import type { Model } from "../../core/model/model";

/** Room for the curves and labels that will stick out. */
const FRINGE = 100;

const standsAs = (one: ActorShape, other: ActorShape): boolean =>
  one.id === other.id && one.x === other.x && one.y === other.y;

function straightRoute(id: string, from: ActorShape, to: ActorShape): Route {
  const [start, end] = [exitPoint(from, to), exitPoint(to, from)];
  const middle = between(start, end, 0.5);
  return { id, from, to, controls: [middle], path: [start, middle, end] };
}

/** What has not moved since `earlier` is drawn as it was. Other channels are straight and bare, if `joins`. */
export function sketch(model: Model, earlier: GraphDrawing | undefined, joins: boolean): GraphDrawing {
  const actors = actorShapes(model);
  const shapes = new Map(actors.map((actor) => [actor.id, actor]));
  const old = new Map(earlier?.routes.map((route) => [route.id, route]));
  const keptChannels = new Set<string>();
  const routes = model.channels.flatMap((channel): Route | [] => {
    const [from, to, route] = [shapes.get(channel.from), shapes.get(channel.to), old.get(channel.id)];
    if (!from || !to) return [];
    if (!route || !standsAs(route.from, from) || !standsAs(route.to, to))
      return joins && from !== to ? straightRoute(channel.id, from, to) : [];
    keptChannels.add(channel.id);
    return { ...route, from, to };
  });
  const keptActors = new Set(
    earlier?.actors
      .filter((actor) => standsAs(actor, shapes.get(actor.id) ?? { ...actor, x: NaN }))
      .map(({ id }) => id),
  );
  const labels = earlier?.labels.filter((label) => (isOnActor(label) ? keptActors : keptChannels).has(label.owner));
  const bounds = boundsOf(actors);
  return {
    actors,
    routes,
    labels: labels ?? [],
    leftOut: 0,
    bounds: boxAt(bounds, bounds.width + FRINGE, bounds.height + FRINGE),
  };
}
