// The files that the user picked or dropped, with their paths where they came in a folder.
import { isProjectFile } from "../core/formats/project/project";
import { LIMITS, refuseAbove } from "../core/model/limits";

export interface PickedFile {
  readonly path: string;
  readonly file: File;
}

export const picked = (files: Iterable<File>): PickedFile[] =>
  Array.from(files, (file) => ({ path: file.webkitRelativePath || file.name, file }));

const isFolder = (entry: FileSystemEntry): entry is FileSystemDirectoryEntry => entry.isDirectory;

/** Of what was dropped, only the wanted files: by default, those that a project's reader may ask for. */
export async function projectFilesIn(
  dropped: readonly FileSystemEntry[],
  isWanted = isProjectFile,
): Promise<PickedFile[]> {
  const entries = [...dropped];
  const files: PickedFile[] = [];
  for (const entry of entries) {
    if (isFolder(entry) && !entry.name.startsWith(".")) {
      const reader = entry.createReader();
      // Each call gives only some of a folder's entries.
      const next = (): Promise<FileSystemEntry[]> =>
        new Promise((resolve, reject) => reader.readEntries(resolve, reject));
      for (let some = await next(); some.length > 0; some = await next())
        refuseAbove(LIMITS.projectFiles, entries.push(...some), "The number of files in the folder");
    } else if (entry.isFile && isWanted(entry.name)) {
      const file = await new Promise<File>((resolve, reject) => (entry as FileSystemFileEntry).file(resolve, reject));
      files.push({ path: entry.fullPath.slice(1), file });
    }
  }
  return files;
}

export function pickFolder(onPicked: (files: PickedFile[]) => void): void {
  const input = Object.assign(document.createElement("input"), { type: "file", webkitdirectory: true });
  input.addEventListener("change", () => onPicked(picked(input.files ?? [])));
  input.click();
}
