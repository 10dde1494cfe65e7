// A PREESM project on disk: the folder that was named, or the one that a file lies in. Nothing outside it is read.
import { existsSync, readdirSync, realpathSync, statSync } from "node:fs";
import { basename, dirname, join, relative, sep } from "node:path";
import { readFile, readProject } from "../core/formats/files";
import { isProjectFile, type Project } from "../core/formats/project/project";
import type { Imported, ReadOptions } from "../core/formats/source";
import { Refusal } from "../core/model/errors";
import { LIMITS, refuseAbove } from "../core/model/limits";
import { readBytes, STANDARD_INPUT } from "./files";
import { causeOf } from "./system";

export function isFolder(path: string): boolean {
  try {
    return statSync(path).isDirectory();
  } catch {
    // Reading it will name the cause.
    return false;
  }
}

/** Links are not followed, since they may lead anywhere. */
function projectFilesIn(root: string): string[] {
  const [folders, files]: string[][] = [[""], []];
  let count = 0;
  try {
    for (const folder of folders) {
      for (const entry of readdirSync(join(root, folder), { withFileTypes: true })) {
        refuseAbove(LIMITS.projectFiles, ++count, `The number of files in ${root}`);
        if (entry.isDirectory() && !entry.name.startsWith(".")) folders.push(`${folder}${entry.name}/`);
        else if (entry.isFile() && isProjectFile(entry.name)) files.push(folder + entry.name);
      }
    }
  } catch (error) {
    throw error instanceof Refusal
      ? error
      : new Refusal("unreadable", `Cannot look through ${root}: ${causeOf(error)}.`);
  }
  return files;
}

function projectAt(root: string): Project {
  let paths: string[] | undefined;
  return { paths: () => (paths ??= projectFilesIn(root)), read: (path) => readBytes(join(root, path)) };
}

/** The nearest folder with Eclipse's `.project` file, or with the file in its Algo or Scenarios. Or else the file's own. */
function rootOf(file: string): string {
  for (let folder = dirname(file); folder !== dirname(folder); folder = dirname(folder)) {
    if (existsSync(join(folder, ".project"))) return folder;
    if (/^(algo|scenarios)$/i.test(basename(folder))) return dirname(folder);
  }
  return dirname(file);
}

/** Reads a file, an archive or a folder. */
export function readPath(path: string, options: ReadOptions): Imported {
  if (path !== STANDARD_INPUT && isFolder(path)) return readProject(projectAt(path), options);
  const bytes = readBytes(path);
  if (!isProjectFile(basename(path))) return readFile(bytes, options);
  const file = join(realpathSync(dirname(path)), basename(path));
  const root = rootOf(file);
  return readFile(bytes, {
    ...options,
    within: { project: projectAt(root), path: relative(root, file).replaceAll(sep, "/") },
  });
}
