import { type Command, Option } from "commander";
import { EXPORTS, type ExportName } from "../core/formats/exports";
import { Refusal } from "../core/model/errors";
import { writtenModel } from "../core/model/formulas/written";
import type { Model } from "../core/model/model";
import { runBatch } from "./batch";
import { saveText, showNotes } from "./files";
import { type GraphFlags, loadModel, runsOf, withGraphFlags } from "./graphs";
import { examplesOf, FILE_HELP } from "./help";
import type { Terminal } from "./terminal";
import { expandWildcards } from "./wildcards";

export interface WritingFlags {
  readonly to: ExportName;
  readonly out?: string;
}

export function withWritingFlags(command: Command): Command {
  return command
    .addOption(new Option("--to <format>", "the format to write").choices(Object.keys(EXPORTS)).default("json"))
    .option("--out <file>", "write there, not to standard output")
    .option("--json", "print errors as JSON");
}

export function writeModel(model: Model, { to, out }: WritingFlags, terminal: Terminal): void {
  const { text, notes } = EXPORTS[to].write(model);
  showNotes(notes, terminal);
  if (out === undefined) terminal.out(text);
  else saveText(out, text);
}

/** Returns the exit code. */
async function convert(pattern: string, flags: WritingFlags & GraphFlags, terminal: Terminal): Promise<number> {
  const files = expandWildcards(pattern);
  if (files.length > 1)
    throw new Refusal("invalid-option", `convert takes one file, and ${pattern} names ${files.length}.`);
  if (runsOf(flags).length === 1) {
    writeModel(loadModel(files[0], flags, terminal), flags, terminal);
    return 0;
  }
  if (flags.to !== "json" || flags.out !== undefined)
    throw new Refusal(
      "invalid-option",
      "--set with several values prints JSON lines, so it cannot go with --to or --out.",
    );
  return runBatch(files, flags, writtenModel, undefined, terminal);
}

export function addConvert(program: Command, terminal: Terminal, finish: (exitCode: number) => void): void {
  const command = program
    .command("convert")
    .description("Write a graph in another format, or its buffer sizes for C, Verilog or Vitis HLS.")
    .argument("<file>", FILE_HELP);
  withWritingFlags(withGraphFlags(command))
    .addHelpText(
      "after",
      examplesOf([
        "convert graph.xml --to json",
        "convert graph.json --set N=256 --to sdf3 --out graph.xml",
        "convert graph.json --to c-header --out sizes.h",
      ]),
    )
    .action(async (file: string, flags: WritingFlags & GraphFlags) => finish(await convert(file, flags, terminal)));
}
