import { findNodeAtLocation, type ParseError, parseTree, printParseErrorCode } from "jsonc-parser";
import { Refusal } from "../model/errors";
import { LIMITS, refuseAbove } from "../model/limits";
import type { Model } from "../model/model";
import type { FieldPath } from "../model/validate";
import { type Exported, type Imported, refusalAt, validateSource } from "./source";

function nestingOf(text: string): number {
  let [depth, deepest, inString] = [0, 0, false];
  for (let at = 0; at < text.length; at++) {
    const character = text[at];
    if (character === '"') inString = !inString;
    else if (inString) at += character === "\\" ? 1 : 0;
    else if (character === "{" || character === "[") deepest = Math.max(deepest, ++depth);
    else if (character === "}" || character === "]") depth--;
  }
  return deepest;
}

/** The built-in parser is the fast one, but does not say where it stopped in every engine. */
function syntaxError(text: string): Refusal {
  const errors: ParseError[] = [];
  parseTree(text, errors, { disallowComments: true });
  if (errors.length === 0) return new Refusal("unreadable", "This is not valid JSON.");
  const [{ error, offset }] = errors;
  const cause = printParseErrorCode(error)
    .replace(/\B[A-Z]/g, " $&")
    .toLowerCase();
  return refusalAt(text, offset, "unreadable", `This is not valid JSON: ${cause}.`);
}

function offsetOf(text: string, path: FieldPath): number {
  const tree = parseTree(text);
  for (let length = path.length; tree && length > 0; length--) {
    const node = findNodeAtLocation(tree, path.slice(0, length));
    if (node) return node.offset;
  }
  return 0;
}

export function readJson(text: string): Imported {
  refuseAbove(LIMITS.nesting, nestingOf(text), "The depth of nesting");
  let raw: unknown;
  try {
    raw = JSON.parse(text);
  } catch {
    throw syntaxError(text);
  }
  return { model: validateSource(raw, text, (path) => offsetOf(text, path)), notes: [] };
}

/** One line for each actor and channel, so that files compare well in version control. */
export function writeJson(model: Model): Exported {
  const sections = Object.entries(model).map(([key, value]: [string, unknown]) => {
    const rows = Array.isArray(value) ? value.map((row) => `    ${JSON.stringify(row)}`) : [];
    return `  ${JSON.stringify(key)}: ${rows.length > 0 ? `[\n${rows.join(",\n")}\n  ]` : JSON.stringify(value)}`;
  });
  return { text: `{\n${sections.join(",\n")}\n}\n`, notes: [] };
}
