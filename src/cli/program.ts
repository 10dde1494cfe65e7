import { Command, CommanderError, Option } from "commander";
import { version } from "../../package.json";
import { ANALYSES, type AnalysisName, type OptionsOf } from "../core/analyses";
import { WRITERS, type WriterName } from "../core/formats/files";
import { Refusal } from "../core/model/errors";
import { type OptionHelp, optionHelp } from "../core/options";
import { loadModel, saveText, showNotes } from "./files";
import { REPORTS } from "./reports/all";
import { printable, type Terminal } from "./terminal";

const REFUSED = 2;
const CLEAR_LINE = "\r\x1b[K";

const examplesOf = (examples: readonly string[]): string =>
  `\nExamples:\n${examples.map((example) => `  flowfront ${example}`).join("\n")}`;

function flagsFor(key: string, { kind, help, placeholder }: OptionHelp): Option[] {
  const flag = key.replace(/[A-Z]/g, (letter) => `-${letter.toLowerCase()}`);
  if (kind === "switch") return [new Option(`--${flag}`, help), new Option(`--no-${flag}`).hideHelp()];
  if (kind === "off") return [new Option(`--${flag}`).hideHelp(), new Option(`--no-${flag}`, help)];
  const option = new Option(`--${flag} <${placeholder}>`, help);
  if (kind === "number") option.argParser((text) => (text.trim() === "" ? Number.NaN : Number(text)));
  if (kind === "list")
    option.argParser((text, earlier: string[] | undefined) => [...(earlier ?? []), ...text.split(",").filter(Boolean)]);
  return [option];
}

function addAnalysis<Name extends AnalysisName>(program: Command, name: Name, terminal: Terminal): void {
  const analysis = ANALYSES[name];
  const { examples, lines, file: output } = REPORTS[name];
  const command = program.command(name).description(analysis.question).argument("<file>", "Flowfront JSON or SDF3 XML");
  for (const [key, schema] of Object.entries(analysis.options)) {
    const help = optionHelp.get(schema);
    for (const flag of help ? flagsFor(key, help) : []) command.addOption(flag);
  }
  if (output) command.option("--out <file>", output.help);
  command
    .option("--json", "print one JSON object")
    .addHelpText("after", examplesOf(examples.map((example) => `${name} ${example}`)))
    .action(async (file: string, options: OptionsOf<Name> & { json?: boolean; out?: string }) => {
      const model = loadModel(file, terminal);
      const showProgress = (best: Parameters<typeof lines>[0]): void =>
        terminal.err(CLEAR_LINE + printable(lines(best, model).slice(0, 1)).trimEnd());
      const result = await analysis.run(model, options, terminal.isTerminal ? { progress: showProgress } : {});
      if (terminal.isTerminal) terminal.err(CLEAR_LINE);
      const text = options.out === undefined ? undefined : output?.text(result, model);
      if (options.out !== undefined && text !== undefined) saveText(options.out, text);
      terminal.out(options.json ? `${JSON.stringify(result)}\n` : printable(lines(result, model)));
    });
}

function addConvert(program: Command, terminal: Terminal): void {
  program
    .command("convert")
    .description("Write a graph in another format.")
    .argument("<file>", "Flowfront JSON or SDF3 XML")
    .addOption(new Option("--to <format>", "the format to write").choices(Object.keys(WRITERS)).default("json"))
    .option("--out <file>", "write there, not to standard output")
    .option("--json", "print errors as JSON")
    .addHelpText("after", examplesOf(["convert graph.xml --to json", "convert graph.json --to sdf3 --out graph.xml"]))
    .action((file: string, { to, out }: { to: WriterName; out?: string }) => {
      const { text, notes } = WRITERS[to].write(loadModel(file, terminal));
      showNotes(notes, terminal);
      if (out === undefined) terminal.out(text);
      else saveText(out, text);
    });
}

/** Returns the exit code. */
export async function runProgram(args: readonly string[], terminal: Terminal): Promise<number> {
  const program = new Command("flowfront")
    .description("Exact analyses of synchronous dataflow graphs.")
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err, outputError: () => {} })
    .addHelpText("after", examplesOf(["throughput graph.xml", "pareto graph.xml --json", "pareto --help"]));
  for (const name of Object.keys(ANALYSES) as AnalysisName[]) addAnalysis(program, name, terminal);
  addConvert(program, terminal);

  try {
    await program.parseAsync(args, { from: "user" });
    return 0;
  } catch (error) {
    if (error instanceof CommanderError && (error.exitCode === 0 || error.code === "commander.help"))
      return error.exitCode && REFUSED;
    const refusal =
      error instanceof CommanderError
        ? new Refusal("invalid-option", error.message.replace(/^error: /, "").replace("\n", " "))
        : error;
    if (!(refusal instanceof Refusal)) throw refusal;
    const { code, message } = refusal;
    const wantsJson = args.includes("--json") || (args[0] === "convert" && /--to[= ]json\b/.test(args.join(" ")));
    if (wantsJson) terminal.out(`${JSON.stringify({ error: { code, message } })}\n`);
    terminal.err(printable([`flowfront: ${message}`]));
    return REFUSED;
  }
}
