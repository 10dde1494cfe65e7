import "./shell.css";
import "./layouts.css";
import { type DragEvent, type ReactNode, useEffect, useState } from "react";
import { useLink } from "../../store/links";
import { startRevealing } from "../../store/revealing";
import { useWorkspace } from "../../store/workspace";
import { ClassroomButtons, EmbedBar, PresentingBar } from "../learn/ClassroomButtons";
import { Dialogs } from "./Dialogs";
import { openDropped } from "./files";
import { Header } from "./Header";
import { Layout } from "./Layout";
import { useShortcuts } from "./use-shortcuts";

function TopBar(): ReactNode {
  const isEmbedded = useLink(({ embed }) => embed);
  const isPresenting = useWorkspace((workspace) => workspace.isPresenting);
  if (isEmbedded) return <EmbedBar />;
  return (
    <>
      <Header>
        <ClassroomButtons />
      </Header>
      {isPresenting && <PresentingBar />}
    </>
  );
}

export function App(): ReactNode {
  const isPresenting = useWorkspace((workspace) => workspace.isPresenting);
  const [isDropping, setDropping] = useState(false);
  useShortcuts();
  useEffect(startRevealing, []);

  const onDrag = (event: DragEvent): void => {
    if (!event.dataTransfer.types.includes("Files")) return;
    event.preventDefault();
    setDropping(event.type === "dragover");
    if (event.type === "drop") openDropped(event.dataTransfer);
  };

  return (
    <div className={isPresenting ? "app presenting" : "app"} onDragOver={onDrag} onDragLeave={onDrag} onDrop={onDrag}>
      <TopBar />
      <Layout />
      {isDropping && <p className="drop-hint">Drop to open</p>}
      <Dialogs />
    </div>
  );
}
