// What the package exports. All of it must keep working in later releases, so it stays small.
import { ANALYSES, type AnalysisName, type OptionsOf, type ResultOf } from "../core/analyses/table";
import { runOrUnknown } from "../core/analyses/row";
import { readFile, WRITERS, type WriterName } from "../core/formats/files";
import type { Exported, Imported } from "../core/formats/source";
import { Refusal } from "../core/model/errors";
import type { Model } from "../core/model/model";
import { validateModel } from "../core/model/validate";
import type { NoAnswer } from "../core/search/provenance";

export type { ErrorCode } from "../core/model/errors";
export type { Actor, Channel } from "../core/model/model";
export type { AnalysisName, Exported, Imported, Model, NoAnswer, OptionsOf, ResultOf, WriterName as Format };
export { Refusal };

function checkName(table: object, name: string, kind: string): void {
  if (!Object.hasOwn(table, name))
    throw new Refusal("invalid-option", `There is no ${kind} "${name}". Choose from ${Object.keys(table).join(", ")}.`);
}

/** Reads a file's bytes or text in any format, or an object shaped like Flowfront JSON, and fills in the defaults. */
export function read(content: Uint8Array | string | object): Imported {
  if (content instanceof Uint8Array) return readFile(content);
  if (typeof content === "string") return readFile(new TextEncoder().encode(content));
  return { model: validateModel(content), notes: [] };
}

export function write(model: Model, format: WriterName = "json"): Exported {
  checkName(WRITERS, format, "format");
  return WRITERS[format].write(validateModel(model));
}

/** Gives what `flowfront <name> --json` prints. It computes on the calling thread. */
export async function analyse<Name extends AnalysisName>(
  name: Name,
  model: Model,
  options?: OptionsOf<Name>,
): Promise<ResultOf<Name> | NoAnswer> {
  checkName(ANALYSES, name, "analysis");
  for (const option of Object.keys(options ?? {})) checkName(ANALYSES[name].options, option, "option");
  return runOrUnknown(ANALYSES[name], validateModel(model), options ?? ({} as OptionsOf<Name>));
}
