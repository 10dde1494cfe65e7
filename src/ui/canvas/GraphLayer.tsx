import { type ReactNode, useEffect, useMemo, useRef, useState } from "react";
import { useWorkspace } from "../../store/workspace";
import type { Size } from "../controls/use-size";
import { type Camera, viewOf } from "./camera";
import type { Detail } from "./detail";
import { Display } from "./display";
import { inSight, useRegion } from "./in-sight";
import type { Picture } from "./use-drawing";

interface GraphLayerProps extends Picture {
  readonly camera: Camera;
  readonly size: Size;
  readonly detail: Detail;
  readonly testId: string;
}

export function GraphLayer({
  drawing,
  emphasis,
  camera,
  size,
  detail: { level, nameSize },
  testId,
}: GraphLayerProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [display, setDisplay] = useState<Display>();
  const theme = useWorkspace((workspace) => workspace.theme);
  const { x, y, zoom } = camera;
  const region = useRegion(viewOf(camera, size), drawing);
  const detail = useMemo(() => ({ level, nameSize }), [level, nameSize]);
  const { lit, selected } = emphasis;
  const seen = useMemo(() => {
    const marked = new Set([...lit.channels, ...(selected.channels.length === 1 ? selected.channels : [])]);
    return inSight(drawing, region, detail, (id) => marked.has(id));
  }, [drawing, region, detail, lit, selected]);
  useEffect(() => {
    const created = container.current ? new Display(container.current) : undefined;
    setDisplay(created);
    return () => created?.destroy();
  }, []);
  // Until the canvas is measured the zoom is not known, and with it what to show.
  const isMeasured = size.width > 0;
  useEffect(
    () => (isMeasured ? display?.show(seen, emphasis, detail) : undefined),
    [display, isMeasured, seen, emphasis, detail],
  );
  useEffect(() => display?.resize(), [display, size]);
  useEffect(() => display?.look({ x, y, zoom }), [display, x, y, zoom]);
  useEffect(() => display?.restyle(), [display, theme]);
  return <div className="canvas-layer" data-testid={testId} ref={container} />;
}
