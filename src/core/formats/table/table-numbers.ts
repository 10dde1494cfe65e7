// Numbers as spreadsheets write them, where a comma may mark decimals, thousands or phases.
import { LIMITS } from "../../model/limits";

/** The cell as the model's fields take it, or what makes it ambiguous. */
export type Reading = { readonly text: string } | { readonly problem: string };

const SPACED_THOUSANDS = /^[1-9]\d{0,2}(?:[ '’\u00a0\u202f]\d{3}){1,5}(?:[.,]\d+)?$/;
const COMMA_THOUSANDS = /^[1-9]\d{0,2}(?:,\d{3}){1,5}$/;
const COMMA_THOUSANDS_WITH_POINT = /^[1-9]\d{0,2}(?:,\d{3}){1,5}\.\d+$/;
const POINT_THOUSANDS = /^[1-9]\d{0,2}(?:\.\d{3}(?:\.\d{3}){1,4}(?:,\d+)?|\.\d{3},\d+)$/;
const ONE_POINT_GROUP = /^[1-9]\d{0,2}\.\d{3}$/;
const DECIMAL_COMMA = /^-?\d*,\d+(?:e[+-]?\d+)?$/i;

const pointed = (cell: string): Reading => ({ text: cell.replace(",", ".") });
const ambiguous = (...ways: string[]): Reading => ({
  problem: `can be read in more than one way. Write ${ways.join(" or ")}`,
});

/** `prefersComma` is for tables with semicolons, which spreadsheets write where the comma marks decimals. */
export function readNumber(written: string, kind: "time" | "rate" | "count", prefersComma: boolean): Reading {
  if (/^\d*$/.test(written)) return { text: written };
  const cell = /^[\d.０-９．／]{1,100}$/.test(written) ? written.normalize("NFKC") : written;
  if (cell.startsWith("[") && cell.endsWith("]")) {
    const phases = cell.slice(1, -1).trim();
    return { text: phases.includes(",") ? phases : phases.split(/\s+/, LIMITS.phases + 1).join(",") };
  }
  if (cell.length > 100) return { text: cell };
  const asPhases = kind === "count" ? [] : [`[${cell.replaceAll(",", " ")}] for phases`];
  if (SPACED_THOUSANDS.test(cell)) return pointed(cell.replace(/[^\d.,]/g, ""));
  if (POINT_THOUSANDS.test(cell)) return pointed(cell.replaceAll(".", ""));
  if (COMMA_THOUSANDS_WITH_POINT.test(cell)) return { text: cell.replaceAll(",", "") };
  if (ONE_POINT_GROUP.test(cell) && (prefersComma || kind !== "time")) {
    const decimal = kind === "time" ? cell.replace(".", ",") : String(Number(cell));
    return ambiguous(cell.replace(".", ""), decimal);
  }
  if (COMMA_THOUSANDS.test(cell)) {
    const isDecimal = kind === "time" && DECIMAL_COMMA.test(cell);
    if (isDecimal && prefersComma) return pointed(cell);
    return ambiguous(cell.replaceAll(",", ""), ...(isDecimal ? [cell.replace(",", ".")] : []), ...asPhases);
  }
  if (!DECIMAL_COMMA.test(cell)) return { text: cell };
  if (kind !== "rate" || /,00|e/i.test(cell)) return pointed(cell);
  // A rate is whole, so 2,5 lists two phases. But 2,0 is also how a spreadsheet shows 2.
  return cell.endsWith(",0") ? ambiguous(cell.slice(0, -2), ...asPhases) : { text: cell };
}
