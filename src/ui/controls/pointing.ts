import { type MouseEvent, useEffect } from "react";
import { type Elements, NOTHING } from "../../core/model/model";
import { countOf, hover, type Overlay, reveal, select, showOverlay } from "../../store/selection";
import { elementNamedAt } from "./named-element";

/** Controls whose click has a meaning of its own. The summary's sentence is a button only for the keyboard's sake. */
const CONTROLS = "button:not(.cause), a, input, select, textarea, label, summary";

function goToClicked(event: MouseEvent, elements: Elements): void {
  if (!(event.target instanceof Element) || event.target.closest(CONTROLS)) return;
  const caret = event.detail > 0 ? document.caretPositionFromPoint?.(event.clientX, event.clientY) : undefined;
  const named =
    caret?.offsetNode instanceof Text ? elementNamedAt(caret.offsetNode.data, caret.offset, elements) : undefined;
  if (event.target.closest("button")) {
    if (!named) return;
    event.stopPropagation();
  }
  if (named || countOf(elements) === 1) select(named ?? elements);
  else reveal(elements);
}

interface PointingProps {
  readonly onPointerEnter: () => void;
  readonly onPointerLeave: () => void;
  /** In the capture phase, which leaves `onClick` to the caller. */
  readonly onClickCapture: (event: MouseEvent) => void;
}

/**
 * Props that light up these elements on the canvas while the pointer is on a sentence or a row. A click brings them
 * into view, and a click on the name of one selects it.
 */
export function pointingAt(elements: Elements): PointingProps {
  return {
    onPointerEnter: () => hover(elements),
    onPointerLeave: () => hover(NOTHING),
    onClickCapture: (event) => goToClicked(event, elements),
  };
}

/** Paints on the canvas while the component is shown. The overlay should be memoised. */
export function useOverlay(overlay: Overlay | undefined): void {
  useEffect(() => {
    showOverlay(overlay);
    return () => showOverlay(undefined);
  }, [overlay]);
}
