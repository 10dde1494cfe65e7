import { type ErrorCode, Refusal } from "../model/errors";
import type { Model } from "../model/model";
import { type FieldPath, ModelFault, validateModel } from "../model/validate";

/** What a reader returns. `notes` lists all that it assumed or left out. */
export interface Imported {
  readonly model: Model;
  readonly notes: readonly string[];
}

/** What a writer returns. `notes` lists all that the format cannot say as the model does. */
export interface Exported {
  readonly text: string;
  readonly notes: readonly string[];
}

export function refusalAt(text: string, offset: number, code: ErrorCode, message: string): Refusal {
  const line = (text.slice(0, offset).match(/\r\n|\r|\n/g)?.length ?? 0) + 1;
  return new Refusal(code, `Line ${line}: ${message}`);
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
  const shown = names.slice(0, most).join(", ");
  return names.length > most ? `${shown} and ${names.length - most} more` : shown;
}
