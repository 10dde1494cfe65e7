import { type ReactNode, useEffect, useRef, useState } from "react";
import { useWorkspace } from "../../store/workspace";
import type { Size } from "../controls/use-size";
import type { Camera } from "./camera";
import { Display } from "./display";
import type { Picture } from "./use-drawing";

interface GraphLayerProps extends Picture {
  readonly camera: Camera;
  readonly size: Size;
  readonly testId: string;
}

export function GraphLayer({ drawing, emphasis, camera: { x, y, zoom }, size, testId }: GraphLayerProps): ReactNode {
  const container = useRef<HTMLDivElement>(null);
  const [display, setDisplay] = useState<Display>();
  const theme = useWorkspace((workspace) => workspace.theme);
  useEffect(() => {
    const created = container.current ? new Display(container.current) : undefined;
    setDisplay(created);
    return () => created?.destroy();
  }, []);
  useEffect(() => display?.show(drawing, emphasis), [display, drawing, emphasis]);
  useEffect(() => display?.resize(), [display, size]);
  useEffect(() => display?.look({ x, y, zoom }), [display, x, y, zoom]);
  useEffect(() => display?.restyle(), [display, theme]);
  return <div className="canvas-layer" data-testid={testId} ref={container} />;
}
