import "./shell.css";
import { type DragEvent, type ReactNode, useState } from "react";
import { Group, Panel, Separator } from "react-resizable-panels";
import { useDocument } from "../../store/document";
import { isDrawable, MOST_DRAWN_ACTORS, MOST_DRAWN_CHANNELS, openFile } from "../../store/opening";
import { Canvas } from "../canvas/Canvas";
import { Guard } from "../controls/Guard";
import { Placeholder } from "../controls/View";
import { Inspector } from "../inspector/Inspector";
import { Summary } from "../summary/Summary";
import { WhatHelps } from "../summary/WhatHelps";
import { Dialogs } from "./Dialogs";
import { Dock } from "./Dock";
import { Header } from "./Header";
import { Notices } from "./Notices";
import { useShortcuts } from "./use-shortcuts";

const TOO_LARGE = `The canvas draws up to ${MOST_DRAWN_ACTORS} actors and ${MOST_DRAWN_CHANNELS} channels. The Table tab edits this graph, and the analyses still run.`;

export function App(): ReactNode {
  // Views are keyed by the document, so that no zoom or choice carries over to another graph.
  const id = useDocument((document) => document.id);
  const canDraw = useDocument((document) => isDrawable(document.model));
  const [isDropping, setDropping] = useState(false);
  useShortcuts();

  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setDropping(event.type === "dragover");
    const file = event.type === "drop" ? event.dataTransfer.files.item(0) : null;
    if (file) void openFile(file);
  };

  return (
    <div className="app" onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
      <Header />
      <main>
        <Group orientation="vertical">
          <Panel minSize={200}>
            <Group orientation="horizontal">
              <Panel minSize={240} className="stage">
                <Guard key={id}>
                  {canDraw ? (
                    <Canvas isForReading={false} />
                  ) : (
                    <Placeholder title="Too large to draw" text={TOO_LARGE} />
                  )}
                </Guard>
                <Notices />
              </Panel>
              <Separator className="separator" aria-label="Width of the side panel" />
              <Panel
                defaultSize={Math.round(Math.min(420, Math.max(330, innerWidth * 0.22)))}
                minSize={280}
                maxSize="50%"
                groupResizeBehavior="preserve-pixel-size"
              >
                <Guard key={id}>
                  <Summary />
                  <Inspector />
                  <WhatHelps />
                </Guard>
              </Panel>
            </Group>
          </Panel>
          <Separator className="separator" aria-label="Height of the tabs" />
          <Panel defaultSize="47%" minSize={42}>
            <Dock key={id} />
          </Panel>
        </Group>
      </main>
      {isDropping && <p className="drop-hint">Drop to open</p>}
      <Dialogs />
    </div>
  );
}
