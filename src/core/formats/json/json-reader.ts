import { type JSONVisitor, printParseErrorCode, visit } from "jsonc-parser";
import { Refusal } from "../../model/errors";
import { LIMITS, refuseAbove } from "../../model/limits";
import { clipped } from "../../model/names";
import type { FieldPath } from "../../model/model-fault";
import { type Imported, noteOn, refusalAt, validateSource } from "../source";
import { readFields } from "./json-fields";

/** Before parsing, since a few megabytes of brackets can fill the memory. Gives the number of fields written. */
function checkBulk(text: string): number {
  let [containers, commas, written] = [0, 0, 0];
  /** The fields so far of each object or list that is open. */
  const fields: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === "\\") at++;
    } else if (character === ",") commas++;
    else if (character === "}" || character === "]") fields.pop();
    else if (character === ":" && fields.length > 0) {
      written++;
      refuseAbove(LIMITS.channels, ++fields[fields.length - 1], "The number of fields in one object");
    } else if (character === "{" || character === "[") {
      containers++;
      refuseAbove(LIMITS.nesting, fields.push(0), "The depth of nesting");
    }
  }
  refuseAbove(LIMITS.elements, containers, "The number of objects and lists");
  refuseAbove(LIMITS.values, commas + 1, "The number of values");
  return written;
}

function fieldsIn(value: unknown): number {
  if (typeof value !== "object" || value === null) return 0;
  const parts: unknown[] = Array.isArray(value) ? value : Object.values(value);
  let count = parts === value ? 0 : parts.length;
  for (const part of parts) count += fieldsIn(part);
  return count;
}

/** The built-in parser keeps the last of each, and says nothing. */
function repeatedFields(text: string): Set<string> {
  const repeated = new Set<string>();
  const open: Set<string>[] = [];
  visit(text, {
    onObjectBegin: () => void open.push(new Set()),
    onObjectEnd: () => void open.pop(),
    onObjectProperty: (key) => void (open.at(-1)?.has(key) ? repeated : open.at(-1))?.add(key),
  });
  return repeated;
}

/** The built-in parser is the fast one, but does not say where it stopped in every engine. */
function refuseSyntax(text: string): never {
  const onError: JSONVisitor["onError"] = (error, offset, length) => {
    const cause = printParseErrorCode(error).replace(/\B[A-Z]/g, " $&");
    const place = length > 0 ? `at ${clipped(text.slice(offset, offset + length), 20)}` : "at the end";
    throw refusalAt(text, offset, "unreadable", `This is not valid JSON: ${cause.toLowerCase()}, ${place}.`);
  };
  visit(text, { onError }, { disallowComments: true });
  throw new Refusal("unreadable", "This is not valid JSON.");
}

/** Where the value at the path starts, or else the nearest value around it. */
function offsetOf(text: string, wanted: FieldPath): number {
  let found = 0;
  const enter = (offset: number, pathOf: () => FieldPath): boolean => {
    const isOnPath = pathOf().every((key, depth) => key === wanted[depth]);
    if (isOnPath) found = offset;
    return isOnPath;
  };
  visit(text, {
    onObjectBegin: (offset, _length, _line, _column, pathOf) => enter(offset, pathOf),
    onArrayBegin: (offset, _length, _line, _column, pathOf) => enter(offset, pathOf),
    // The library resumes after a skipped value only if it has someone to tell of the value's end.
    onObjectEnd: () => {},
    onArrayEnd: () => {},
    onLiteralValue: (_value, offset, _length, _line, _column, pathOf) => void enter(offset, pathOf),
  });
  return found;
}

export function readJson(text: string): Imported {
  const written = checkBulk(text);
  let raw: unknown;
  try {
    raw = JSON.parse(text);
  } catch {
    refuseSyntax(text);
  }
  const repeated = fieldsIn(raw) < written ? repeatedFields(text) : [];
  const { model, notes } = readFields(raw, (file) => validateSource(file, text, (path) => offsetOf(text, path)));
  return {
    model,
    notes: [...noteOn("Only the last was read of fields that stand twice in one object:", repeated), ...notes],
  };
}
