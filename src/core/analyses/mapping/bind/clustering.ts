// A balanced binding that keeps neighbours together. Data that changes cores must wait for the other core's order, and
// waiting data is storage. So actors are merged along the buffers with the most flow, for as long as a cluster stays
// small. The clusters are balanced, and single actors then move to even out the rest.
import { filled } from "../../../graph/integers";
import { checkTime } from "../../../search/budget";
import { evenedOut, longestFirst } from "./balance";
import type { Firings } from "./firings";
import type { Binding } from "./problem";

/** No cluster has more work than `share` of `mostLoad`. The result may still pass that load. */
export function clusteredBinding(firings: Firings, mostLoad: number, share: number): Binding {
  const { buffers, work, coreCount } = firings;
  const members = work.map((_, actor) => [actor]);
  const clusterOf = [...work.keys()];
  const loads = [...work];
  const flows = buffers.map(({ data, weight }) => weight * firings.flowOf(data));
  for (const buffer of [...buffers.keys()].sort((one, other) => flows[other] - flows[one])) {
    const [kept, merged] = [clusterOf[buffers[buffer].data.from], clusterOf[buffers[buffer].data.to]];
    const together = loads[kept].map((load, core) => load + loads[merged][core]);
    if (kept === merged || Math.min(...together) > share * mostLoad) continue;
    checkTime(members[merged].length);
    loads[kept] = together;
    for (const actor of members[merged].splice(0)) {
      clusterOf[actor] = kept;
      members[kept].push(actor);
    }
  }
  const clusters = [...members.keys()].filter((cluster) => members[cluster].length > 0);
  const demands = { coreCount, work: clusters.map((cluster) => loads[cluster]), paced: [] };
  const binding = filled(work.length, 0);
  evenedOut(demands, longestFirst(demands), mostLoad).forEach((core, place) => {
    for (const actor of members[clusters[place]]) binding[actor] = core;
  });
  return evenedOut(firings, binding, mostLoad);
}
