// TGFF's tables, which give each type of task its time on a core, and each type of arc its amount of data.
import { LIMITS, refuseAbove } from "../../model/limits";
import { type Fraction, parseFraction } from "../../model/ratio";
import { refusalAt } from "../source";
import type { TgffBlock, TgffLine } from "./tgff-blocks";

/** By type. */
export type Column = ReadonlyMap<string, Fraction>;

export interface Tables {
  /** The times on each core, by its name. */
  readonly cores: ReadonlyMap<string, Column>;
  readonly amounts?: Column;
  /** The E3S benchmarks have columns of their own, in seconds and bits. TGFF itself has no units. */
  readonly isE3s: boolean;
  readonly read: ReadonlySet<TgffBlock>;
}

const TIME_COLUMN = /^(task_|exec_|execution_|run_?)?time$|^wcet$/;
const FOR_ARCS = /COMM|LINK|WIR|(^|_)ARCS?(_|$)/;

export function numberAt(text: string, { words, offset }: TgffLine, index: number, what: string): Fraction {
  const value = parseFraction(words[index] ?? "");
  if (value) return value;
  const found = index < words.length ? `not "${words[index]}"` : "but the line ends";
  throw refusalAt(text, offset, "invalid-model", `Expected a number of 0 or more as ${what}, ${found}.`);
}

/** Of several versions of a type, the first valid one counts. */
function columnOf(text: string, rows: readonly TgffLine[], index: number, what: string): Column {
  const column = new Map<string, Fraction>();
  for (const row of rows) {
    const isValid = Number(row.words[row.columns?.indexOf("valid") ?? -1] ?? 1) !== 0;
    if (isValid && !column.has(row.words[0])) column.set(row.words[0], numberAt(text, row, index, what));
  }
  return column;
}

export function readTables(text: string, blocks: readonly TgffBlock[]): Tables {
  const cores = new Map<string, Column>();
  const read = new Set<TgffBlock>();
  let amounts: Column | undefined;
  let isE3s = false;
  for (const block of blocks) {
    const columns = block.lines.at(-1)?.columns ?? [];
    const rows = block.lines.filter((line) => line.columns === columns);
    const index = columns.findIndex((title) => TIME_COLUMN.test(title));
    if (block.kind === "COMMUN_QUANT" && !amounts) {
      amounts = columnOf(
        text,
        rows.length > 0 ? rows : block.lines,
        Math.max(1, columns.length - 1),
        "the amount of data",
      );
    } else if (index >= 0 && !FOR_ARCS.test(block.kind)) {
      refuseAbove(LIMITS.readCores, cores.size + 1, "The number of cores");
      cores.set(block.name, columnOf(text, rows, index, "the time"));
      isE3s ||= columns[index] === "task_time" && columns.includes("code_bits");
    } else continue;
    read.add(block);
  }
  return { cores, amounts, isE3s, read };
}
