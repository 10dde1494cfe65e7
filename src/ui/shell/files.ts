import type { Writer } from "../../core/formats/writers";
import { messageOf } from "../../core/model/errors";
import { currentModel } from "../../store/document";
import { saveFile } from "../../store/download";
import { notify } from "../../store/notices";
import { openFiles, openPicked } from "../../store/opening";
import { picked, projectFilesIn } from "../../store/picked-files";

export const FILE_INPUT_ID = "file-input";

export function chooseFile(): void {
  document.getElementById(FILE_INPUT_ID)?.click();
}

export const openChosen = (files: FileList | null): void => void openFiles(picked(files ?? []));

/** The browser shows what was dropped only during the event. */
export function openDropped({ items, files }: DataTransfer): void {
  const entries = [...items].flatMap((item) => item.webkitGetAsEntry() ?? []);
  if (entries.some(({ isDirectory }) => isDirectory)) void openPicked(entries[0].name, projectFilesIn(entries));
  else openChosen(files);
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
