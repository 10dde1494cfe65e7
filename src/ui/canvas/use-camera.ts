import { type RefObject, useEffect, useState } from "react";
import type { GraphDrawing } from "../../core/figures/graph-drawing";
import { type Box, boundsOf, boxAt } from "../../core/figures/plane";
import { useWorkspace } from "../../store/workspace";
import type { Size } from "../controls/use-size";
import { type Camera, fitted, panned, zoomed } from "./camera";

export interface CameraControl {
  readonly camera: Camera;
  /** Once the user has steered, the camera stays where it is. */
  readonly steer: (change: (camera: Camera) => Camera) => void;
}

/** Keeps the graph fitted to the canvas, through resizes too, until the user steers. The wheel pans; with Ctrl it zooms. */
export function useCamera(
  surface: RefObject<HTMLElement | null>,
  drawing: GraphDrawing,
  size: Size,
  isBehind: boolean,
  hasToolbar: boolean,
): CameraControl {
  const request = useWorkspace((workspace) => workspace.fitRequest);
  const isPresenting = useWorkspace((workspace) => workspace.isPresenting);
  const [view, setView] = useState<{ request: object; bounds: Box; steered?: Camera }>({
    request,
    bounds: drawing.bounds,
  });
  // A request that follows an edit is about the graph after it.
  if (view.request !== request && !isBehind) {
    const wanted = new Set(request.actors);
    const around = drawing.actors
      .filter(({ id }) => wanted.has(id))
      .map((actor) => boxAt(actor, actor.width + 240, actor.height + 120));
    setView({ request, bounds: around.length > 0 ? boundsOf(around) : drawing.bounds });
  }
  const camera = view.steered ?? fitted(view.bounds, size, isPresenting, hasToolbar);
  const steer: CameraControl["steer"] = (change) =>
    setView((old) => ({ ...old, steered: change(old.steered ?? fitted(old.bounds, size, isPresenting, hasToolbar)) }));

  useEffect(() => {
    const element = surface.current;
    const onWheel = (event: WheelEvent): void => {
      event.preventDefault();
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 16;
      const [x, y] = (event.shiftKey && event.deltaX === 0 ? [event.deltaY, 0] : [event.deltaX, event.deltaY]).map(
        (delta) => -delta * unit,
      );
      const factor = Math.exp(Math.max(-24, Math.min(24, y)) / 100);
      const about = { x: event.offsetX, y: event.offsetY };
      steer((old) => (event.ctrlKey || event.metaKey ? zoomed(old, factor, about) : panned(old, { x, y })));
    };
    // React's own wheel listener is passive, and could not stop the page from zooming.
    element?.addEventListener("wheel", onWheel, { passive: false });
    return () => element?.removeEventListener("wheel", onWheel);
  });
  return { camera, steer };
}
