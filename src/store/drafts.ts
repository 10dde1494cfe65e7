// The queue between edits and the database. A draft stays here, and can be opened, until it is known to be saved.
import { create } from "zustand";
import { messageOf } from "../core/model/errors";
import { type Draft, enterInJournal, readJournal, removeFromJournal } from "./journal";
import { newId, readRecord, readRecords, type SavedRecord, type Stored, writeRecord } from "./records";

interface StorageState {
  /** Why the last write failed. */
  readonly problem?: string;
  /** The record that this tab saved last. */
  readonly saved?: { readonly id: string };
  /** The last draft that met another tab's edit, and so became a document of its own. */
  readonly forked?: { readonly from: string; readonly copy: Draft };
}

export const useStorage = create<StorageState>(() => ({}));

const drafts = new Map<string, Draft>();

export const hasDraft = (id: string): boolean => drafts.has(id);

export function problemOf(error: unknown): string {
  return error instanceof DOMException && error.name === "QuotaExceededError"
    ? "Its storage is full."
    : `Its storage is blocked or broken: ${messageOf(error).replace(/\.$/, "")}.`;
}

function fork({ id, record, slot }: Draft): void {
  const model = { ...record.model, name: `${record.model?.name} (other version)` };
  const copy = { id: newId(), record: { ...record, model }, slot };
  drafts.set(copy.id, copy);
  useStorage.setState({ forked: { from: id, copy } });
}

async function write(draft: Draft): Promise<void> {
  const isSaved = await writeRecord(draft.id, draft.record, draft.base);
  const latest = drafts.get(draft.id);
  if (!latest || (isSaved && latest !== draft)) return;
  drafts.delete(draft.id);
  if (!isSaved) return fork(latest);
  removeFromJournal(draft);
  useStorage.setState({ saved: { id: draft.id } });
}

/** Tries each draft once, so that one too large to fit does not hold up the others. */
async function writeAll(): Promise<void> {
  const failed = new Set<Draft>();
  const next = (): Draft | undefined => [...drafts.values()].find((draft) => !failed.has(draft));
  let problem: string | undefined;
  for (let draft = next(); draft; draft = next()) {
    try {
      await write(draft);
    } catch (error) {
      failed.add(draft);
      problem = problemOf(error);
    }
  }
  useStorage.setState({ problem: drafts.size > 0 ? problem : undefined });
}

let writing = Promise.resolve();

/** Settles when every draft has been tried. Edits made during a write are saved as one. */
export const flush = (): Promise<void> => (writing = writing.then(writeAll));

export function save(id: string, record: SavedRecord, base?: string): Promise<void> {
  drafts.set(id, { id, base, slot: newId(), ...drafts.get(id), record });
  return flush();
}

export function dropDraft(id: string): void {
  const draft = drafts.get(id);
  if (draft) removeFromJournal(draft);
  drafts.delete(id);
}

export const latestRecord = async (id: string): Promise<Stored> => drafts.get(id)?.record ?? readRecord(id);

/** Without a database there are still the drafts. */
export async function latestRecords(): Promise<Map<string, Stored>> {
  const records = new Map(await readRecords().catch(() => []));
  for (const { id, record } of drafts.values()) records.set(id, record);
  return records;
}

/** False if closing the tab now would lose work. */
export function journalDrafts(): boolean {
  return [...drafts.values()].map((draft) => enterInJournal(draft) || draft.record.isDisposable).every(Boolean);
}

/** Takes up what closed tabs left unsaved. */
export function recoverDrafts(): Promise<void> {
  for (const draft of readJournal()) {
    if (drafts.has(draft.id)) fork(draft);
    else drafts.set(draft.id, draft);
  }
  return flush();
}
