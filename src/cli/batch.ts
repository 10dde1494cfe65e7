// Many graphs, or many values of their parameters, in one run: a line for each as soon as it is answered, and a bad one does not stop the rest.
import { type Cell, toCsv } from "../core/formats/table/csv";
import { messageOf, Refusal } from "../core/model/errors";
import type { Parameters } from "../core/model/formulas/parameters";
import { withParameters } from "../core/model/formulas/settings";
import { lookUp, type Model } from "../core/model/model";
import { commandLineMessage } from "../core/text/flags";
import { showNotes } from "./files";
import { type GraphFlags, inputsIn, loadGraph, runsOf } from "./graphs";
import { printable, type Terminal } from "./terminal";

export const REFUSED = 2;
const FAILED = 1;

export function cellAt(line: object, column: string): Cell {
  const value = column
    .split(".")
    .reduce<unknown>(
      (part, key) => (part instanceof Object && Object.hasOwn(part, key) ? Reflect.get(part, key) : undefined),
      line,
    );
  if (typeof value === "string" || typeof value === "number" || typeof value === "boolean") return value;
  return value === undefined || value === null ? undefined : JSON.stringify(value);
}

export interface Table {
  /** Paths into a result, such as "points.0.size". */
  readonly fields: readonly string[];
  readonly hasHeader: boolean;
}

/** Prints CSV if there is a table, and JSON lines otherwise: one for each graph and run. Returns the exit code. */
export async function runBatch(
  files: readonly string[],
  flags: GraphFlags,
  answer: (model: Model) => object | Promise<object>,
  table: Table | undefined,
  terminal: Terminal,
  onLine?: (line: object) => void,
): Promise<number> {
  const runs = runsOf(flags);
  const figures = ["status", ...(table?.fields ?? []), "error.code", "error.message"];
  const names = [...(flags.set?.keys() ?? [])];
  const columns = ["file", ...figures];
  const titles = names.map((name) => (columns.includes(name) ? `parameters.${name}` : name));
  // A setting's name may hold a dot, so it is no path.
  const cellsOf = (line: { readonly file: string; readonly parameters?: Parameters }): Cell[] => [
    line.file,
    ...names.map((name) => lookUp(line.parameters, name)),
    ...figures.map((column) => cellAt(line, column)),
  ];
  const print = <Line extends { readonly file: string }>(line: Line): void => {
    onLine?.(line);
    terminal.out(table ? toCsv([cellsOf(line)]) : `${JSON.stringify(line)}\n`);
  };
  if (table?.hasHeader) terminal.out(toCsv([["file", ...titles, ...figures]]));

  let exitCode = 0;
  const printError = (error: unknown, file: string, parameters?: Parameters): void => {
    const [code, message] =
      error instanceof Refusal ? [error.code, commandLineMessage(error)] : ["internal", messageOf(error)];
    print({ file, parameters, status: "error", error: { code, message } });
    const settings = Object.entries(parameters ?? {}).map(([name, value]) => ` ${name}=${value}`);
    terminal.err(printable([`flowfront: ${file}${settings.join("")}: ${message}`]));
    exitCode = error instanceof Refusal && exitCode !== FAILED ? REFUSED : FAILED;
  };
  const printRun = async (model: Model, file: string, values: Parameters): Promise<void> => {
    const parameters = flags.set && values;
    try {
      print({ file, parameters, ...(await answer(withParameters(model, values))) });
    } catch (error) {
      printError(error, file, parameters);
    }
  };
  for (const input of inputsIn(files)) {
    try {
      const model = loadGraph(input, flags, (notes) => showNotes(notes, terminal, input.file));
      for (const values of runs) await printRun(model, input.file, values);
    } catch (error) {
      printError(error, input.file);
    }
  }
  return exitCode;
}
