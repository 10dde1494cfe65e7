import { ArrowLeft, Boxes, Focus, Info, Map as MapIcon, Maximize, Minus, Plus, Search } from "lucide-react";
import { lazy, type ReactNode, useMemo } from "react";
import { useDocument } from "../../store/document";
import { leavePart, showAll, useIsolation } from "../../store/isolation";
import { requestFit, showDialog } from "../../store/workspace";
import { Guard } from "../controls/Guard";
import { Button } from "../controls/Button";
import { Flyout } from "../controls/Flyout";
import { Menu } from "../controls/Menu";
import { keysText } from "../shell/keys-text";
import { ActionItems } from "./ActionItems";
import { groupings, isolationActions, MANY_ACTORS } from "./actions";
import { ZOOM_STEP } from "./camera";

const Legend = lazy(() => import("./Legend"));

function GroupingOffer(): ReactNode {
  const model = useDocument((document) => document.model);
  const actions = useMemo(() => (model.actors.length >= MANY_ACTORS ? groupings(model) : []), [model]);
  if (actions.length === 0) return null;
  return (
    <span className="offer">
      <Menu icon={Boxes} title="Group this large graph">
        <ActionItems actions={actions} />
      </Menu>
    </span>
  );
}

function IsolationItems(): ReactNode {
  const actions = isolationActions();
  return actions.length > 0 ? (
    <ActionItems actions={actions} />
  ) : (
    <p className="menu-remark muted">Select an actor first.</p>
  );
}

interface CanvasBarProps {
  readonly zoom: number;
  readonly onZoom: (factor: number) => void;
  readonly mayDraw: boolean;
  /** Absent where the whole graph is in view. */
  readonly minimap?: { readonly isShown: boolean; readonly toggle: () => void };
}

/** Under the canvas, where it covers nothing. */
export function CanvasBar({ zoom, onZoom, mayDraw, minimap }: CanvasBarProps): ReactNode {
  const part = useIsolation((isolation) => isolation.part);
  return (
    <div className="canvas-bar">
      <Button icon={Search} title={keysText("Find (Ctrl K)")} onClick={() => showDialog("find")}>
        Find
      </Button>
      <Flyout icon={Info} title="Legend">
        <Guard>
          <Legend />
        </Guard>
      </Flyout>
      <Menu icon={Focus} title="Show only">
        <IsolationItems />
      </Menu>
      {mayDraw && <GroupingOffer />}
      {part && (
        <output className="row offer">
          {part.outer && (
            <Button icon={ArrowLeft} look="outlined" onClick={leavePart}>
              Back
            </Button>
          )}
          <span className="clipped">{part.caption}</span>
          <Button look="outlined" onClick={showAll}>
            Show all
          </Button>
        </output>
      )}
      <span className="grow" />
      {minimap && <Button icon={MapIcon} label="Minimap" aria-pressed={minimap.isShown} onClick={minimap.toggle} />}
      <div className="canvas-zoom">
        <Button icon={Minus} label="Zoom out (-)" onClick={() => onZoom(1 / ZOOM_STEP)} />
        <Button title="Reset zoom" onClick={() => onZoom(1 / zoom)}>
          {Math.round(zoom * 100)}%
        </Button>
        <Button icon={Plus} label="Zoom in (+)" onClick={() => onZoom(ZOOM_STEP)} />
        <Button icon={Maximize} label="Fit to view (F)" onClick={() => requestFit()} />
      </div>
    </div>
  );
}
