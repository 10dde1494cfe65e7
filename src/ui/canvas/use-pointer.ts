import { type DOMAttributes, type MouseEvent, type PointerEvent, useEffect, useRef, useState } from "react";
import type { Hit } from "../../core/figures/graph-drawing";
import { between, distance } from "../../core/figures/plane";
import { NOTHING, type Point } from "../../core/model/model";
import { createActor } from "../../store/commands";
import { hover, select } from "../../store/selection";
import { useWorkspace } from "../../store/workspace";
import { panned, toGraph, zoomed } from "./camera";
import {
  actorNear,
  aligned,
  beginGesture,
  cancelGesture,
  continueGesture,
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

/** Turns pointer events into gestures, panning and pinching. `onGesture` hears of every new state. */
export function usePointer(
  scene: Scene,
  { camera, steer }: CameraControl,
  onGesture: (gesture: Gesture | undefined) => void,
  onEdit: (hit: Hit) => void,
): PointerState {
  const tool = useWorkspace((workspace) => workspace.tool);
  const isPanTool = useSpaceKey() || tool === "pan";
  const [nearActor, setNearActor] = useState<string>();
  const [cursor, setCursor] = useState("default");
  // Events may come faster than renders, so the live state is not React's.
  const live = useRef<{ gesture?: Gesture; isPanning: boolean; at?: Point; down: Map<number, Point> }>({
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
  const pointAt = (point: Point): void => {
    const handle = handleAt(scene, point);
    const hit = handle ? undefined : hitAt(scene, point);
    hover(hit ? elementsOf(hit) : NOTHING);
    setNearActor(actorNear(scene, point)?.id);
    setCursor(handle || tool !== "select" ? "crosshair" : hit?.kind === "actor" ? "move" : hit ? "pointer" : "default");
  };
  const release = ({ pointerId }: PointerEvent): void => {
    live.current.down.delete(pointerId);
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
      live.current.isPanning = isPanTool || event.button === 1 || down.size > 1;
      if (live.current.isPanning) cancel();
      else enter(beginGesture(scene, toGraph(camera, canvasPoint(event)), tool, event.shiftKey));
    },
    onPointerMove: (event) => {
      const { gesture, isPanning, down } = live.current;
      const [now, before] = [canvasPoint(event), down.get(event.pointerId)];
      live.current.at = toGraph(camera, now);
      if (before) down.set(event.pointerId, now);
      if (gesture) enter(continueGesture(gesture, scene, live.current.at));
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
      if (isPanTool || handleAt(scene, point)) return;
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
