// A closing tab cannot wait for the database. What it has not saved yet goes to local storage, which is synchronous.
import type { SavedRecord } from "./records";

/** A record on its way to the database. */
export interface Draft {
  readonly id: string;
  readonly record: SavedRecord;
  /** The revision that it was made from. */
  readonly base?: string;
  /** Its place in the journal, which no other tab's draft shares. */
  readonly slot: string;
}

const PREFIX = "flowfront.journal.";

/** False where local storage is full or blocked. */
export function enterInJournal(draft: Draft): boolean {
  try {
    localStorage.setItem(PREFIX + draft.slot, JSON.stringify(draft));
    return true;
  } catch {
    return false;
  }
}

export function removeFromJournal({ slot }: Draft): void {
  try {
    localStorage.removeItem(PREFIX + slot);
  } catch {
    // Blocked storage holds nothing to remove.
  }
}

function draftAt(key: string): Draft[] {
  try {
    const { id, record, base }: Partial<Draft> = JSON.parse(localStorage.getItem(key) ?? "");
    return typeof id === "string" && record ? [{ id, record, base, slot: key.slice(PREFIX.length) }] : [];
  } catch {
    return [];
  }
}

/** The oldest first. Their models are checked when they are opened, as any record's are. */
export function readJournal(): Draft[] {
  try {
    return Object.keys(localStorage)
      .filter((key) => key.startsWith(PREFIX))
      .flatMap(draftAt)
      .sort((one, other) => one.record.savedAt - other.record.savedAt);
  } catch {
    return [];
  }
}
