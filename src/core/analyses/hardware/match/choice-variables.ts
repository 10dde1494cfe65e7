// The part that both programs share: a binary for each candidate, with time and cost as sums over them.
import { sum } from "../../../graph/integers";
import { largest } from "../../../graph/lists";
import type { Milp, Sum } from "../../../solvers/milp";
import { OneOf } from "../../../solvers/milp-choice";
import type { Candidate } from "../platform";
import { type Circuit, type Design, ownDelay } from "./circuit";

export interface Goal {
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
  readonly startFrom: (design: Design) => [number, number][];
  /** Adds a row to the program: some actor must take a candidate for which this holds. */
  readonly requireSome: (holds: (actor: number, candidate: number) => boolean) => void;
}

export interface Choices extends MatchProgram {
  readonly cost: Sum;
  /** A figure of whichever row the actor takes. */
  readonly figure: (actor: number, of: (row: Candidate) => number) => Sum;
}

export function addChoices(milp: Milp, circuit: Circuit, { longest, maxCost }: Goal): Choices {
  const { candidates, model } = circuit;
  const choices = candidates.map(
    (rows, actor) =>
      new OneOf(
        milp,
        rows.map(({ id }) => `${model.actors[actor].id} as ${id}`),
        (row) => rows[row].time,
      ),
  );
  const figure: Choices["figure"] = (actor, of) => choices[actor].figure((row) => of(candidates[actor][row]));
  const cost = candidates.flatMap((_, actor) => figure(actor, ({ price }) => price));
  // A limit that no choice reaches could only put the program outside the solver's range.
  if (maxCost < sum(candidates.map((rows) => largest(rows.map(({ price }) => price)))))
    milp.between(-Infinity, cost, maxCost);
  // A single actor is a chain too.
  for (const actor of candidates.keys())
    milp.equal(
      figure(actor, (row) => Number(ownDelay(circuit, actor, row) > longest)),
      [],
    );
  return {
    milp,
    cost,
    figure,
    requireSome: (holds) =>
      milp.atLeast(
        choices.flatMap((own, actor) => own.figure((row) => Number(holds(actor, row)))),
        [1],
      ),
    choiceIn: (values) => choices.map((own) => own.chosenIn(values)),
    startFrom: ({ choice }) => choices.flatMap((own, actor) => own.choosing(choice[actor])),
  };
}

/** No two values of a least retiming lie further apart: each constraint adds one, or what a channel must shed. */
export function retimingSpread({ wires, candidates }: Circuit): number {
  return wires.reduce((spread, { tokens, most }) => spread + Math.max(0, tokens - most), candidates.length - 1);
}
