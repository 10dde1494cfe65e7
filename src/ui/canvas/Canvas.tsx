import "./canvas.css";
import { type ReactNode, useRef, useState } from "react";
import { boundsOf } from "../../core/figures/plane";
import { textNotesOf } from "../../core/model/canvas-edits";
import type { Point } from "../../core/model/model";
import { expandSubsystems, useWriting, write } from "../../store/canvas-commands";
import { currentModel } from "../../store/document";
import { useBoard } from "../../store/game";
import { showChannels, showOverview, useIsolation } from "../../store/isolation";
import { useLink } from "../../store/links";
import { mayEdit, useRules } from "../../store/rules";
import { useWorkspace } from "../../store/workspace";
import { Thousands } from "../controls/Thousands";
import { useSize } from "../controls/use-size";
import { useStages } from "../controls/use-stages";
import { canvasActions } from "./actions";
import { BackdropLayer } from "./BackdropLayer";
import { contains, panned, toCanvas, toGraph, viewOf, zoomed } from "./camera";
import { CanvasBar } from "./CanvasBar";
import { ContextMenu, type OpenMenu } from "./ContextMenu";
import { detailAt } from "./detail";
import { GameLayer } from "./GameLayer";
import type { Gesture } from "./gestures";
import { GraphLayer } from "./GraphLayer";
import { Guides } from "./Guides";
import { type Editing, InPlaceEditor } from "./InPlaceEditor";
import { Minimap } from "./Minimap";
import { channelHandles, plusHandles, type Scene, type Target } from "./targets";
import { Toolbar } from "./Toolbar";
import { useCamera } from "./use-camera";
import { useCanvasKeys } from "./use-canvas-keys";
import { useDrawing } from "./use-drawing";
import { usePointer } from "./use-pointer";
import { WritingField } from "./WritingField";

function hintFor({ drawing: { actors, routes }, graph, notes }: Scene): string | undefined {
  // A large graph is routed in a worker.
  if (routes.length === 0 && graph.model.channels.length > 0) return "Drawing the channels…";
  if (notes.length > 0 || graph.boxes.size > 0) return undefined;
  if (actors.length === 0) return "Double-click anywhere to add an actor, or drop a file here";
  return routes.length === 0 ? "Point at an actor and drag from a + to draw a channel" : undefined;
}

/** With fewer actors nobody gets lost. */
const LEAST_ACTORS_FOR_MINIMAP = 12;

interface CanvasProps {
  /** It offers no tools to draw with. */
  readonly isForReading: boolean;
}

function DrawnCanvas({ isForReading }: CanvasProps): ReactNode {
  const [measure, size] = useSize();
  const surface = useRef<HTMLDivElement>(null);
  const [gesture, setGesture] = useState<Gesture>();
  const [editing, setEditing] = useState<Editing>();
  const [menu, setMenu] = useState<OpenMenu>();
  const [wantsMinimap, setWantsMinimap] = useState(true);
  const { writing } = useWriting();
  const { part } = useIsolation();
  const mayDraw = useRules((rules) => mayEdit(rules, "structure")) && !isForReading && !part;
  const isEmbedded = useLink(({ embed }) => embed);
  const isPlayed = useBoard(({ board }) => board !== undefined);
  const isPointing = useWorkspace(({ tool }) => tool === "select");
  const isFixed = !mayDraw || (isPlayed && isPointing);

  const contents = useDrawing(gesture?.kind === "moving" ? gesture : undefined);
  const { drawing, emphasis, lifted, graph, frames, notes } = contents;
  const control = useCamera(surface, contents, size, mayDraw);
  const { camera, steer } = control;
  const detail = detailAt(camera.zoom, drawing);
  const scene: Scene = { drawing, graph, frames, notes, pixel: 1 / camera.zoom, hasLabels: detail.level === "all" };
  const middle = { x: size.width / 2, y: size.height / 2 };
  const zoom = (factor: number): void => steer((old) => zoomed(old, factor, middle));
  const focus = (): void => surface.current?.focus({ preventScroll: true });

  const open = (target: Target): void => {
    if (target.kind === "box") {
      const box = graph.boxes.get(target.id);
      return part ? void showOverview(box) : expandSubsystems([box?.id ?? target.id]);
    }
    const bundle = target.kind === "channel" ? graph.bundles.get(target.id) : undefined;
    if (bundle) return void showChannels(bundle);
    if (target.kind === "actor" || target.kind === "channel") {
      const items = currentModel()[target.kind === "actor" ? "actors" : "channels"];
      return setEditing({ ...target, index: items.findIndex(({ id }) => id === target.id) });
    }
    if (!mayDraw) return;
    if (target.kind === "frame") write({ kind: "subsystem", id: target.id });
    else write({ ...target, position: textNotesOf(currentModel())[target.index].position });
  };
  /** Without a place, as from the keyboard, it opens at the selection. */
  const openMenu = (place: Point | undefined): void => {
    const chosen = drawing.actors.filter(({ id }) => emphasis.selected.actors.includes(id));
    const isInView = chosen.length > 0 && contains(viewOf(camera, size), boundsOf(chosen));
    const at = place ?? (isInView ? toCanvas(camera, boundsOf(chosen)) : middle);
    const { x, y } = toGraph(camera, at);
    setMenu({ at, groups: canvasActions(place && { x: Math.round(x), y: Math.round(y) }, mayDraw) });
  };
  const pointer = usePointer(scene, isFixed, control, { onGesture: setGesture, onOpen: open, onMenu: openMenu });
  useCanvasKeys({ scene, zoom, pan: (by) => steer((old) => panned(old, by)), open, pointer: pointer.position });

  const { selected, overlay } = emphasis;
  const withPlus = pointer.nearActor ?? (selected.actors.length === 1 ? selected.actors[0] : undefined);
  const plusActor = drawing.actors.find(({ id }) => id === withPlus && !graph.boxes.has(id));
  const handles =
    editing || isFixed ? [] : [...(plusActor ? plusHandles(scene, plusActor) : []), ...channelHandles(scene, selected)];
  // The two share a place.
  const ownHint = part?.subsystems ? "Double-click a box to look inside" : isFixed ? undefined : hintFor(scene);
  const hint = overlay?.caption ? undefined : ownHint;
  const needsMinimap =
    size.width > 0 &&
    drawing.actors.length >= LEAST_ACTORS_FOR_MINIMAP &&
    !contains(viewOf(camera, size), boundsOf(drawing.actors));
  return (
    <>
      <div className={mayDraw ? "canvas" : "canvas fixed"} ref={measure}>
        <BackdropLayer {...{ frames, notes, emphasis, camera, gesture }} />
        <GraphLayer {...{ drawing, emphasis, camera, size, detail }} testId="graph" />
        {lifted && <GraphLayer {...{ ...lifted, camera, size, detail }} testId="lifted" />}
        <Guides {...{ camera, gesture, handles }} />
        <GameLayer {...{ drawing, graph, camera, size }} />
        {hint && <p className={`canvas-hint ${drawing.actors.length === 0 ? "centred" : ""}`}>{hint}</p>}
        <div
          ref={surface}
          className="canvas-surface"
          role="application"
          aria-label="Graph canvas. N selects the next element, Enter edits it, and Shift F10 lists what else can be done. The Table tab edits the same graph by keyboard."
          title={detail.level === "all" ? undefined : pointer.nearActor}
          tabIndex={0}
          style={{ cursor: pointer.cursor, touchAction: isEmbedded ? "pan-y" : "none" }}
          onFocus={() => {
            setEditing(undefined);
            write(undefined);
          }}
          {...pointer.handlers}
        />
        {overlay?.caption && (
          <p className="canvas-caption clipped">
            <Thousands>{overlay.caption}</Thousands>
          </p>
        )}
        <Toolbar />
        {needsMinimap && wantsMinimap && <Minimap {...{ contents, size, ...control }} />}
        {editing && <InPlaceEditor {...{ editing, drawing, camera, size }} onFinish={focus} />}
        {writing && <WritingField {...{ writing, contents, camera, size }} onFinish={focus} />}
        {menu && (
          <ContextMenu
            key={`${menu.at.x} ${menu.at.y}`}
            {...menu}
            onClose={() => setMenu(undefined)}
            onClosed={focus}
          />
        )}
      </div>
      <CanvasBar
        zoom={camera.zoom}
        onZoom={zoom}
        mayDraw={mayDraw}
        minimap={needsMinimap ? { isShown: wantsMinimap, toggle: () => setWantsMinimap(!wantsMinimap) } : undefined}
      />
    </>
  );
}

const MOST_CHANNELS_SHOWN_AT_ONCE = 1000;

/** Opening a large graph is a long task by itself, so its canvas follows in the next. */
export function Canvas(props: CanvasProps): ReactNode {
  const [isLarge] = useState(() => currentModel().channels.length > MOST_CHANNELS_SHOWN_AT_ONCE);
  return useStages(Number(isLarge)) === 0 && isLarge ? <div className="canvas" /> : <DrawnCanvas {...props} />;
}
