// Which of the model's own cores a curve for fewer of them uses: the set on which the loads balance best. Cores are
// taken away one at a time. Of a few cores every set is tried, and of more only those within the best larger set.
import { checkTime } from "../../../search/budget";
import { longestFirst } from "../bind/balance";
import { CoreLoads, demandsOf } from "../bind/core-loads";
import type { BindProblem } from "../bind/problem";

const MOST_CORES_TRIED_IN_FULL = 8;

/** Indices of cores, rising. */
type CoreSet = readonly number[];

/** The same graph on some of its cores. */
function onCores(problem: BindProblem, cores: CoreSet): BindProblem {
  const times = problem.times.map((byCore) => cores.map((core) => byCore[core]));
  return { ...problem, times, cores: cores.map((core) => problem.cores[core]) };
}

/** Infinite if some actor can run on none of the cores. */
function busiestLoad(problem: BindProblem): number {
  checkTime(problem.times.length * problem.cores.length);
  if (!problem.times.every((byCore) => byCore.some(Boolean))) return Infinity;
  const demands = demandsOf(problem, problem.cores.length);
  return new CoreLoads(demands, longestFirst(demands)).busiest;
}

/** A set for each number of cores from `fewest` on, unless no set of so few can run every actor. */
export function bestCoreSets(problem: BindProblem, fewest: number): Map<number, CoreSet> {
  const columns = problem.cores.map((_, core) => JSON.stringify(problem.times.map((byCore) => byCore[core])));
  const kinds = columns.map((column) => columns.indexOf(column));
  const width = kinds.length <= MOST_CORES_TRIED_IN_FULL ? Infinity : 1;
  /** Of cores that are alike, only the last is taken away, so equal sets are spelt alike. */
  const smallerThan = (set: CoreSet): CoreSet[] =>
    set
      .flatMap((core, place) =>
        set.findLastIndex((other) => kinds[other] === kinds[core]) === place ? [set.toSpliced(place, 1)] : [],
      )
      .toReversed();
  const best = new Map<number, CoreSet>();
  for (let sets: CoreSet[] = [[...kinds.keys()]]; sets.length > 0; ) {
    best.set(sets[0].length, sets[0]);
    if (sets[0].length <= Math.max(1, fewest)) break;
    sets = [...new Map(sets.flatMap(smallerThan).map((set) => [set.join(), set])).values()]
      .map((set) => ({ set, load: busiestLoad(onCores(problem, set)) }))
      .filter(({ load }) => load < Infinity)
      .sort((one, other) => one.load - other.load)
      .slice(0, width)
      .map(({ set }) => set);
  }
  return best;
}
