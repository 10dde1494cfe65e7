import { Command, CommanderError } from "commander";
import { version } from "../../package.json";
import { ANALYSES, type AnalysisName } from "../core/analyses/table";
import { Refusal } from "../core/model/errors";
import { commandLineMessage } from "../core/text/flags";
import { addAnalysis } from "./analyse";
import { REFUSED } from "./batch";
import { addConvert } from "./convert";
import { addGenerate } from "./generate";
import { overview } from "./overview";
import { addServe } from "./serve";
import { printable, type Terminal } from "./terminal";

/** Returns the exit code. */
export async function runProgram(args: readonly string[], terminal: Terminal): Promise<number> {
  const program = new Command("flowfront")
    .version(version)
    .exitOverride()
    .configureOutput({ writeOut: terminal.out, writeErr: terminal.err, outputError: () => {} });
  let exitCode = 0;
  const finish = (code: number): void => void (exitCode = code);
  const names = Object.keys(ANALYSES) as AnalysisName[];
  const asked = names.find((name) => name === args[0]);
  for (const name of asked ? [asked] : names) addAnalysis(program, name, terminal, finish);
  if (!asked) {
    // Marking brings the lessons and the examples, which an analysis should not wait for.
    const { addMark } = await import("./mark");
    for (const add of [addConvert, addGenerate, addMark, addServe]) add(program, terminal, finish);
    // Set last, since a command takes over the settings that the program has when it is added.
    program.configureHelp({ formatHelp: overview });
  }

  try {
    await program.parseAsync(args, { from: "user" });
    return exitCode;
  } catch (error) {
    if (error instanceof CommanderError && (error.exitCode === 0 || error.code === "commander.help"))
      return error.exitCode && REFUSED;
    const refusal =
      error instanceof CommanderError
        ? new Refusal("invalid-option", error.message.replace(/^error: /, "").replace("\n", " "))
        : error;
    if (!(refusal instanceof Refusal)) throw refusal;
    const [code, message] = [refusal.code, commandLineMessage(refusal)];
    const wantsJson = args.includes("--json") || (args[0] === "convert" && /--to[= ]json\b/.test(args.join(" ")));
    if (wantsJson) terminal.out(`${JSON.stringify({ error: { code, message } })}\n`);
    terminal.err(printable([`flowfront: ${message}`]));
    return REFUSED;
  }
}
