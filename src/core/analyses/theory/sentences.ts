import type { Ratio } from "../../model/ratio";
import { type FiringGraph, firingName } from "./firing-graph";

const MOST_NAMED = 24;

export function cyclePath({ firings, edges }: FiringGraph, cycle: readonly number[]): string {
  const names = [...cycle, cycle[0]].map((edge) => firingName(firings[edges[edge].from]));
  return (
    cycle.length > MOST_NAMED ? [...names.slice(0, MOST_NAMED - 1), `… ${cycle.length - MOST_NAMED + 1} more`] : names
  ).join(" → ");
}

/** How a sentence writes a time. The terminal gives the exact ratio, and the page a decimal with its unit. */
export type TimeWriter = (time: Ratio) => string;
