import { Copy, Download, Pencil, Trash2, Undo2, X } from "lucide-react";
import { Dialog } from "radix-ui";
import { type ReactNode, useState } from "react";
import { useDocument } from "../../store/document";
import { downloadRecord } from "../../store/download";
import { latestRecord, useStorage } from "../../store/drafts";
import {
  DAYS_IN_BIN,
  deleteDocument,
  duplicateDocument,
  eraseDocument,
  renameDocument,
  restoreDocument,
  type SavedDocument,
} from "../../store/library";
import { openSaved } from "../../store/saving";
import { Button } from "../controls/Button";
import { TextField } from "../controls/TextField";
import { summaryOf, useDocuments } from "./use-documents";

interface RowProps {
  readonly saved: SavedDocument;
  readonly after: (work: Promise<unknown>) => void;
}

function EraseButton({ saved, after }: RowProps): ReactNode {
  const [isSure, setSure] = useState(false);
  return (
    <Button
      look={isSure ? "outlined" : undefined}
      onClick={() => (isSure ? after(eraseDocument(saved.id)) : setSure(true))}
      onBlur={() => setSure(false)}
    >
      {isSure ? "Erase for good?" : "Erase"}
    </Button>
  );
}

const focusField = (holder: HTMLElement | null): void => holder?.querySelector("input")?.focus();

function Row({ saved, after, onOpen }: RowProps & { readonly onOpen: () => void }): ReactNode {
  const { id, name, damage, isSaved } = saved;
  const isOpen = useDocument((document) => document.id === id);
  // Full storage has no room even to mark a record as deleted.
  const needsRoom = useStorage(({ problem }) => problem !== undefined) && isSaved && !isOpen;
  const [isRenaming, setRenaming] = useState(false);
  return (
    <li className="row" aria-label={name} aria-current={isOpen}>
      {isRenaming ? (
        <div className="grow" ref={focusField} onBlur={() => setRenaming(false)}>
          <TextField
            label="New name"
            layout="hidden"
            value={name}
            onCommit={(text): undefined => {
              after(renameDocument(id, text));
            }}
            onFinish={() => setRenaming(false)}
          />
        </div>
      ) : damage ? (
        <p className="grow entry">
          <strong className="clipped">{name}</strong>
          <span className="failing">Cannot be opened. {damage}</span>
        </p>
      ) : (
        <button
          type="button"
          className="grow entry"
          onClick={() => after((isOpen ? Promise.resolve() : openSaved(id)).then(onOpen))}
        >
          <strong className="clipped">{name}</strong>
          <span className="muted">
            {!isSaved && <span className="failing">Not saved · </span>}
            {isOpen && "Open now · "}
            {summaryOf(saved)}
          </span>
        </button>
      )}
      {!damage && <Button icon={Pencil} label="Rename" onClick={() => setRenaming(true)} />}
      {!damage && <Button icon={Copy} label="Duplicate" onClick={() => after(duplicateDocument(id))} />}
      <Button icon={Download} label="Download" onClick={() => after(latestRecord(id).then(downloadRecord))} />
      {needsRoom ? (
        <EraseButton saved={saved} after={after} />
      ) : (
        <Button icon={Trash2} label="Delete" onClick={() => after(deleteDocument(id))} />
      )}
    </li>
  );
}

function DeletedRow({ saved, after }: RowProps): ReactNode {
  const { id, name } = saved;
  return (
    <li className="row" aria-label={name}>
      <span className="grow clipped muted entry">{name}</span>
      <Button icon={Undo2} onClick={() => after(restoreDocument(id))}>
        Restore
      </Button>
      <EraseButton saved={saved} after={after} />
    </li>
  );
}

export function DocumentList({ onClose }: { readonly onClose: () => void }): ReactNode {
  const { documents, failure, after } = useDocuments();
  const problem = useStorage((storage) => storage.problem);
  const kept = documents?.filter(({ isDeleted }) => !isDeleted);
  const deleted = documents?.filter(({ isDeleted }) => isDeleted) ?? [];
  return (
    <Dialog.Root open onOpenChange={onClose}>
      <Dialog.Portal>
        <Dialog.Overlay className="backdrop" />
        <Dialog.Content
          className="floating dialog documents"
          onEscapeKeyDown={(event) => event.target instanceof HTMLInputElement && event.preventDefault()}
        >
          <div className="row">
            <Dialog.Title className="grow">Your graphs</Dialog.Title>
            <Dialog.Close asChild>
              <Button icon={X} label="Close" />
            </Dialog.Close>
          </div>
          <Dialog.Description className={problem ? "failing" : "muted"}>
            {problem
              ? `This browser is not saving your work. ${problem} Download what you want to keep.`
              : "They are saved as you work, in this browser only."}
          </Dialog.Description>
          {failure && (
            <p className="failing" role="alert">
              That did not work: {failure}
            </p>
          )}
          <div className="lists">
            {kept?.length === 0 && <p className="muted none">Graphs that you draw or open are kept here.</p>}
            <ul aria-label="Saved graphs">
              {kept?.map((saved) => (
                <Row key={saved.id} saved={saved} after={after} onOpen={onClose} />
              ))}
            </ul>
          </div>
          {deleted.length > 0 && (
            <div className="lists bin">
              <h3>Deleted, and kept for {DAYS_IN_BIN} days</h3>
              <ul aria-label="Deleted graphs">
                {deleted.map((saved) => (
                  <DeletedRow key={saved.id} saved={saved} after={after} />
                ))}
              </ul>
            </div>
          )}
        </Dialog.Content>
      </Dialog.Portal>
    </Dialog.Root>
  );
}
