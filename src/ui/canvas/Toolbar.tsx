import { Hand, type LucideIcon, MousePointer2, MoveUpRight, SquarePlus, Workflow } from "lucide-react";
import type { ReactNode } from "react";
import { arrangeShown } from "../../store/canvas-commands";
import { chooseTool, type Tool, useWorkspace } from "../../store/workspace";
import { Button } from "../controls/Button";
import { TransformMenu } from "../scheduling/TransformMenu";

const TOOLS: readonly [tool: Tool, icon: LucideIcon, label: string][] = [
  ["select", MousePointer2, "Select (V)"],
  ["pan", Hand, "Pan (H)"],
  ["actor", SquarePlus, "Add actor (A)"],
  ["channel", MoveUpRight, "Draw channel (C)"],
];

export function Toolbar(): ReactNode {
  const current = useWorkspace((workspace) => workspace.tool);
  return (
    <div className="floating canvas-tools">
      {TOOLS.map(([tool, icon, label]) => (
        <Button key={tool} icon={icon} label={label} aria-pressed={tool === current} onClick={() => chooseTool(tool)} />
      ))}
      <hr />
      <Button icon={Workflow} label="Arrange automatically (L)" onClick={() => void arrangeShown()} />
      <TransformMenu />
    </div>
  );
}
