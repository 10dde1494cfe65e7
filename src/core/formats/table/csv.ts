// Writing CSV needs no library, which keeps the parser out of the page.

export type Cell = string | number | boolean | undefined;

/** Text that a spreadsheet would run, with any apostrophes before it so that the guard can be told from them. */
const FORMULA = /^'*[=+\-@\t\r]/;

/** Takes off the apostrophe that `toCsv` puts before a formula. */
export function unguard(text: string): string {
  return text.startsWith("'") && FORMULA.test(text) ? text.slice(1) : text;
}

function cellText(cell: Cell): string {
  if (typeof cell !== "string") return String(cell ?? "");
  const text = FORMULA.test(cell) ? `'${cell}` : cell;
  // Semicolons and tabs too: a spreadsheet that splits at them would start a new, unguarded cell.
  return /[",;\t\r\n]|^\s|\s$/.test(text) ? `"${text.replaceAll('"', '""')}"` : text;
}

/** One line for each row, the header included. Text that starts with `=`, `+`, `-` or `@` stays text in a spreadsheet. */
export function toCsv(rows: readonly (readonly Cell[])[]): string {
  return rows.map((row) => `${row.map(cellText).join(",")}\n`).join("");
}
