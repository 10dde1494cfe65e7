// Finds the cheapest selection with the solver. Numbers outside its range are rounded to coarser units, by this
// project's own method. Each optimum is then checked with the true times and prices, and excluded by a constraint that
// holds no time or price (a no-good cut). That repeats until the solver's bound meets the best selection.
import { indicesOf } from "../../../graph/lists";
import { isLate } from "../../../search/budget";
import { solveMilp } from "../../../solvers/highs";
import type { Candidate, Transfer } from "../platform";
import { costOf } from "./check";
import { trustedSelectionProgram } from "./coarse-problem";
import { PartialChoices } from "./partial-choice";
import { type Choice, type SynthesisDesign, type SynthesisProblem, implementationOf, transferOf } from "./problem";
import { selectionOf } from "./quick-selection";
import type { BaseProgram } from "./selection-program";
import { earliestStarts } from "./windows";

export interface SelectionGoal {
  readonly best: () => SynthesisDesign | undefined;
  readonly onFound: (selection: SynthesisDesign) => void;
  readonly onBound: (bound: number) => void;
}

/** Prices that differ by less than the coarse unit can take a round for each combination. */
const MOST_ROUNDS = 30;

/** Whether an option is at least as bad as the one chosen, in the respect that a cut is about. */
interface NoBetter {
  readonly implementation: (option: Candidate, chosen: Candidate, actor: number) => boolean;
  readonly transfer: (option: Transfer, chosen: Transfer, producer: number) => boolean;
}

/** Demands a better option for at least one of the actors and channels that `choice` has settled. */
function cutOff(
  { milp, chosenValue, transferValue }: BaseProgram,
  problem: SynthesisProblem,
  choice: Choice,
  isNoBetter: NoBetter,
): void {
  const { candidates, transfers, channels } = problem;
  const actors = indicesOf(candidates.length).filter(
    (actor) => choice.implementations[actor] < candidates[actor].length,
  );
  milp.atLeast(
    [
      ...actors.flatMap((actor) =>
        chosenValue(actor, (_, implementation) =>
          Number(
            !isNoBetter.implementation(
              candidates[actor][implementation],
              implementationOf(problem, choice, actor),
              actor,
            ),
          ),
        ),
      ),
      ...channels.flatMap(({ from }, channel) => {
        const chosen = transferOf(problem, choice, channel);
        if (!chosen) return [];
        return transferValue(channel, (_, index) =>
          Number(!isNoBetter.transfer(transfers[channel][index], chosen, from)),
        );
      }),
    ],
    [1],
  );
}

function noFaster({ deadlines }: SynthesisProblem): NoBetter {
  const gainsFromSlowness = new Set(deadlines.map(({ from }) => from));
  const holds = (option: Candidate | Transfer, chosen: Candidate | Transfer, actor: number): boolean =>
    gainsFromSlowness.has(actor) ? option.time === chosen.time : option.time >= chosen.time;
  return { implementation: holds, transfer: holds };
}

function noCheaper({ links }: SynthesisProblem): NoBetter {
  return {
    implementation: (option, chosen) =>
      option.price >= chosen.price &&
      (links.length === 0 || (option.link === chosen.link && option.units >= chosen.units)),
    transfer: (option, chosen) => option.cost >= chosen.cost && option.link === chosen.link,
  };
}

/** Of a choice that misses the limits, a part that misses them however the rest is chosen. */
function conflictIn(problem: SynthesisProblem, choice: Choice): Choice {
  const partial = new PartialChoices(problem);
  let conflict = choice;
  for (const kind of ["transfers", "implementations"] as const)
    for (const [index, open] of partial.allOpen[kind].entries()) {
      if (conflict[kind][index] === open) continue;
      const smaller = { ...conflict, [kind]: conflict[kind].with(index, open) };
      const { durations, edges } = partial.timingOf(smaller);
      if (!earliestStarts(problem, durations, edges)) conflict = smaller;
    }
  return conflict;
}

/** Passes on selections and proved bounds. It may end without a proof. */
export async function solveSelection(
  problem: SynthesisProblem,
  { best, onFound, onBound }: SelectionGoal,
): Promise<void> {
  const trusted = trustedSelectionProgram(problem);
  if (!trusted) return;
  const { program, costStep } = trusted;
  // The program's bound says nothing of the valid selections that were cut off, and none of them costs less than this.
  let leastCutOff = Infinity;
  const trueBound = (bound: number): number => Math.min(leastCutOff, bound * costStep);
  for (let round = 0; round < MOST_ROUNDS && !isLate(); round++) {
    const start = best();
    const found: Choice[] = [];
    const { status, bound } = await solveMilp(program.milp, {
      start: start && program.startFrom(start),
      onSolution: (values) => {
        found.push(program.read(values));
        const selection = selectionOf(problem, found.at(-1));
        if (selection) onFound(selection);
      },
      onBound: (reached) => onBound(trueBound(reached)),
    });
    onBound(trueBound(bound));
    const incumbent = best();
    if (status !== "optimal" || (incumbent && trueBound(bound) >= costOf(problem, incumbent))) return;
    for (const choice of found) {
      const selection = selectionOf(problem, choice);
      if (selection) leastCutOff = Math.min(leastCutOff, costOf(problem, selection));
      if (selection) cutOff(program, problem, choice, noCheaper(problem));
      else cutOff(program, problem, conflictIn(problem, choice), noFaster(problem));
    }
  }
}
