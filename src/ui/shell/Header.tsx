import "../documents/header.css";
import { CircleHelp, FilePlus2, FolderOpen, LayoutGrid, Moon, Redo2, Sun, Undo2 } from "lucide-react";
import { type ReactNode, useEffect } from "react";
import { useStore } from "zustand";
import { history, useDocument } from "../../store/document";
import { openBlank } from "../../store/opening";
import { renameDocument } from "../../store/library";
import { showDialog, toggleTheme, useWorkspace } from "../../store/workspace";
import { Button } from "../controls/Button";
import { TextField } from "../controls/TextField";
import { DocumentsMenu } from "../documents/DocumentsMenu";
import { Share } from "../documents/Share";
import { ExportMenu } from "./ExportMenu";
import { chooseFile, FILE_INPUT_ID, openChosen } from "./files";

function HistoryButtons(): ReactNode {
  const { undo, redo, pastStates, futureStates } = useStore(history);
  const action = useDocument((document) => document.action);
  return (
    <>
      <Button
        icon={Undo2}
        label="Undo"
        title={`Undo: ${action}`}
        disabled={pastStates.length === 0}
        onClick={() => undo()}
      />
      <Button
        icon={Redo2}
        label="Redo"
        title={`Redo: ${futureStates.at(-1)?.action ?? ""}`}
        disabled={futureStates.length === 0}
        onClick={() => redo()}
      />
    </>
  );
}

/** `children` stand on the right. */
export function Header({ children }: { readonly children?: ReactNode }): ReactNode {
  const name = useDocument((document) => document.model.name);
  const theme = useWorkspace((workspace) => workspace.theme);
  useEffect(() => void (document.title = `${name} · Flowfront`), [name]);
  return (
    <header className="header">
      <h1>
        <img src="./icon.svg" alt="" />
        <span>Flowfront</span>
      </h1>
      <TextField
        label="Name of the graph"
        layout="hidden"
        value={name}
        onCommit={(text) => void renameDocument(useDocument.getState().id, text)}
      />
      <Button icon={FilePlus2} onClick={openBlank}>
        New
      </Button>
      <Button icon={FolderOpen} onClick={chooseFile}>
        Open
      </Button>
      <input
        id={FILE_INPUT_ID}
        type="file"
        multiple
        hidden
        onChange={({ target }) => {
          openChosen(target.files);
          target.value = "";
        }}
      />
      <DocumentsMenu />
      <Button icon={LayoutGrid} onClick={() => showDialog("examples")}>
        Examples
      </Button>
      <Share />
      <ExportMenu />
      <hr />
      <span className="history">
        <HistoryButtons />
      </span>
      <span className="grow" />
      {children}
      <Button
        icon={theme === "dark" ? Sun : Moon}
        label={theme === "dark" ? "Light theme" : "Dark theme"}
        onClick={toggleTheme}
      />
      <Button icon={CircleHelp} label="Help (?)" onClick={() => showDialog("help")} />
    </header>
  );
}
