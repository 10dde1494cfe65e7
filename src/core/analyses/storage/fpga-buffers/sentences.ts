import type { FpgaBuffers } from "./fpga-buffers";

export function whatFormulaShows({ throughputOptimal, period, targetPeriod }: FpgaBuffers): string {
  if (throughputOptimal) return `The measured period is ${period}, which no sizes can beat.`;
  return `The measured period is ${period}, and misses the target of ${targetPeriod}. The periodic method always reaches it.`;
}
