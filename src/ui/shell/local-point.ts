import type { Point } from "../../core/model/model";

/** Where the pointer is in the element's own pixels, which presenting enlarges. */
export function localPoint({ clientX, clientY }: { clientX: number; clientY: number }, element: Element): Point {
  const { left, top } = element.getBoundingClientRect();
  const zoom = element.currentCSSZoom || 1;
  return { x: (clientX - left) / zoom, y: (clientY - top) / zoom };
}
