import type { Writer } from "../../core/formats/files";
import { messageOf } from "../../core/model/errors";
import { currentModel } from "../../store/document";
import { saveFile } from "../../store/download";
import { notify } from "../../store/notices";

export const FILE_INPUT_ID = "file-input";

export function chooseFile(): void {
  document.getElementById(FILE_INPUT_ID)?.click();
}

/** Named after the graph, and after the `part` of it that is saved, so that several exports can be told apart. */
export function saveAs(extension: string, content: Blob, part?: string): void {
  saveFile(`${currentModel().name.trim() || "graph"}${part ? ` - ${part}` : ""}.${extension}`, content);
}

export function download({ write, extension, mediaType, title }: Writer): void {
  try {
    const { text, notes } = write(currentModel());
    saveAs(extension, new Blob([text], { type: mediaType }));
    if (notes.length > 0) notify("info", `Exported as ${title}`, notes);
  } catch (error) {
    notify("error", `Could not export as ${title}`, [messageOf(error)]);
  }
}
