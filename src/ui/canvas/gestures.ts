// What the pointer does on the canvas. Each phase of a gesture is a state; the document changes once, at its end.
import type { ActorShape } from "../../core/figures/graph-routes";
import { type Box, boundsOf, boxAt, distance, distanceToPath, moved, overlaps } from "../../core/figures/plane";
import { isUnconnected, splitChannel, textNotesOf } from "../../core/model/canvas-edits";
import { type Elements, NOTHING, type Point } from "../../core/model/model";
import { nest } from "../../core/model/subsystems";
import { changeNote, collapseSubsystems, insertActor } from "../../store/canvas-commands";
import { createActor, createChannel, freePlace, moveSelection, shifted, tryEdit } from "../../store/commands";
import { currentModel } from "../../store/document";
import { aChannel, hover, select, selectNote, useSelection } from "../../store/selection";
import { chooseTool, type Tool } from "../../store/workspace";
import {
  type ChannelGesture,
  continueChannelGesture,
  finishChannelGesture,
  grabChannel,
  grabHandle,
} from "./channel-gestures";
import { shownFor } from "../../core/model/channel-bundles";
import { actorsBehind, channelsBehind } from "./shown-graph";
import { aligned } from "./snapping";
import {
  actorNear,
  elementsOf,
  HANDLE_GAP,
  HANDLE_RADIUS,
  handleAt,
  type Scene,
  type Target,
  targetAt,
} from "./targets";

interface Pointing {
  readonly kind: "pointing";
  readonly target: Target;
  readonly adds: boolean;
  readonly wasSelected: boolean;
}

interface Moving {
  readonly kind: "moving";
  readonly lead: Box;
  readonly others: readonly ActorShape[];
  readonly offset: Point;
  /** The frames that what moves lies outside of. */
  readonly frames: Scene["frames"];
  /** Whether it is one unconnected actor, which splits a channel that it is dropped on. */
  readonly maySplit: boolean;
  /** The channel and the subsystem that it is over. */
  readonly onto?: string;
  readonly into?: string;
}

interface Connecting {
  readonly kind: "connecting";
  readonly source: ActorShape;
  readonly side?: Point;
  readonly tip?: Point;
  readonly target?: ActorShape;
}

export type Gesture = { readonly origin: Point } & (
  | Pointing
  | Moving
  | Connecting
  | ChannelGesture
  | { readonly kind: "moving-note"; readonly index: number; readonly offset: Point }
  | { readonly kind: "boxing"; readonly corner: Point; readonly before: Elements; readonly adds: boolean }
);

const DRAG_THRESHOLD = 4;
const TOUCH_DRAG_THRESHOLD = 10;
const STILL: Point = { x: 0, y: 0 };

/** In pixels: a pointer that has moved less has clicked. */
export const dragThreshold = ({ isTouch }: Scene): number => (isTouch ? TOUCH_DRAG_THRESHOLD : DRAG_THRESHOLD);

function combined(one: Elements, other: Elements, keepsShared: boolean): Elements {
  const merge = (ids: readonly string[], more: readonly string[]): string[] =>
    [...new Set([...ids, ...more])].filter((id) => keepsShared || !(ids.includes(id) && more.includes(id)));
  return { actors: merge(one.actors, other.actors), channels: merge(one.channels, other.channels) };
}

/** Selects a target unless it is part of the selection already, and says which it was. */
export function ensureSelected(scene: Scene, target: Target, adds: boolean): boolean {
  const [before, elements] = [useSelection.getState().selected, elementsOf(scene, target)];
  if (target.kind === "note") {
    selectNote(target.index);
    return false;
  }
  const wasSelected =
    elements.actors.every((id) => before.actors.includes(id)) &&
    elements.channels.every((id) => before.channels.includes(id));
  if (!wasSelected) select(adds ? combined(before, elements, true) : elements);
  return wasSelected;
}

export function beginGesture(scene: Scene, origin: Point, tool: Tool, adds: boolean): Gesture | undefined {
  const handle = adds ? undefined : handleAt(scene, origin);
  if (handle?.kind === "plus") return { kind: "connecting", origin, source: handle.actor, side: handle.side };
  if (handle && tool === "select") return { origin, ...grabHandle(scene, handle) };
  const actor = actorNear(scene, origin, 0);
  if (tool === "channel" && actor) return { kind: "connecting", origin, source: actor };
  const target = targetAt(scene, origin);
  if (tool === "actor" && !actor && target?.kind !== "box") {
    const place = aligned(origin, scene.drawing.actors, scene.pixel);
    if (target?.kind === "channel" && !scene.graph.bundles.has(target.id)) insertActor(target.id, place);
    else createActor(place);
    if (!adds) chooseTool("select");
    return undefined;
  }

  if (target) return { kind: "pointing", origin, target, adds, wasSelected: ensureSelected(scene, target, adds) };
  const before = useSelection.getState().selected;
  if (!adds) select(NOTHING);
  return { kind: "boxing", origin, corner: origin, before, adds };
}

function enclosed({ drawing: { actors, routes }, graph }: Scene, origin: Point, corner: Point): Elements {
  const box = boundsOf([boxAt(origin), boxAt(corner)]);
  const inside = new Set(actors.filter((actor) => overlaps(actor, box)));
  const channels = routes.filter(
    ({ from, to, path }) =>
      (inside.has(from) && inside.has(to)) ||
      (inside.size === 0 && path.some((point) => overlaps(box, boxAt(point, 8)))),
  );
  return {
    actors: [...inside].flatMap(({ id }) => actorsBehind(graph, id)),
    channels: channels.flatMap(({ id }) => channelsBehind(graph, id)),
  };
}

/** What a press becomes once the pointer has moved. */
function dragFrom({ origin, target }: Pointing & Gesture, scene: Scene): Gesture | undefined {
  if (target.kind === "note") return { kind: "moving-note", origin, index: target.index, offset: STILL };
  if (target.kind === "channel") {
    const grabbed = grabChannel(scene, target.id, origin);
    return grabbed && { origin, ...grabbed };
  }
  const { drawing, graph } = scene;
  const { selected } = useSelection.getState();
  const moving = new Set(shownFor(graph, selected).actors);
  const lead = drawing.actors.find(({ id }) => (target.kind === "frame" ? moving.has(id) : id === target.id));
  if (!lead) return undefined;
  return {
    kind: "moving",
    origin,
    lead,
    others: drawing.actors.filter(({ id }) => !moving.has(id)),
    offset: STILL,
    frames: scene.frames.filter((frame) => !overlaps(frame, boxAt(lead)) && !frame.actors.some((id) => moving.has(id))),
    maySplit: target.kind === "actor" && selected.actors.length === 1 && isUnconnected(graph.model, target.id),
  };
}

function moveTo(gesture: Moving & Gesture, { drawing, graph, pixel }: Scene, point: Point): Gesture {
  const { origin, lead, others, frames, maySplit } = gesture;
  const place = aligned({ x: lead.x + point.x - origin.x, y: lead.y + point.y - origin.y }, others, pixel);
  const onto = (maySplit ? drawing.routes : [])
    .filter(({ id, from, to }) => from.id !== to.id && !graph.bundles.has(id))
    .map(({ id, path }) => ({ id, gap: distanceToPath(place, path) }))
    .filter(({ gap }) => gap < lead.height / 3)
    .sort((one, other) => one.gap - other.gap)
    .at(0)?.id;
  if (maySplit) hover(onto === undefined ? NOTHING : aChannel(onto));
  const into = frames.findLast((frame) => overlaps(frame, boxAt(place)))?.id;
  return { ...gesture, offset: { x: place.x - lead.x, y: place.y - lead.y }, onto, into };
}

export function continueGesture(gesture: Gesture, scene: Scene, point: Point): Gesture {
  const { origin } = gesture;
  const hasLeft = distance(origin, point) > dragThreshold(scene) * scene.pixel;
  switch (gesture.kind) {
    case "pointing": {
      const drag = hasLeft ? dragFrom(gesture, scene) : undefined;
      return drag ? continueGesture(drag, scene, point) : gesture;
    }
    case "moving":
      return moveTo(gesture, scene, point);
    case "moving-note":
      return { ...gesture, offset: { x: Math.round(point.x - origin.x), y: Math.round(point.y - origin.y) } };
    case "boxing":
      if (hasLeft) select(combined(gesture.adds ? gesture.before : NOTHING, enclosed(scene, origin, point), true));
      return { ...gesture, corner: point };
    case "connecting": {
      if (!hasLeft && !gesture.tip) return gesture;
      const target = actorNear(scene, point, HANDLE_GAP + HANDLE_RADIUS);
      return { ...gesture, target, tip: target ?? aligned(point, scene.drawing.actors, scene.pixel) };
    }
    case "reconnecting":
    case "bending":
      return hasLeft || gesture.tip ? { origin, ...continueChannelGesture(gesture, scene, point) } : gesture;
  }
}

function drop({ offset, onto, into }: Moving): void {
  if (offset.x === 0 && offset.y === 0) return;
  if (onto === undefined && into === undefined) return moveSelection(offset);
  const { actors } = useSelection.getState().selected;
  tryEdit(onto === undefined ? "Move into subsystem" : "Split channel", (model) => {
    const placed = shifted(into === undefined ? model : nest(model, actors, into), actors, offset);
    return onto === undefined || actors.length !== 1 ? placed : splitChannel(placed, onto, actors[0]);
  });
}

function connect({ source, side, tip, target }: Connecting, { drawing }: Scene): void {
  // An undo during the drag may have taken either end away.
  if (![source, target ?? source].every((end) => drawing.actors.some(({ id }) => id === end.id))) return;
  if (target) return createChannel(source.id, target.id);
  // What is left to drop on is a collapsed subsystem.
  if (tip && drawing.actors.some((box) => overlaps(box, boxAt(tip)))) return;
  if (tip) createActor(tip, source.id);
  else if (side) createActor(freePlace(moved(source, side, side.x === 0 ? 140 : source.width / 2 + 150)), source.id);
}

export function finishGesture(gesture: Gesture, scene: Scene): void {
  switch (gesture.kind) {
    case "pointing": {
      const { target, adds, wasSelected } = gesture;
      const clicked = elementsOf(scene, target);
      if (wasSelected) select(adds ? combined(useSelection.getState().selected, clicked, false) : clicked);
      if (target.kind === "frame" && target.isToggle) collapseSubsystems([target.id]);
      return;
    }
    case "moving":
      return drop(gesture);
    case "moving-note": {
      const note = textNotesOf(currentModel()).at(gesture.index);
      if (!note) return;
      changeNote("Move note", gesture.index, { ...note, position: moved(note.position, gesture.offset) });
      return selectNote(gesture.index);
    }
    case "connecting":
      return connect(gesture, scene);
    case "reconnecting":
    case "bending":
      return finishChannelGesture(gesture, scene);
    case "boxing":
  }
}

export function cancelGesture(gesture: Gesture): void {
  if (gesture.kind === "boxing") select(gesture.before);
}
