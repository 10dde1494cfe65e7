// Where the parts of the page stand: in resizable panels, or in one column that scrolls where the screen is narrow.
import { lazy, type ReactNode, useEffect } from "react";
import { Group, Panel, Separator, usePanelRef } from "react-resizable-panels";
import { useDocument } from "../../store/document";
import { useIsolation } from "../../store/isolation";
import { isOfAssignment, useLink } from "../../store/links";
import { isDrawable, MOST_DRAWN_ACTORS, MOST_DRAWN_CHANNELS } from "../../store/opening";
import { closeDock, useWorkspace } from "../../store/workspace";
import { Canvas } from "../canvas/Canvas";
import { IsolationButtons } from "../canvas/IsolationButtons";
import { Guard } from "../controls/Guard";
import { Placeholder } from "../controls/View";
import { FileNotes } from "../files/FileNotes";
import { Inspector } from "../inspector/Inspector";
import { Parameters } from "../parameters/Parameters";
import { Summary } from "../summary/Summary";
import { WhatHelps } from "../summary/WhatHelps";
import { Dock } from "./Dock";
import { Introduction } from "./Introduction";
import { Notices } from "./Notices";
import { useMedia } from "./use-media";

const AssignmentPanel = lazy(() => import("../classroom/AssignmentPanel"));
const ExercisePanel = lazy(() => import("../learn/ExercisePanel"));

const UPRIGHT_SIDE_HEIGHT = 230;

const TOO_LARGE = `The canvas draws up to ${MOST_DRAWN_ACTORS} actors and ${MOST_DRAWN_CHANNELS} channels. The Table tab edits this graph, and the analyses still run.`;

/** Parts are keyed by the document, so that no zoom or choice carries over to another graph. */
const useDocumentKey = (): string => useDocument(({ id }) => id);

function Stage(): ReactNode {
  const isIsolated = useIsolation(({ part }) => part !== undefined);
  const canDraw = useDocument(({ model }) => isDrawable(model)) || isIsolated;
  const isEmbedded = useLink(({ embed }) => embed === true);
  const isPhone = useMedia("(pointer: coarse) and ((width < 600px) or (height < 450px))");
  return (
    <>
      <Guard key={useDocumentKey()}>
        {canDraw ? (
          <Canvas isForReading={isEmbedded || isPhone} />
        ) : (
          <Placeholder title="Too large to draw" text={TOO_LARGE}>
            <IsolationButtons />
          </Placeholder>
        )}
      </Guard>
      <Notices />
    </>
  );
}

function Side(): ReactNode {
  return (
    <div className="side">
      <Guard key={useDocumentKey()}>
        <Summary />
        <FileNotes />
        <Inspector />
        <Parameters />
        <WhatHelps />
      </Guard>
    </div>
  );
}

/** Without a `sideWidth`, the side panel lies under the canvas. */
function Panels({ sideWidth }: { readonly sideWidth?: number }): ReactNode {
  const isUpright = sideWidth === undefined;
  const dock = usePanelRef();
  const isDockClosed = useWorkspace((workspace) => workspace.isDockClosed);
  useEffect(() => {
    if (isDockClosed) dock.current?.collapse();
    else dock.current?.expand();
  }, [dock, isDockClosed]);
  return (
    <Group orientation="vertical">
      <Panel minSize={200}>
        <Group orientation={isUpright ? "vertical" : "horizontal"}>
          <Panel minSize={isUpright ? 120 : 240} className="stage">
            <Introduction />
            <Stage />
          </Panel>
          <Separator className="separator" aria-label={`${isUpright ? "Height" : "Width"} of the side panel`} />
          <Panel
            defaultSize={Math.round(sideWidth ?? UPRIGHT_SIDE_HEIGHT)}
            minSize={isUpright ? 80 : 280}
            maxSize="50%"
            groupResizeBehavior="preserve-pixel-size"
          >
            <Side />
          </Panel>
        </Group>
      </Panel>
      <Separator className="separator" aria-label="Height of the tabs" />
      <Panel
        panelRef={dock}
        defaultSize={isUpright ? "40%" : "47%"}
        minSize={110}
        collapsible
        collapsedSize={42}
        onResize={(_size, _id, earlier) => earlier && closeDock(dock.current?.isCollapsed() ?? false)}
      >
        <Dock key={useDocumentKey()} canClose />
      </Panel>
    </Group>
  );
}

export function Layout(): ReactNode {
  const key = useDocumentKey();
  const hasExercise = useLink(({ exercise }) => exercise !== undefined);
  const isPresenting = useWorkspace((workspace) => workspace.isPresenting);
  const isAssignment = useLink(({ exercise }) => isOfAssignment(exercise));
  const isStacked = useMedia(`(width < ${hasExercise ? 1000 : 700}px) or (height < 450px)`);
  const isUpright = useMedia("(width < 1000px) and (height >= 900px)");
  const exercise = hasExercise && (
    <div className="exercise-column">
      <Guard key={key}>{isAssignment ? <AssignmentPanel /> : <ExercisePanel />}</Guard>
    </div>
  );
  if (isStacked) {
    return (
      <main className={hasExercise ? "stacked with-exercise" : "stacked"}>
        <Introduction />
        {exercise}
        <div className="stage">
          <Stage />
        </div>
        <Side />
        <Dock key={key} />
      </main>
    );
  }
  const usualWidth = hasExercise ? 280 : Math.min(420, Math.max(330, innerWidth * 0.22));
  const sideWidth = isPresenting ? innerWidth * (hasExercise ? 0.24 : 0.3) : usualWidth;
  return (
    <main className={isUpright ? "beside upright" : "beside"}>
      {exercise}
      <div className="grow">
        <Panels key={`${isPresenting} ${hasExercise} ${isUpright}`} sideWidth={isUpright ? undefined : sideWidth} />
      </div>
    </main>
  );
}
