import { WRITERS, type WriterName } from "../../core/formats/files";
import { messageOf } from "../../core/model/errors";
import { currentModel } from "../../store/document";
import { notify } from "../../store/notices";

export const FILE_INPUT_ID = "file-input";

export function chooseFile(): void {
  document.getElementById(FILE_INPUT_ID)?.click();
}

export function saveAs(extension: string, content: Blob): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(content);
  link.download = `${currentModel().name.trim() || "graph"}.${extension}`;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), 60_000);
}

export function download(format: WriterName): void {
  const { write, extension, mediaType, title } = WRITERS[format];
  try {
    const { text, notes } = write(currentModel());
    saveAs(extension, new Blob([text], { type: mediaType }));
    if (notes.length > 0) notify("info", `Exported as ${title}`, notes);
  } catch (error) {
    notify("error", `Could not export as ${title}`, [messageOf(error)]);
  }
}
