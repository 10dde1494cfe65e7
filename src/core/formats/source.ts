import { type ErrorCode, Refusal } from "../model/errors";
import { LIMITS, refuseAbove } from "../model/limits";
import type { Model } from "../model/model";
import { clipped } from "../model/names";
import { type FieldPath, ModelFault } from "../model/model-fault";
import { validateModel } from "../model/validate";

/** What a reader returns. `notes` lists all that it assumed or left out. */
export interface Imported {
  readonly model: Model;
  readonly notes: readonly string[];
  /** Where a file holds several graphs, of which the model is one. */
  readonly scenarios?: { readonly names: readonly string[]; readonly opened: string };
}

export interface ReadOptions {
  /** Which of a file's several graphs to open. By default, the first. */
  readonly scenario?: string;
}

/** What a writer returns. `notes` lists all that the format cannot say as the model does. */
export interface Exported {
  readonly text: string;
  readonly notes: readonly string[];
}

/** A fault at a line of a file. */
export class SourceFault extends Refusal {
  readonly line: number;

  constructor(code: ErrorCode, line: number, problem: string) {
    super(code, `Line ${line}: ${problem}`);
    this.line = line;
  }
}

export function checkFileSize(bytes: number): void {
  refuseAbove(LIMITS.fileBytes, bytes, "The file's size in bytes");
}

export function lineAt(text: string, offset: number): number {
  let line = 1;
  for (let at = 0; at < offset; at++) {
    const code = text.charCodeAt(at);
    if (code === 10 || (code === 13 && text.charCodeAt(at + 1) !== 10)) line++;
  }
  return line;
}

export function refusalAt(text: string, offset: number, code: ErrorCode, problem: string): SourceFault {
  return new SourceFault(code, lineAt(text, offset), clipped(problem, 500));
}

/** Validates what a reader found, and names the line of any fault. */
export function validateSource(raw: unknown, text: string, offsetOf: (path: FieldPath) => number): Model {
  try {
    return validateModel(raw);
  } catch (error) {
    if (!(error instanceof ModelFault)) throw error;
    throw refusalAt(text, offsetOf(error.path), error.code, error.message);
  }
}

/** "a, b, c and 4 more" */
export function listSome(names: readonly string[], most = 8): string {
  const shown = names
    .slice(0, most)
    .map((name) => clipped(name))
    .join(", ");
  return names.length > most ? `${shown} and ${names.length - most} more` : shown;
}

/** One note that ends in the names, or none if there are none. */
export function noteOn(lead: string, names: Iterable<string>, most?: number): string[] {
  const all = [...names];
  return all.length > 0 ? [`${lead} ${listSome(all, most)}.`] : [];
}

export const UNTIMED = "No execution time was given, so 1 is assumed, for";

export function noteOnUntimed(actors: Iterable<string>): string[] {
  return noteOn(UNTIMED, actors);
}

/** A name in the form in which letter case, spaces, hyphens and underscores make no difference. */
export function folded(name: string): string {
  return name.toLowerCase().replace(/[\s_-]/g, "");
}
