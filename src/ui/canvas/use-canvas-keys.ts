import { useEffect } from "react";
import { moved } from "../../core/figures/plane";
import { textNotesOf } from "../../core/model/canvas-edits";
import type { Point } from "../../core/model/model";
import { changeNote, mayRearrange, wholeSubsystems } from "../../store/canvas-commands";
import { deleteSelection, moveSelection, paste, selectionAsText, selectNext } from "../../store/commands";
import { currentModel } from "../../store/document";
import { pressActor, useBoard } from "../../store/game";
import { useIsolation } from "../../store/isolation";
import { countOf, selectNote, useSelection } from "../../store/selection";
import { isBusyElsewhere } from "../shell/use-shortcuts";
import { ZOOM_STEP } from "./camera";
import type { Scene, Target } from "./targets";

interface CanvasActions {
  readonly zoom: (factor: number) => void;
  readonly scene: Scene;
  readonly pan: (by: Point) => void;
  readonly open: (target: Target) => void;
  readonly pointer: () => Point | undefined;
}

const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

const PAN_STEP = 60;

function nudgeNote(index: number, offset: Point): void {
  const note = textNotesOf(currentModel()).at(index);
  if (!note || !mayRearrange()) return;
  changeNote("Move note", index, { ...note, position: moved(note.position, offset) });
  selectNote(index);
}

/** The subsystem that is exactly the selection, as it is drawn. */
function selectedSubsystem({ graph }: Scene, actors: readonly string[]): Target | undefined {
  const subsystem = wholeSubsystems(currentModel(), actors).find(({ allActors }) => allActors.length === actors.length);
  const box = graph.boxOf.get(actors[0]);
  if (!subsystem) return undefined;
  if (subsystem.collapsed && box !== undefined) return { kind: "box", id: box };
  return actors.length > 1 ? { kind: "frame", id: subsystem.id, isToggle: false } : undefined;
}

function actionFor(event: KeyboardEvent, { scene, zoom, pan, open }: CanvasActions): (() => void) | undefined {
  if (event.key === "+" || event.key === "=") return () => zoom(ZOOM_STEP);
  if (event.key === "-") return () => zoom(1 / ZOOM_STEP);
  // Enter and the arrows already mean something on a button, a tab or a chart.
  const isOnCanvas =
    event.target === document.body || (event.target instanceof Element && event.target.matches(".canvas-surface"));
  const { selected, note } = useSelection.getState();
  const arrow = ARROWS[event.key];
  const length = event.shiftKey ? 1 : 10;
  if (!isOnCanvas) return undefined;
  if (event.key.toLowerCase() === "n") return () => selectNext(event.shiftKey ? -1 : 1);
  if (arrow) {
    const offset = { x: arrow.x * length, y: arrow.y * length };
    if (note !== undefined) return () => nudgeNote(note, offset);
    if (selected.actors.length > 0 && !useIsolation.getState().part) return () => moveSelection(offset);
    // Without the focus, the arrows scroll the page.
    return event.target === document.body ? undefined : () => pan({ x: -arrow.x * PAN_STEP, y: -arrow.y * PAN_STEP });
  }
  if (event.key !== "Enter" && event.key !== "F2") return undefined;
  const target: Target | undefined =
    note === undefined ? selectedSubsystem(scene, selected.actors) : { kind: "note", index: note };
  if (target) return () => open(target);
  if (countOf(selected) !== 1) return undefined;
  if (selected.actors.length === 0) return () => open({ kind: "channel", id: selected.channels[0], field: "produce" });
  const [id] = selected.actors;
  return event.key === "Enter" && useBoard.getState().board
    ? () => pressActor(id)
    : () => open({ kind: "actor", id, field: "id" });
}

/** The keys and clipboard events that need to know about the canvas. */
export function useCanvasKeys(actions: CanvasActions): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const action = isBusyElsewhere(event) || event.ctrlKey || event.metaKey ? undefined : actionFor(event, actions);
      if (!action) return;
      event.preventDefault();
      action();
    };
    const onCopy = (event: ClipboardEvent): void => {
      const text = isBusyElsewhere(event) || getSelection()?.toString() ? undefined : selectionAsText();
      if (text === undefined) return;
      event.preventDefault();
      event.clipboardData?.setData("text/plain", text);
      if (event.type === "cut") deleteSelection();
    };
    const onPaste = (event: ClipboardEvent): void => {
      const text = event.clipboardData?.getData("text/plain");
      if (text && !isBusyElsewhere(event)) void paste(text, actions.pointer());
    };
    const listeners = new AbortController();
    window.addEventListener("keydown", onKeyDown, listeners);
    window.addEventListener("copy", onCopy, listeners);
    window.addEventListener("cut", onCopy, listeners);
    window.addEventListener("paste", onPaste, listeners);
    return () => listeners.abort();
  });
}
