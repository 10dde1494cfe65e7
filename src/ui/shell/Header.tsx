import { CircleHelp, FilePlus2, FolderOpen, History, LayoutGrid, Moon, Redo2, Sun, Undo2 } from "lucide-react";
import { DropdownMenu } from "radix-ui";
import { type ReactNode, useEffect, useState } from "react";
import { useStore } from "zustand";
import { counted } from "../../core/throughput/sentences";
import { edit, history, useDocument } from "../../store/document";
import { openBlank, openFile } from "../../store/opening";
import { openSaved, type SavedDocument, savedDocuments } from "../../store/saving";
import { showDialog, toggleTheme, useWorkspace } from "../../store/workspace";
import { Button } from "../controls/Button";
import { TextField } from "../controls/TextField";
import { Menu } from "../controls/Menu";
import { ExportMenu } from "./ExportMenu";
import { chooseFile, FILE_INPUT_ID } from "./files";

function RecentItems(): ReactNode {
  const [documents, setDocuments] = useState<readonly SavedDocument[]>();
  useEffect(() => void savedDocuments().then(setDocuments, () => setDocuments([])), []);
  if (documents?.length === 0)
    return <DropdownMenu.Item disabled>Graphs that you draw or open are kept here.</DropdownMenu.Item>;
  return documents?.map(({ id, name, actors, savedAt }) => (
    <DropdownMenu.Item key={id} onSelect={() => void openSaved(id)}>
      <span className="clipped">{name}</span>
      <span className="muted">
        {counted(actors, "actor")} ·{" "}
        {new Date(savedAt).toLocaleString(undefined, { dateStyle: "medium", timeStyle: "short" })}
      </span>
    </DropdownMenu.Item>
  ));
}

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

function rename(text: string): undefined {
  edit("Rename", (model) => ({ ...model, name: text.trim() || "Untitled" }));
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
        Flowfront
      </h1>
      <TextField label="Name of the graph" layout="hidden" value={name} onCommit={rename} />
      <Button icon={FilePlus2} onClick={openBlank}>
        New
      </Button>
      <Button icon={FolderOpen} onClick={chooseFile}>
        Open
      </Button>
      <input
        id={FILE_INPUT_ID}
        type="file"
        hidden
        onChange={({ target }) => {
          if (target.files?.[0]) void openFile(target.files[0]);
          target.value = "";
        }}
      />
      <Menu icon={History} title="Recent">
        <RecentItems />
      </Menu>
      <Button icon={LayoutGrid} onClick={() => showDialog("examples")}>
        Examples
      </Button>
      <ExportMenu />
      <hr />
      <HistoryButtons />
      <span className="grow" />
      {children}
      <Button
        icon={theme === "dark" ? Sun : Moon}
        label={theme === "dark" ? "Light theme" : "Dark theme"}
        onClick={toggleTheme}
      />
      <Button icon={CircleHelp} label="Shortcuts (?)" onClick={() => showDialog("shortcuts")} />
    </header>
  );
}
