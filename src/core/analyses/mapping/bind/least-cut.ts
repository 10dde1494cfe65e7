// Bindings under a given load with the least flow between cores, by branch and bound. Where the period leaves the cores
// no idle time, few bindings fit and local moves do not lead from one to another, so merging neighbours finds none.
import { groupIndices, sum } from "../../../graph/integers";
import { checkTime } from "../../../search/budget";
import { CoreLoads, NO_CORE } from "./core-loads";
import type { Firings } from "./firings";
import type { Binding } from "./problem";

/** With more actors, the steps would all go to the last few of them. */
const MOST_ACTORS = 40;
const MOST_STEPS = 50_000;
const KEPT = 3;

/** The best few that it met, the least flow first. */
export function leastCutBindings(firings: Firings, mostLoad: number): Binding[] {
  const { buffers, work, coreCount } = firings;
  if (work.length > MOST_ACTORS || coreCount === 1) return [];
  const least = work.map((byCore) => Math.min(...byCore));
  const order = [...work.keys()].sort((one, other) => least[other] - least[one]);
  const ends = buffers.flatMap(({ data, weight }) => {
    const flow = weight * firings.flowOf(data);
    return [
      { actor: data.from, neighbour: data.to, flow },
      { actor: data.to, neighbour: data.from, flow },
    ];
  });
  const endsOf = groupIndices(work.length, ends, ({ actor }) => actor).map((own) => own.map((end) => ends[end]));
  const columns = Array.from({ length: coreCount }, (_, core) => work.map((byCore) => byCore[core]).join());
  const loads = new CoreLoads(firings);
  const { binding } = loads;
  const cutBy = (actor: number, core: number): number =>
    sum(endsOf[actor].map(({ neighbour, flow }) => ([NO_CORE, core].includes(binding[neighbour]) ? 0 : flow)));
  /** Of the empty cores of one kind, only the first is tried. */
  const isRepeat = (core: number): boolean =>
    loads.work[core] === 0 &&
    columns.some((column, at) => at < core && loads.work[at] === 0 && column === columns[core]);
  const best: { binding: Binding; cut: number }[] = [];
  let steps = 0;
  const place = (depth: number, cut: number): void => {
    if (cut >= (best.at(KEPT - 1)?.cut ?? Infinity) || (steps += coreCount) > MOST_STEPS) return;
    if (depth === order.length) {
      best.push({ binding: [...binding], cut });
      best.sort((one, other) => one.cut - other.cut).splice(KEPT);
      return;
    }
    checkTime(coreCount);
    const actor = order[depth];
    const choices = [...columns.keys()]
      .filter((core) => loads.with(actor, core) <= mostLoad && !isRepeat(core))
      .map((core) => ({ core, added: cutBy(actor, core) }));
    for (const { core, added } of choices.sort((one, other) => one.added - other.added)) {
      loads.give(actor, core);
      place(depth + 1, cut + added);
      loads.give(actor, NO_CORE);
    }
  };
  place(0, 0);
  return best.map((found) => found.binding);
}
