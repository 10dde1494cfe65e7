import type { ReactNode } from "react";
import { type Box, boundsOf, boxAt, exitPoint } from "../../core/figures/plane";
import type { Point } from "../../core/model/model";
import { corners } from "./BackdropLayer";
import { type Camera, transformOf } from "./camera";
import type { Gesture } from "./gestures";
import { HANDLE_RADIUS, type Handle } from "./targets";

function Arrow({
  from,
  to,
  via = [],
}: {
  readonly from: Box;
  readonly to: Box;
  readonly via?: readonly Point[];
}): ReactNode {
  const points = [exitPoint(from, via.at(0) ?? to), ...via, exitPoint(to, via.at(-1) ?? from)];
  const outline =
    from.x === to.x && from.y === to.y && via.length === 0
      ? `M${from.x - 12} ${from.y - from.height / 2}c-36-46 60-46 24 0`
      : `M${points.map(({ x, y }) => `${x} ${y}`).join("L")}`;
  return <path className="guide" d={outline} markerEnd="url(#guide-arrow)" />;
}

function Preview({ gesture }: { readonly gesture: Gesture }): ReactNode {
  if (gesture.kind === "boxing")
    return <rect className="guide box" {...corners(boundsOf([boxAt(gesture.origin), boxAt(gesture.corner)]))} />;
  if (!("tip" in gesture) || !gesture.tip) return null;
  if (gesture.kind === "bending")
    return (
      <Arrow from={gesture.route.from} to={gesture.route.to} via={[...gesture.before, gesture.tip, ...gesture.after]} />
    );
  const { target, tip } = gesture;
  const loose = target ?? (gesture.kind === "connecting" ? boxAt(tip, 64, 46) : boxAt(tip, 1));
  const ends =
    gesture.kind === "connecting"
      ? { from: gesture.source, to: loose }
      : { from: gesture.route.from, to: gesture.route.to, [gesture.end]: loose };
  return (
    <>
      <rect className={target ? "guide" : "guide ghost"} rx={10} {...corners(loose)} />
      <Arrow {...ends} />
    </>
  );
}

interface GuidesProps {
  readonly camera: Camera;
  readonly gesture?: Gesture;
  readonly handles: readonly Handle[];
}

/** What a gesture draws above the graph, and the handles that start one. */
export function Guides({ camera, gesture, handles }: GuidesProps): ReactNode {
  const isResting =
    !gesture || gesture.kind === "pointing" || (("source" in gesture || "route" in gesture) && !gesture.tip);
  return (
    <svg className="canvas-layer" aria-hidden>
      <marker id="guide-arrow" viewBox="0 0 10 10" refX="9" refY="5" markerWidth="6" markerHeight="6" orient="auto">
        <path d="M0 0L10 5L0 10z" fill="var(--accent)" />
      </marker>
      <g transform={transformOf(camera)}>
        {gesture && <Preview gesture={gesture} />}
        {isResting &&
          handles.map(({ kind, point }, index) => (
            <g
              key={index}
              className={`handle ${kind}`}
              data-testid={`${kind}-handle`}
              transform={`translate(${point.x} ${point.y}) scale(${1 / camera.zoom})`}
            >
              <circle r={kind === "plus" ? HANDLE_RADIUS : 4.5} />
              {kind === "plus" && <path d="M-3.5 0h7M0-3.5v7" />}
            </g>
          ))}
      </g>
    </svg>
  );
}
