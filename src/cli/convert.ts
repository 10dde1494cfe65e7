import { type Command, Option } from "commander";
import { WRITERS, type WriterName } from "../core/formats/files";
import type { Model } from "../core/model/model";
import { loadModel, saveText, showNotes } from "./files";
import { examplesOf, FILE_HELP } from "./help";
import type { Terminal } from "./terminal";

export interface WritingFlags {
  readonly to: WriterName;
  readonly out?: string;
}

export function withWritingFlags(command: Command): Command {
  return command
    .addOption(new Option("--to <format>", "the format to write").choices(Object.keys(WRITERS)).default("json"))
    .option("--out <file>", "write there, not to standard output")
    .option("--json", "print errors as JSON");
}

export function writeModel(model: Model, { to, out }: WritingFlags, terminal: Terminal): void {
  const { text, notes } = WRITERS[to].write(model);
  showNotes(notes, terminal);
  if (out === undefined) terminal.out(text);
  else saveText(out, text);
}

export function addConvert(program: Command, terminal: Terminal): void {
  withWritingFlags(
    program.command("convert").description("Write a graph in another format.").argument("<file>", FILE_HELP),
  )
    .addHelpText("after", examplesOf(["convert graph.xml --to json", "convert graph.json --to sdf3 --out graph.xml"]))
    .action((file: string, flags: WritingFlags) => writeModel(loadModel(file, terminal), flags, terminal));
}
