import {
  Hand,
  type LucideIcon,
  Maximize,
  Minus,
  MousePointer2,
  MoveUpRight,
  Plus,
  SquarePlus,
  Workflow,
} from "lucide-react";
import type { ReactNode } from "react";
import { arrange } from "../../store/opening";
import { chooseTool, requestFit, type Tool, useWorkspace } from "../../store/workspace";
import { Button } from "../controls/Button";
import { TransformMenu } from "../scheduling/TransformMenu";

const TOOLS: readonly [tool: Tool, icon: LucideIcon, label: string][] = [
  ["select", MousePointer2, "Select (V)"],
  ["pan", Hand, "Pan (H)"],
  ["actor", SquarePlus, "Add actor (A)"],
  ["channel", MoveUpRight, "Draw channel (C)"],
];

export const ZOOM_STEP = 1.25;

export function Toolbars({
  zoom,
  onZoom,
}: {
  readonly zoom: number;
  readonly onZoom: (factor: number) => void;
}): ReactNode {
  const current = useWorkspace((workspace) => workspace.tool);
  return (
    <>
      <div className="floating canvas-tools">
        {TOOLS.map(([tool, icon, label]) => (
          <Button
            key={tool}
            icon={icon}
            label={label}
            aria-pressed={tool === current}
            onClick={() => chooseTool(tool)}
          />
        ))}
        <hr />
        <Button icon={Workflow} label="Arrange automatically (L)" onClick={() => void arrange()} />
        <TransformMenu />
      </div>
      <div className="floating canvas-zoom">
        <Button icon={Minus} label="Zoom out (-)" onClick={() => onZoom(1 / ZOOM_STEP)} />
        <Button title="Reset zoom" onClick={() => onZoom(1 / zoom)}>
          {Math.round(zoom * 100)}%
        </Button>
        <Button icon={Plus} label="Zoom in (+)" onClick={() => onZoom(ZOOM_STEP)} />
        <Button icon={Maximize} label="Fit to view (F)" onClick={() => requestFit()} />
      </div>
    </>
  );
}
