import type { ReactNode } from "react";
import type { ActorShape } from "../../core/figures/graph-routes";
import { type Box, boundsOf, boxAt, exitPoint } from "../../core/figures/plane";
import type { Camera } from "./camera";
import { type Gesture, HANDLE_RADIUS, handlesOf } from "./gestures";

const corners = ({ x, y, width, height }: Box) => ({ x: x - width / 2, y: y - height / 2, width, height });

function Connection({ source, target, tip }: Extract<Gesture, { kind: "connecting" }>): ReactNode {
  if (!tip) return null;
  const end = target ?? boxAt(tip, 64, 52);
  const [from, to] = [exitPoint(source, end), exitPoint(end, source)];
  const top = source.y - source.height / 2;
  const outline =
    target?.id === source.id ? `M${source.x - 12} ${top}c-36-46 60-46 24 0` : `M${from.x} ${from.y}L${to.x} ${to.y}`;
  return (
    <>
      <rect className={target ? "guide" : "guide ghost"} rx={10} {...corners(end)} />
      <path className="guide" d={outline} markerEnd="url(#guide-arrow)" />
    </>
  );
}

interface GuidesProps {
  readonly camera: Camera;
  readonly gesture?: Gesture;
  readonly handlesOn?: ActorShape;
}

/** What a gesture draws above the graph, and the handles that start a channel. */
export function Guides({ camera, gesture, handlesOn }: GuidesProps): ReactNode {
  const pixel = 1 / camera.zoom;
  const showsHandles =
    handlesOn && (!gesture || gesture.kind === "pointing" || (gesture.kind === "connecting" && !gesture.tip));
  return (
    <svg className="canvas-layer" aria-hidden>
      <marker id="guide-arrow" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="6" markerHeight="6" orient="auto">
        <path d="M0 0L10 5L0 10z" fill="var(--accent)" />
      </marker>
      <g transform={`translate(${camera.x} ${camera.y}) scale(${camera.zoom})`}>
        {gesture?.kind === "boxing" && (
          <rect className="guide box" {...corners(boundsOf([boxAt(gesture.origin), boxAt(gesture.corner)]))} />
        )}
        {gesture?.kind === "connecting" && <Connection {...gesture} />}
        {showsHandles &&
          handlesOf(handlesOn, pixel).map(({ point, side }) => (
            <g
              key={`${side.x} ${side.y}`}
              className="handle"
              transform={`translate(${point.x} ${point.y}) scale(${pixel})`}
            >
              <circle r={HANDLE_RADIUS} />
              <path d="M-3.5 0h7M0-3.5v7" />
            </g>
          ))}
      </g>
    </svg>
  );
}
