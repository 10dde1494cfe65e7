// Randomised restarts of the list scheduler, this project's own addition to the paper's one pass. The cheapest
// selection is seldom the one that shares best, so each run varies the scheduler's policy and a few implementations of
// the best design so far.
import { indicesOf } from "../../../graph/lists";
import { seededIntegers } from "../../../search/random";
import { costOf } from "./check";
import { listSchedule, type Policy } from "./list-scheduler";
import type { Choice, SynthesisDesign, SynthesisProblem } from "./problem";
import { withFittingTransfers } from "./quick-selection";

const MOST_RANDOM_RUNS = 300;
/** Roughly the pairs of actors that the random runs may compare. */
const MOST_PAIRS_COMPARED = 40_000;

const PLAIN_VARIATIONS: readonly Policy[] = [
  { rank: (start) => start, buysLate: () => false },
  { rank: (_, latest) => latest, buysLate: () => true },
  { rank: (_, latest) => latest, buysLate: () => false },
];

/**
 * The plain variations of the pass that gave `first`. Unless `isQuick`, random ones follow. Before each run it
 * yields nothing, so that the caller can stop there.
 */
export function* reruns(
  problem: SynthesisProblem,
  selection: Choice,
  first: SynthesisDesign | undefined,
  isQuick: boolean,
): Generator<SynthesisDesign | undefined> {
  const { candidates } = problem;
  const between = seededIntegers(1);
  const randomRuns =
    isQuick || candidates.length === 0
      ? 0
      : Math.min(MOST_RANDOM_RUNS, Math.floor(MOST_PAIRS_COMPARED / candidates.length ** 2));
  let best = { choice: first ?? selection, cost: first ? costOf(problem, first) : Infinity };
  const varied = (): Choice | undefined => {
    const implementations = [...best.choice.implementations];
    for (const actor of indicesOf(between(0, 3)).map(() => between(0, implementations.length - 1)))
      implementations[actor] = between(0, candidates[actor].length - 1);
    return withFittingTransfers(problem, { implementations, transfers: best.choice.transfers });
  };
  for (let run = 0; run < PLAIN_VARIATIONS.length + randomRuns; run++) {
    yield undefined;
    const policy = PLAIN_VARIATIONS.at(run) ?? {
      buysLate: () => between(0, 3) < (run + 1) % 4,
      rank: (start: number, latest: number) => between(start, Math.max(start, latest)),
    };
    const design = listSchedule(problem, policy, run < PLAIN_VARIATIONS.length ? selection : varied());
    if (!design || costOf(problem, design) > best.cost) continue;
    best = { choice: design, cost: costOf(problem, design) };
    yield design;
  }
}
