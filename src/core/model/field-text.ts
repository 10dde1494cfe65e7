// Times and rates as people type them, and as SDF3 files list them: "3", "1/2", "1, 0, 2", "0, 18*32".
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

export function readPhases(text: string): Phased<number | string> {
  if (!/[,*]/.test(text)) return readValue(text);
  const phases: (number | string)[] = [];
  for (const item of text.split(",", LIMITS.phases + 1)) {
    const [, copies = "1", written = item] = /^\s*(\d+)\s*\*(.*)$/.exec(item) ?? [];
    refuseAbove(LIMITS.phases, phases.length + Number(copies), "The number of phases");
    if (Number(copies) === 0) return text;
    const value = readValue(written);
    for (let copy = 0; copy < Number(copies); copy++) phases.push(value);
  }
  return phases.length === 1 ? phases[0] : phases;
}

/** The inverse of `readPhases`. Runs of four or more are written as `n*k`. */
export function phasesText(value: Phased<Time>): string {
  const phases = listOf(value);
  const items: Time[] = [];
  for (let start = 0, end = 0; start < phases.length; start = end) {
    while (end < phases.length && phases[end] === phases[start]) end++;
    if (end - start >= 4) items.push(`${end - start}*${phases[start]}`);
    else items.push(...phases.slice(start, end));
  }
  return items.join(",");
}
