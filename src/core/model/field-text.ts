// Times and rates as text: "3", "1/2", "1, 0, 2". In SDF3 files and tables "18*32" is 18 phases of 32. In the page that is
// a product, and the phases are "18×32" or "18x32".
import { splitAtCommas } from "./formulas/syntax";
import { LIMITS, refuseAbove } from "./limits";
import { listOf, type Phased, type Time } from "./model";
import { parseFraction } from "./ratio";

/** A number where that loses nothing. Anything else stays text, for validation to accept or to name. */
export function readValue(text: string): number | string {
  const trimmed = text.trim();
  const value = Number(trimmed);
  if (trimmed === "" || !Number.isFinite(value)) return trimmed;
  if (value < 0 || value > LIMITS.number || String(value) === trimmed) return value;
  const written = parseFraction(trimmed);
  return written && parseFraction(value)?.equals(written) ? value : trimmed;
}

function phasesIn(text: string, items: readonly string[], repeat: RegExp): Phased<number | string> {
  const phases: (number | string)[] = [];
  for (const item of items) {
    const [, copies = "1", written = item] = repeat.exec(item) ?? [];
    refuseAbove(LIMITS.phases, phases.length + Number(copies), "The number of phases");
    if (Number(copies) === 0) return text;
    const value = readValue(written);
    for (let copy = 0; copy < Number(copies); copy++) phases.push(value);
  }
  return phases.length === 1 ? phases[0] : phases;
}

/** As files list them. */
export function readPhases(text: string): Phased<number | string> {
  return /[,*]/.test(text)
    ? phasesIn(text, text.split(",", LIMITS.phases + 1), /^\s*(\d+)\s*\*(.*)$/)
    : readValue(text);
}

/** As people type them. Each phase may be a formula. */
export function readTypedPhases(text: string): Phased<number | string> {
  return phasesIn(text, splitAtCommas(text), /^\s*(\d+)\s*[×x](.*)$/);
}

/** Runs of four or more are written once, after their length and the sign. */
function runsOf(value: Phased<Time>, sign: string): Time[] {
  const phases = listOf(value);
  const items: Time[] = [];
  for (let start = 0, end = 0; start < phases.length; start = end) {
    while (end < phases.length && phases[end] === phases[start]) end++;
    if (end - start >= 4) items.push(`${end - start}${sign}${phases[start]}`);
    else items.push(...phases.slice(start, end));
  }
  return items;
}

/** The inverse of `readPhases`. */
export const phasesText = (value: Phased<Time>): string => runsOf(value, "*").join(",");

/** The inverse of `readTypedPhases`. */
export function typedPhasesText(value: Phased<Time>): string {
  const items = runsOf(value, "×");
  return items.join(items.some((item) => String(item).includes(" ")) ? ", " : ",");
}
