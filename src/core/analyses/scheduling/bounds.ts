// Lower bounds from bin packing: each processor is a bin that holds one period of work, and dependences are ignored.
// The strongest is L2 of Martello and Toth, "Lower bounds and reduction procedures for the bin packing problem".
import { firstIndexNear, sum } from "../../graph/integers";
import { largest } from "../../graph/lists";
import { checkTime } from "../../search/budget";
import type { TaskGraph } from "./tasks";

/**
 * Processors that the times alone need, as bins of one period: the work, the number of tasks of each length that fit
 * in a row, and the bound L2 of Martello and Toth.
 */
export function packingBound(times: readonly number[], period: number): number {
  checkTime(times.length);
  const sorted = times.filter((time) => time > 0).sort((one, other) => other - one);
  const before = [0];
  for (const time of sorted) before.push(before[before.length - 1] + time);
  let bound = Math.max(1, Math.ceil(sum(sorted) / period));
  let alone = sorted.filter((time) => 2 * time > period).length;
  sorted.forEach((time, index) => {
    bound = Math.max(bound, Math.ceil((index + 1) / Math.floor(period / time)));
    if (2 * time > period) return;
    // A task that leaves less than `time` free shares its row with none of the tasks up to this one.
    while (alone > 0 && sorted[alone - 1] + time <= period) alone--;
    bound = Math.max(bound, alone + Math.ceil((before[index + 1] - before[alone]) / period));
  });
  return bound;
}

/** The first period from `least` on at which the times alone could fit on the processors. */
export function periodBound({ times }: TaskGraph, least: number, processors: number): number {
  const work = sum(times);
  const first = Math.max(least, largest(times, 1), Math.ceil(work / processors));
  return firstIndexNear(first, Math.max(first, work), (period) => packingBound(times, period) <= processors);
}
