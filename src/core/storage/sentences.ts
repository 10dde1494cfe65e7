// Storage results in plain words, for the page and the command line alike.
import { counted } from "../throughput/sentences";
import type { FpgaBuffers } from "./fpga/fpga-buffers";
import type { MinBuffers } from "./min-buffers/min-buffers";
import type { Front } from "./pareto/pareto";

export function whatFrontShows({
  status,
  points,
  optimal,
  stoppedBy,
  lowerBound,
  maxSize,
  unboundedPeriod,
}: Front): string {
  if (status === "unknown") return `No capacities were found in time. They need a size of at least ${lowerBound}.`;
  if (status === "infeasible") {
    if (stoppedBy === "max-size") return `No capacities up to size ${maxSize} are enough.`;
    if (unboundedPeriod === "0") return "No storage reaches period 0, though enough comes as near as you like.";
    return `No storage reaches that period. The shortest is ${unboundedPeriod}.`;
  }
  const proved = points.filter((point) => point.proved).length;
  if (!optimal)
    return `${proved} of ${counted(points.length, "point")} proved. The next needs a size of at least ${lowerBound}.`;
  const all = points.length === 1 ? "1 point, proved least." : `${counted(points.length, "point")}, all proved least.`;
  if (stoppedBy === "endless")
    return `${all} More storage always helps this graph, so the curve stops at size ${maxSize}.`;
  return stoppedBy === "max-size" ? `${all} The curve goes on past size ${maxSize}.` : all;
}

export function whatMinimumShows({ optimal, method, provedBound }: MinBuffers): string {
  if (optimal) return "Proved least.";
  return `${method === "grape" ? "The rule may overshoot" : "Not proved least"}: no total is below ${provedBound}.`;
}

export function whatFormulaShows({ throughputOptimal, period, targetPeriod }: FpgaBuffers): string {
  if (throughputOptimal) return `The measured period is ${period}, which no sizes can beat.`;
  return `The measured period is ${period}, and misses the target of ${targetPeriod}. The periodic method always reaches it.`;
}
