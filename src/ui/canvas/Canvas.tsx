import "./canvas.css";
import { type ReactNode, useRef, useState } from "react";
import type { Hit } from "../../core/figures/graph-drawing";
import { currentModel } from "../../store/document";
import { useBoard } from "../../store/game";
import { mayEdit, useRules } from "../../store/rules";
import { useWorkspace } from "../../store/workspace";
import { useSize } from "../controls/use-size";
import { zoomed } from "./camera";
import { GameLayer } from "./GameLayer";
import type { Gesture } from "./gestures";
import { GraphLayer } from "./GraphLayer";
import { Guides } from "./Guides";
import { type Editing, InPlaceEditor } from "./InPlaceEditor";
import { Toolbars } from "./Toolbars";
import { useCamera } from "./use-camera";
import { useCanvasKeys } from "./use-canvas-keys";
import { useDrawing } from "./use-drawing";
import { usePointer } from "./use-pointer";

function hintFor(actors: number, channels: number): string | undefined {
  if (actors === 0) return "Double-click anywhere to add an actor, or drop a file here";
  return channels === 0 ? "Point at an actor and drag from a + to draw a channel" : undefined;
}

/** A canvas for reading offers no tools to draw with. */
export function Canvas({ isForReading }: { readonly isForReading: boolean }): ReactNode {
  const [measure, size] = useSize();
  const surface = useRef<HTMLDivElement>(null);
  const [gesture, setGesture] = useState<Gesture>();
  const [editing, setEditing] = useState<Editing>();
  const mayDraw = useRules((rules) => mayEdit(rules, "structure")) && !isForReading;
  const isPlayed = useBoard(({ board }) => board !== undefined);
  const isPointing = useWorkspace(({ tool }) => tool === "select");
  const isFixed = !mayDraw || (isPlayed && isPointing);

  const { drawing, emphasis, lifted, isBehind } = useDrawing(gesture?.kind === "moving" ? gesture.offset : undefined);
  const control = useCamera(surface, drawing, size, isBehind, mayDraw);
  const { camera, steer } = control;
  const zoom = (factor: number): void => steer((old) => zoomed(old, factor, { x: size.width / 2, y: size.height / 2 }));
  const edit = ({ kind, id, field }: Hit): void =>
    setEditing({
      kind,
      field,
      index: currentModel()[kind === "actor" ? "actors" : "channels"].findIndex((item) => item.id === id),
    });
  const pointer = usePointer({ drawing, pixel: 1 / camera.zoom }, isFixed, control, setGesture, edit);
  useCanvasKeys({ zoom, edit, pointer: pointer.position });

  const { actors, routes } = drawing;
  const withHandles =
    pointer.nearActor ?? (emphasis.selected.actors.length === 1 ? emphasis.selected.actors[0] : undefined);
  const caption = emphasis.overlay?.caption;
  // The two share a place.
  const hint = isFixed || caption ? undefined : hintFor(actors.length, routes.length);
  return (
    <div className={mayDraw ? "canvas" : "canvas fixed"} ref={measure}>
      <GraphLayer {...{ drawing, emphasis, camera, size }} testId="graph" />
      {lifted && <GraphLayer {...{ ...lifted, camera, size }} testId="lifted" />}
      <Guides
        camera={camera}
        gesture={gesture}
        handlesOn={editing || isFixed ? undefined : actors.find(({ id }) => id === withHandles)}
      />
      <GameLayer drawing={drawing} camera={camera} size={size} />
      {hint && <p className={`canvas-hint ${actors.length === 0 ? "centred" : ""}`}>{hint}</p>}
      <div
        ref={surface}
        className="canvas-surface"
        role="application"
        aria-label="Graph canvas. N selects the next element and Enter edits it. The Table tab edits the same graph by keyboard."
        tabIndex={0}
        style={{ cursor: pointer.cursor }}
        onFocus={() => setEditing(undefined)}
        {...pointer.handlers}
      />
      {caption && <p className="canvas-caption clipped">{caption}</p>}
      <Toolbars zoom={camera.zoom} onZoom={zoom} />
      {editing && (
        <InPlaceEditor
          editing={editing}
          drawing={drawing}
          camera={camera}
          size={size}
          onFinish={() => surface.current?.focus()}
        />
      )}
    </div>
  );
}
