import { type Box, boxAt } from "../../core/figures/plane";
import type { Point } from "../../core/model/model";
import type { Size } from "../controls/use-size";

/** A point p of the graph shows at p · zoom + (x, y) on the canvas. */
export interface Camera extends Point {
  readonly zoom: number;
}

export const ZOOM_STEP = 1.25;

const clampZoom = (zoom: number): number => Math.min(4, Math.max(0.01, zoom));

export const toGraph = ({ x, y, zoom }: Camera, point: Point): Point => ({
  x: (point.x - x) / zoom,
  y: (point.y - y) / zoom,
});
export const toCanvas = ({ x, y, zoom }: Camera, point: Point): Point => ({
  x: point.x * zoom + x,
  y: point.y * zoom + y,
});

export const transformOf = ({ x, y, zoom }: Camera): string => `translate(${x} ${y}) scale(${zoom})`;

/** The part of the graph's plane that is in view. */
export const viewOf = (camera: Camera, { width, height }: Size): Box =>
  boxAt(toGraph(camera, { x: width / 2, y: height / 2 }), width / camera.zoom, height / camera.zoom);

export const contains = (outer: Box, inner: Box): boolean =>
  Math.abs(outer.x - inner.x) <= (outer.width - inner.width) / 2 &&
  Math.abs(outer.y - inner.y) <= (outer.height - inner.height) / 2;

export function centredOn({ x, y }: Point, zoom: number, { width, height }: Size): Camera {
  return { zoom, x: width / 2 - x * zoom, y: height / 2 - y * zoom };
}

export function panned(camera: Camera, by: Point): Camera {
  return { zoom: camera.zoom, x: camera.x + by.x, y: camera.y + by.y };
}

export function zoomed(camera: Camera, factor: number, about: Point): Camera {
  const zoom = clampZoom(camera.zoom * factor);
  const fixed = toGraph(camera, about);
  return { zoom, x: about.x - fixed.x * zoom, y: about.y - fixed.y * zoom };
}

/** Room for the toolbar on the left and the hints above. */
const MARGIN = { left: 64, right: 20, top: 32, bottom: 16 };
/** A canvas this narrow cannot spare wide margins. */
const NARROW = 440;

export function fitted(bounds: Box, { width, height }: Size, isProjected: boolean, hasToolbar: boolean): Camera {
  const [left, right] = width < NARROW ? [hasToolbar ? 60 : 16, 16] : [MARGIN.left, MARGIN.right];
  const room = { width: width - left - right, height: height - (MARGIN.top + MARGIN.bottom) * (isProjected ? 2 : 1) };
  // A small graph grows with the screen, so that it reads on a projector.
  const largest = bounds.width === 0 ? 1 : Math.min(1.8, Math.max(1.1, width / 800)) * (isProjected ? 1.7 : 1);
  const zoom = clampZoom(Math.min(largest, room.width / (bounds.width || 1), room.height / (bounds.height || 1)));
  return {
    zoom,
    x: left + room.width / 2 - bounds.x * zoom,
    y: (height + MARGIN.top - MARGIN.bottom) / 2 - bounds.y * zoom,
  };
}

/** Pans so that the view has as little as possible that is outside the bounds. */
export function keptOn(bounds: Box, camera: Camera, size: Size): Camera {
  const view = viewOf(camera, size);
  const within = (axis: "x" | "y", length: "width" | "height", margin: number): number => {
    const play = Math.max(0, (bounds[length] - view[length]) / 2 + margin / camera.zoom);
    return Math.max(bounds[axis] - play, Math.min(bounds[axis] + play, view[axis]));
  };
  return centredOn({ x: within("x", "width", MARGIN.left), y: within("y", "height", MARGIN.top) }, camera.zoom, size);
}
