import { type RefObject, useEffect, useState } from "react";
import { type Box, boundsOf, boxAt, distance } from "../../core/figures/plane";
import type { Point } from "../../core/model/model";
import { useLink } from "../../store/links";
import { type FitRequest, useWorkspace } from "../../store/workspace";
import type { Size } from "../controls/use-size";
import { type Camera, centredOn, contains, fitted, keptOn, panned, viewOf, zoomed } from "./camera";
import { LEGIBLE, smallestName } from "./detail";
import { shownFor } from "../../core/model/channel-bundles";
import type { CanvasContents } from "./use-drawing";

export interface CameraControl {
  readonly camera: Camera;
  /** Once the user has steered, the camera stays where it is. */
  readonly steer: (change: (camera: Camera) => Camera) => void;
}

/** What the camera looks at. */
interface Aim {
  readonly request: FitRequest;
  readonly bounds: Box;
  /** Where to look if the bounds are too large to read. Without it they are fitted at any size. */
  readonly fallback?: { readonly place: Point; readonly leastZoom: number };
  readonly steered?: Camera;
  /** The captions that the bounds have made room for. */
  readonly captions?: string;
}

/** A graph this small always opens whole. */
const MOST_ACTORS_OPENED_WHOLE = 24;
/** Names this high can just be made out, and the whole graph is then worth more than a part. */
const BARELY_LEGIBLE = 8.5;
const READING_ZOOM = 0.8;
const ACTORS_OPENED_ON = 7;

/** The whole graph, or if that cannot be read, the place where it starts. */
function openingAim(request: FitRequest, { drawing, graph, bounds }: CanvasContents): Aim {
  const { actors } = drawing;
  if (actors.length <= MOST_ACTORS_OPENED_WHOLE) return { request, bounds };
  const leastZoom = BARELY_LEGIBLE / (smallestName(actors, 0.3, drawing) / 0.3);
  const fed = new Set(graph.model.channels.flatMap(({ from, to }) => (from === to ? [] : to)));
  const sources = actors.filter(({ id }) => !fed.has(id));
  const first = (sources.length > 0 ? sources : actors).reduce((best, actor) =>
    actor.x / 4 + actor.y < best.x / 4 + best.y ? actor : best,
  );
  const nearest = actors.toSorted((one, other) => distance(one, first) - distance(other, first));
  return { request, bounds, fallback: { place: boundsOf(nearest.slice(0, ACTORS_OPENED_ON)), leastZoom } };
}

function nextAim(old: Aim, request: FitRequest, contents: CanvasContents, camera: Camera, size: Size): Aim {
  if (request.isOpening) return openingAim(request, contents);
  const { drawing, graph } = contents;
  const note = request.note === undefined ? undefined : contents.notes.at(request.note);
  if (note) return { request, bounds: note, steered: centredOn(note, Math.max(1, camera.zoom), size) };
  const wanted = new Set(shownFor(graph, { actors: request.actors ?? [], channels: [] }).actors);
  const actors = drawing.actors.filter(({ id }) => wanted.has(id));
  if (actors.length === 0) return request.isIfNeeded ? { ...old, request } : { request, bounds: contents.bounds };
  const bounds = boundsOf(actors.map((actor) => boxAt(actor, actor.width + 240, actor.height + 120)));
  if (!request.isIfNeeded) return { request, bounds };

  const isInSight = contains(viewOf(camera, size), boundsOf(actors));
  if (isInSight && smallestName(actors, camera.zoom, drawing) >= LEGIBLE) return { ...old, request };
  const zoom = Math.min(Math.max(1, camera.zoom), fitted(boundsOf(actors), size, false, true).zoom);
  if (isInSight && zoom <= camera.zoom) return { ...old, request };
  return { request, bounds, steered: centredOn(bounds, zoom, size) };
}

/** A view's captions come after the graph was fitted, and may stick out of it. The bounds only grow, so nothing jitters. */
function withRoomForCaptions(aim: Aim, { drawing }: CanvasContents): Aim {
  const notes = drawing.labels.filter(({ role }) => role === "actor-note" || role === "channel-note");
  const captions = notes.map(({ text }) => text).join("\n");
  if (aim.steered || aim.request.actors || captions === (aim.captions ?? "")) return aim;
  return { ...aim, captions, bounds: boundsOf([aim.bounds, ...notes]) };
}

/**
 * Keeps the graph fitted to the canvas, through resizes too, until the user steers. The wheel pans; with Ctrl it zooms.
 * In an embedded graph the plain wheel belongs to the page around it.
 */
export function useCamera(
  surface: RefObject<HTMLElement | null>,
  contents: CanvasContents,
  size: Size,
  hasToolbar: boolean,
): CameraControl {
  const request = useWorkspace((workspace) => workspace.fitRequest);
  const isPresenting = useWorkspace((workspace) => workspace.isPresenting);
  const [aim, setAim] = useState(() => openingAim(request, contents));
  const cameraFor = ({ steered, bounds, fallback }: Aim): Camera => {
    const whole = steered ?? fitted(bounds, size, isPresenting, hasToolbar);
    if (steered || !fallback || whole.zoom >= fallback.leastZoom) return whole;
    return keptOn(bounds, centredOn(fallback.place, READING_ZOOM, size), size);
  };
  const camera = cameraFor(aim);
  // A request that follows an edit is about the graph after it.
  if (aim.request !== request && !contents.isBehind) setAim(nextAim(aim, request, contents, camera, size));
  const roomy = aim.request === request ? withRoomForCaptions(aim, contents) : aim;
  if (roomy !== aim) setAim(roomy);
  const steer: CameraControl["steer"] = (change) => setAim((old) => ({ ...old, steered: change(cameraFor(old)) }));

  useEffect(() => {
    const element = surface.current;
    const onWheel = (event: WheelEvent): void => {
      const zooms = event.ctrlKey || event.metaKey;
      if (!zooms && useLink.getState().embed) return;
      event.preventDefault();
      const unit = event.deltaMode === WheelEvent.DOM_DELTA_PIXEL ? 1 : 16;
      const [x, y] = (event.shiftKey && event.deltaX === 0 ? [event.deltaY, 0] : [event.deltaX, event.deltaY]).map(
        (delta) => -delta * unit,
      );
      const factor = Math.exp(Math.max(-24, Math.min(24, y)) / 100);
      const about = { x: event.offsetX, y: event.offsetY };
      steer((old) => (zooms ? zoomed(old, factor, about) : panned(old, { x, y })));
    };
    // React's own wheel listener is passive, and could not stop the page from zooming.
    element?.addEventListener("wheel", onWheel, { passive: false });
    return () => element?.removeEventListener("wheel", onWheel);
  });
  return { camera, steer };
}
