// What lies under the pointer.
import { type Hit, hitTest } from "../../core/figures/graph-drawing";
import { type Frame, FRAME_TITLE_HEIGHT } from "../../core/figures/graph-frames";
import type { ActorShape, Route } from "../../core/figures/graph-routes";
import { type Box, boxAt, distance, moved, overlaps } from "../../core/figures/plane";
import { bendsOf, type Elements, NOTHING, type Point } from "../../core/model/model";
import { useSelection } from "../../store/selection";
import { actorsBehind, channelsBehind } from "./shown-graph";
import type { CanvasContents } from "./use-drawing";

/** Points are in the graph's coordinates; `pixel` is the size there of one pixel on screen. */
export interface Scene extends Pick<CanvasContents, "drawing" | "graph" | "frames" | "notes"> {
  readonly pixel: number;
  /** Whether labels show. Those that do not cannot be hit. */
  readonly hasLabels: boolean;
  /** Handles are for a finger: those of the selected actor only, and easier to hit. */
  readonly isTouch?: boolean;
}

/** A `box` is a collapsed subsystem, and a `frame` an open one. */
export type Target =
  | Hit
  | { readonly kind: "box"; readonly id: string }
  | { readonly kind: "frame"; readonly id: string; readonly isToggle: boolean }
  | { readonly kind: "note"; readonly index: number };

export const HANDLE_RADIUS = 7;
export const HANDLE_GAP = 11;
const TOUCH_REACH = 18;

/** The button at the start of a frame's title, which collapses it. */
export const toggleOn = ({ x, y, width, height }: Frame): Box =>
  boxAt({ x: x - width / 2 + 15, y: y - height / 2 + FRAME_TITLE_HEIGHT / 2 }, 20);

export function targetAt(
  { drawing, graph, frames, notes, pixel, isTouch, hasLabels }: Scene,
  point: Point,
): Target | undefined {
  const reach = (isTouch ? TOUCH_REACH : 8) * pixel;
  const hit = hitTest(hasLabels ? drawing : { ...drawing, labels: [] }, point, reach);
  if (hit?.kind === "actor") return graph.boxes.has(hit.id) ? { kind: "box", id: hit.id } : hit;
  const spot = boxAt(point);
  const toggled = frames.findLast((frame) => overlaps(toggleOn(frame), spot));
  if (toggled) return { kind: "frame", id: toggled.id, isToggle: true };
  if (hit) return hit;
  const index = notes.findLastIndex((note) => overlaps(note, spot));
  if (index >= 0) return { kind: "note", index };
  // A frame is held by its title or its border. Inside it, the canvas is as empty as anywhere.
  const held = frames.findLast(
    (frame) =>
      overlaps(frame, spot, reach / 2) &&
      (point.y < frame.y - frame.height / 2 + FRAME_TITLE_HEIGHT || !overlaps(frame, spot, -reach)),
  );
  return held && { kind: "frame", id: held.id, isToggle: false };
}

/** The document's elements that a target stands for. */
export function elementsOf({ graph, frames }: Scene, target: Target | undefined): Elements {
  if (!target || target.kind === "note") return NOTHING;
  if (target.kind === "channel") return { actors: [], channels: channelsBehind(graph, target.id) };
  const shown = target.kind === "frame" ? (frames.find(({ id }) => id === target.id)?.actors ?? []) : [target.id];
  return { actors: shown.flatMap((id) => actorsBehind(graph, id)), channels: [] };
}

/** Never a collapsed subsystem, since a channel needs an actor to end at. */
export function actorNear(
  { drawing, graph, pixel }: Scene,
  point: Point,
  pixels = HANDLE_GAP + HANDLE_RADIUS + 6,
): ActorShape | undefined {
  const within = (margin: number) => drawing.actors.findLast((actor) => overlaps(actor, boxAt(point), margin * pixel));
  const actor = within(0) ?? within(pixels);
  return actor && graph.boxes.has(actor.id) ? undefined : actor;
}

/** A `plus` starts a new channel, an `end` moves an end of one, and a `bend` one of its bends. */
export type Handle = { readonly point: Point } & (
  | { readonly kind: "plus"; readonly actor: ActorShape; readonly side: Point }
  | { readonly kind: "end"; readonly route: Route; readonly end: "from" | "to" }
  | { readonly kind: "bend"; readonly route: Route; readonly index: number }
);

const SIDES: readonly Point[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
];

export const tipOf = ({ path }: Route): Point => path[path.length - 1];

/** None on an arrowhead, which is there to be dragged. The one on the right is always there. */
export function plusHandles({ drawing, pixel }: Scene, actor: ActorShape): Handle[] {
  const tips = drawing.routes.filter(({ to, isMark }) => to.id === actor.id && !isMark).map(tipOf);
  return SIDES.flatMap((side) => {
    const edge = moved(actor, side, (side.x === 0 ? actor.height : actor.width) / 2);
    const isTaken = side.x !== 1 && tips.some((tip) => distance(tip, edge) < 10 * pixel);
    return isTaken ? [] : { kind: "plus", actor, side, point: moved(edge, side, HANDLE_GAP * pixel) };
  });
}

export function bendsOn({ graph }: Scene, { id }: Route): readonly Point[] {
  const channel = graph.model.channels.find((candidate) => candidate.id === id);
  return channel ? bendsOf(channel) : [];
}

/** Those of the channel that alone is selected. */
export function channelHandles(scene: Scene, { actors, channels }: Elements): Handle[] {
  const route =
    channels.length === 1 && actors.length === 0 && scene.drawing.routes.find(({ id }) => id === channels[0]);
  if (!route || route.isMark || scene.graph.bundles.has(route.id)) return [];
  return [
    { kind: "end", route, end: "from", point: route.path[0] },
    { kind: "end", route, end: "to", point: tipOf(route) },
    ...bendsOn(scene, route).map((point, index): Handle => ({ kind: "bend", route, index, point })),
  ];
}

export function handleAt(scene: Scene, point: Point): Handle | undefined {
  const reach = scene.isTouch ? TOUCH_REACH : HANDLE_RADIUS + 2;
  const { selected } = useSelection.getState();
  const actor = actorNear(scene, point, HANDLE_GAP + reach + 4);
  const hasPlus = actor && !(scene.isTouch && (overlaps(actor, boxAt(point)) || !selected.actors.includes(actor.id)));
  return [...channelHandles(scene, selected), ...(hasPlus ? plusHandles(scene, actor) : [])]
    .filter((handle) => distance(handle.point, point) <= reach * scene.pixel)
    .sort((one, other) => distance(one.point, point) - distance(other.point, point))
    .at(0);
}
