// One command for each row of the table of analyses.
import { type Command, Option } from "commander";
import { ANALYSES, type AnalysisName, type OptionsOf, type ResultOf } from "../core/analyses/table";
import { runOrUnknown } from "../core/analyses/row";
import { toCsv } from "../core/formats/table/csv";
import { Refusal } from "../core/model/errors";
import type { Model } from "../core/model/model";
import { optionHelp } from "../core/analyses/options";
import { isNoAnswer, type NoAnswer } from "../core/search/provenance";
import { runBatch, type Table } from "./batch";
import { addFigureFlags, type FigureFlags, figureName, wantsFigure, writeFigure } from "./figures";
import { STANDARD_INPUT, saveFolder, saveText, showNotes } from "./files";
import { flagsFor, listIn } from "./flags";
import { type GraphFlags, loadModel, runsOf, withGraphFlags } from "./graphs";
import { examplesOf, FILE_HELP } from "./help";
import { batchFigure, variedIn } from "./sweep";
import { printable, type Terminal } from "./terminal";
import { expandWildcards } from "./wildcards";

const CLEAR_LINE = "\r\x1b[K";
const NO_ANSWER_TEXT = "The time limit ran out before there was any answer. Allow more time (--time-limit).";

interface OutputFlags extends GraphFlags, FigureFlags {
  readonly json?: boolean;
  readonly jsonl?: boolean;
  readonly csv?: boolean;
  readonly fields?: readonly string[];
  readonly header: boolean;
  readonly out?: string;
  readonly data?: string;
}

async function answer<Name extends AnalysisName>(
  name: Name,
  model: Model,
  flags: OptionsOf<Name> & OutputFlags,
  terminal: Terminal,
): Promise<ResultOf<Name> | NoAnswer> {
  const { report, figures, file, folder, table } = ANALYSES[name];
  const progress = (best: ResultOf<Name>): void =>
    terminal.err(CLEAR_LINE + printable(report(best, model).slice(0, 1)).trimEnd());
  const result = await runOrUnknown(ANALYSES[name], model, flags, terminal.isTerminal ? { progress } : {}).finally(
    () => {
      if (terminal.isTerminal) terminal.err(CLEAR_LINE);
    },
  );
  const write = (path: string, text: string | undefined): void =>
    text === undefined ? showNotes([`This answer has nothing to write to ${path}.`], terminal) : saveText(path, text);
  const found = isNoAnswer(result) ? undefined : result;
  if (flags.out !== undefined) {
    const files = found && folder?.files(found);
    if (files?.length) saveFolder(flags.out, files, terminal);
    else write(flags.out, found && file?.text(found, model));
  }
  if (wantsFigure(flags)) {
    const figure = figures.find(({ title }) => figureName(title) === flags.figure) ?? figures.at(0);
    await writeFigure(found && (await figure?.draw(found, model)), flags, terminal);
  }
  if (flags.data !== undefined) {
    const rows = found && table?.(found)?.rows();
    write(flags.data, rows && toCsv(rows));
  }
  return result;
}

/** With ranges, the figure shows the whole batch and not one answer. */
async function runSweep<Name extends AnalysisName>(
  name: Name,
  file: string,
  flags: OptionsOf<Name> & OutputFlags,
  table: Table | undefined,
  terminal: Terminal,
): Promise<number> {
  const varied = variedIn(flags.set);
  const lines: object[] = [];
  let swept: Model | undefined;
  const answerOne = (model: Model): Promise<object> => runOrUnknown(ANALYSES[name], (swept = model), flags);
  const exitCode = await runBatch([file], flags, answerOne, table, terminal, (line) => lines.push(line));
  const fields = flags.fields ?? ANALYSES[name].csvFields;
  const isOneGraph = lines.length === runsOf(flags).length;
  await writeFigure(swept && isOneGraph ? batchFigure(name, swept, varied, fields, lines) : undefined, flags, terminal);
  return exitCode;
}

/** Returns the exit code. */
async function run<Name extends AnalysisName>(
  name: Name,
  files: readonly string[],
  flags: OptionsOf<Name> & OutputFlags,
  terminal: Terminal,
): Promise<number> {
  const isOne = files.length === 1 && runsOf(flags).length === 1;
  if (isOne && files[0] !== STANDARD_INPUT && !flags.jsonl && !flags.csv) {
    const model = loadModel(files[0], flags, terminal);
    const result = await answer(name, model, flags, terminal);
    if (flags.json) terminal.out(`${JSON.stringify(result)}\n`);
    else terminal.out(printable(isNoAnswer(result) ? [NO_ANSWER_TEXT] : ANALYSES[name].report(result, model)));
    if (!isNoAnswer(result)) showNotes(ANALYSES[name].notes?.(result) ?? [], terminal);
    if (flags.out === undefined && !flags.json && !isNoAnswer(result) && ANALYSES[name].folder?.files(result).length)
      showNotes(["Nothing was written. To get the files, add --out FOLDER."], terminal);
    return 0;
  }
  const table = flags.csv ? { fields: flags.fields ?? ANALYSES[name].csvFields, hasHeader: flags.header } : undefined;
  if (files.length === 1 && !isOne && wantsFigure(flags) && (flags.out ?? flags.data) === undefined)
    return runSweep(name, files[0], flags, table, terminal);
  const writesFile = (flags.out ?? flags.data) !== undefined || wantsFigure(flags);
  const tooMany = new Refusal(
    "invalid-option",
    "--out, --data, --svg, --pdf and --tikz write one file, so they take one graph. --out and --data also take one value for each parameter.",
  );
  if (writesFile && !isOne) throw tooMany;
  let count = 0;
  const answerNext = (model: Model): Promise<object> =>
    writesFile && ++count > 1 ? Promise.reject(tooMany) : answer(name, model, flags, terminal);
  return runBatch(files, flags, answerNext, table, terminal);
}

export function addAnalysis<Name extends AnalysisName>(
  program: Command,
  name: Name,
  terminal: Terminal,
  finish: (exitCode: number) => void,
): void {
  const { question, options, examples, figures, file, folder, table } = ANALYSES[name];
  const command = program.command(name).description(question).argument("<files...>", FILE_HELP);
  for (const [key, schema] of Object.entries(options)) {
    const help = optionHelp.get(schema);
    for (const flag of help ? flagsFor(key, help) : []) command.addOption(flag);
  }
  withGraphFlags(command);
  if (file) command.option("--out <file>", file.help);
  if (folder) command.option("--out <folder>", folder.help);
  if (table) command.option("--data <file>", "write the data behind the figure there, as CSV");
  addFigureFlags(
    command,
    figures.map(({ title }) => title),
  );
  command
    .optionsGroup("Output:")
    .option("--json", "print one JSON object")
    .option("--jsonl", "print a JSON line for each graph, with its file (the default for many files, or -)")
    .addOption(new Option("--csv", "print a CSV row for each graph").conflicts(["json", "jsonl"]))
    .addOption(
      new Option("--fields <FIELD,...>", "the fields of the result to print as CSV")
        .argParser(listIn)
        .implies({ csv: true }),
    )
    .option("--no-header", "leave out the CSV header")
    .addHelpText("after", examplesOf(examples.map((example) => `${name} ${example}`)))
    .action(async (files: string[], flags: OptionsOf<Name> & OutputFlags) =>
      finish(await run(name, files.flatMap(expandWildcards), flags, terminal)),
    );
}
