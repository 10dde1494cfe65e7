// A channel table: CSV, TSV, or cells pasted from a spreadsheet.
import Papa from "papaparse";
import { phasesText, readValue } from "../../model/field-text";
import { LIMITS, refuseAbove } from "../../model/limits";
import { listOf, type Model, type Phased } from "../../model/model";
import { parseFraction } from "../../model/ratio";
import { unguard } from "./csv";
import { Draft, type DraftChannel } from "../draft";
import { withSharedOverlap } from "../helper-channels";
import { type Imported, lineAt, noteOn, refusalAt, type SourceFault } from "../source";
import { type Column, columnNamed, synonymOf, findHeader } from "./table-header";
import { readNumber } from "./table-numbers";

const CHANNEL_COLUMNS = ["id", "produce", "consume", "tokens", "capacity", "token size", "to time"] as const;
const UNBOUNDED = /^(∞|inf|infinity|unbounded)$/i;

function isSameTime(one: Phased<number | string>, other: Phased<number | string>): boolean {
  const [first, second] = [listOf(one), listOf(other)];
  const isSame = (phase: number | string, index: number): boolean =>
    phase === second[index] || parseFraction(phase)?.equals(parseFraction(second[index]) ?? -1) === true;
  return first.length === second.length && first.every(isSame);
}

/** Names that differ only in letter case, a final full stop, or how their letters are encoded. */
function lookAlikes({ actors }: Model): string[] {
  const seen = new Map<string, string>();
  return actors.flatMap(({ id }) => {
    const key = id.normalize("NFKC").toLowerCase().replace(/\.$/, "");
    const other = seen.get(key);
    seen.set(key, id);
    return other === undefined ? [] : `${other} and ${id}`;
  });
}

class TableReader {
  private readonly text: string;
  private readonly delimiter: string;
  private readonly draft: Draft;
  private readonly columns = new Map<Column, number>();
  private readonly times = new Map<string, { time: Phased<number | string>; offset: number }>();
  /** Actors whose time had one comma, with the first row that gave it so. */
  private readonly commaTimes = new Map<string, number>();
  private readonly commaRates = new Set<string>();
  private readonly comments = new Set<string>();
  private header: readonly string[] = [];
  private row: readonly string[] = [];
  private offset: number;

  constructor(text: string, offset: number, delimiter: string) {
    this.text = text;
    this.offset = offset;
    this.delimiter = delimiter;
    this.draft = new Draft(text);
  }

  read(): Imported {
    const { draft, text, delimiter, offset: start } = this;
    const titles = text
      .slice(0, start)
      .split("\n")
      .map((line) => line.replaceAll(delimiter, " ").trim());
    draft.notes.push(
      ...noteOn(
        "Left out what stands above the header:",
        titles.filter((title) => title && !/^sep=/i.test(title)),
      ),
    );
    Papa.parse<string[]>(text.slice(start), {
      delimiter,
      newline: "\n",
      fastMode: false,
      step: ({ data, errors, meta }) => {
        if (errors.length > 0) throw refusalAt(text, this.offset, "unreadable", `${errors[0].message}.`);
        this.readRow(data.map((cell) => cell.trim()));
        this.offset = start + meta.cursor;
      },
    });
    if (this.row.length === 0)
      throw refusalAt(text, start, "unreadable", "This table has a header and no rows under it.");
    draft.notes.push(
      ...noteOn("A rate with a comma was read as phases:", this.commaRates),
      ...noteOn("Left out these comments:", this.comments),
    );
    const { model, notes } = draft.finish();
    this.checkCommaTimes(model);
    return {
      model: withSharedOverlap(model),
      notes: [...notes, ...noteOn("These look alike, but are different actors:", lookAlikes(model))],
    };
  }

  private fault(problem: string, offset = this.offset): SourceFault {
    return refusalAt(this.text, offset, "invalid-model", problem);
  }

  private checkCommaTimes({ channels }: Model): void {
    for (const { from, to, produce, consume } of channels) {
      for (const id of [listOf(produce).length === 2 ? from : "", listOf(consume).length === 2 ? to : ""]) {
        const offset = this.commaTimes.get(id);
        if (offset === undefined) continue;
        const ways = "Write a decimal with a point, or phases as [2 5]";
        throw this.fault(
          `Actor "${id}" has two phases, so the comma in its time can be read in two ways. ${ways}.`,
          offset,
        );
      }
    }
  }

  private readHeader(titles: readonly string[]): void {
    refuseAbove(LIMITS.columns, titles.length, "The number of columns");
    this.header = titles;
    titles.forEach((title, index) => {
      const column = columnNamed(title.replaceAll('"', ""));
      if (column && this.columns.has(column)) throw this.fault(`There are two columns "${column}".`);
      if (column) this.columns.set(column, index);
    });
    const respelled = titles.flatMap((title, index) => {
      const column = synonymOf(title.replaceAll('"', ""));
      if (!column || this.columns.has(column)) return [];
      this.columns.set(column, index);
      return `${title} as ${column}`;
    });
    const known = new Set(this.columns.values());
    const others = titles.filter((title, index) => title && !known.has(index));
    this.draft.notes.push(...noteOn("Left out these columns:", others), ...noteOn("Read", respelled));
  }

  private cell(column: Column): string {
    return unguard(this.row[this.columns.get(column) ?? -1] ?? "");
  }

  private number(column: Column, kind: "time" | "rate" | "count"): Phased<number | string> | undefined {
    const cell = this.cell(column);
    if (cell === "") return undefined;
    const reading = readNumber(cell, kind, this.delimiter === ";");
    if ("problem" in reading) throw this.fault(`"${cell}" in the column "${column}" ${reading.problem}.`);
    if (kind === "rate" && reading.text === cell && /^\d+,\d+$/.test(cell)) this.commaRates.add(cell);
    return kind === "count" ? readValue(reading.text) : this.draft.phases(reading.text);
  }

  private readActor(id: string, timeColumn: Column, overlapColumn: Column): void {
    const actor = this.draft.actor(id, this.offset);
    const time = this.number(timeColumn, "time");
    const earlier = this.times.get(id);
    if (time !== undefined && earlier && !isSameTime(time, earlier.time)) {
      const other = `${phasesText(earlier.time)} on line ${lineAt(this.text, earlier.offset)}`;
      throw this.fault(`Actor "${id}": "${timeColumn}" is ${phasesText(time)} here, but its time is ${other}.`);
    }
    if (time !== undefined && !earlier) {
      this.times.set(id, { time, offset: this.offset });
      this.draft.setTime(id, time, this.offset);
      if (/^\d+,\d+$/.test(this.cell(timeColumn))) this.commaTimes.set(id, this.offset);
    }
    const flag = this.cell(overlapColumn);
    if (flag === "") return;
    const overlaps = /^(yes|true|1)$/i.test(flag);
    if (!overlaps && !/^(no|false|0)$/i.test(flag)) {
      throw this.fault(`Actor "${id}": "${overlapColumn}" must be yes or no, not "${flag}".`);
    }
    if (actor.autoConcurrency === !overlaps)
      throw this.fault(`Actor "${id}": "${overlapColumn}" contradicts an earlier row.`);
    actor.autoConcurrency = overlaps;
  }

  private readRow(cells: readonly string[]): void {
    const filled = cells.filter(Boolean);
    if (filled.length === 0) return;
    if (this.header.length === 0) return this.readHeader(cells);
    if (this.header.every((title, index) => title === cells[index])) return;
    if (filled.length === 1 && /^#(\s|$)/.test(cells[0])) {
      if (this.comments.size < LIMITS.actors) this.comments.add(cells[0]);
      return;
    }
    const stray = cells.findIndex((cell, index) => cell && index >= this.header.length);
    if (stray >= 0) {
      const hint = `A value with "${this.delimiter}" in it needs quotes`;
      throw this.fault(
        `"${cells[stray]}" is in column ${stray + 1}, and the header has ${this.header.length}. ${hint}.`,
      );
    }
    this.row = cells;
    const [from, to] = [this.cell("from"), this.cell("to")];
    if (from === "")
      throw this.fault('Expected an actor\'s name in the column "from". Delete any row of units or totals.');
    this.readActor(from, "from time", "from overlaps");
    if (to === "") {
      const column = CHANNEL_COLUMNS.find((name) => this.cell(name) !== "");
      if (column) throw this.fault(`This row has a value under "${column}", so it needs an actor under "to".`);
      return;
    }
    this.readActor(to, "to time", "to overlaps");
    const channel: DraftChannel = {
      id: this.cell("id") || undefined,
      from,
      to,
      produce: this.number("produce", "rate"),
      consume: this.number("consume", "rate"),
      tokens: this.number("tokens", "count"),
      capacity: UNBOUNDED.test(this.cell("capacity")) ? undefined : this.number("capacity", "count"),
      tokenSize: this.number("token size", "count"),
    };
    this.draft.addChannel(channel, this.offset);
  }
}

function countOf(text: string, marks: string): number {
  let count = 0;
  for (const mark of marks) for (let at = text.indexOf(mark); at >= 0; at = text.indexOf(mark, at + 1)) count++;
  return count;
}

/** The parser takes a quote after a space for part of the cell, so `a, "b"` would name another actor than `"b", a`. */
function withoutSpaceBeforeQuotes(text: string, delimiter: string): string {
  const pieces: string[] = [];
  let copied = 0;
  for (let quote = text.indexOf('"'); quote >= 0; quote = text.indexOf('"', quote + 1)) {
    let start = quote;
    while (text[start - 1] !== delimiter && /[ \t\xa0]/.test(text[start - 1] ?? "")) start--;
    if (start > 0 && text[start - 1] !== delimiter && text[start - 1] !== "\n") continue;
    if (start < quote) {
      pieces.push(text.slice(copied, start));
      copied = quote;
    }
    quote = text.indexOf('"', quote + 1);
    while (quote >= 0 && text[quote + 1] === '"') quote = text.indexOf('"', quote + 2);
    if (quote < 0) break;
  }
  return pieces.join("") + text.slice(copied);
}

/** Nothing if the text has no header with "from" and "to". */
export function readTable(written: string): Imported | undefined {
  const delimiter = findHeader(written)?.delimiter;
  if (delimiter === undefined) return undefined;
  const lines = Math.max(countOf(written, "\n"), countOf(written, "\r"));
  refuseAbove(LIMITS.elements, lines, "The number of rows");
  refuseAbove(LIMITS.values, lines + countOf(written, delimiter), "The number of cells");
  refuseAbove(2 * LIMITS.values, countOf(written, '"'), "The number of quotation marks");
  const text = written.replace(/\r\n?/g, "\n");
  const offset = findHeader(text)?.offset ?? 0;
  const tidy = text.slice(0, offset) + withoutSpaceBeforeQuotes(text.slice(offset), delimiter);
  return new TableReader(tidy, offset, delimiter).read();
}
