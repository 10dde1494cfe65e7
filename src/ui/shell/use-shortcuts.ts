import { useEffect } from "react";
import { WRITERS } from "../../core/formats/writers";
import { NOTHING } from "../../core/model/model";
import { duplicateSelection, selectAll } from "../../store/commands";
import { addNote, arrangeShown, deleteSelected, groupSelection, ungroupSelection } from "../../store/canvas-commands";
import { leavePart } from "../../store/isolation";
import { history } from "../../store/document";
import { countOf, select, useSelection } from "../../store/selection";
import { chooseTool, closeDock, present, requestFit, showDialog, useWorkspace } from "../../store/workspace";
import { chooseFile, download } from "./files";

/** Whether the event belongs to a field, a menu or a dialog. */
export function isBusyElsewhere({ target, defaultPrevented }: Event): boolean {
  return (
    defaultPrevented ||
    (target instanceof Element &&
      target.closest("input[type=text], textarea, select, [role=dialog], [role=menu]") !== null)
  );
}

const undo = (): void => history.getState().undo();
const redo = (): void => history.getState().redo();

const SHORTCUTS = new Map<string, () => void>([
  ["ctrl+z", undo],
  ["ctrl+shift+z", redo],
  ["ctrl+y", redo],
  ["ctrl+a", selectAll],
  ["ctrl+d", duplicateSelection],
  ["ctrl+g", groupSelection],
  ["ctrl+shift+g", ungroupSelection],
  ["ctrl+k", () => showDialog("find")],
  ["ctrl+j", () => closeDock(!useWorkspace.getState().isDockClosed)],
  ["ctrl+o", chooseFile],
  ["ctrl+s", () => download(WRITERS.json)],
  ["delete", deleteSelected],
  ["backspace", deleteSelected],
  ["v", () => chooseTool("select")],
  ["h", () => chooseTool("pan")],
  ["a", () => chooseTool("actor")],
  ["c", () => chooseTool("channel")],
  ["t", addNote],
  ["f", requestFit],
  ["l", () => void arrangeShown()],
  ["p", () => present(!useWorkspace.getState().isPresenting)],
  ["?", () => showDialog("help")],
  [
    "escape",
    () => {
      if (countOf(useSelection.getState().selected) === 0 && useWorkspace.getState().tool === "select") {
        leavePart();
        present(false);
      }
      select(NOTHING);
      chooseTool("select");
    },
  ],
]);

/** These work from a field too, unless it holds typing of its own. */
const FROM_FIELDS = new Set(["ctrl+z", "ctrl+shift+z", "ctrl+y", "ctrl+k", "ctrl+o", "ctrl+s"]);

export function useShortcuts(): void {
  useEffect(() => {
    const onKeyDown = (event: KeyboardEvent): void => {
      const prefix = event.ctrlKey || event.metaKey ? `ctrl+${event.shiftKey ? "shift+" : ""}` : "";
      const keys = prefix + event.key.toLowerCase();
      const isFromRestingField =
        FROM_FIELDS.has(keys) && event.target instanceof HTMLElement && event.target.dataset.typing === "false";
      const action = event.altKey || (isBusyElsewhere(event) && !isFromRestingField) ? undefined : SHORTCUTS.get(keys);
      if (!action) return;
      event.preventDefault();
      action();
    };
    window.addEventListener("keydown", onKeyDown);
    return () => window.removeEventListener("keydown", onKeyDown);
  }, []);
}
