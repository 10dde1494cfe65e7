// What the package exports. All of it must keep working in later releases, so it stays small.
import { ANALYSES, type AnalysisName, type OptionsOf, type ResultOf } from "../core/analyses/table";
import { runOrUnknown } from "../core/analyses/row";
import { decode } from "../core/formats/decode";
import { EXPORTS, type ExportName } from "../core/formats/exports";
import { readFile } from "../core/formats/files";
import { readObject } from "../core/formats/json/json-fields";
import { withMeasuredTimes } from "../core/formats/profile/measured-times";
import { withSimpleFractions } from "../core/formats/rounded-times";
import { chooseScenario } from "../core/formats/scenarios";
import type { Exported, Imported, ReadOptions } from "../core/formats/source";
import { Refusal } from "../core/model/errors";
import type { Parameters } from "../core/model/formulas/parameters";
import * as settings from "../core/model/formulas/settings";
import type { Model } from "../core/model/model";
import { withoutOverlap } from "../core/model/overlap";
import { validateModel } from "../core/model/validate";
import type { NoAnswer } from "../core/search/provenance";

export type { ErrorCode } from "../core/model/errors";
export type { Actor, Channel } from "../core/model/model";
export type {
  AnalysisName,
  Exported,
  Imported,
  Model,
  NoAnswer,
  OptionsOf,
  Parameters as ParameterValues,
  ReadOptions,
  ResultOf,
  ExportName as Format,
};
export { Refusal, withoutOverlap };

function checkName(table: object, name: string, kind: string): void {
  if (!Object.hasOwn(table, name))
    throw new Refusal("invalid-option", `There is no ${kind} "${name}". Choose from ${Object.keys(table).join(", ")}.`);
}

/** Reads a file's bytes or text in any format, or an object shaped like Flowfront JSON, and fills in the defaults. */
export function read(content: Uint8Array | string | object, { scenario }: ReadOptions = {}): Imported {
  if (content instanceof Uint8Array) return readFile(content, { scenario });
  if (typeof content === "string") return readFile(new TextEncoder().encode(content), { scenario });
  chooseScenario([], scenario);
  return withSimpleFractions(readObject(content, validateModel));
}

/** Sets actors' times from a table of measurements, such as a generated program's profile.csv. */
export function withTimes(model: Model, table: Uint8Array | string): Imported {
  return withMeasuredTimes(validateModel(model), typeof table === "string" ? table : decode(table).text);
}

export function write(model: Model, format: ExportName = "json"): Exported {
  checkName(EXPORTS, format, "format");
  return EXPORTS[format].write(validateModel(model));
}

/** The model with other values for some parameters, as `--set` gives it. */
export function withParameters(model: Model, values: Parameters): Model {
  return settings.withParameters(validateModel(model), values);
}

/** Every combination of the values in a text such as "N=1..8,M=64|128", each ready for `withParameters`. */
export function combinations(text: string): Parameters[] {
  return settings.combinationsOf(settings.parseSettings(text));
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
