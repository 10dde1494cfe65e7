import { type JSONVisitor, printParseErrorCode, visit } from "jsonc-parser";
import { Refusal } from "../../model/errors";
import { LIMITS, refuseAbove } from "../../model/limits";
import { clipped } from "../../model/names";
import type { FieldPath } from "../../model/model-fault";
import { type Imported, refusalAt } from "../source";
import { readFields } from "./json-fields";

/** Before parsing, since a few megabytes of brackets can fill the memory. */
function checkBulk(text: string): void {
  let [containers, commas] = [0, 0];
  /** The fields so far of each object or list that is open. */
  const fields: number[] = [];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') {
      for (at++; at < text.length && text[at] !== '"'; at++) if (text[at] === "\\") at++;
    } else if (character === ",") commas++;
    else if (character === "}" || character === "]") fields.pop();
    else if (character === ":" && fields.length > 0) {
      refuseAbove(LIMITS.channels, ++fields[fields.length - 1], "The number of fields in one object");
    } else if (character === "{" || character === "[") {
      containers++;
      refuseAbove(LIMITS.nesting, fields.push(0), "The depth of nesting");
    }
  }
  refuseAbove(LIMITS.elements, containers, "The number of objects and lists");
  refuseAbove(LIMITS.values, commas + 1, "The number of values");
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
  checkBulk(text);
  let raw: unknown;
  try {
    raw = JSON.parse(text);
  } catch {
    refuseSyntax(text);
  }
  return readFields(raw, text, (path) => offsetOf(text, path));
}
