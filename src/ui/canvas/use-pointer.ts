import { type DOMAttributes, type MouseEvent, type PointerEvent, useEffect, useRef, useState } from "react";
import type { Hit } from "../../core/figures/graph-drawing";
import { between, distance } from "../../core/figures/plane";
import { NOTHING, type Point } from "../../core/model/model";
import { createActor } from "../../store/commands";
import { pressActor, useBoard } from "../../store/game";
import { hover, select } from "../../store/selection";
import { useWorkspace } from "../../store/workspace";
import { panned, toGraph, zoomed } from "./camera";
import {
  actorNear,
  aligned,
  beginGesture,
  cancelGesture,
  continueGesture,
  dragThreshold,
  elementsOf,
  finishGesture,
  type Gesture,
  handleAt,
  hitAt,
  type Scene,
} from "./gestures";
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
  readonly down: Map<number, Point>;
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
 * Turns pointer events into gestures, panning and pinching. `onGesture` hears of every new state. On a canvas that
 * `isFixed` every drag pans, and a click selects or plays.
 */
export function usePointer(
  scene: Scene,
  isFixed: boolean,
  { camera, steer }: CameraControl,
  onGesture: (gesture: Gesture | undefined) => void,
  onEdit: (hit: Hit) => void,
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
    if (live.current.gesture) cancelGesture(live.current.gesture);
    enter(undefined);
  };
  const sceneOf = ({ pointerType }: PointerEvent): Scene => ({ ...scene, isTouch: pointerType === "touch" });
  const pointAt = (point: Point): void => {
    const handle = isFixed ? undefined : handleAt(scene, point);
    const hit = handle ? undefined : hitAt(scene, point);
    hover(hit ? elementsOf(hit) : NOTHING);
    setNearActor(actorNear(scene, point)?.id);
    if (isFixed) setCursor(hit ? "pointer" : "default");
    else
      setCursor(
        handle || tool !== "select" ? "crosshair" : hit?.kind === "actor" ? "move" : hit ? "pointer" : "default",
      );
  };
  const click = (hit: Hit | undefined): void => {
    const wasPlayed = hit?.kind === "actor" && pressActor(hit.id);
    select(hit && !wasPlayed ? elementsOf(hit) : NOTHING);
  };
  const release = ({ pointerId }: PointerEvent): void => {
    live.current.down.delete(pointerId);
    live.current.clickAt = undefined;
    live.current.isPanning &&= live.current.down.size > 0;
  };

  const handlers: DOMAttributes<HTMLElement> = {
    onPointerDown: (event) => {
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
        isFixed || (here.isTouch === true && tool === "select" && !hitAt(here, point) && !handleAt(here, point));
      live.current.isPanning = mustPan || mayPan;
      live.current.clickAt = mayPan && !mustPan ? canvasPoint(event) : undefined;
      if (live.current.isPanning) cancel();
      else enter(beginGesture(here, point, tool, event.shiftKey));
    },
    onPointerMove: (event) => {
      const { gesture, isPanning, clickAt, down } = live.current;
      const [now, before] = [canvasPoint(event), down.get(event.pointerId)];
      live.current.at = toGraph(camera, now);
      if (clickAt && distance(clickAt, now) <= dragThreshold(sceneOf(event))) return;
      live.current.clickAt = undefined;
      if (before) down.set(event.pointerId, now);
      if (gesture) enter(continueGesture(gesture, sceneOf(event), live.current.at));
      else if (!isPanning || !before) pointAt(live.current.at);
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
      const { clickAt } = live.current;
      if (clickAt) click(hitAt(sceneOf(event), toGraph(camera, clickAt)));
      release(event);
      if (live.current.gesture) finishGesture(live.current.gesture, scene);
      enter(undefined);
    },
    onPointerCancel: (event) => {
      release(event);
      cancel();
    },
    onPointerLeave: () => {
      live.current.at = undefined;
      hover(NOTHING);
      setNearActor(undefined);
    },
    onDoubleClick: (event) => {
      const point = toGraph(camera, canvasPoint(event));
      const hit = hitAt(scene, point);
      // Two quick moves of the token game are no double click.
      const isMove = hit?.kind === "actor" && useBoard.getState().board !== undefined;
      if (isPanTool || (isFixed ? !hit || isMove : handleAt(scene, point))) return;
      if (!hit) return createActor(aligned(point, scene.drawing.actors, scene.pixel));
      select(elementsOf(hit));
      onEdit(hit);
    },
    onKeyDown: (event) => {
      if (event.key !== "Escape" || !live.current.gesture) return;
      event.preventDefault();
      cancel();
    },
  };
  return { handlers, nearActor, cursor: isPanTool ? "grab" : cursor, position: () => live.current.at };
}
