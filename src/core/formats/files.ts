import { Refusal } from "../model/errors";
import { LIMITS, refuseAbove } from "../model/limits";
import type { Model } from "../model/model";
import { decode } from "./decode";
import { readJson, writeJson } from "./json";
import { readSdf3 } from "./sdf3-reader";
import { writeSdf3 } from "./sdf3-writer";
import type { Exported, Imported } from "./source";

export interface Writer {
  readonly title: string;
  readonly extension: string;
  readonly mediaType: string;
  write(model: Model): Exported;
}

export const WRITERS = {
  json: { title: "Flowfront JSON", extension: "json", mediaType: "application/json", write: writeJson },
  sdf3: { title: "SDF3 XML", extension: "xml", mediaType: "application/xml", write: writeSdf3 },
} satisfies Record<string, Writer>;

export type WriterName = keyof typeof WRITERS;

export function checkFileSize(bytes: number): void {
  refuseAbove(LIMITS.fileBytes, bytes, "The file's size in bytes");
}

/** The format is told from the content, never from the file's name. */
export function readText(text: string): Imported {
  const first = /\S/.exec(text)?.[0];
  if (first === "{") return readJson(text);
  if (first === "<") return readSdf3(text);
  if (first === undefined) throw new Refusal("unreadable", "The file is empty.");
  throw new Refusal(
    "unreadable",
    'Line 1: Expected Flowfront JSON, which starts with "{", or SDF3 XML, which starts with "<".',
  );
}

export function readFile(bytes: Uint8Array): Imported {
  checkFileSize(bytes.length);
  const decoded = decode(bytes);
  const { model, notes } = readText(decoded.text);
  return { model, notes: [...decoded.notes, ...notes] };
}
