// Many graphs in one run: a line for each as soon as it is answered, and a bad one does not stop the rest.
import { type Cell, toCsv } from "../core/formats/table/csv";
import { readFile } from "../core/formats/files";
import { messageOf, Refusal } from "../core/model/errors";
import type { Model } from "../core/model/model";
import { commandLineMessage } from "../core/text/flags";
import { readBytes, STANDARD_INPUT, showNotes } from "./files";
import { printable, type Terminal } from "./terminal";

export const REFUSED = 2;
const FAILED = 1;

interface Input {
  readonly file: string;
  readonly bytes: () => Uint8Array;
}

function isJsonObject(text: string): boolean {
  try {
    return JSON.parse(text) instanceof Object;
  } catch {
    return false;
  }
}

/** Standard input holds one graph, or one JSON graph on each line. */
function standardInputs(): Input[] {
  let bytes: Buffer;
  try {
    bytes = readBytes(STANDARD_INPUT);
  } catch (error) {
    // Its turn in the batch reports it, as for any file.
    return [
      {
        file: "stdin",
        bytes: () => {
          throw error;
        },
      },
    ];
  }
  const lines = bytes
    .toString()
    .split("\n")
    .flatMap((text, index) => (text.trim() === "" ? [] : { text, file: `stdin:${index + 1}` }));
  if (lines.length < 2 || !isJsonObject(lines[0].text)) return [{ file: "stdin", bytes: () => bytes }];
  return lines.map(({ text, file }) => ({ file, bytes: () => Buffer.from(text) }));
}

function cellAt(line: object, column: string): Cell {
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

/** Prints CSV if there is a table, and JSON lines otherwise. Returns the exit code. */
export async function runBatch(
  files: readonly string[],
  answer: (model: Model) => Promise<object>,
  table: Table | undefined,
  terminal: Terminal,
): Promise<number> {
  const inputs = files.flatMap((file) =>
    file === STANDARD_INPUT ? standardInputs() : { file, bytes: () => readBytes(file) },
  );
  const columns = ["file", "status", ...(table?.fields ?? []), "error.code", "error.message"];
  const print = (line: object): void =>
    terminal.out(table ? toCsv([columns.map((column) => cellAt(line, column))]) : `${JSON.stringify(line)}\n`);
  if (table?.hasHeader) terminal.out(toCsv([columns]));

  let exitCode = 0;
  for (const { file, bytes } of inputs) {
    try {
      const { model, notes } = readFile(bytes());
      showNotes(notes, terminal, file);
      print({ file, ...(await answer(model)) });
    } catch (error) {
      const message = error instanceof Refusal ? commandLineMessage(error) : messageOf(error);
      print({ file, status: "error", error: { code: error instanceof Refusal ? error.code : "internal", message } });
      terminal.err(printable([`flowfront: ${file}: ${message}`]));
      exitCode = error instanceof Refusal && exitCode !== FAILED ? REFUSED : FAILED;
    }
  }
  return exitCode;
}
