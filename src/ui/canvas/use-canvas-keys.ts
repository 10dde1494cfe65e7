import { useEffect } from "react";
import type { Hit } from "../../core/figures/graph-drawing";
import type { Point } from "../../core/model/model";
import { deleteSelection, moveSelection, paste, selectionAsText, selectNext } from "../../store/commands";
import { pressActor, useBoard } from "../../store/game";
import { countOf, useSelection } from "../../store/selection";
import { isBusyElsewhere } from "../shell/use-shortcuts";
import { ZOOM_STEP } from "./Toolbars";

interface CanvasActions {
  readonly zoom: (factor: number) => void;
  readonly edit: (hit: Hit) => void;
  readonly pointer: () => Point | undefined;
}

const ARROWS: Readonly<Record<string, Point | undefined>> = {
  ArrowLeft: { x: -1, y: 0 },
  ArrowRight: { x: 1, y: 0 },
  ArrowUp: { x: 0, y: -1 },
  ArrowDown: { x: 0, y: 1 },
};

function actionFor(event: KeyboardEvent, { zoom, edit }: CanvasActions): (() => void) | undefined {
  if (event.key === "+" || event.key === "=") return () => zoom(ZOOM_STEP);
  if (event.key === "-") return () => zoom(1 / ZOOM_STEP);
  // Enter and the arrows already mean something on a button, a tab or a chart.
  const isOnCanvas =
    event.target === document.body || (event.target instanceof Element && event.target.matches(".canvas-surface"));
  const { selected } = useSelection.getState();
  const arrow = ARROWS[event.key];
  const length = event.shiftKey ? 1 : 10;
  if (!isOnCanvas) return undefined;
  if (event.key.toLowerCase() === "n") return () => selectNext(event.shiftKey ? -1 : 1);
  if (arrow) return () => moveSelection({ x: arrow.x * length, y: arrow.y * length });
  if ((event.key !== "Enter" && event.key !== "F2") || countOf(selected) !== 1) return undefined;
  if (selected.actors.length === 0) return () => edit({ kind: "channel", id: selected.channels[0], field: "produce" });
  const [id] = selected.actors;
  return event.key === "Enter" && useBoard.getState().board
    ? () => pressActor(id)
    : () => edit({ kind: "actor", id, field: "id" });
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
