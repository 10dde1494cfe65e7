// What each view computes, and so which exercises it would give away.
import type { Result } from "./rules";

const TIMING: readonly Result[] = ["period", "cause", "repetition"];
const THEORY: readonly Result[] = ["theory", ...TIMING];

/** The Gantt chart, the game and the tables leave out a hidden cause or count themselves. */
const COMPUTES = new Map<string, readonly Result[]>([
  ["gantt", ["execution", "period", "repetition"]],
  ["fill", ["execution", "period", "repetition"]],
  ["game", ["game"]],
  ["pareto", ["storage", ...TIMING]],
  ["min-buffers", ["storage", ...TIMING]],
  ["fpga-buffers", ["storage", ...TIMING]],
  // A schedule comes with the retiming that it needs.
  ["schedule", ["processors", "hardware", ...TIMING]],
  ["verify", ["processors", "hardware", ...TIMING]],
  // A design for cores has a capacity for every channel.
  ["map", ["processors", "storage", ...TIMING]],
  ["explore", ["processors", "storage", ...TIMING]],
  ["resync", ["processors", ...TIMING]],
  ["match", ["hardware", ...TIMING]],
  ["platform", ["hardware"]],
  // Units are scheduled as processors are.
  ["pipeline", ["hardware", "processors", ...TIMING]],
  ["synthesize", ["hardware", "processors", ...TIMING]],
  ["program", ["code", "processors", "storage", ...TIMING]],
  ["looped-schedule", ["code", "storage", "repetition"]],
  ["balance", THEORY],
  ["single-rate", THEORY],
  ["constraint-graph", THEORY],
  ["max-plus", THEORY],
  ["state-space", [...THEORY, "execution"]],
  ["cycles", THEORY],
  ["table", []],
  ["text", []],
]);

/** A view that is not listed may compute anything, as those of the Compare tab do. */
export function givesAway(view: string, hidden: readonly Result[]): boolean {
  return hidden.some((result) => COMPUTES.get(view)?.includes(result) ?? true);
}
