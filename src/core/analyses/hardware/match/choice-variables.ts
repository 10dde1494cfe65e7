// The part that the arrival and paths programs share: the binaries that choose an implementation for each actor, and
// its time and price as sums over them.
import { sum } from "../../../graph/integers";
import { largest } from "../../../graph/lists";
import type { Milp, Sum } from "../../../solvers/milp";
import { OneOf } from "../../../solvers/milp-choice";
import type { Candidate } from "../platform";
import { type Circuit, type CircuitDesign, ownDelay } from "./circuit";

export interface ProgramGoal {
  readonly minimise: "cost" | "period";
  /** The period lies between these. */
  readonly shortest: number;
  readonly longest: number;
  readonly maxCost: number;
}

export interface MatchProgram {
  readonly milp: Milp;
  /** The retiming need not be read back: for a known choice the best one is quick to find. */
  readonly choiceIn: (values: Float64Array) => number[];
  readonly startFrom: (design: CircuitDesign) => [number, number][];
  /** Adds a constraint to the program: some actor must take a candidate for which this holds. */
  readonly requireSome: (holds: (actor: number, candidate: number) => boolean) => void;
}

export interface ChoiceVariables extends MatchProgram {
  readonly cost: Sum;
  /** A value, such as the time, of whichever implementation the actor takes. */
  readonly chosenValue: (actor: number, of: (implementation: Candidate) => number) => Sum;
}

export function addChoiceVariables(milp: Milp, circuit: Circuit, { longest, maxCost }: ProgramGoal): ChoiceVariables {
  const { candidates, model } = circuit;
  const choices = candidates.map(
    (implementations, actor) =>
      new OneOf(
        milp,
        implementations.map(({ id }) => `${model.actors[actor].id} as ${id}`),
        (implementation) => implementations[implementation].time,
      ),
  );
  const chosenValue: ChoiceVariables["chosenValue"] = (actor, of) =>
    choices[actor].chosenValue((implementation) => of(candidates[actor][implementation]));
  const cost = candidates.flatMap((_, actor) => chosenValue(actor, ({ price }) => price));
  // A limit that no choice reaches could only put the program outside the solver's range.
  if (maxCost < sum(candidates.map((implementations) => largest(implementations.map(({ price }) => price)))))
    milp.between(-Infinity, cost, maxCost);
  // An implementation that is slower than the period on its own cannot be chosen.
  for (const actor of candidates.keys())
    milp.equal(
      chosenValue(actor, (implementation) => Number(ownDelay(circuit, actor, implementation) > longest)),
      [],
    );
  return {
    milp,
    cost,
    chosenValue,
    requireSome: (holds) =>
      milp.atLeast(
        choices.flatMap((own, actor) => own.chosenValue((implementation) => Number(holds(actor, implementation)))),
        [1],
      ),
    choiceIn: (values) => choices.map((own) => own.chosenIn(values)),
    startFrom: ({ choice }) => choices.flatMap((own, actor) => own.choosing(choice[actor])),
  };
}

/**
 * No two values of a least retiming lie further apart: each actor on the way adds one, and each channel the tokens that
 * it has over its limit.
 */
export function retimingSpread({ wires, candidates }: Circuit): number {
  return wires.reduce((spread, { tokens, most }) => spread + Math.max(0, tokens - most), candidates.length - 1);
}
