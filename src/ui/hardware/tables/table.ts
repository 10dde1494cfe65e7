// Everything that the hardware analyses read is edited as a table of cells, typed in or pasted.
import { hardwareProblem } from "../../../core/analyses/hardware/validate";
import { messageOf, Refusal } from "../../../core/model/errors";
import type { Elements, Model } from "../../../core/model/model";

export type Reader = "match" | "pipeline" | "synthesize";
export type Row = Readonly<Record<string, unknown>>;

export interface Column {
  readonly key: string;
  readonly title: string;
  readonly hint: string;
  /** A `label` cannot be edited. A `natural` is 0 or more, and a `positive` 1 or more. */
  readonly kind: "label" | "text" | "names" | "natural" | "positive" | "flag";
  /** What an empty cell means. Without it, a text or number is required. */
  readonly blank?: string;
  readonly options?: (model: Model, row: Row) => readonly string[];
  /** A field that cannot be set together with this one. */
  readonly excludes?: string;
  /** By default, the table's. */
  readonly readBy?: readonly Reader[];
}

export interface Table {
  readonly title: string;
  readonly noun: string;
  readonly hint: string;
  readonly readBy: readonly Reader[];
  readonly columns: readonly Column[];
  /** Throws if the section has the wrong shape, so that it is never written over. */
  readonly read: (model: Model) => readonly Row[];
  readonly write: (model: Model, rows: readonly Row[]) => Model;
  /** A new row that suits the selection. Absent where the rows are the graph's own elements. */
  readonly fresh?: (model: Model, selected: Elements, rows: readonly Row[]) => Row;
  /** Whether several rows may have one id. */
  readonly repeatsIds?: boolean;
  readonly subjectOf?: (row: Row) => Elements;
}

const quoted = (name: string): string => (/[",]|^\s|\s$/.test(name) ? `"${name.replaceAll('"', '""')}"` : name);

export function cellText(value: unknown): string {
  if (Array.isArray(value)) return value.map((name) => quoted(cellText(name))).join(", ");
  return typeof value === "string" ? value : (JSON.stringify(value) ?? "");
}

const namesIn = (text: string): string[] =>
  [...text.matchAll(/\s*(?:"((?:[^"]|"")*)"|([^,]+))/g)]
    .map(([, inQuotes, plain]) => inQuotes?.replaceAll('""', '"') ?? plain.trim())
    .filter(Boolean);

function cellValue({ kind, title, blank, options }: Column, given: string): unknown {
  const text = given.trim();
  const refuse = (expected: string): never => {
    throw new Refusal("invalid-model", `${title} must be ${expected}${text && `, not "${text}"`}.`);
  };
  if (kind === "flag")
    return /^(|no|false|0)$/i.test(text) ? undefined : /^(yes|true|1|x)$/i.test(text) || refuse("yes or no");
  if (text === "") return blank === undefined ? refuse("given") : undefined;
  if (kind === "names") return namesIn(text);
  if (kind === "text" || kind === "label") return options ? given : text;
  const least = kind === "positive" ? 1 : 0;
  return /^\d+$/.test(text) && Number(text) >= least ? Number(text) : refuse(`a whole number, ${least} or more`);
}

/** A field that is `undefined` is removed. */
export const withFields = (row: object, fields: Row): Row =>
  Object.fromEntries(Object.entries({ ...row, ...fields }).filter(([, value]) => value !== undefined));

export function withCell(row: Row, column: Column, text: string): Row {
  const value = cellValue(column, text);
  return withFields(row, {
    [column.key]: value,
    ...(column.excludes && value !== undefined && { [column.excludes]: undefined }),
  });
}

/** Refuses to break a rule. Where one is broken already any edit is let through, or two faults could never be mended. */
export function withRows(model: Model, table: Table, change: (rows: readonly Row[]) => readonly Row[]): Model {
  const changed = table.write(model, change(table.read(model)));
  table.read(changed);
  const problem = hardwareProblem(changed);
  if (problem !== undefined && hardwareProblem(model) === undefined) throw new Refusal("invalid-model", problem);
  return changed;
}

/** The columns are those that a first line names, or else the table's own. A line with a known name updates its row. */
export function withPasted(model: Model, table: Table, lines: readonly (readonly string[])[]): Model {
  const columnNamed = (name: string): Column | undefined =>
    table.columns.find(({ key, title }) =>
      [key, title].some((word) => word.toLowerCase() === name.trim().toLowerCase()),
    );
  const named = (lines[0] ?? []).map(columnNamed);
  const hasHeader = named.filter(Boolean).length > named.length / 2;
  const columns = hasHeader ? named : table.columns;
  return withRows(model, table, (given) => {
    const rows = [...given];
    lines.forEach((cells, line) => {
      if (hasHeader && line === 0) return;
      try {
        const id = cells[columns.findIndex((column) => column?.key === "id")]?.trim();
        const known = id === undefined || table.repeatsIds ? -1 : rows.findIndex((row) => row.id === id);
        if (known < 0 && !table.fresh) throw new Error(`There is no ${table.noun} "${id ?? ""}".`);
        const row = cells.reduce((sofar: Row, cell, place) => {
          const column = columns[place];
          if (!column && cell.trim() !== "")
            throw new Error(`This table has no column for "${(hasHeader && lines[0][place]) || cell}".`);
          return column && column.kind !== "label" ? withCell(sofar, column, cell) : sofar;
        }, rows[known] ?? {});
        for (const column of table.columns) if (!(column.key in row)) cellValue(column, "");
        rows[known < 0 ? rows.length : known] = row;
      } catch (error) {
        throw new Refusal("invalid-model", `Line ${line + 1}: ${messageOf(error)}`);
      }
    });
    return rows;
  });
}
