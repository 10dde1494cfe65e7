import { useEffect } from "react";
import { type Elements, NOTHING } from "../../core/model/model";
import { hover, type Overlay, showOverlay } from "../../store/selection";

/** Props that light up these elements on the canvas while the pointer is on a control. */
export function pointingAt(elements: Elements): { onPointerEnter: () => void; onPointerLeave: () => void } {
  return { onPointerEnter: () => hover(elements), onPointerLeave: () => hover(NOTHING) };
}

/** Paints on the canvas while the component is shown. The overlay should be memoised. */
export function useOverlay(overlay: Overlay | undefined): void {
  useEffect(() => {
    showOverlay(overlay);
    return () => showOverlay(undefined);
  }, [overlay]);
}
