import { counted, listed } from "../../../text/counts";
import { SIZING_PRODUCERS } from "../sentences";
import type { Comparison } from "./compare-buffers";

export function whatComparisonShows({ sizings, unfinished }: Comparison): string {
  const methods = counted(sizings.length, "method");
  if (unfinished.length === 0) return `${methods} can size this graph.`;
  const missing = unfinished.map((method) => SIZING_PRODUCERS[method]);
  return `${methods} sized this graph. Stopped at the time limit, with no answer from ${listed(missing, missing.length)}.`;
}
