// The browser's database: one record for each document. Other tabs write to it too, so every change is one transaction.
import { createStore, entries, get, promisifyRequest, type UseStore } from "idb-keyval";
import { Refusal } from "../core/model/errors";
import { writtenModel } from "../core/model/formulas/written";
import type { Model } from "../core/model/model";
import { validateModel } from "../core/model/validate";

const RECORD_VERSION = 1;

export interface SavedRecord {
  readonly version: typeof RECORD_VERSION;
  /** As a file holds it. Read it with `modelIn`. */
  readonly model: Pick<Model, "name">;
  /** The tab that wrote it. With `savedAt` this tells one revision from another. */
  readonly writer: string;
  readonly savedAt: number;
  /** An example or a blank page that was never edited. It is not worth keeping once something else is opened. */
  readonly isDisposable: boolean;
  readonly exercise?: unknown;
  readonly answers?: unknown;
  readonly deletedAt?: number;
}

/** What a record may be until it has been checked. */
export type Stored = Partial<SavedRecord> | null | undefined;

export const newId = (): string => crypto.getRandomValues(new BigUint64Array(1))[0].toString(36);

const writer = newId();
let lastSavedAt = 0;

/** The exercise that a document belongs to, and what was typed and played in it. */
export type ExerciseFields = Pick<SavedRecord, "exercise" | "answers">;

export function recordOf(model: Model, fields?: ExerciseFields | null, isDisposable = false): SavedRecord {
  lastSavedAt = Math.max(Date.now(), lastSavedAt + 1);
  const { exercise, answers } = fields ?? {};
  return {
    version: RECORD_VERSION,
    model: writtenModel(model),
    writer,
    savedAt: lastSavedAt,
    isDisposable,
    exercise,
    answers,
  };
}

export const revisionOf = (stored: Stored): string => `${stored?.writer}@${stored?.savedAt}`;

export function modelIn(stored: Stored): Model {
  if (Number(stored?.version) > RECORD_VERSION)
    throw new Refusal("newer-format", "It was saved by a newer Flowfront. Update this one to open it.");
  if (!stored?.model) throw new Refusal("unreadable", "Its record holds no graph.");
  return validateModel(stored.model);
}

let database: UseStore | undefined;
const records = (): UseStore => (database ??= createStore("flowfront", "documents"));

export const readRecord = async (id: string): Promise<Stored> => get<Stored>(id, records());
export const readRecords = async (): Promise<[string, Stored][]> => entries<string, Stored>(records());

/** `change` returns the record to keep, or undefined to keep none. */
export async function changeRecord(id: string, change: (stored: Stored) => Stored): Promise<void> {
  await records()("readwrite", async (store) => {
    const stored = await promisifyRequest<Stored>(store.get(id));
    const changed = change(stored);
    if (changed === undefined) store.delete(id);
    else if (changed !== stored) store.put(changed, id);
    return promisifyRequest(store.transaction);
  });
}

/** False if that would overwrite what another tab wrote after the revision `base`. */
export async function writeRecord(id: string, record: SavedRecord, base?: string): Promise<boolean> {
  let isSafe = true;
  await changeRecord(id, (stored) => {
    if (stored?.writer === record.writer) return Number(stored.savedAt) > record.savedAt ? stored : record;
    isSafe = !stored || revisionOf(stored) === base;
    return isSafe ? record : stored;
  });
  return isSafe;
}
