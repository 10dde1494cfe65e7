import { type PointerEvent, type ReactNode, useEffect, useRef } from "react";
import type { GraphDrawing } from "../../core/figures/graph-drawing";
import type { Box } from "../../core/figures/plane";
import type { Elements } from "../../core/model/model";
import { useWorkspace } from "../../store/workspace";
import type { Size } from "../controls/use-size";
import { corners } from "./BackdropLayer";
import { type Camera, centredOn, toCanvas, toGraph, viewOf } from "./camera";
import type { CameraControl } from "./use-camera";
import type { CanvasContents } from "./use-drawing";

const PADDING = 6;

function paint(
  pen: CanvasRenderingContext2D,
  { actors, routes }: GraphDrawing,
  map: Camera,
  marks: readonly [Elements, string][],
): void {
  const page = getComputedStyle(pen.canvas);
  const fill = (boxes: readonly Box[], colour: string, least: number): void => {
    pen.fillStyle = page.getPropertyValue(colour);
    for (const box of boxes) {
      const { x, y } = toCanvas(map, box);
      const [width, height] = [box.width, box.height].map((length) => Math.max(least, length * map.zoom));
      pen.fillRect(x - width / 2, y - height / 2, width, height);
    }
  };
  pen.setTransform(devicePixelRatio, 0, 0, devicePixelRatio, 0, 0);
  pen.clearRect(0, 0, pen.canvas.width, pen.canvas.height);
  pen.strokeStyle = page.getPropertyValue("--line");
  pen.lineWidth = 0.6;
  pen.beginPath();
  for (const { from, to } of routes) {
    const [start, end] = [toCanvas(map, from), toCanvas(map, to)];
    pen.moveTo(start.x, start.y);
    pen.lineTo(end.x, end.y);
  }
  pen.stroke();
  fill(actors, "--wire", 1.5);
  for (const [elements, colour] of marks) {
    const marked = new Set(elements.actors);
    fill(
      actors.filter(({ id }) => marked.has(id)),
      colour,
      3.5,
    );
  }
}

interface MinimapProps extends CameraControl {
  readonly contents: CanvasContents;
  readonly size: Size;
}

/** The whole graph, with the part in view framed. A press or a drag moves the view; the arrow keys do the same. */
export function Minimap({ contents: { drawing, bounds, emphasis }, camera, steer, size }: MinimapProps): ReactNode {
  const canvas = useRef<HTMLCanvasElement>(null);
  const theme = useWorkspace((workspace) => workspace.theme);
  const zoom = Math.min(Math.min(160, size.width / 5) / bounds.width, Math.min(110, size.height / 6) / bounds.height);
  const [width, height] = [bounds.width, bounds.height].map(
    (length) => Math.max(36, Math.round(length * zoom)) + 2 * PADDING,
  );
  const { x, y } = centredOn(bounds, zoom, { width, height });
  const { lit, selected, isFault } = emphasis;
  useEffect(() => {
    const pen = canvas.current?.getContext("2d");
    if (pen)
      paint(pen, drawing, { x, y, zoom }, [
        [lit, isFault ? "--error" : "--critical"],
        [selected, "--accent"],
      ]);
  }, [drawing, x, y, zoom, width, height, lit, selected, isFault, theme]);

  const goTo = (event: PointerEvent): void => {
    if (event.type === "pointerdown") event.currentTarget.setPointerCapture(event.pointerId);
    if (event.buttons === 0) return;
    const { left, top } = event.currentTarget.getBoundingClientRect();
    const place = toGraph({ x, y, zoom }, { x: event.clientX - left, y: event.clientY - top });
    steer((old) => centredOn(place, old.zoom, size));
  };
  const view = corners(viewOf(camera, size));
  const corner = toCanvas({ x, y, zoom }, view);
  return (
    <div className="floating minimap" data-testid="minimap" aria-hidden onPointerDown={goTo} onPointerMove={goTo}>
      <canvas
        ref={canvas}
        width={width * devicePixelRatio}
        height={height * devicePixelRatio}
        style={{ width, height }}
      />
      <div style={{ left: corner.x, top: corner.y, width: view.width * zoom, height: view.height * zoom }} />
    </div>
  );
}
