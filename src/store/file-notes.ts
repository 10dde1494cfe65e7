// What the reader assumed or left out when a document was opened from a file. It is no part of the model, so it is kept
// beside the last few documents, and neither shared nor exported.
import { create } from "zustand";
import type { Imported } from "../core/formats/source";
import { remembered } from "./workspace";

const MOST_KEPT = 20;

export interface FileNotes {
  readonly documentId: string;
  readonly fileName: string;
  readonly notes: readonly string[];
  /** Only while the page still has the files. */
  readonly choice?: Required<Imported>["scenarios"] & { readonly open: (scenario: string) => Promise<void> };
}

const isStored = (entry: Partial<FileNotes> | null): entry is FileNotes =>
  typeof entry?.fileName === "string" &&
  Array.isArray(entry.notes) &&
  entry.notes.every((note) => typeof note === "string");

function stored(): FileNotes[] {
  try {
    return (JSON.parse(remembered("localStorage", "file-notes") ?? "[]") as Partial<FileNotes>[]).filter(isStored);
  } catch {
    return [];
  }
}

export const useFileNotes = create<{ readonly files: readonly FileNotes[] }>(() => ({ files: stored() }));

export function keepFileNotes(file: FileNotes): void {
  if (file.notes.length === 0) return;
  const { choice: _, ...lasting } = file;
  const earlier = stored().slice(0, MOST_KEPT - 1);
  remembered("localStorage", "file-notes", JSON.stringify([lasting, ...earlier]));
  useFileNotes.setState(({ files }) => ({ files: [file, ...files.slice(0, MOST_KEPT - 1)] }));
}
