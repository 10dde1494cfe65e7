// The list of saved documents, and what can be done to one without opening it.
import { messageOf } from "../core/model/errors";
import { emptyModel } from "../core/model/model";
import { edit, useDocument } from "./document";
import { dropDraft, flush, hasDraft, latestRecord, latestRecords, save } from "./drafts";
import { changeRecord, modelIn, newId, recordOf, revisionOf, type Stored } from "./records";
import { openAsNew, openSaved } from "./saving";

export const DAYS_IN_BIN = 30;

export interface SavedDocument {
  readonly id: string;
  readonly name: string;
  readonly actors: number;
  readonly savedAt: number;
  readonly isDeleted: boolean;
  readonly isSaved: boolean;
  /** Why it cannot be opened. */
  readonly damage?: string;
}

function describe(id: string, stored: Stored): SavedDocument {
  const entry = { id, savedAt: Number(stored?.savedAt) || 0, isDeleted: !!stored?.deletedAt, isSaved: !hasDraft(id) };
  try {
    const { name, actors } = modelIn(stored);
    return { ...entry, name, actors: actors.length };
  } catch (error) {
    const name = stored?.model?.name;
    return { ...entry, name: typeof name === "string" ? name : "Unknown graph", actors: 0, damage: messageOf(error) };
  }
}

const hasExpired = (stored: Stored): boolean => Date.now() - Number(stored?.deletedAt) > DAYS_IN_BIN * 86_400_000;

/** The newest first. What has lain in the bin too long is erased on the way. */
export async function savedDocuments(): Promise<SavedDocument[]> {
  const documents: SavedDocument[] = [];
  for (const [id, stored] of await latestRecords()) {
    if (hasExpired(stored)) await eraseDocument(id);
    else if (!stored?.isDisposable) documents.push(describe(id, stored));
  }
  return documents.sort((one, other) => other.savedAt - one.savedAt);
}

export async function renameDocument(id: string, text: string): Promise<void> {
  const name = text.trim() || emptyModel().name;
  if (id === useDocument.getState().id) {
    edit("Rename", (model) => ({ ...model, name }));
    return flush();
  }
  const stored = await latestRecord(id);
  return save(id, recordOf({ ...modelIn(stored), name }, stored), revisionOf(stored));
}

export async function duplicateDocument(id: string): Promise<void> {
  const stored = await latestRecord(id);
  const model = modelIn(stored);
  return save(newId(), recordOf({ ...model, name: `${model.name} (copy)` }, stored));
}

/** The revision stays as it is, so a tab that goes on editing the document brings it back. */
async function markDeleted(id: string, deletedAt: number | undefined): Promise<void> {
  await flush();
  const draft = hasDraft(id) ? await latestRecord(id) : undefined;
  if (draft) await save(id, { ...recordOf(modelIn(draft), draft), deletedAt });
  else await changeRecord(id, (stored) => ({ ...stored, deletedAt }));
}

/** Moves it to the bin. If it was open, the newest of the others takes its place. */
export async function deleteDocument(id: string): Promise<void> {
  await markDeleted(id, Date.now());
  if (id !== useDocument.getState().id) return;
  const next = (await savedDocuments()).find(({ isDeleted, damage }) => !isDeleted && !damage);
  if (!next || !(await openSaved(next.id))) openAsNew(emptyModel(), true);
}

export const restoreDocument = (id: string): Promise<void> => markDeleted(id, undefined);

/** Cannot be undone. It may make room for those that could not be saved. */
export async function eraseDocument(id: string): Promise<void> {
  const wasDraft = hasDraft(id);
  dropDraft(id);
  await changeRecord(id, () => undefined).catch((error: unknown) => {
    if (!wasDraft) throw error;
  });
  await flush();
}
