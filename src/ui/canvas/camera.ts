import type { Box } from "../../core/figures/plane";
import type { Point } from "../../core/model/model";
import type { Size } from "../controls/use-size";

/** A point p of the graph shows at p · zoom + (x, y) on the canvas. */
export interface Camera extends Point {
  readonly zoom: number;
}

const clampZoom = (zoom: number): number => Math.min(4, Math.max(0.01, zoom));

export const toGraph = ({ x, y, zoom }: Camera, point: Point): Point => ({
  x: (point.x - x) / zoom,
  y: (point.y - y) / zoom,
});
export const toCanvas = ({ x, y, zoom }: Camera, point: Point): Point => ({
  x: point.x * zoom + x,
  y: point.y * zoom + y,
});

export function panned(camera: Camera, by: Point): Camera {
  return { zoom: camera.zoom, x: camera.x + by.x, y: camera.y + by.y };
}

export function zoomed(camera: Camera, factor: number, about: Point): Camera {
  const zoom = clampZoom(camera.zoom * factor);
  const fixed = toGraph(camera, about);
  return { zoom, x: about.x - fixed.x * zoom, y: about.y - fixed.y * zoom };
}

/** Room for the toolbar on the left and the hints above and below. */
const MARGIN = { left: 76, right: 36, vertical: 40 };
/** A canvas this narrow cannot spare wide margins. */
const NARROW = 440;

export function fitted(bounds: Box, { width, height }: Size, isProjected: boolean, hasToolbar: boolean): Camera {
  const [left, right] = width < NARROW ? [hasToolbar ? 60 : 16, 16] : [MARGIN.left, MARGIN.right];
  const room = { width: width - left - right, height: height - 2 * MARGIN.vertical * (isProjected ? 1.5 : 1) };
  // A small graph grows with the screen, so that it reads on a projector.
  const largest = bounds.width === 0 ? 1 : Math.min(1.8, Math.max(1.1, width / 800)) * (isProjected ? 1.7 : 1);
  const zoom = clampZoom(Math.min(largest, room.width / (bounds.width || 1), room.height / (bounds.height || 1)));
  return { zoom, x: left + room.width / 2 - bounds.x * zoom, y: height / 2 - bounds.y * zoom };
}
