import { readFileSync, statSync, writeFileSync } from "node:fs";
import { checkFileSize, readFile } from "../core/formats/files";
import { messageOf, Refusal } from "../core/model/errors";
import type { Model } from "../core/model/model";
import { printable, type Terminal } from "./terminal";

/** Node's message without its code and call: "no such file or directory". */
const causeOf = (error: unknown): string => messageOf(error).replace(/^[A-Z]+: ([^,]*),.*$/s, "$1");

export function showNotes(notes: readonly string[], terminal: Terminal): void {
  terminal.err(printable(notes.map((note) => `note: ${note}`)));
}

export function loadModel(path: string, terminal: Terminal): Model {
  let bytes: Uint8Array;
  try {
    checkFileSize(statSync(path).size);
    bytes = readFileSync(path);
  } catch (error) {
    throw error instanceof Refusal ? error : new Refusal("unreadable", `Cannot read ${path}: ${causeOf(error)}.`);
  }
  const { model, notes } = readFile(bytes);
  showNotes(notes, terminal);
  return model;
}

export function saveText(path: string, text: string): void {
  try {
    writeFileSync(path, text);
  } catch (error) {
    throw new Refusal("invalid-option", `Cannot write ${path}: ${causeOf(error)}.`);
  }
}
