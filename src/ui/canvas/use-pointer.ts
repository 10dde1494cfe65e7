import { type DOMAttributes, type MouseEvent, type PointerEvent, useEffect, useRef, useState } from "react";
import { between, distance } from "../../core/figures/plane";
import { NOTHING, type Point } from "../../core/model/model";
import { collapseSubsystems } from "../../store/canvas-commands";
import { createActor } from "../../store/commands";
import { pressActor, useBoard } from "../../store/game";
import { hover, keepingView, select } from "../../store/selection";
import { useWorkspace } from "../../store/workspace";
import { panned, toGraph, zoomed } from "./camera";
import { removeBend } from "./channel-gestures";
import {
  beginGesture,
  cancelGesture,
  continueGesture,
  dragThreshold,
  ensureSelected,
  finishGesture,
  type Gesture,
} from "./gestures";
import { aligned } from "./snapping";
import { actorNear, elementsOf, handleAt, type Scene, type Target, targetAt } from "./targets";
import type { CameraControl } from "./use-camera";

export interface PointerState {
  readonly handlers: DOMAttributes<HTMLElement>;
  /** The actor whose handles show. */
  readonly nearActor?: string;
  readonly cursor: string;
  /** Where the pointer is in the graph, if it is on the canvas. */
  readonly position: () => Point | undefined;
}

interface LiveState {
  gesture?: Gesture;
  isPanning: boolean;
  /** Where a pan began, while it may still turn out to be a click. */
  clickAt?: Point;
  at?: Point;
  /** A finger that has rested where it came down. */
  longPress?: { readonly at: Point; readonly timer: ReturnType<typeof setTimeout> };
  /** Whether the latest press opened the menu. */
  hasOpenedMenu?: boolean;
  /** The kind of the latest pointer, until a key is pressed. */
  device?: string;
  readonly down: Map<number, Point>;
}

interface Listeners {
  readonly onGesture: (gesture: Gesture | undefined) => void;
  /** After a double click. */
  readonly onOpen: (target: Target) => void;
  /** With the place on the canvas, unless the keyboard asked. */
  readonly onMenu: (place: Point | undefined) => void;
}

const LONG_PRESS_MILLISECONDS = 500;

function cursorOver(target: Target | undefined, isFixed: boolean): string {
  if (!target) return "default";
  return isFixed || target.kind === "channel" || (target.kind === "frame" && target.isToggle) ? "pointer" : "move";
}

function useSpaceKey(): boolean {
  const [isDown, setDown] = useState(false);
  useEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      if (event.code === "Space" && !(event.target instanceof HTMLInputElement)) setDown(event.type === "keydown");
    };
    const release = (): void => setDown(false);
    const listeners = new AbortController();
    window.addEventListener("keydown", onKey, listeners);
    window.addEventListener("keyup", onKey, listeners);
    window.addEventListener("blur", release, listeners);
    return () => listeners.abort();
  }, []);
  return isDown;
}

function canvasPoint(event: MouseEvent): Point {
  const { left, top } = event.currentTarget.getBoundingClientRect();
  return { x: event.clientX - left, y: event.clientY - top };
}

/**
 * Turns pointer events into gestures, panning and pinching. On a canvas that
 * `isFixed` every drag pans, and a click selects or plays.
 */
export function usePointer(
  scene: Scene,
  isFixed: boolean,
  { camera, steer }: CameraControl,
  { onGesture, onOpen, onMenu }: Listeners,
): PointerState {
  const tool = useWorkspace((workspace) => workspace.tool);
  const isPanTool = useSpaceKey() || tool === "pan";
  const [nearActor, setNearActor] = useState<string>();
  const [cursor, setCursor] = useState("default");
  // Events may come faster than renders, so the live state is not React's.
  const live = useRef<LiveState>({
    isPanning: false,
    down: new Map(),
  });

  const enter = (gesture: Gesture | undefined): void => {
    live.current.gesture = gesture;
    onGesture(gesture);
  };
  const cancel = (): void => {
    const { gesture } = live.current;
    if (gesture) keepingView(() => cancelGesture(gesture));
    enter(undefined);
  };
  const sceneOf = ({ pointerType }: PointerEvent): Scene => ({ ...scene, isTouch: pointerType === "touch" });
  const pointAt = (point: Point): void => {
    const handle = isFixed ? undefined : handleAt(scene, point);
    const target = handle ? undefined : targetAt(scene, point);
    hover(target?.kind === "frame" ? NOTHING : elementsOf(scene, target));
    setNearActor(actorNear(scene, point)?.id);
    if (handle && handle.kind !== "plus") setCursor("move");
    else setCursor(!isFixed && (handle || tool !== "select") ? "crosshair" : cursorOver(target, isFixed));
  };
  const click = (target: Target | undefined): void => {
    const wasPlayed = target?.kind === "actor" && pressActor(target.id);
    select(wasPlayed ? NOTHING : elementsOf(scene, target));
    if (target?.kind === "frame" && target.isToggle) collapseSubsystems([target.id]);
  };
  const endLongPress = (): void => {
    clearTimeout(live.current.longPress?.timer);
    live.current.longPress = undefined;
  };
  useEffect(() => {
    const state = live.current;
    return () => clearTimeout(state.longPress?.timer);
  }, []);
  const openMenuAt = (here: Scene, place: Point): void => {
    endLongPress();
    cancel();
    live.current.clickAt = undefined;
    live.current.isPanning = false;
    live.current.hasOpenedMenu = true;
    const target = targetAt(here, toGraph(camera, place));
    keepingView(() => (target ? ensureSelected(here, target, false) : select(NOTHING)));
    onMenu(place);
  };
  const release = ({ pointerId }: PointerEvent): void => {
    endLongPress();
    live.current.down.delete(pointerId);
    live.current.clickAt = undefined;
    live.current.isPanning &&= live.current.down.size > 0;
  };

  const handlers: DOMAttributes<HTMLElement> = {
    onPointerDown: (event) => {
      live.current.device = event.pointerType;
      live.current.hasOpenedMenu = false;
      if (event.button === 2) return;
      // Taking the focus first lets a field that is being typed in commit to what was selected.
      event.currentTarget.focus({ preventScroll: true });
      event.currentTarget.setPointerCapture(event.pointerId);
      const { down } = live.current;
      down.set(event.pointerId, canvasPoint(event));
      const [here, point] = [sceneOf(event), toGraph(camera, canvasPoint(event))];
      const mustPan = isPanTool || event.button === 1 || down.size > 1;
      // A finger on the empty canvas pans, as on a map.
      const mayPan =
        isFixed || (here.isTouch === true && tool === "select" && !targetAt(here, point) && !handleAt(here, point));
      live.current.isPanning = mustPan || mayPan;
      live.current.clickAt = mayPan && !mustPan ? canvasPoint(event) : undefined;
      endLongPress();
      if (event.pointerType !== "mouse" && down.size === 1) {
        const at = canvasPoint(event);
        live.current.longPress = { at, timer: setTimeout(() => openMenuAt(here, at), LONG_PRESS_MILLISECONDS) };
      }
      if (live.current.isPanning) cancel();
      else keepingView(() => enter(beginGesture(here, point, tool, event.shiftKey)));
    },
    onPointerMove: (event) => {
      const { gesture, isPanning, clickAt, longPress, down } = live.current;
      const [now, before] = [canvasPoint(event), down.get(event.pointerId)];
      const point = toGraph(camera, now);
      live.current.at = point;
      if (longPress && distance(longPress.at, now) > dragThreshold(sceneOf(event))) endLongPress();
      if (clickAt && distance(clickAt, now) <= dragThreshold(sceneOf(event))) return;
      live.current.clickAt = undefined;
      if (before) down.set(event.pointerId, now);
      if (gesture) keepingView(() => enter(continueGesture(gesture, sceneOf(event), point)));
      else if (!isPanning || !before) pointAt(point);
      else {
        const other = [...down].find(([id]) => id !== event.pointerId)?.[1];
        const by = { x: (now.x - before.x) / down.size, y: (now.y - before.y) / down.size };
        steer((old) =>
          other
            ? zoomed(panned(old, by), distance(now, other) / (distance(before, other) || 1), between(now, other, 0.5))
            : panned(old, by),
        );
      }
    },
    onPointerUp: (event) => {
      const { clickAt, gesture } = live.current;
      if (clickAt) keepingView(() => click(targetAt(sceneOf(event), toGraph(camera, clickAt))));
      release(event);
      if (gesture) keepingView(() => finishGesture(gesture, scene));
      enter(undefined);
    },
    onPointerCancel: (event) => {
      release(event);
      cancel();
    },
    // The browser would follow the finger with a click, which closes the menu.
    onTouchEnd: (event) => live.current.hasOpenedMenu && event.cancelable && event.preventDefault(),
    onPointerLeave: () => {
      live.current.at = undefined;
      hover(NOTHING);
      setNearActor(undefined);
    },
    onDoubleClick: (event) => {
      const point = toGraph(camera, canvasPoint(event));
      const [target, handle] = [targetAt(scene, point), isFixed ? undefined : handleAt(scene, point)];
      // Two quick moves of the token game are no double click.
      const isMove = target?.kind === "actor" && useBoard.getState().board !== undefined;
      if (handle?.kind === "bend") removeBend(scene, handle);
      if (isPanTool || handle || (isFixed && (!target || isMove))) return;
      keepingView(() => {
        if (!target) return createActor(aligned(point, scene.drawing.actors, scene.pixel));
        if (target.kind !== "note") select(elementsOf(scene, target));
        onOpen(target);
      });
    },
    onContextMenu: (event) => {
      event.preventDefault();
      const { device, longPress } = live.current;
      if (device === undefined) onMenu(undefined);
      // Some browsers report a long press themselves, before or after the timer does.
      else if (device === "mouse" || longPress || event.button === 2) openMenuAt(scene, canvasPoint(event));
    },
    onKeyDown: (event) => {
      live.current.device = undefined;
      if (event.key === "F10" && event.shiftKey) {
        event.preventDefault();
        onMenu(undefined);
      }
      if (event.key !== "Escape" || !live.current.gesture) return;
      event.preventDefault();
      cancel();
    },
  };
  return { handlers, nearActor, cursor: isPanTool ? "grab" : cursor, position: () => live.current.at };
}
