import type { ById } from "../model/model";
// Tables as plain text.

export function columns(rows: readonly (readonly (string | number)[])[]): string[] {
  const widths: number[] = [];
  for (const row of rows)
    row.forEach((cell, column) => (widths[column] = Math.max(widths[column] ?? 0, String(cell).length)));
  return rows.map((row) =>
    row
      .map((cell, column) => String(cell).padEnd(widths[column]))
      .join("  ")
      .trimEnd(),
  );
}

export const pairs = (table: ById<number | string>): string =>
  Object.entries(table)
    .map(([id, value]) => `${id}=${value}`)
    .join(" ");
