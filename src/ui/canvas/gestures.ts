// What the pointer does on the canvas. Each phase of a gesture is a state; the document changes once, at its end.
import { type GraphDrawing, type Hit, hitTest } from "../../core/figures/graph-drawing";
import type { ActorShape } from "../../core/figures/graph-routes";
import { boundsOf, boxAt, distance, moved, overlaps } from "../../core/figures/plane";
import { type Elements, NOTHING, type Point } from "../../core/model/model";
import { createActor, createChannel, freePlace, moveSelection } from "../../store/commands";
import { aChannel, anActor, select, useSelection } from "../../store/selection";
import { chooseTool, type Tool } from "../../store/workspace";

export type Gesture =
  | {
      readonly kind: "pointing";
      readonly origin: Point;
      readonly hit: Hit;
      readonly adds: boolean;
      readonly wasSelected: boolean;
    }
  | {
      readonly kind: "moving";
      readonly origin: Point;
      readonly lead: ActorShape;
      readonly others: readonly ActorShape[];
      readonly offset: Point;
    }
  | {
      readonly kind: "boxing";
      readonly origin: Point;
      readonly corner: Point;
      readonly before: Elements;
      readonly adds: boolean;
    }
  | {
      readonly kind: "connecting";
      readonly origin: Point;
      readonly source: ActorShape;
      readonly side?: Point;
      readonly tip?: Point;
      readonly target?: ActorShape;
    };

/** Points are in the graph's coordinates; `pixel` is the size there of one pixel on screen. */
export interface Scene {
  readonly drawing: GraphDrawing;
  readonly pixel: number;
  /** Handles are for a finger: those of the selected actor only, and easier to hit. */
  readonly isTouch?: boolean;
}

export interface Handle {
  readonly actor: ActorShape;
  readonly side: Point;
  readonly point: Point;
}

const SIDES: readonly Point[] = [
  { x: 1, y: 0 },
  { x: 0, y: 1 },
  { x: -1, y: 0 },
  { x: 0, y: -1 },
];
export const HANDLE_RADIUS = 7;
const HANDLE_GAP = 11;
const TOUCH_REACH = 18;
const DRAG_THRESHOLD = 4;
const TOUCH_DRAG_THRESHOLD = 10;
const SNAP_DISTANCE = 7;

export const elementsOf = ({ kind, id }: Hit): Elements => (kind === "actor" ? anActor(id) : aChannel(id));
export const hitAt = ({ drawing, pixel, isTouch }: Scene, point: Point): Hit | undefined =>
  hitTest(drawing, point, (isTouch ? TOUCH_REACH : 8) * pixel);

/** In pixels: a pointer that has moved less has clicked. */
export const dragThreshold = ({ isTouch }: Scene): number => (isTouch ? TOUCH_DRAG_THRESHOLD : DRAG_THRESHOLD);

export function actorNear(
  { drawing, pixel }: Scene,
  point: Point,
  pixels = HANDLE_GAP + HANDLE_RADIUS + 6,
): ActorShape | undefined {
  const within = (margin: number) => drawing.actors.findLast((actor) => overlaps(actor, boxAt(point), margin * pixel));
  return within(0) ?? within(pixels);
}

export function handlesOf(actor: ActorShape, pixel: number): Handle[] {
  return SIDES.map((side) => ({
    actor,
    side,
    point: moved(actor, side, (side.x === 0 ? actor.height : actor.width) / 2 + HANDLE_GAP * pixel),
  }));
}

export function handleAt(scene: Scene, point: Point): Handle | undefined {
  const reach = scene.isTouch ? TOUCH_REACH : HANDLE_RADIUS + 2;
  const actor = actorNear(scene, point, HANDLE_GAP + reach + 4);
  if (!actor) return undefined;
  if (scene.isTouch && (overlaps(actor, boxAt(point)) || !useSelection.getState().selected.actors.includes(actor.id)))
    return undefined;
  return handlesOf(actor, scene.pixel).find((handle) => distance(handle.point, point) <= reach * scene.pixel);
}

function combined(one: Elements, other: Elements, keepsShared: boolean): Elements {
  const merge = (ids: readonly string[], more: readonly string[]): string[] =>
    [...new Set([...ids, ...more])].filter((id) => keepsShared || !(ids.includes(id) && more.includes(id)));
  return { actors: merge(one.actors, other.actors), channels: merge(one.channels, other.channels) };
}

/** Pulls a point into line with an actor that is almost level with it, or almost above it. */
export function aligned(point: Point, others: readonly Point[], pixel: number): Point {
  const snap = (axis: "x" | "y"): number =>
    others.find((other) => Math.abs(other[axis] - point[axis]) < SNAP_DISTANCE * pixel)?.[axis] ??
    Math.round(point[axis]);
  return { x: snap("x"), y: snap("y") };
}

export function beginGesture(scene: Scene, origin: Point, tool: Tool, adds: boolean): Gesture | undefined {
  const handle = handleAt(scene, origin);
  if (handle && !adds) return { kind: "connecting", origin, source: handle.actor, side: handle.side };
  const actor = actorNear(scene, origin, 0);
  if (tool === "channel" && actor) return { kind: "connecting", origin, source: actor };
  if (tool === "actor" && !actor) {
    createActor(aligned(origin, scene.drawing.actors, scene.pixel));
    if (!adds) chooseTool("select");
    return undefined;
  }

  const hit = hitAt(scene, origin);
  const before = useSelection.getState().selected;
  if (!hit) {
    if (!adds) select(NOTHING);
    return { kind: "boxing", origin, corner: origin, before, adds };
  }
  const wasSelected = (hit.kind === "actor" ? before.actors : before.channels).includes(hit.id);
  if (!wasSelected) select(adds ? combined(before, elementsOf(hit), true) : elementsOf(hit));
  return { kind: "pointing", origin, hit, adds, wasSelected };
}

function enclosed({ actors, routes }: GraphDrawing, origin: Point, corner: Point): Elements {
  const box = boundsOf([boxAt(origin), boxAt(corner)]);
  const inside = new Set(actors.filter((actor) => overlaps(actor, box)));
  const channels = routes.filter(
    ({ from, to, path }) =>
      (inside.has(from) && inside.has(to)) ||
      (inside.size === 0 && path.some((point) => overlaps(box, boxAt(point, 8)))),
  );
  return { actors: [...inside].map(({ id }) => id), channels: channels.map(({ id }) => id) };
}

export function continueGesture(gesture: Gesture, scene: Scene, point: Point): Gesture {
  const hasLeft = distance(gesture.origin, point) > dragThreshold(scene) * scene.pixel;
  switch (gesture.kind) {
    case "pointing": {
      const { actors } = scene.drawing;
      const lead = gesture.hit.kind === "actor" && hasLeft && actors.find(({ id }) => id === gesture.hit.id);
      if (!lead) return gesture;
      const selected = new Set(useSelection.getState().selected.actors);
      const others = actors.filter(({ id }) => !selected.has(id));
      return continueGesture(
        { kind: "moving", origin: gesture.origin, lead, others, offset: { x: 0, y: 0 } },
        scene,
        point,
      );
    }
    case "moving": {
      const { origin, lead, others } = gesture;
      const place = aligned({ x: lead.x + point.x - origin.x, y: lead.y + point.y - origin.y }, others, scene.pixel);
      return { ...gesture, offset: { x: place.x - lead.x, y: place.y - lead.y } };
    }
    case "boxing":
      if (hasLeft)
        select(combined(gesture.adds ? gesture.before : NOTHING, enclosed(scene.drawing, gesture.origin, point), true));
      return { ...gesture, corner: point };
    case "connecting": {
      if (!hasLeft && !gesture.tip) return gesture;
      const target = actorNear(scene, point, HANDLE_GAP + HANDLE_RADIUS);
      return { ...gesture, target, tip: target ?? aligned(point, scene.drawing.actors, scene.pixel) };
    }
  }
}

export function finishGesture(gesture: Gesture, { drawing }: Scene): void {
  if (gesture.kind === "pointing" && gesture.wasSelected) {
    const clicked = elementsOf(gesture.hit);
    select(gesture.adds ? combined(useSelection.getState().selected, clicked, false) : clicked);
  }
  if (gesture.kind === "moving" && (gesture.offset.x !== 0 || gesture.offset.y !== 0)) moveSelection(gesture.offset);
  if (gesture.kind !== "connecting") return;

  const { source, side, tip, target } = gesture;
  // An undo during the drag may have taken either end away.
  if (![source, target ?? source].every((end) => drawing.actors.some(({ id }) => id === end.id))) return;
  if (target) createChannel(source.id, target.id);
  else if (tip) createActor(tip, source.id);
  else if (side) createActor(freePlace(moved(source, side, side.x === 0 ? 140 : source.width / 2 + 150)), source.id);
}

export function cancelGesture(gesture: Gesture): void {
  if (gesture.kind === "boxing") select(gesture.before);
}
