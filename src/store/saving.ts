// Autosave: one IndexedDB record for each document, written on every edit.
import { createStore, del, entries, get, set, type UseStore } from "idb-keyval";
import { messageOf } from "../core/model/errors";
import type { Model } from "../core/model/model";
import { validateModel } from "../core/model/validate";
import { replaceDocument, useDocument } from "./document";
import { type LinkState, useLink } from "./links";
import { notify } from "./notices";
import { remembered } from "./workspace";

interface SavedRecord {
  readonly model: Model;
  readonly savedAt: number;
  /** An example or a blank page that was never edited. It is not worth keeping once something else is opened. */
  readonly isDisposable: boolean;
  readonly exercise?: unknown;
}

export interface SavedDocument {
  readonly id: string;
  readonly name: string;
  readonly actors: number;
  readonly savedAt: number;
}

let database: UseStore | undefined;
const records = (): UseStore => (database ??= createStore("flowfront", "documents"));

let disposableId: string | undefined;
let hasWarned = false;

async function save(id: string, record: SavedRecord, replaces?: string): Promise<void> {
  try {
    await set(id, record, records());
    if (replaces) await del(replaces, records());
    hasWarned = false;
  } catch (error) {
    if (!hasWarned)
      notify("error", "This browser is not saving your work", [messageOf(error), "Use Export to keep a copy."]);
    hasWarned = true;
  }
}

/** The tab remembers its own document; a new tab takes the one opened last. */
function show(id: string, model: Model, isDisposable: boolean, link?: LinkState): void {
  const replaces = disposableId === id ? undefined : disposableId;
  disposableId = isDisposable ? id : undefined;
  useLink.setState(link ? { ...link, documentId: id } : {}, true);
  replaceDocument(id, model);
  if (link?.embed) return;
  remembered("sessionStorage", "document", id);
  remembered("localStorage", "document", id);
  void save(id, { model, savedAt: Date.now(), isDisposable, exercise: link?.exercise }, replaces);
}

export function openAsNew(model: Model, isDisposable = false, link?: LinkState): void {
  show(crypto.getRandomValues(new BigUint64Array(1))[0].toString(36), model, isDisposable, link);
}

/** False if there is no such record, or it cannot be read. A damaged record is left as it is. */
export async function openSaved(id: string): Promise<boolean> {
  try {
    const record = await get<SavedRecord>(id, records());
    if (record)
      show(
        id,
        validateModel(record.model),
        record.isDisposable,
        record.exercise === undefined ? undefined : { exercise: record.exercise },
      );
    return record !== undefined;
  } catch (error) {
    notify("error", "A saved graph could not be opened", [messageOf(error)]);
    return false;
  }
}

export async function reopenLast(): Promise<boolean> {
  const id = remembered("sessionStorage", "document") ?? remembered("localStorage", "document");
  return id !== undefined && openSaved(id);
}

/** The newest first. */
export async function savedDocuments(): Promise<SavedDocument[]> {
  const all = await entries<string, Partial<SavedRecord> | null>(records());
  return all
    .flatMap(([id, record]) =>
      record?.model?.actors && !record.isDisposable
        ? { id, name: record.model.name, actors: record.model.actors.length, savedAt: record.savedAt ?? 0 }
        : [],
    )
    .sort((one, other) => other.savedAt - one.savedAt);
}

useDocument.subscribe(({ id, model }, earlier) => {
  if (id !== earlier.id || model === earlier.model) return;
  disposableId = undefined;
  void save(id, { model, savedAt: Date.now(), isDisposable: false, exercise: useLink.getState().exercise });
});
