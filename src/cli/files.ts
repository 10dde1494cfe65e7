import { closeSync, fstatSync, mkdirSync, openSync, readFileSync, readSync, writeFileSync } from "node:fs";
import { join } from "node:path";
import type { FolderFile } from "../core/analyses/row";
import { checkFileSize } from "../core/formats/source";
import { Refusal } from "../core/model/errors";
import { causeOf, codeOf, pause } from "./system";
import { printable, type Terminal } from "./terminal";

export const STANDARD_INPUT = "-";

export function showNotes(notes: readonly string[], terminal: Terminal, file?: string): void {
  if (notes.length > 0) terminal.err(printable(notes.map((note) => `${file ? `${file}: ` : ""}note: ${note}`)));
}

/** A pipe does not tell its size, so the limit is checked on the way too. */
function readAll(descriptor: number): Buffer {
  checkFileSize(fstatSync(descriptor).size);
  const buffer = Buffer.allocUnsafe(65_536);
  const chunks: Buffer[] = [];
  for (let size = 0; ; ) {
    try {
      const count = readSync(descriptor, buffer);
      if (count === 0) break;
      checkFileSize((size += count));
      chunks.push(Buffer.from(buffer.subarray(0, count)));
    } catch (error) {
      if (codeOf(error) === "EOF") break;
      if (codeOf(error) !== "EAGAIN") throw error;
      pause();
    }
  }
  return Buffer.concat(chunks);
}

export function readBytes(path: string): Buffer {
  let descriptor = 0;
  try {
    if (path !== STANDARD_INPUT) descriptor = openSync(path, "r");
    return readAll(descriptor);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal("unreadable", `Cannot read ${path}: ${causeOf(error)}.`);
  } finally {
    if (descriptor !== 0) closeSync(descriptor);
  }
}

export function saveText(path: string, text: string): void {
  try {
    writeFileSync(path, text);
  } catch (error) {
    throw new Refusal("invalid-option", `Cannot write ${path}: ${causeOf(error)}.`);
  }
}

function textIfReadable(path: string): string {
  try {
    return readFileSync(path, "utf8");
  } catch {
    return "";
  }
}

export function saveFolder(folder: string, files: readonly FolderFile[], terminal: Terminal): void {
  const [kept, warnings]: string[][] = [[], []];
  for (const { name, text, isUsers, warningsFor } of files) {
    const path = join(folder, name);
    try {
      mkdirSync(folder, { recursive: true });
      writeFileSync(path, text, { flag: isUsers ? "wx" : "w" });
    } catch (error) {
      if (!isUsers || codeOf(error) !== "EEXIST")
        throw new Refusal("invalid-option", `Cannot write ${path}: ${causeOf(error)}.`);
      kept.push(name);
      if (warningsFor) warnings.push(...warningsFor(textIfReadable(path)));
    }
  }
  if (kept.length > 0) showNotes([`Kept your own ${kept.join(", ")} in ${folder}.`, ...warnings], terminal);
}
