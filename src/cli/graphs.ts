// From a command's arguments to its graphs: where each comes from, and the flags that change it before it is used.
import type { Command } from "commander";
import { decode } from "../core/formats/decode";
import { readFile } from "../core/formats/files";
import { withMeasuredTimes } from "../core/formats/profile/measured-times";
import type { Imported, ReadOptions } from "../core/formats/source";
import { attempt, Refusal } from "../core/model/errors";
import type { Parameters } from "../core/model/formulas/parameters";
import {
  combinationsOf,
  parseSettings,
  refuseUnknownParameters,
  type Settings,
  withParameters,
} from "../core/model/formulas/settings";
import type { Model } from "../core/model/model";
import { withoutOverlap } from "../core/model/overlap";
import { readBytes, STANDARD_INPUT, showNotes } from "./files";
import { readPath } from "./projects";
import type { Terminal } from "./terminal";

export interface GraphFlags {
  readonly set?: Settings;
  readonly times?: string;
  readonly scenario?: string;
  readonly overlap: boolean;
}

export const NO_OVERLAP = ["--no-overlap", "let no actor overlap its own firings, whatever the graph says"] as const;

export function withGraphFlags(command: Command): Command {
  return command
    .option(
      "--set <NAME=VALUE,...>",
      "give parameters, time:ACTOR or capacity:CHANNEL other values. N=1..8, N=0..1:0.25, N=8..64:*2 or N=64|128 answers once for each",
      (text: string, earlier: Settings | undefined): Settings => new Map([...(earlier ?? []), ...parseSettings(text)]),
    )
    .option("--times <file>", "take the actors' times from this table, such as a program's profile.csv")
    .option("--scenario <name>", "which scenario or task graph to open, where there are several (default: the first)")
    .option(...NO_OVERLAP);
}

/** The values of `--set` for each run. Without the flag there is one run. */
export const runsOf = ({ set }: GraphFlags): Parameters[] => combinationsOf(set ?? new Map());

export interface Input {
  /** Its name in a batch. */
  readonly file: string;
  readonly read: (options: ReadOptions) => Imported;
}

const inputAt = (path: string): Input => ({ file: path, read: (options) => readPath(path, options) });

function isJsonObject(text: string): boolean {
  try {
    return JSON.parse(text) instanceof Object;
  } catch {
    return false;
  }
}

/** Standard input holds one graph, or one JSON graph on each line. */
function standardInputs(): Input[] {
  const bytes = attempt(() => readBytes(STANDARD_INPUT));
  const whole = (): Uint8Array => {
    // Its turn in the batch reports it, as for any file.
    if (bytes instanceof Refusal) throw bytes;
    return bytes;
  };
  const decoded = attempt(() => decode(whole()));
  // Files that were joined may each have brought a byte-order mark, which `trim` takes for a space.
  const lines = (decoded instanceof Refusal ? "" : decoded.text)
    .split("\n")
    .flatMap((line, index) => (line.trim() === "" ? [] : { text: line.trim(), file: `stdin:${index + 1}` }));
  if (lines.length < 2 || !isJsonObject(lines[0].text))
    return [{ file: "stdin", read: (options) => readFile(whole(), options) }];
  return lines.map(({ text, file }) => ({ file, read: (options) => readFile(Buffer.from(text), options) }));
}

export const inputsIn = (paths: readonly string[]): Input[] =>
  paths.flatMap((path) => (path === STANDARD_INPUT ? standardInputs() : inputAt(path)));

/** Every command gets its graphs here. The values of `--set` come afterwards, since they differ from run to run. */
export function loadGraph(input: Input, flags: GraphFlags, onNotes: (notes: readonly string[]) => void): Model {
  const read = input.read({ scenario: flags.scenario });
  const measured =
    flags.times === undefined ? undefined : withMeasuredTimes(read.model, decode(readBytes(flags.times)).text);
  const model = (measured ?? read).model;
  onNotes([...read.notes, ...(measured?.notes ?? [])]);
  refuseUnknownParameters(model, flags.set?.keys() ?? []);
  return flags.overlap ? model : withoutOverlap(model);
}

/** For one file and one run. */
export function loadModel(path: string, flags: GraphFlags, terminal: Terminal): Model {
  const [values, ...others] = runsOf(flags);
  if (others.length > 0)
    throw new Refusal("invalid-option", "This takes one graph, so --set takes one value for each name.");
  return withParameters(
    loadGraph(inputAt(path), flags, (notes) => showNotes(notes, terminal)),
    values,
  );
}
