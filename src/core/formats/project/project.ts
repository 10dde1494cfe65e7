// Files that are opened together and refer to each other: a folder, a zip archive, or a selection.
import { Refusal } from "../../model/errors";
import { clipped } from "../../model/names";

export interface Project {
  /** With "/" between folders. */
  paths(): readonly string[];
  read(path: string): Uint8Array;
}

export interface ProjectFile {
  readonly path: string;
  readonly bytes: Uint8Array;
}

/** Ends the refusal for a file that is not among those opened. */
export const OPEN_THE_PROJECT = "Open the project's folder, a zip of it, or all its files together.";

export function projectOf(files: readonly ProjectFile[]): Project {
  const byPath = new Map(files.map(({ path, bytes }) => [path, bytes]));
  return { paths: () => [...byPath.keys()], read: (path) => byPath.get(path) ?? new Uint8Array() };
}

/** The files of a folder that a reader may ask for: PREESM's graphs, scenarios and architectures. */
export const isProjectFile = (path: string): boolean => /\.(pi|scenario|slam)$/i.test(path) && !isHidden(path);

/** macOS adds a hidden twin of each file to the archives that it makes. */
export const isHidden = (path: string): boolean => /(^|\/)(\.[^./]|__MACOSX\/)/.test(path);

export const fileNameOf = (path: string): string => path.slice(path.lastIndexOf("/") + 1);

/** Names the file in whatever the work refuses. */
export function inFile<T>(path: string, work: () => T): T {
  try {
    return work();
  } catch (error) {
    throw error instanceof Refusal ? refusalIn(path, error) : error;
  }
}

export function refusalIn(path: string, refusal: Refusal): Refusal {
  if (path === "") return refusal;
  const { code, message } = refusal;
  return new Refusal(
    code,
    `In ${clipped(path)}${message.startsWith("Line ") ? `, l${message.slice(1)}` : `: ${message}`}`,
  );
}

/**
 * The file that `reference` names in the file at `from`. A reference starts at the project's folder, or with "/" and
 * that folder's name. It is only ever compared with the paths listed, so it cannot lead out of the project.
 */
export function findFile(paths: readonly string[], from: string, reference: string): string | undefined {
  const whole = reference.trim().replaceAll("\\", "/");
  const inner = whole.replace(/^\/[^/]*\/|^\.\//, "");
  const folders = from.split("/").map((_, depth, parts) => parts.slice(0, depth).map((part) => `${part}/`));
  const around = folders.map((parts) => parts.join("")).toReversed();
  const candidates = [
    ...(whole.startsWith("/") ? around.map((folder) => folder + whole.slice(1)) : []),
    ...around.map((folder) => folder + inner),
    // Files that were picked one by one, or a folder from inside the project, have lost the start of their paths.
    ...inner.split("/").map((_, depth, parts) => parts.slice(depth).join("/")),
  ];
  const byLowerCase = new Map(paths.map((path) => [path.toLowerCase(), path]));
  const found = candidates.map((path) => (paths.includes(path) ? path : byLowerCase.get(path.toLowerCase())));
  return found.find((path) => path !== undefined);
}
