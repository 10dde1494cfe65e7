// Dragging a channel: by an end to another actor, or by its line into a bend.
import type { ActorShape, Route } from "../../core/figures/graph-routes";
import { distance, distanceToPath } from "../../core/figures/plane";
import { moveChannelEnd, withBends } from "../../core/model/canvas-edits";
import type { Point } from "../../core/model/model";
import { tryEdit } from "../../store/commands";
import { currentModel } from "../../store/document";
import { aligned } from "./snapping";
import { actorNear, bendsOn, type Handle, type Scene, tipOf } from "./targets";

/** `tip` is absent until the pointer has moved. */
export type ChannelGesture = { readonly route: Route; readonly tip?: Point } & (
  | { readonly kind: "reconnecting"; readonly end: "from" | "to"; readonly target?: ActorShape }
  | { readonly kind: "bending"; readonly before: readonly Point[]; readonly after: readonly Point[] }
);

/** In pixels: this near an end, the line is held by that end. */
const END_REACH = 22;

export function grabHandle(scene: Scene, handle: Exclude<Handle, { kind: "plus" }>): ChannelGesture {
  const { route } = handle;
  if (handle.kind === "end") return { kind: "reconnecting", route, end: handle.end };
  const bends = bendsOn(scene, route);
  return { kind: "bending", route, before: bends.slice(0, handle.index), after: bends.slice(handle.index + 1) };
}

export function grabChannel(scene: Scene, id: string, point: Point): ChannelGesture | undefined {
  const route = scene.drawing.routes.find((candidate) => candidate.id === id);
  if (!route || route.isMark || scene.graph.bundles.has(id)) return undefined;
  const [start, tip] = [route.path[0], tipOf(route)];
  const end = distance(point, start) < distance(point, tip) ? "from" : "to";
  const reach = Math.min(END_REACH * scene.pixel, distance(start, tip) / 3);
  if (route.from.id === route.to.id || distance(point, end === "from" ? start : tip) < reach)
    return { kind: "reconnecting", route, end };
  // Bends do not show on a channel to a collapsed subsystem.
  if (scene.graph.boxes.has(route.from.id) || scene.graph.boxes.has(route.to.id)) return undefined;
  const bends = bendsOn(scene, route);
  const corners = [start, ...bends, tip];
  const gaps = corners.slice(1).map((corner, piece) => distanceToPath(point, [corners[piece], corner]));
  const piece = gaps.indexOf(Math.min(...gaps));
  return { kind: "bending", route, before: bends.slice(0, piece), after: bends.slice(piece) };
}

const neighboursOf = ({ route, before, after }: Extract<ChannelGesture, { kind: "bending" }>): Point[] => [
  before.at(-1) ?? route.from,
  after.at(0) ?? route.to,
];

export function continueChannelGesture(gesture: ChannelGesture, scene: Scene, point: Point): ChannelGesture {
  if (gesture.kind === "bending") return { ...gesture, tip: aligned(point, neighboursOf(gesture), scene.pixel) };
  return { ...gesture, tip: point, target: actorNear(scene, point, 12) };
}

/** An end that is dropped on no actor goes back. A bend that is dropped in line with its neighbours is no bend. */
export function finishChannelGesture(gesture: ChannelGesture, scene: Scene): void {
  const { route, tip } = gesture;
  if (!tip || !currentModel().channels.some(({ id }) => id === route.id)) return;
  if (gesture.kind === "reconnecting") {
    const { end, target } = gesture;
    if (target && target.id !== route[end].id)
      tryEdit("Reconnect channel", (model) => moveChannelEnd(model, route.id, end, target.id));
    return;
  }
  const isInLine = distanceToPath(tip, neighboursOf(gesture)) < 5 * scene.pixel;
  const bends = [...gesture.before, ...(isInLine ? [] : [tip]), ...gesture.after];
  if (!isInLine || bends.length !== bendsOn(scene, route).length)
    tryEdit("Bend channel", (model) => withBends(model, route.id, bends));
}

export function removeBend(scene: Scene, { route, index }: Extract<Handle, { kind: "bend" }>): void {
  tryEdit("Remove bend", (model) => withBends(model, route.id, bendsOn(scene, route).toSpliced(index, 1)));
}
